package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.Location;
import fairweather.files.project.ModelFile;
import fairweather.language.Model;
import fairweather.series.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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
    List<Path> data = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    ModelFile file() {
        ModelFile file = ModelFile.read(Location.parse(model));
        ((Commands) requireNonNull(command).root().userObject()).terminal.print(file.notes());
        return file;
    }

    Optional<Dataset> data(ModelFile file) {
        return file.readData(data.stream().map(Location::of).toList());
    }

    /** Reads, checks and estimates the model, after the command has changed its events or shown series. */
    EstimatedModel estimate(UnaryOperator<Model> change) {
        ModelFile file = file();
        Dataset dataset = data(file).orElseThrow(() -> {
            file.text().checkWithoutData();
            return new BadInputException(
                    Place.of(model), "the model has no data; add --data FILE, or a line such as `data \"us.csv\"`");
        });
        return Estimation.run(change.apply(file.text().check(dataset)), dataset);
    }
}
