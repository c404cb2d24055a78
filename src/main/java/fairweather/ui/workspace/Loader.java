package fairweather.ui.workspace;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.ModelFile;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads, checks and estimates, skipping the steps that an edit has not touched. It is for one thread at a time. */
final class Loader {
    private final ModelFile opened;
    private @Nullable List<Location> files;
    private Optional<Dataset> data = Optional.empty();
    private List<String> estimatedFrom = List.of();
    private Optional<EstimatedModel> estimated = Optional.empty();

    Loader(ModelFile opened) {
        this.opened = opened;
    }

    Loaded load(String text, List<Location> given, CancelSignal cancel) {
        ModelFile file = opened.withText(text);
        try {
            List<Location> wanted = given.isEmpty() ? file.namedData() : given;
            if (!wanted.equals(files)) {
                files = null;
                data = Optional.empty();
                estimated = Optional.empty();
                data = file.readData(wanted.stream().map(DataSource::of).toList(), Optional.empty())
                        .required();
                files = wanted;
            }
            if (data.isEmpty()) {
                file.text().checkWithoutData();
                throw new BadInputException(
                        "this model needs data; add a file from the File menu, or drop one on the window");
            }
            return new Loaded(file, data, Optional.of(estimate(file.text(), data.get(), cancel)), List.of());
        } catch (ProblemException problem) {
            return new Loaded(file, data, Optional.empty(), problem.diagnostics());
        }
    }

    private EstimatedModel estimate(ModelText text, Dataset dataset, CancelSignal cancel) {
        Model model = text.check(dataset);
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
