package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.Contest;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.Round;
import fairweather.evaluation.TrackSettings;
import fairweather.files.FilePaths;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.report.Caption;
import fairweather.report.design.ChartEdit;
import fairweather.report.design.Composition;
import fairweather.report.design.Design;
import fairweather.series.RealTimeData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Reads and writes a {@code .fairweather} file: JSON, with paths relative to its own folder. */
public final class ProjectFile {
    public static final String EXTENSION = "fairweather";

    /** Format 2 adds {@code leftOut}, {@code modelName}, {@code design} and some settings, and format 3 {@code asOf},
     * {@code rounds} and more settings. A project is written in the oldest format that holds it, so that earlier releases open it too.
     */
    private static final int FORMAT = 3;

    private static final long MOST_BYTES = RoundFile.MOST_BYTES;
    private static final String SAMPLE = "sample:";
    private static final Set<String> KEYS = Set.of(
            "format",
            "model",
            "modelText",
            "data",
            "analyses",
            "captions",
            "leftOut",
            "modelName",
            "design",
            "asOf",
            "rounds",
            "since");

    private final Location file;

    private ProjectFile(Location file) {
        this.file = file;
    }

    public static boolean isProject(Location location) {
        return location.fileName().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** It reads no other file, and writes none. */
    public static Project read(Location location) {
        if (location.fileName().endsWith(".model")) {
            throw new BadInputException(
                    Place.of(location.toString()),
                    "this is a model, not a project; use `simulate`, or save it as a project in the window");
        }
        ProjectFile reader = new ProjectFile(location);
        try {
            return reader.project(SettingsJson.MAPPER.readTree(TextFile.read(location, MOST_BYTES)));
        } catch (JsonProcessingException damaged) {
            int line = damaged.getLocation() == null
                    ? 0
                    : Math.max(0, damaged.getLocation().getLineNr());
            throw new BadInputException(
                    new Place(location.toString(), line, 0, 0, ""), "the project is damaged: " + reason(damaged));
        }
    }

    private static String reason(JsonProcessingException damaged) {
        if (!(damaged instanceof JsonMappingException setting)
                || setting.getPath().isEmpty()) {
            return damaged.getCause() instanceof BadInputException refusal
                    ? refusal.diagnostics().get(0).message()
                    : "its JSON is cut short or malformed";
        }
        String key = setting.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("."));
        return setting.getCause() instanceof BadInputException refusal
                ? "in " + Wording.quote(key) + ", "
                        + refusal.diagnostics().get(0).message()
                : Wording.quote(key)
                        + (setting instanceof UnrecognizedPropertyException
                                ? " is not a setting that this release knows"
                                : " has a value of the wrong kind");
    }

