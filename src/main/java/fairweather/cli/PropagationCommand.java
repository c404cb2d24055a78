package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.files.project.Project;
import fairweather.predictability.HansenModel;
import fairweather.predictability.PropagationSettings;
import fairweather.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "propagation",
        description = "Compare the predictability of the shock and the series of Hansen's model, and of US data.",
        showDefaultValues = true)
final class PropagationCommand extends ReportCommand {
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
        return run(Analyses.PROPAGATION, settings, Loader.load(Project.EMPTY), "step");
    }
}
