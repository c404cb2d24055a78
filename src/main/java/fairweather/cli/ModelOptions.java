package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.project.ModelFile;
import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.statespace.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model and its data. */
final class ModelOptions {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A .model file, a Fair-Parke deck, or a bundled sample such as sample:us-1990.")
    String model = "";

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A data file; may be repeated. Default: those that the model names.")
    List<String> data = new ArrayList<>();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Spec(Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    /** The model's, once it has been read. */
    String text = "";

    ModelFile file() {
        ModelFile file = ModelFile.read(Location.parse(model));
        print(file.notes());
        text = file.text().text();
        return file;
    }

    private void print(List<Diagnostic> notes) {
        ((Commands) requireNonNull(command).root().userObject()).terminal.print(notes);
    }

    /** A fault in the data is reported with those of the text. */
    Optional<Dataset> data(ModelFile file) {
        List<Location> files = data.isEmpty()
                ? file.namedData()
                : data.stream().map(Location::parse).toList();
        DataFiles read = file.readData(files.stream().map(reading::source).toList(), reading.frequency());
        print(read.data().isEmpty() && !files.isEmpty() ? file.text().syntaxErrors() : read.notes());
        return read.required();
    }

    Dataset requiredData(ModelFile file) {
        return data(file).orElseThrow(() -> {
            file.text().checkWithoutData();
            return new BadInputException(
                    Place.of(model), "the model has no data; add --data FILE, or a line such as `data \"us.csv\"`");
        });
    }

    /** Reads, checks and estimates the model, after the command has changed its events or shown series. */
    EstimatedModel estimate(UnaryOperator<Model> change) {
        return estimate(change, Search.DEFAULT);
    }

    EstimatedModel estimate(UnaryOperator<Model> change, Search search) {
        ModelFile file = file();
        Dataset dataset = requiredData(file);
        return Estimation.run(change.apply(file.text().check(dataset)), dataset, search, CancelSignal.NEVER);
    }
}
