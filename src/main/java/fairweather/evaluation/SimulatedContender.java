package fairweather.evaluation;

import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEstimator;
import fairweather.language.Event;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.Source;
import fairweather.simulation.Sources;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.stage.Window;

/** A model with one set of sources. */
final class SimulatedContender implements Contender {
    /** Summing up a series costs about as much as solving an equation, so only the first few get fans. */
    private static final int MOST_FANS = 8;

    private final String name;
    private final EstimatedModel estimated;
    private final BacktestSettings settings;
    private final Sources sources;
    private final ForecastPlan ofEvents;
    private final Optional<ForecastPlan> withFans;

    /** The settings must give the horizon. */
    SimulatedContender(
            String name, EstimatedModel estimated, BacktestSettings settings, Sources sources, boolean fans) {
        this.name = name;
        this.estimated = estimated;
        this.settings = settings;
        this.sources = sources;
        this.ofEvents = ForecastPlan.ofEvents(estimated, settings.forecast());
        this.withFans = fans
                ? Optional.of(ForecastPlan.ofEvents(
                        estimated,
                        settings.forecast(),
                        estimated.model().shown().stream().limit(MOST_FANS).toList()))
                : Optional.empty();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean covers(String event) {
        return estimated.model().events().stream().anyMatch(own -> own.name().equalsIgnoreCase(event));
    }

    @Override
    public boolean isConditional() {
        return settings.basePath(sources) != BasePath.PREDICTED
                && !ExogenousEstimator.uncertain(estimated, ofEvents.inputs()).isEmpty();
    }

    /** Whether its trials are just those of another set of sources, because it has nothing for source e to draw. */
    boolean standsFor(Sources other) {
        return withFans.orElse(ofEvents).inputs().isEmpty()
                && Stream.of(Source.ERRORS, Source.COEFFICIENTS)
                        .allMatch(source -> sources.has(source) == other.has(source));
    }

    @Override
    public Attempt attempt(Window window) {
        try {
            EstimatedModel then = window.estimates()
                    .computeIfAbsent(
                            estimated, full -> settings.reestimation().before(window.start(), full, window.cancel()));
            BasePath basePath = settings.basePath(sources);
            // Predicted paths need nothing from the window, so they are given nothing from it but static lags.
            EstimatedModel seen =
                    basePath == BasePath.PREDICTED && !settings.forecast().staticLags()
                            ? then
                            : then.withHistory(estimated.history());
            SimulationResult result = new Simulation(
                            solve(seen, window.start(), basePath),
                            window.trials().withSources(List.of(sources)))
                    .run(ProgressListener.none(), window.cancel());
            window.cancel().throwIfCancelled();
            return new Attempt(predictions(result), Optional.empty(), FanCoverage.of(result, estimated.history()));
        } catch (ProblemException problem) {
            return Attempt.failed(problem);
        }
    }

    /** A shown series that cannot be solved must not cost the window its probabilities. */
    private Forecast solve(EstimatedModel seen, Period start, BasePath basePath) {
        try {
            return withFans.orElse(ofEvents).solve(seen, start, basePath);
        } catch (ProblemException problem) {
            return ofEvents.solve(seen, start, basePath);
        }
    }

    private static Map<String, Prediction> predictions(SimulationResult result) {
        Map<String, Prediction> predictions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Iterator<Probability> found = result.fullest().probabilities().iterator();
        for (Event event : result.forecast().events()) {
            Probability p = found.next();
            if (p.basis() > 0) {
                predictions.put(
                        event.name(),
                        new Prediction(
                                result.forecast().window().first(),
                                p.value(),
                                p.basis(),
                                p.failed(),
                                Optional.empty()));
            }
        }
        return predictions;
    }
}
