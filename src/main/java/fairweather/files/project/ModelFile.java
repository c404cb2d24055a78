package fairweather.files.project;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.TextFile;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.deck.Deck;
import fairweather.files.deck.DeckImporter;
import fairweather.files.importing.ImportedModel;
import fairweather.language.Limits;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A model's text, and where it came from. Another program's model is translated into our language as it is read.
 *
 * @param text with plain line ends
 * @param lineEnd the file's own, for saving it again
 * @param imported the translation, with its data and notes, if the file is another program's
 */
public record ModelFile(Location location, ModelText text, String lineEnd, Optional<ImportedModel> imported) {
    /** A model in our own language, or one that was translated from the Fair-Parke deck given. */
    public ModelFile(Location location, ModelText text, Optional<Deck> deck, String lineEnd) {
        this(location, text, lineEnd, deck.map(DeckImporter::imported));
    }

    /**
     * Reads one of our models or another program's, whichever the content shows it to be. Faults in our own language
     * wait for {@link ModelText#check}.
     *
     * @throws BadInputException if the file cannot be read, is over 10 MB, or cannot be translated
     */
    public static ModelFile read(Location location) {
        byte[] content = location.read(Limits.TEXT_BYTES);
        return Importers.recognising(content)
                .map(importer -> importer.read(location, content))
                .map(imported -> new ModelFile(location, imported.model(), "\n", Optional.of(imported)))
                .orElseGet(() -> plain(location, TextFile.decode(content, Place.of(location.toString()))));
    }

    private static ModelFile plain(Location location, String content) {
        return new ModelFile(
                location,
                ModelText.parse(location.toString(), content.replaceAll("\r\n?", "\n")),
                content.contains("\r\n") ? "\r\n" : "\n",
                Optional.empty());
    }

    /**
     * Reads a project's model file, if it has one. A {@code .model} that is missing reads as empty, if the project holds
     * the text.
     *
     * @throws BadInputException as {@link #read} does
     */
    public static Optional<ModelFile> of(Project project) {
        return project.model()
                .map(location -> project.text().isPresent() && isPlain(location) && location.isMissing()
                        ? plain(location, "")
                        : read(location));
    }

    static boolean isPlain(Location location) {
        return location.fileName().toLowerCase(Locale.ROOT).endsWith(".model");
    }

    /** Whether a file holds a model, ours or another program's, rather than data; false if that cannot be told. */
    public static boolean isModel(Location location) {
        try {
            return isPlain(location)
                    || (!location.fileName().matches("(?i).*\\.(csv|xlsx?)")
                            && Importers.recognising(location.read(Limits.TEXT_BYTES))
                                    .isPresent());
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** The Fair-Parke deck that the text was translated from, if it was. */
    public Optional<Deck> deck() {
        return imported.flatMap(DeckImporter::deckOf);
    }

    /** The data that the file itself brings, as a deck does; empty for a model in our own language. */
    public Optional<Dataset> ownData() {
        return imported.flatMap(ImportedModel::data);
    }

    /** This file with an edited text. Messages about an imported model then give the lines of its translation. */
    public ModelFile withText(String edited) {
        return new ModelFile(
                location,
                ModelText.parse(
                        imported.isPresent() ? location.baseName() + " as a model" : location.toString(), edited),
                lineEnd,
                imported);
    }

    /** Where edits can be saved. There is no such file for a sample or an imported model. */
    public Optional<Path> ownFile() {
        return location instanceof Location.OnDisk own && imported.isEmpty()
                ? Optional.of(own.path())
                : Optional.empty();
    }

    /**
     * Writes the text as it stands, in UTF-8 and with the line ends that it came with.
     *
     * @throws BadInputException if the file cannot be written, which leaves the old one whole
     */
    public void write(Path file) {
        SafeWriter.writeText(file, out -> out.write(text.text().replace("\n", lineEnd)));
    }

    /**
     * Writes the text, and beside it a copy of any data that only an imported model or a sample holds.
     *
     * @throws BadInputException if a file cannot be written, or a copy would replace different data
     */
    public void writeWithData(Path file) {
        Map<String, byte[]> copies = new LinkedHashMap<>();
        String name = Location.of(file).baseName() + ".csv";
        imported.flatMap(ImportedModel::dataAsCsv)
                .ifPresent(csv -> copies.put(name, csv.getBytes(StandardCharsets.UTF_8)));
        namedData().stream()
                .filter(Location.Bundled.class::isInstance)
                .forEach(data -> copies.put(data.fileName(), data.read(Long.MAX_VALUE)));
        copies.forEach((copy, bytes) ->
                SafeWriter.requireNewOrSame(file.resolveSibling(copy), bytes, "choose another name or folder"));
        copies.forEach((copy, bytes) -> SafeWriter.write(file.resolveSibling(copy), out -> out.write(bytes)));
        withText(ownData().isPresent() ? ModelEdits.addData(text, name) : text.text())
                .write(file);
    }

    /** This file, then any others that were read to translate it. */
    public List<Location> files() {
        return imported.map(ImportedModel::files).orElse(List.of(location));
    }

    /** Notes and warnings on the translation; none for a model in our own language. */
    public List<Diagnostic> notes() {
        return imported.map(ImportedModel::notes).orElse(List.of());
    }

    /** The files that the model's {@code data} statements name, which are looked for beside it. */
    public List<Location> namedData() {
        return text.statements(Statement.Data.class).stream()
                .flatMap(data -> data.files().stream())
                .map(location::sibling)
                .toList();
    }

    /**
     * Reads data files, and merges them with the {@link #ownData}. Faults are in the result's notes, and are not thrown.
     *
     * @param frequency the one to convert to; by default that of the model's dates
     */
    public DataFiles readData(List<DataSource> sources, Optional<Frequency> frequency) {
        return DataFiles.read(ownData(), sources, frequency.or(text::frequency));
    }
}
