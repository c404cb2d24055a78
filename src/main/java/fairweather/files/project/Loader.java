package fairweather.files.project;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Reading;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads, checks and estimates, skipping the steps that an edit has not touched. It is for one thread at a time. */
public final class Loader {
    private record DataKey(List<DataSource> sources, Optional<Frequency> frequency) {}

    private final Optional<ModelFile> opened;
    private final Overrides overrides;
    private @Nullable DataKey dataKey;
    private DataFiles files = DataFiles.read(Optional.empty(), List.of(), Optional.empty());
    private Optional<ModelText> estimatedFrom = Optional.empty();
    private Optional<EstimatedModel> estimated = Optional.empty();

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
                .load(
                        project.text()
                                .or(() -> file.map(own -> own.text().text()))
                                .orElse(""),
                        project.data(),
                        CancelSignal.NEVER);
    }

    /** With no data given, it reads those that the model names. */
    public Loaded load(String text, List<DataSource> given, CancelSignal cancel) {
        return load(opened.map(own -> own.withText(text)), given, cancel);
    }

    Loaded load(Optional<ModelFile> file, List<DataSource> given, CancelSignal cancel) {
        Optional<Model> model = Optional.empty();
        try {
            readData(file, given);
            Optional<Dataset> data = files.required();
            if (file.isEmpty()) {
                return new Loaded(file, files, model, Optional.empty(), List.of());
            }
            ModelText parsed = file.get().text();
            model = Optional.of(
                    overrides.questions().apply(data.map(parsed::check).orElseGet(parsed::checkWithoutData)));
            Dataset dataset = data.orElseThrow(() -> new BadInputException(
                    "this model needs data; add a file on the Data screen, or drop one on the window"));
            return new Loaded(
                    file, files, model, Optional.of(estimate(parsed, model.get(), dataset, cancel)), List.of());
        } catch (ProblemException problem) {
            return new Loaded(
                    file,
                    files,
                    model,
                    Optional.empty(),
                    problem.diagnostics(),
                    problem instanceof AnalysisFailedException);
        }
    }

    private void readData(Optional<ModelFile> file, List<DataSource> given) {
        DataKey key = new DataKey(
                given.isEmpty()
                        ? file.stream()
                                .flatMap(own -> own.namedData().stream())
                                .map(DataSource::of)
                                .toList()
                        : given,
                overrides.frequency().or(() -> file.flatMap(own -> own.text().frequency())));
        if (!key.equals(dataKey)) {
            estimated = Optional.empty();
            files = withThoseApart(DataFiles.read(file.flatMap(ModelFile::ownData), key.sources(), key.frequency()));
            dataKey = key;
        }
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

    private EstimatedModel estimate(ModelText text, Model model, Dataset dataset, CancelSignal cancel) {
        EstimatedModel found = estimated
                .filter(unused ->
                        basis(text).equals(estimatedFrom.map(Loader::basis).orElse(List.of())))
                .map(known -> known.withModel(model))
                .orElseGet(() -> Estimation.run(model, dataset, overrides.search(), cancel));
        estimatedFrom = Optional.of(text);
        estimated = Optional.of(found);
        return found;
    }

    /** The statements that estimates rest on, with the lines that their notes point to. */
    private static List<String> basis(ModelText text) {
        return Stream.concat(
                        text.statements().stream()
                                .filter(Statement::bearsOnEstimates)
                                .map(statement -> statement.place().line() + StatementPrinter.print(statement)),
                        text.variableParameters().stream())
                .toList();
    }
}
