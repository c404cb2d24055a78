package fairweather.ui.common;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.FilePaths;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.TextFile;
import fairweather.files.download.Downloader;
import fairweather.report.ChartSize;
import fairweather.report.HouseStyle;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The user's choices that belong to no one model. Those that last are kept in a file, which may be damaged. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path folder;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty autoRun = new SimpleBooleanProperty(true);
    private final StringProperty fredKey = new SimpleStringProperty("");
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.FULL);
    private final ObjectProperty<ChartSize> chartSize = new SimpleObjectProperty<>(ChartSize.DEFAULT);
    private final ObjectProperty<HouseStyle> houseStyle = new SimpleObjectProperty<>(HouseStyle.USUAL);
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());

    /** The folder is made when there is first something to keep. */
    public Preferences(Path folder) {
        this.folder = folder;
        Watch.changes(() -> Downloader.useFredKey(fredKey.get()), fredKey);
    }

    /** Reads the file, and from then on writes each change to it. Trouble with it is only ever a message. */
    public void keepInFile(Banner banner) {
        Path file = folder.resolve("preferences.properties");
        if (Files.exists(file) && !read(file)) {
            banner.show(List.of(Diagnostic.warning(
                    Place.of(file.toString()),
                    "this file is damaged, so some preferences are back at their defaults")));
        }
        Watch.changes(() -> banner.attempt(() -> write(file)), dark, autoRun, chartSize, houseStyle, recent, fredKey);
    }

    /** Takes what it can, and tells whether that was everything. */
    private boolean read(Path file) {
        Properties saved = new Properties();
        boolean whole = succeeds(() -> {
            saved.load(new StringReader(TextFile.read(Location.of(file), 1_000_000)));
            return saved;
        });
        for (String key : saved.stringPropertyNames()) {
            whole &= succeeds(() -> take(key, saved.getProperty(key).strip()));
        }
        return whole && saved.containsKey("dark");
    }

    private static boolean succeeds(Callable<?> step) {
        try {
            step.call();
            return true;
        } catch (Exception damaged) {
            return false;
        }
    }

    /** A later release's keys are passed over. */
    private String take(String key, String value) {
        List<String> parts = value.lines().toList();
        switch (key) {
            case "dark" -> dark.set(flag(value));
            case "fredKey" -> fredKey.set(value);
            case "autoRun" -> autoRun.set(flag(value));
            case "chartSize" ->
                chartSize.set(new ChartSize(
                        Double.parseDouble(parts.get(0)),
                        Double.parseDouble(parts.get(1)),
                        Integer.parseInt(parts.get(2))));
            case "houseStyle" ->
                houseStyle.set(new HouseStyle(
                        parts.stream().filter(part -> part.startsWith("#")).toList(),
                        parts.stream()
                                .skip(1)
                                .filter(part -> !part.startsWith("#"))
                                .findFirst()
                                .orElse(""),
                        flag(parts.get(0))));
            case "recent" ->
                recent.set(parts.stream()
                        .map(Path::of)
                        .filter(path -> path.getFileName() != null)
                        .toList());
            default -> {}
        }
        return key;
    }

    private static boolean flag(String value) {
        return requireNonNull(Map.of("true", true, "false", false).get(value));
    }

    private void write(Path file) {
        Properties saved = new Properties();
        ChartSize size = chartSize.get();
        saved.setProperty("dark", Boolean.toString(dark.get()));
        saved.setProperty("autoRun", Boolean.toString(autoRun.get()));
        saved.setProperty("chartSize", size.widthInCm() + "\n" + size.heightInCm() + "\n" + size.dpi());
        if (!fredKey.get().isBlank()) {
            saved.setProperty("fredKey", fredKey.get());
        }
        HouseStyle style = houseStyle.get();
        saved.setProperty(
                "houseStyle", style.greyscale() + "\n" + style.typeface() + "\n" + String.join("\n", style.colours()));
        saved.setProperty("recent", recent.get().stream().map(Path::toString).collect(Collectors.joining("\n")));
        SafeWriter.writeText(file, out -> saved.store(out, "Fairweather"));
    }

    /** Where the program keeps its own files. */
    public Path folder() {
        return folder;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether a change runs the analysis again by itself. */
    public BooleanProperty autoRun() {
        return autoRun;
    }

    /** It is kept here, and never in a project. */
    @API(status = API.Status.INTERNAL)
    public StringProperty fredKey() {
        return fredKey;
    }

    /** Full screen, large type, and charts only. */
    public BooleanProperty presenting() {
        return presenting;
    }

    public ObjectProperty<Pace> pace() {
        return pace;
    }

    public ObjectProperty<ChartSize> chartSize() {
        return chartSize;
    }

    /** The one that was last chosen, in which new work starts. */
    @API(status = INTERNAL)
    public ObjectProperty<HouseStyle> houseStyle() {
        return houseStyle;
    }

    /** The latest first. */
    public ObservableValue<List<Path>> recent() {
        return recent;
    }

    public void remember(Path file) {
        recent.set(Stream.concat(Stream.of(FilePaths.absolute(file)), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }
}
