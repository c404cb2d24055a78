package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.ModelKind;
import fairweather.estimation.StateSpaceFit;
import fairweather.estimation.StateSpaceModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.statespace.Search;
import java.util.List;
import java.util.function.Function;

/** Everything that a state-space forecast depends on, besides the model and its data. */
public record StateSpaceSettings(ForecastSettings forecast, TrialSettings trials, Search search) {
    public static final StateSpaceSettings DEFAULT =
            new StateSpaceSettings(ForecastSettings.DEFAULT, TrialSettings.DEFAULT.withSources("u"), Search.DEFAULT);

    /** Forecasts from these estimates, whichever search they came from. */
    public StateSpaceForecast forecast(
            EstimatedModel estimated, ProgressListener<StateSpaceForecast> listener, CancelSignal cancel) {
        StateSpaceFit fit = estimated
                .stateSpace()
                .orElseThrow(
                        () -> new BadInputException("this is not a state-space model: it has no `state` or `signal`"));
        Forecast solved =
                Forecast.forSimulation(estimated.withModel(estimated.model().showingSignals()), forecast);
        List<StateSpaceForecast.Theory> theory = StateSpaceForecast.theory(fit, solved);
        List<StateSpaceForecast.StatePath> states = StateSpaceForecast.states(fit);
        Function<SimulationResult, StateSpaceForecast> whole =
                paths -> new StateSpaceForecast(fit, states, theory, paths);
        return whole.apply(new Simulation(solved, trials)
                .run(
                        (done, total, snapshot) -> listener.advanced(done, total, () -> whole.apply(snapshot.get())),
                        cancel));
    }

    /** Forecasts from these estimates, after making them anew if they came from another search. */
    public StateSpaceForecast run(
            EstimatedModel estimated, ProgressListener<StateSpaceForecast> listener, CancelSignal cancel) {
        boolean searchedOtherwise = ModelKind.of(estimated) instanceof StateSpaceModel own
                && !own.search().equals(search);
        return forecast(
                searchedOtherwise
                        ? Estimation.run(estimated.model(), estimated.history().given(), search, listener, cancel)
                        : estimated,
                listener,
                cancel);
    }

    public StateSpaceSettings withForecast(ForecastSettings other) {
        return new StateSpaceSettings(other, trials, search);
    }

    public StateSpaceSettings withTrials(TrialSettings other) {
        return new StateSpaceSettings(forecast, other, search);
    }

    public StateSpaceSettings withSearch(Search other) {
        return new StateSpaceSettings(forecast, trials, other);
    }
}
