package fairweather.evaluation;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.List;

/** Everything that a run of the Probabilities screen depends on, besides the model and its data. */
public record ProbabilitySettings(ForecastSettings forecast, TrialSettings trials, Reestimation reestimation) {
    public static final ProbabilitySettings DEFAULT =
            new ProbabilitySettings(ForecastSettings.DEFAULT, TrialSettings.DEFAULT, Reestimation.NONE);

    /** Shows the series that the events test as well as the model's own, and keeps the first trials. */
    public SimulationResult run(EstimatedModel full, ProgressListener<SimulationResult> listener, CancelSignal cancel) {
        return new Simulation(Forecast.forSimulation(estimates(full, cancel), forecast), trials)
                .againstBaseline()
                .keepingTrials()
                .run(listener, cancel);
    }

    /** Those for the window, showing the series that the events test. */
    EstimatedModel estimates(EstimatedModel full, CancelSignal cancel) {
        EstimatedModel estimated = reestimation.forWindow(forecast.window(full).first(), full, cancel);
        return estimated.withModel(estimated.model().showingMeasures());
    }

    TrialSettings fullestAlone() {
        return trials.counted().withSources(List.of(trials.fullest()));
    }

    public ProbabilitySettings withForecast(ForecastSettings other) {
        return new ProbabilitySettings(other, trials, reestimation);
    }

    public ProbabilitySettings withTrials(TrialSettings other) {
        return new ProbabilitySettings(forecast, other, reestimation);
    }

    public ProbabilitySettings withReestimation(Reestimation other) {
        return new ProbabilitySettings(forecast, trials, other);
    }
}
