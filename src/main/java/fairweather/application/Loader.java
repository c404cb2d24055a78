package fairweather.application;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.data.Archive;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.language.EarlierData;
import fairweather.language.Limits;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.SeriesNeeded;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.progress.CancelSignal;
import fairweather.progress.LatestFew;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.series.Vintages;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Reads, checks and estimates, skipping the steps that an edit has not touched. A text that it has lately loaded, on
 * the same data, gives the very same result. It is for one thread at a time.
 */
@API(status = API.Status.STABLE)
public final class Loader {
    private static final int USUAL_START = 2000;
    private static final int FEW_FAULTS = 20;

    private record DataKey(
            List<DataSource> sources,
            Optional<Frequency> frequency,
            Optional<Dataset> own,
            Map<String, Vintages> vintages,
            Optional<LocalDate> day) {}

    private record Read(DataKey key, DataFiles files) {}

    /** A load that came to estimates, with its text's {@link #basis}. */
    private record Known(List<String> basis, Loaded loaded) {}

    private final Optional<ModelFile> opened;
    private Overrides overrides;
    private final NamedVintages vintages = new NamedVintages();
    private final LatestFew<Read> reads = new LatestFew<>();
    private final LatestFew<Known> loads = new LatestFew<>();
    private DataFiles files = DataFiles.read(Optional.empty(), List.of(), Optional.empty());

    public Loader(Optional<ModelFile> opened) {
        this(opened, Overrides.NONE);
    }

    Loader(Optional<ModelFile> opened, Overrides overrides) {
        this.opened = opened;
        this.overrides = overrides;
    }

    public static Loaded load(Project project) {
        Optional<ModelFile> file = ModelFile.of(project);
        return new Loader(file)
                .asOf(project.asOf())
                .load(
                        project.text()
                                .or(() -> file.map(own -> own.text().text()))
                                .orElse(""),
                        project.data(),
                        CancelSignal.NEVER);
    }

    /** From now on it sees only what had been published by this day, or else everything. */
    @API(status = API.Status.INTERNAL)
    public Loader asOf(Optional<LocalDate> day) {
        overrides = overrides.withAsOf(day);
        return this;
    }

    /** With no data given, it reads those that the model names. */
    public Loaded load(String text, List<DataSource> given, CancelSignal cancel) {
        return load(text, given, ProgressListener.none(), cancel);
    }

    /** The listener counts the starts of a state-space model's search. */
    public Loaded load(String text, List<DataSource> given, ProgressListener<?> listener, CancelSignal cancel) {
        return load(opened.map(own -> own.withText(text)), given, listener, cancel);
    }

    Loaded load(Optional<ModelFile> file, List<DataSource> given, ProgressListener<?> listener, CancelSignal cancel) {
        Optional<Model> model = Optional.empty();
        try {
            readData(file, given);
            Optional<Known> same = loads.find(known -> restsOnTheseData(known) && hasText(known.loaded, file));
            if (same.isPresent()) {
                return loads.put(same.get()).loaded;
            }
            Optional<Dataset> data = files.required();
            if (file.isEmpty()) {
                return new Loaded(file, files, model, Optional.empty(), List.of());
            }
            ModelText parsed = overrides
                    .estimator()
                    .map(file.get().text()::withEstimator)
                    .orElse(file.get().text());
            refuseDisputed(parsed);
            if (data.isPresent() && overrides.asOf().isPresent()) {
                parsed = EarlierData.fit(
                        parsed,
                        RealTimeData.periodOf(overrides.asOf().get(), data.get().frequency()));
            }
            if (data.isEmpty() && SeriesNeeded.isSelfContained(parsed.checkWithoutData())) {
                Period start = parsed.checkWithoutData()
                        .window()
                        .map(Span::first)
                        .orElse(Period.of(parsed.checkWithoutData().frequency(), USUAL_START, 1));
                parsed = parsed.withHistoryEnding(start.plus(-1));
                data = Optional.of(calendar(start));
            }
            ModelText text = parsed;
            model = Optional.of(
                    overrides.questions().apply(data.map(text::check).orElseGet(text::checkWithoutData)));
            Dataset dataset = data.orElseThrow(() -> new BadInputException(
                    "this model needs data; add a file on the Data screen, or drop one on the window"));
            List<String> basis = basis(parsed);
            EstimatedModel estimated = estimate(basis, model.get(), dataset, listener, cancel);
            return loads.put(new Known(basis, new Loaded(file, files, model, Optional.of(estimated), List.of())))
                    .loaded;
        } catch (ProblemException problem) {
            return new Loaded(
                    file,
                    files,
                    model,
                    Optional.empty(),
                    explained(problem, file),
                    problem instanceof AnalysisFailedException);
        }
    }

