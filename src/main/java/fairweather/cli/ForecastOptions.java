package fairweather.cli;

import fairweather.estimation.ExogenousEquation;
import fairweather.evaluation.Reestimation;
import fairweather.language.Scenario;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import picocli.CommandLine.Option;

/** The window, and how the model is solved over it. */
final class ForecastOptions extends WindowOptions {

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "One of the model's scenarios, on top of its baseline.")
    String scenario = Scenario.BASELINE;

    @Option(names = "--static", description = "Take lags from the data, so that each period is a one-step forecast.")
    boolean staticLags;

    @Option(
            names = "--exogenous",
            paramLabel = "PATH",
            description = "actual or predicted. Default: actual while the data last.")
    BasePath basePath = BasePath.AUTOMATIC;

    @Option(
            names = "--exogenous-lags",
            paramLabel = "N",
            description = "The order of the exogenous autoregressions. Default: ${DEFAULT-VALUE}.")
    int exogenousLags = ExogenousEquation.DEFAULT_ORDER;

    @Option(
            names = "--reestimate",
            paramLabel = "HOW",
            description = "Estimate on the data before the window alone: expanding or rolling:N.")
    Reestimation reestimation = Reestimation.NONE;

    @Override
    ForecastSettings settings() {
        ForecastSettings window = super.settings();
        return new ForecastSettings(window.from(), window.horizon(), basePath, exogenousLags, staticLags, scenario);
    }
}
