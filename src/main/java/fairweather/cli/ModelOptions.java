package fairweather.cli;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.Location;
import fairweather.files.ModelFile;
import fairweather.language.Model;
import fairweather.series.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and its data. */
final class ModelOptions {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A .model file, or a bundled sample such as sample:us-1990.")
    String model = "";

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A data file; may be repeated. Default: those that the model names.")
    List<Path> data = new ArrayList<>();

    ModelFile file() {
        return ModelFile.read(Location.parse(model));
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
