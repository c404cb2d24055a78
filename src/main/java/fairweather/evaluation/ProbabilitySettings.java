package fairweather.evaluation;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;

/** Everything that a run of the Probabilities screen depends on, besides the model and its data. */
public record ProbabilitySettings(ForecastSettings forecast, TrialSettings trials, Reestimation reestimation) {
    public static final ProbabilitySettings DEFAULT =
            new ProbabilitySettings(ForecastSettings.DEFAULT, TrialSettings.DEFAULT, Reestimation.NONE);

    /** Shows the series that the events test as well as the model's own, and keeps the first trials. */
    public SimulationResult run(EstimatedModel full, ProgressListener<SimulationResult> listener, CancelSignal cancel) {
        EstimatedModel estimated = reestimation.forWindow(forecast.window(full).first(), full, cancel);
        Forecast solved =
                Forecast.forSimulation(estimated.withModel(estimated.model().showingMeasures()), forecast);
        return new Simulation(solved, trials).againstBaseline().keepingTrials().run(listener, cancel);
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
