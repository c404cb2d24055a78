package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.Overrides;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Estimator;
import fairweather.language.Model;
import fairweather.language.SeriesNeeded;
import fairweather.language.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
            description = "A .model file, another program's model, or a bundled sample such as sample:us-1990.")
    String model = "";

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A data file; may be repeated. Default: those that the model names.")
    List<String> data = new ArrayList<>();

    @Option(
            names = "--newer",
            paramLabel = "FILE",
            description = "A data file whose figures take the place of the others'; may be repeated.")
    List<String> newer = new ArrayList<>();

    @Option(names = "--model", paramLabel = "NAME", description = "Which of a workfile's models. Default: the largest.")
    @Nullable
    String name;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "Estimate by ols, 2sls, sur, 3sls, liml or fiml. Default: as the model says.")
    @Nullable
    Estimator method;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Spec(Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    /** As far as it goes, which without data is just the checked text. A fault in the data is reported with those of the text. */
    Loaded loadAsFarAsPossible(Overrides overrides) {
        ModelFile file = ModelFile.read(
                locate(model),
                Optional.ofNullable(name),
                data.stream().map(Location::parse).map(reading::source).toList());
        List<Location> files = data.isEmpty()
                ? file.namedData()
                : data.stream().map(Location::parse).toList();
        Loaded loaded = reading.applyTo(overrides.withEstimator(Optional.ofNullable(method)))
                .load(
                        Optional.of(file),
                        Stream.concat(
                                        files.stream().map(reading::source),
                                        newer.stream()
                                                .map(Location::parse)
                                                .map(reading::source)
                                                .map(source -> new DataSource(
                                                        source.location(),
                                                        source.options().withNewer(true))))
                                .toList(),
                        ((Commands) requireNonNull(command).root().userObject()).terminal.counter("start"));
        if (loaded.data().isEmpty()
                && !(files.isEmpty()
                        && file.text().statements(Statement.Revised.class).isEmpty())) {
            throw new BadInputException(Stream.concat(file.text().syntaxErrors().stream(), loaded.problems().stream())
                    .toList());
        }
        return loaded;
    }

    Loaded load(Overrides overrides) {
        Loaded loaded = loadAsFarAsPossible(overrides);
        if (loaded.model().filter(own -> !SeriesNeeded.isSelfContained(own)).isPresent()
                && loaded.data().isEmpty()) {
            throw new BadInputException(
                    Place.of(model),
                    "the model has no data; add --data FILE, or a line such as `data \"us.csv\"`, with "
                            + Wording.quotedList(loaded.lacking())
                            + (loaded.lacking().size() > 8 ? "; `check` lists them all" : ""));
        }
        return loaded;
    }

    /** With the events or shown series that other options give. */
    Loaded load(UnaryOperator<Model> questions) {
        return load(Overrides.NONE.asking(questions));
    }

    static Location locate(String model) {
        return BundledSample.parse(model).map(BundledSample::model).orElseGet(() -> Location.parse(model));
    }
}
