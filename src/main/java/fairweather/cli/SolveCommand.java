package fairweather.cli;

import fairweather.report.Report;
import fairweather.report.SolutionReport;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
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
        ForecastSettings settings = forecast.settings();
        return SolutionReport.of(Forecast.solve(forecast.estimates(model.estimate(forecast::applyTo)), settings));
    }
}
