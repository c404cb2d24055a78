package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Project;
import fairweather.predictability.HansenModel;
import fairweather.predictability.PropagationSettings;
import fairweather.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "propagation",
        description = "Compare the predictability of the shock and the series of a model, and of the data.",
        showDefaultValues = true)
final class PropagationCommand extends ReportCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "Default: Hansen's economy, with the parameters below, beside US data.")
    @Nullable
    String model;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file for the model; may be repeated.")
    List<String> data = new ArrayList<>();

    @Option(names = "--beta", paramLabel = "X", description = "The discount factor.")
    double beta = HansenModel.DEFAULT.beta();

    @Option(names = "--delta", paramLabel = "X", description = "The rate of depreciation.")
    double delta = HansenModel.DEFAULT.delta();

    @Option(names = "--theta", paramLabel = "X", description = "Capital's share.")
    double theta = HansenModel.DEFAULT.theta();

    @Option(names = "--gamma", paramLabel = "X", description = "The persistence of technology.")
    double gamma = HansenModel.DEFAULT.gamma();

    @Option(names = "--sigma", paramLabel = "X", description = "The standard deviation of its shock.")
    double sigma = HansenModel.DEFAULT.sigma();

    @Option(names = "--leisure", paramLabel = "B", description = "The weight on leisure.")
    double leisure = HansenModel.DEFAULT.leisure();

    @Option(names = "--length", paramLabel = "N", description = "The periods to simulate.")
    int length = PropagationSettings.DEFAULT.length();

    @Mixin
    MeasureOptions measure = new MeasureOptions();

    @Override
    Report report() {
        PropagationSettings settings = new PropagationSettings(
                new HansenModel(beta, delta, theta, gamma, sigma, leisure),
                length,
                measure.measure(),
                measure.bootstrap());
        if (model == null) {
            refuseAny("Hansen's economy", "--data");
            return run(Analyses.PROPAGATION, settings, Loader.load(Project.EMPTY), "step");
        }
        refuseAny("a model of your own", "--beta", "--delta", "--theta", "--gamma", "--sigma", "--leisure");
        Project project = Project.of(ModelOptions.locate(model))
                .withData(data.stream().map(Location::parse).map(DataSource::of).toList());
        return run(Analyses.PROPAGATION, settings.withOfModel(true), Loader.load(project), "step");
    }
}