    /** Files may disagree on a series, so long as the model does not name it. */
    private void refuseDisputed(ModelText text) {
        List<Diagnostic> errors = files.readings().stream()
                .flatMap(reading -> reading.disputes().entrySet().stream())
                .filter(dispute -> text.names(dispute.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (!errors.isEmpty()) {
            throw new BadInputException(errors);
        }
    }

    /** A model that needs no data still needs periods, for its `series` to have values in. */
    private static Dataset calendar(Period start) {
        int year = start.frequency().periodsPerYear();
        return Dataset.of(Map.of(
                "(calendar)",
                Series.of(
                        new Span(start.plus(-Math.max(Limits.LAG, 100 * year)), start.plus(100 * year)),
                        Period::time)));
    }

    /** A large model may lack more series than there is room for errors, so they are listed once. */
    private List<Diagnostic> explained(ProblemException problem, Optional<ModelFile> file) {
        List<String> lacking = problem.diagnostics().size() <= FEW_FAULTS
                ? List.of()
                : files.data().stream()
                        .flatMap(data -> file.stream()
                                .flatMap(own -> own.text().seriesNeeded().stream())
                                .filter(name -> !data.has(name)))
                        .toList();
        return lacking.size() <= FEW_FAULTS
                ? problem.diagnostics()
                : List.of(Diagnostic.error(
                        Place.of(file.orElseThrow().location().toString()),
                        "the data lack " + Wording.count(lacking.size(), "series", "series") + ": "
                                + String.join(", ", lacking)));
    }

    private void readData(Optional<ModelFile> file, List<DataSource> given) {
        DataKey key = new DataKey(
                given.isEmpty()
                        ? file.stream()
                                .flatMap(own -> own.namedData().stream())
                                .map(DataSource::of)
                                .toList()
                        : given,
                overrides.frequency().or(() -> file.flatMap(own -> own.text().frequency())),
                file.flatMap(ModelFile::ownData),
                file.map(vintages::of).orElse(Map.of()),
                overrides.asOf());
        // A file that is taken away and added again may have changed meanwhile.
        if (reads.find(read -> !read.key.sources.equals(key.sources)).isPresent()) {
            reads.clear();
            loads.clear();
        }
        files = reads.put(reads.find(read -> read.key.equals(key)).orElseGet(() -> read(file, key))).files;
    }

    private Read read(Optional<ModelFile> file, DataKey key) {
        DataFiles plain = file.map(own -> own.readData(key.sources(), key.frequency()))
                .orElseGet(() -> DataFiles.read(Optional.empty(), key.sources(), key.frequency()));
        return new Read(
                key, withThoseApart(Archive.merge(plain, key.own(), key.vintages(), key.frequency(), key.day())));
    }

    private DataFiles withThoseApart(DataFiles merged) {
        List<Reading> apart = DataFiles.read(
                        Optional.empty(),
                        overrides.apart().stream().map(DataSource::of).toList(),
                        merged.data().map(Dataset::frequency))
                .readings();
        return new DataFiles(
                Stream.concat(merged.readings().stream(), apart.stream()).toList(), merged.data(), merged.notes());
    }

    private EstimatedModel estimate(
            List<String> basis, Model model, Dataset dataset, ProgressListener<?> listener, CancelSignal cancel) {
        return loads.find(known -> restsOnTheseData(known) && known.basis.equals(basis))
                .map(known -> known.loaded.requireEstimates().withModel(model))
                .orElseGet(() -> Estimation.run(model, dataset, overrides.search(), listener, cancel));
    }

    @SuppressWarnings("ReferenceEquality") // Data that were read again are another object.
    private boolean restsOnTheseData(Known known) {
        return known.loaded.files() == files;
    }

    /** The statements tell of a change in an included file. */
    private static boolean hasText(Loaded loaded, Optional<ModelFile> file) {
        ModelText known = loaded.file().orElseThrow().text();
        return file.map(ModelFile::text)
                .filter(text ->
                        text.text().equals(known.text()) && text.statements().equals(known.statements()))
                .isPresent();
    }

    /** The statements that estimates rest on, with the lines that their notes point to. */
    static List<String> basis(ModelText text) {
        return Stream.concat(
                        text.statements().stream()
                                .filter(Statement::bearsOnEstimates)
                                .map(statement -> statement.place().line() + StatementPrinter.print(statement)),
                        text.variableParameters().stream())
                .toList();
    }
}
