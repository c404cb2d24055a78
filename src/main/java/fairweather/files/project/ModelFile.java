package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.TextFile;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Reading;
import fairweather.files.deck.Deck;
import fairweather.files.deck.DeckImporter;
import fairweather.files.dynare.DynareImporter;
import fairweather.files.eviews.EviewsTextImporter;
import fairweather.files.frbus.FrbusImporter;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.workfile.Workfile;
import fairweather.language.Limits;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.simulation.ErrorDistribution;
import fairweather.simulation.TrialSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A model's text, and where it came from. Another program's model is translated into our language as it is read.
 *
 * @param text with plain line ends
 * @param lineEnd the file's own, for saving it again
 * @param imported the translation, with its data and notes, if the file is another program's
 */
public record ModelFile(
        Location location, ModelText text, String lineEnd, Optional<ImportedModel> imported, Includes includes) {
    /** A workfile holds its data too. */
    private static final int WORKFILE_BYTES = 100_000_000;

    /** A model that includes no other. */
    public ModelFile(Location location, ModelText text, String lineEnd, Optional<ImportedModel> imported) {
        this(location, text, lineEnd, imported, Includes.none(List.of()));
    }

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
        return read(location, Optional.empty(), List.of());
    }

    /**
     * Reads a model as {@link #read(Location)} does, for use with some data.
     *
     * @param model which of a workfile's models is wanted
     * @param data they tell the frequency of another program's dates, or give FRB/US its baseline
     */
    public static ModelFile read(Location location, Optional<String> model, List<DataSource> data) {
        return read(location, model, data, List.of());
    }

    /** The last list has the files that include this one. */
    static ModelFile read(Location location, Optional<String> model, List<DataSource> data, List<Location> outer) {
        byte[] content = content(location);
        // A file of ours with slips in it may look like EViews' bare equations.
        Optional<Importer> importer = Importers.recognising(content)
                .filter(own ->
                        !(isPlain(location) && (own instanceof EviewsTextImporter || own instanceof DynareImporter)));
        if (model.isPresent() && !Workfile.isOne(content) && !importer.equals(Optional.of(new FrbusImporter()))) {
            throw new BadInputException(
                    Place.of(location.toString()), "only a workfile or FRB/US has models to choose from by name");
        }
        Hints hints = new Hints(
                model,
                data.stream().map(DataSource::location).toList(),
                () -> DataFiles.read(Optional.empty(), data, Optional.empty()).data());
        return importer.map(own -> own.read(location, content, hints))
                .map(imported ->
                        new ModelFile(location, imported.model(), "\n", Optional.of(imported), Includes.none(data)))
                .orElseGet(() -> plain(location, TextFile.decode(content, Place.of(location.toString())))
                        .including(data, outer));
    }

    private static byte[] content(Location location) {
        return location.read(
                RoundFile.isRound(location)
                        ? RoundFile.MOST_BYTES
                        : location.fileName().matches("(?i).*\\.wf[12]") ? WORKFILE_BYTES : Limits.TEXT_BYTES);
    }

    private ModelFile including(List<DataSource> data, List<Location> outer) {
        Includes found = Includes.of(location, text, data, outer);
        return new ModelFile(location, found.under(text), lineEnd, imported, found);
    }

    /** The names of a file's models, with the usual one first; none if it is not another program's, or holds just data. */
    @API(status = INTERNAL)
    public static List<String> models(Location location) {
        byte[] content = content(location);
        return Importers.recognising(content)
                .map(importer -> importer.models(location, content))
                .orElse(List.of());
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
                        : read(location, project.modelName(), project.data()));
    }

    static boolean isPlain(Location location) {
        return location.fileName().toLowerCase(Locale.ROOT).endsWith(".model");
    }

    /** Whether a file holds a model, ours or another program's, rather than data; false if that cannot be told. */
    public static boolean isModel(Location location) {
        try {
            return isPlain(location)
                    || (!location.fileName().matches("(?i).*\\.(csv|xlsx?)")
                            && !models(location).isEmpty());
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
        return imported.flatMap(ImportedModel::data)
                .or(() ->
                        includes.ownData(!text.statements(Statement.Data.class).isEmpty()));
    }

    /** This file with an edited text. Messages about an imported model then give the lines of its translation. */
    public ModelFile withText(String edited) {
        return new ModelFile(
                        location,
                        ModelText.parse(
                                imported.isPresent() ? location.baseName() + " as a model" : location.toString(),
                                edited),
                        lineEnd,
                        imported)
                .including(includes.data(), List.of());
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
        FileSet.write(set -> addTo(set, file));
    }

    /** Adds the text to some files that are to be written together. */
    @API(status = INTERNAL)
    public void addTo(FileSet set, Path file) {
        set.addText(file, out -> out.write(text.text().replace("\n", lineEnd)));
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
        FileSet.write(set -> {
            copies.forEach((copy, bytes) -> set.add(file.resolveSibling(copy), out -> out.write(bytes)));
            withText(imported.flatMap(ImportedModel::data).isPresent() ? ModelEdits.addData(text, name) : text.text())
                    .addTo(set, file);
        });
    }

    /** This file, then any others that were read to translate it. */
    public List<Location> files() {
        return Stream.concat(
                        imported.map(ImportedModel::files).orElse(List.of(location)).stream(),
                        includes.files().stream().flatMap(file -> file.files().stream()))
                .toList();
    }

    /** Notes and warnings on the translation; none for a model in our own language. */
    public List<Diagnostic> notes() {
        return Stream.concat(
                        imported.map(ImportedModel::notes).orElse(List.of()).stream(),
                        includes.files().stream().flatMap(file -> file.notes().stream()))
                .toList();
    }

    /** The files that the model's {@code data} statements name, which are looked for beside it. */
    public List<Location> namedData() {
        List<Location> own = Includes.dataNamed(location, text);
        return own.isEmpty()
                ? includes.files().stream()
                        .flatMap(file -> file.namedData().stream())
                        .distinct()
                        .toList()
                : own;
    }

    /**
     * Reads data files, and merges them with the {@link #ownData}. Faults are in the result's notes, and are not thrown.
     *
     * @param frequency the one to convert to; by default that of the model's dates
     */
    public DataFiles readData(List<DataSource> sources, Optional<Frequency> frequency) {
        DataFiles files = DataFiles.read(ownData(), unread(sources), frequency.or(text::frequency));
        if (files.readings().stream().noneMatch(Reading::hasFormerNames)) {
            return files;
        }
        Set<String> lacking = text.seriesNeeded().stream()
                .filter(name -> files.data().filter(data -> !data.has(name)).isPresent())
                .collect(Collectors.toSet());
        return lacking.isEmpty()
                ? files
                : DataFiles.read(
                        ownData(),
                        files.readings().stream()
                                .map(reading -> reading.serving(lacking))
                                .toList(),
                        frequency.or(text::frequency));
    }

    /** Without those that are in the {@link #ownData} already. */
    @API(status = INTERNAL)
    public List<DataSource> unread(List<DataSource> sources) {
        return sources.stream()
                .filter(source -> ownData().isEmpty()
                        || deck().isPresent()
                        || files().stream().noneMatch(source.location()::isSame))
                .toList();
    }

    /**
     * The translation of another program's model, with these data added to its own; empty for one of ours.
     *
     * @throws BadInputException if the data are at fault, or the model does not check against them
     */
    @API(status = INTERNAL)
    public Optional<ImportedModel> translation(List<DataSource> sources) {
        return imported.map(own -> {
            Optional<Dataset> data = readData(sources, Optional.empty()).required();
            // A deck may only prepare data, which are worth importing by themselves.
            if (!text.statements().stream().allMatch(Statement.Title.class::isInstance) || data.isEmpty()) {
                data.ifPresentOrElse(text::check, text::checkWithoutData);
            }
            return new ImportedModel(own.importer(), text, data, own.files(), own.notes());
        });
    }

    /** These settings, drawing historical errors if the model says so. */
    public TrialSettings usual(TrialSettings settings) {
        return text.drawsHistoricalErrors() ? settings.withErrors(ErrorDistribution.HISTORICAL) : settings;
    }
}
