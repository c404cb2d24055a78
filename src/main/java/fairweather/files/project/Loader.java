package fairweather.files.project;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads, checks and estimates, skipping the steps that an edit has not touched. It is for one thread at a time. */
public final class Loader {
    private record DataKey(List<DataSource> sources, Optional<Frequency> frequency) {}

    private final Optional<ModelFile> opened;
    private @Nullable DataKey dataKey;
    private DataFiles files = DataFiles.read(Optional.empty(), List.of(), Optional.empty());
    private List<String> estimatedFrom = List.of();
    private Optional<EstimatedModel> estimated = Optional.empty();

    public Loader(Optional<ModelFile> opened) {
        this.opened = opened;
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
        Optional<ModelFile> file = opened.map(own -> own.withText(text));
        Optional<Model> model = Optional.empty();
        try {
            readData(file, given);
            Optional<Dataset> data = files.required();
            if (file.isEmpty()) {
                return new Loaded(file, files, model, Optional.empty(), List.of());
            }
            ModelText parsed = file.get().text();
            model = Optional.of(data.map(parsed::check).orElseGet(parsed::checkWithoutData));
            Dataset dataset = data.orElseThrow(() -> new BadInputException(
                    "this model needs data; add a file on the Data screen, or drop one on the window"));
            return new Loaded(
                    file, files, model, Optional.of(estimate(parsed, model.get(), dataset, cancel)), List.of());
        } catch (ProblemException problem) {
            return new Loaded(file, files, model, Optional.empty(), problem.diagnostics());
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
                file.flatMap(own -> own.text().frequency()));
        if (!key.equals(dataKey)) {
            estimated = Optional.empty();
            files = DataFiles.read(file.flatMap(ModelFile::ownData), key.sources(), key.frequency());
            dataKey = key;
        }
    }

    private EstimatedModel estimate(ModelText text, Model model, Dataset dataset, CancelSignal cancel) {
        List<String> from = text.statements().stream()
                .filter(Statement::bearsOnEstimates)
                .map(statement -> statement.place().line() + StatementPrinter.print(statement))
                .toList();
        EstimatedModel found = estimated
                .filter(unused -> from.equals(estimatedFrom))
                .map(known -> known.withModel(model))
                .orElseGet(() -> Estimation.run(model, dataset, cancel));
        estimatedFrom = from;
        estimated = Optional.of(found);
        return found;
    }
}
