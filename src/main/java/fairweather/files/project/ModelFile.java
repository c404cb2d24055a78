package fairweather.files.project;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.TextFile;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.deck.Deck;
import fairweather.language.Limits;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.report.CsvWriter;
import fairweather.report.DataReport;
import fairweather.series.Frequency;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A model's text, and where it came from.
 *
 * @param text with plain line ends
 * @param deck if the text was translated from one, which also brings the data
 * @param lineEnd the file's own, for saving it again
 */
public record ModelFile(Location location, ModelText text, Optional<Deck> deck, String lineEnd) {
    /** Reads a model or a Fair-Parke deck, whichever the content shows it to be. */
    public static ModelFile read(Location location) {
        String content = TextFile.read(location, Limits.TEXT_BYTES);
        if (Deck.isDeck(content)) {
            Deck deck = Deck.read(location, content);
            return new ModelFile(location, deck.model(), Optional.of(deck), "\n");
        }
        return new ModelFile(
                location,
                ModelText.parse(location.toString(), content.replaceAll("\r\n?", "\n")),
                Optional.empty(),
                content.contains("\r\n") ? "\r\n" : "\n");
    }

    /** A project that holds the text can do without the file, unless that is a deck with the data. */
    public static Optional<ModelFile> of(Project project) {
        return project.model()
                .map(location -> project.text().isPresent() && isPlain(location) && location.isMissing()
                        ? new ModelFile(location, ModelText.parse(location.toString(), ""), Optional.empty(), "\n")
                        : read(location));
    }

    static boolean isPlain(Location location) {
        return location.fileName().toLowerCase(Locale.ROOT).endsWith(".model");
    }

    /** Whether a file is a model or a deck, rather than data. */
    public static boolean isModel(Location location) {
        try {
            return isPlain(location)
                    || (!location.fileName().matches("(?i).*\\.(csv|xlsx?)")
                            && Deck.isDeck(TextFile.read(location, Limits.TEXT_BYTES)));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** With the text as it is being edited. A deck's lines are then those of its translation. */
    public ModelFile withText(String edited) {
        return new ModelFile(
                location,
                ModelText.parse(deck.isPresent() ? location.baseName() + " as a model" : location.toString(), edited),
                deck,
                lineEnd);
    }

    /** Where edits can be saved. There is no such file for a sample or a deck. */
    public Optional<Path> ownFile() {
        return location instanceof Location.OnDisk own && deck.isEmpty() ? Optional.of(own.path()) : Optional.empty();
    }

    /** Writes the text as it stands, with the line ends that it came with. */
    public void write(Path file) {
        SafeWriter.writeText(file, out -> out.write(text.text().replace("\n", lineEnd)));
    }

    /** The same, after a copy of any data that only a deck or the program holds. No file of data is replaced. */
    public void writeWithData(Path file) {
        Location target = Location.of(file);
        Map<String, byte[]> copies = new LinkedHashMap<>();
        String name = target.baseName() + ".csv";
        deck.ifPresent(own ->
                copies.put(name, CsvWriter.text(DataReport.series(own.data())).getBytes(StandardCharsets.UTF_8)));
        namedData().stream()
                .filter(Location.Bundled.class::isInstance)
                .forEach(data -> copies.put(data.fileName(), data.read(Long.MAX_VALUE)));
        copies.forEach((copy, bytes) ->
                SafeWriter.requireNewOrSame(file.resolveSibling(copy), bytes, "choose another name or folder"));
        copies.forEach((copy, bytes) -> SafeWriter.write(file.resolveSibling(copy), out -> out.write(bytes)));
        withText(deck.isPresent() ? ModelEdits.addData(text, name) : text.text())
                .write(file);
    }

    /** Every file that reading it took. */
    public List<Location> files() {
        return deck.map(Deck::files).orElse(List.of(location));
    }

    /** What reading it has to tell. */
    public List<Diagnostic> notes() {
        return deck.map(Deck::notes).orElse(List.of());
    }

    /** The files that the model's {@code data} statements name. */
    public List<Location> namedData() {
        return text.statements(Statement.Data.class).stream()
                .flatMap(data -> data.files().stream())
                .map(location::sibling)
                .toList();
    }

    /** Reads these files, adds a deck's own data, and converts to the frequency given or else the model's. */
    public DataFiles readData(List<DataSource> sources, Optional<Frequency> frequency) {
        return DataFiles.read(deck.map(Deck::data), sources, frequency.or(text::frequency));
    }
}
