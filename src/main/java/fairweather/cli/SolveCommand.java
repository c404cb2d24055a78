package fairweather.cli;

import fairweather.application.UnsavedAnalyses;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.report.Report;
import fairweather.simulation.TrialSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Solve a model over a window, with every error at zero.")
final class SolveCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    ForecastOptions forecast = new ForecastOptions();

    @Override
    Report report() {
        return run(
                UnsavedAnalyses.SOLUTION,
                new ProbabilitySettings(forecast.settings(), TrialSettings.DEFAULT, forecast.reestimation),
                model.load(forecast::applyTo),
                "step");
    }
}