    private Project project(JsonNode root) throws JsonProcessingException {
        require(
                root.path("format").isIntegralNumber() && root.path("format").asLong() >= 1,
                "it has no `format` number");
        if (root.path("format").asLong() > FORMAT) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "this project has format " + root.path("format")
                            + ", from a newer Fairweather; this one reads up to format " + FORMAT
                            + ", so please upgrade");
        }
        root.properties()
                .forEach(entry -> require(
                        KEYS.contains(entry.getKey()), Wording.quote(entry.getKey()) + " is not a part of a project"));
        List<DataSource> data = new ArrayList<>();
        for (JsonNode source : part(root, "data", JsonNode::isArray)) {
            Location location = source.has("cells")
                    ? new Location.Pasted(text(source, "file"), lines(source, "cells"))
                    : location(text(source, "file"));
            data.add(new DataSource(
                    location, SettingsJson.read(source.path("read"), ReadOptions.class, ReadOptions.DEFAULT)));
        }
        Map<String, Object> analyses = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry :
                part(root, "analyses", JsonNode::isObject).properties()) {
            Optional<SettingsKey<?>> analysis = SettingsKey.ALL.stream()
                    .filter(known -> known.name().equals(entry.getKey()))
                    .findFirst();
            require(
                    analysis.isPresent(),
                    Wording.quote(entry.getKey()) + " is not an analysis that this release knows");
            analyses.put(entry.getKey(), settings(analysis.orElseThrow(), entry.getValue()));
        }
        Map<String, Caption> captions = new TreeMap<>();
        part(root, "captions", JsonNode::isObject)
                .properties()
                .forEach(entry -> captions.put(
                        entry.getKey(),
                        new Caption(text(entry.getValue(), "title"), text(entry.getValue(), "source"))));
        Project stored = new Project(
                root.has("model") ? Optional.of(location(text(root, "model"))) : Optional.empty(),
                root.has("modelText") ? Optional.of(lines(root, "modelText")) : Optional.empty(),
                data,
                analyses,
                captions,
                leftOut(root),
                root.has("modelName") ? Optional.of(text(root, "modelName")) : Optional.empty(),
                design(part(root, "design", JsonNode::isObject)),
                root.has("asOf") ? Optional.of(RealTimeData.parseDay(text(root, "asOf"))) : Optional.empty(),
                rounds(root));
        return withRivals(stored, rival -> location(rival).toString());
    }

    private KeptRounds rounds(JsonNode root) {
        KeptRounds rounds = KeptRounds.NONE;
        for (JsonNode round : part(root, "rounds", JsonNode::isArray)) {
            rounds = rounds.with(RoundFile.fromJson(round, Place.of(file.toString())));
        }
        return rounds.comparingWith(root.has("since") ? Optional.of(text(root, "since")) : Optional.empty());
    }

    /** A rival's path is saved relative to the project, like the others. A sample's name stays as it is. */
    private static Project withRivals(Project project, UnaryOperator<String> path) {
        TrackSettings track = project.settings(SettingsKey.TRACK_RECORD);
        Contest contest = track.backtest().contest();
        return contest.rivals().isEmpty()
                ? project
                : project.with(
                        SettingsKey.TRACK_RECORD,
                        track.withBacktest(track.backtest()
                                .withContest(contest.withRivals(contest.rivals().stream()
                                        .map(rival -> rival.startsWith(SAMPLE) ? rival : path.apply(rival))
                                        .toList()))));
    }

    /** Whatever an edit or a part leaves out has its default, like any setting. */
    private static Design design(JsonNode saved) throws JsonProcessingException {
        SettingsJson.fillIn(saved.path("charts"), ChartEdit.NONE);
        SettingsJson.fillIn(saved.path("briefing").path("parts"), new Composition.Part("", "", true));
        return SettingsJson.read(saved, Design.class, Design.USUAL);
    }

    private Set<String> leftOut(JsonNode root) {
        JsonNode names = part(
                root, "leftOut", list -> list.isArray() && list.valueStream().allMatch(JsonNode::isTextual));
        return names.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    }

    private static <S> S settings(SettingsKey<S> analysis, JsonNode saved) throws JsonProcessingException {
        return SettingsJson.read(saved, analysis.type(), analysis.defaults());
    }

    /** A part that is left out is empty. */
    private JsonNode part(JsonNode parent, String key, Predicate<JsonNode> kind) {
        require(!parent.has(key) || kind.test(parent.path(key)), Wording.quote(key) + " has a value of the wrong kind");
        return parent.path(key);
    }

    private String text(JsonNode parent, String key) {
        require(parent.path(key).isTextual(), Wording.quote(key) + " is missing, or is not text");
        return parent.path(key).asText();
    }

    private String lines(JsonNode parent, String key) {
        return part(parent, key, JsonNode::isArray)
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.joining("\n"));
    }

    private Location location(String saved) {
        require(
                !saved.startsWith(SAMPLE) || saved.matches(SAMPLE + "[\\w-][\\w.-]*"),
                Wording.quote(saved) + " is not a sample");
        if (saved.startsWith(SAMPLE)) {
            return new Location.Bundled(saved.substring(SAMPLE.length()));
        }
        if (!(file instanceof Location.OnDisk own)) {
            return file.sibling(saved);
        }
        // A path starts from the project's real folder, but release 1 wrote it as if there were no links.
        Location real = tidy(Location.of(FilePaths.real(own.path())).sibling(saved));
        Location plain = tidy(Location.of(FilePaths.absolute(own.path())).sibling(saved));
        return real.isMissing() || real.isSame(plain) ? plain : real;
    }

    private static Location tidy(Location found) {
        return found instanceof Location.OnDisk own ? Location.of(own.path().normalize()) : found;
    }

    private void require(boolean sound, String fault) {
        if (!sound) {
            throw new BadInputException(Place.of(file.toString()), "the project is damaged: " + fault);
        }
    }

    /** Atomically, so that a failure leaves the old file whole. */
    public static void write(Project project, Path file) {
        FileSet.write(set -> addTo(set, project, file));
    }

    /** To be written together with other files. */
    @API(status = INTERNAL)
    public static void addTo(FileSet set, Project project, Path file) {

        JsonNode analyses = SettingsJson.write(
                withRivals(project, rival -> name(Location.parse(rival), file)).analyses());
        ObjectNode root = SettingsJson.MAPPER.createObjectNode().put("format", oldestFormat(project, analyses));
        project.model().ifPresent(model -> root.put("model", name(model, file)));
        project.modelName().ifPresent(name -> root.put("modelName", name));
        project.asOf().ifPresent(day -> root.put("asOf", day.toString()));
        ArrayNode data = root.putArray("data");
        for (DataSource source : project.data()) {
            ObjectNode entry = data.addObject().put("file", name(source.location(), file));
            entry.set("read", SettingsJson.write(source.options()));
            if (source.location() instanceof Location.Pasted pasted) {
                putLines(entry, "cells", pasted.text());
            }
        }
        root.set("analyses", analyses);
        root.set("captions", SettingsJson.MAPPER.valueToTree(project.captions()));
        if (!project.design().equals(Design.USUAL)) {
            root.set("design", SettingsJson.write(project.design()));
        }
        if (!project.leftOut().isEmpty()) {
            project.leftOut().stream().sorted().forEach(root.putArray("leftOut")::add);
        }
        project.text().ifPresent(text -> putLines(root, "modelText", text));
        project.rounds().since().ifPresent(name -> root.put("since", name));
        project.rounds().all().forEach(round -> root.withArrayProperty("rounds").add(RoundFile.toJson(round)));
        set.addText(file, out -> out.write(layOut(root)));
    }

    /** Adds a round to a saved project, atomically. */
    @API(status = INTERNAL)
    public static void addRound(Path file, Round round) {
        Project stored = read(Location.of(file));
        write(stored.withRounds(stored.rounds().with(round)), file);
    }

    /** It refuses a file that could not be read again. */
    static String layOut(JsonNode root) throws JsonProcessingException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        String text = SettingsJson.MAPPER.writer(layout).writeValueAsString(root) + "\n";
        if (text.length() > 0.9 * MOST_BYTES) {
            throw new BadInputException(
                    "the file would be too large to open again; save some rounds as files of their own, and remove them here");
        }
        return text;
    }

    private static int oldestFormat(Project project, JsonNode analyses) {
        if (!SettingsJson.fitsFormat2(analyses)
                || project.asOf().isPresent()
                || !project.rounds().equals(KeptRounds.NONE)
                || project.design().briefing().modelText()
                || project.data().stream()
                        .anyMatch(source -> !SettingsJson.fitsFormat2(SettingsJson.write(source.options())))) {
            return FORMAT;
        }
        boolean fitsFirst = project.leftOut().isEmpty()
                && project.modelName().isEmpty()
                && project.design().equals(Design.USUAL)
                && SettingsJson.fitsFormat1(analyses)
                && project.data().stream()
                        .allMatch(source -> SettingsJson.fitsFormat1(SettingsJson.write(source.options())));
        return fitsFirst ? 1 : 2;
    }

    /** A line to an element keeps the file readable. */
    private static void putLines(ObjectNode parent, String key, String text) {
        Arrays.stream(text.split("\n", -1)).forEach(parent.putArray(key)::add);
    }

    /** As this file should write it. */
    @API(status = INTERNAL)
    public static String name(Location location, Path file) {
        return location instanceof Location.OnDisk own
                ? FilePaths.relative(file, own.path())
                : (location instanceof Location.Bundled ? SAMPLE : "") + location.fileName();
    }
}
