package fairweather.cli;

import fairweather.progress.CancelSignal;
import fairweather.report.Report;
import fairweather.report.SimulationReport;
import fairweather.report.SolutionReport;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Estimate event probabilities and forecast errors by stochastic simulation.")
final class SimulateCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    ForecastOptions window = new ForecastOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(
            names = "--replay",
            paramLabel = "N",
            description = "Show just this trial of the last set of sources, or why it fails.")
    @Nullable
    Long replay;

    @Override
    Report report() {
        ForecastSettings forecastSettings = window.settings();
        TrialSettings settings = trials.settings(TrialSettings.DEFAULT);
        settings.announce(1);
        Forecast forecast = Forecast.forSimulation(
                window.estimates(model.estimate(checked -> trials.applyTo(window.applyTo(checked)))), forecastSettings);
        Simulation simulation = new Simulation(forecast, settings);
        if (replay != null) {
            Sources sources = settings.sources().get(settings.sources().size() - 1);
            return SolutionReport.ofTrial(
                    forecast, simulation.replay(sources, replay), sources, replay, settings.seed());
        }
        Simulation whole = (output.folder == null ? simulation : simulation.keepingTrials()).againstBaseline();
        return SimulationReport.of(whole.run(terminal().progress("trial"), CancelSignal.NEVER));
    }
}
