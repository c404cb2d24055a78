package fairweather.application;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Scenario;
import fairweather.language.ScenarioEdits;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.Forecast;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import java.util.List;
import org.apiguardian.api.API;

/** A value that one shown series is to take in one period. */
@API(status = API.Status.INTERNAL)
public record Pin(int series, Period period, double value) {
    /** Enough for a probability to three points or so, and few enough to follow the hand. */
    public static final int QUICK_TRIALS = 1000;

    private static final String NAME = "whatif";

    /** The scenario that a new pin is written to. The baseline is never edited, so it gets a new "What if". */
    public static Scenario targetScenario(Forecast forecast) {
        if (!forecast.scenario().isBaseline()) {
            return forecast.scenario();
        }
        List<Scenario> others = forecast.estimated().model().scenarios();
        String name = UniqueNames.numbered(
                NAME,
                "%d",
                taken -> others.stream().anyMatch(other -> other.name().equalsIgnoreCase(taken)));
        return new Scenario(name, name.replace(NAME, "What if ").strip(), List.of(), Place.NOWHERE);
    }

    /** The first trials of a result's simulation, with this assumed as well, and set against the baseline if that is wanted. */
    public SimulationResult tryOn(SimulationResult result, boolean compared) {
        Forecast forecast = result.forecast();
        EstimatedModel estimated = forecast.estimated();
        Scenario pinned = ScenarioEdits.pin(
                targetScenario(forecast),
                forecast.series().get(series).shown().value(),
                period,
                value,
                forecast.window());
        Forecast moved = Forecast.forSimulation(
                estimated.withModel(estimated.model().withScenario(pinned)),
                forecast.settings().withScenario(pinned.name()));
        Simulation quick = new Simulation(
                moved,
                result.settings()
                        .withTrials(Math.min(QUICK_TRIALS, result.settings().trials())));
        return (compared ? quick.againstBaseline() : quick)
                .keepingTrials()
                .run(ProgressListener.none(), CancelSignal.NEVER);
    }
}
