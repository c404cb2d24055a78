package fairweather.evaluation;

import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.ForecastSettings;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.stage.Window;

/** A model with one set of sources. */
final class SimulatedContender implements Contender {
    /** Summing up a series costs about as much as solving an equation, so only the first few get fans. */
    private static final int MOST_FANS = 8;

    private final String name;
    private final EstimatedModel estimated;
    private final BacktestSettings settings;
    private final InformationSet information;
    private final Sources sources;

    /** What its fans are held against, if it has any. */
    private final Optional<ScoredOutcomes> fans;

    private final ForecastPlan ofEvents;
    private final Optional<ForecastPlan> withFans;
    private final Map<Event, ForecastPlan> alone = new ConcurrentHashMap<>();

    /** The settings must give the horizon. The outcomes are those of the second model's data. */
    SimulatedContender(
            String name,
            EstimatedModel estimated,
            EstimatedModel scored,
            BacktestSettings settings,
            Sources sources,
            Optional<ScoredOutcomes> fans) {
        this.fans = fans;
        this.name = name;
        this.estimated = estimated;
        this.settings = settings;
        this.sources = sources;
        this.ofEvents = ForecastPlan.ofEvents(estimated, settings.forecast());
        this.withFans = fans.isPresent()
                ? Optional.of(ForecastPlan.ofEvents(
                        estimated,
                        settings.forecast(),
                        estimated.model().shown().stream().limit(MOST_FANS).toList()))
                : Optional.empty();
        this.information = new InformationSet(
                estimated,
                settings.forecast().withBasePath(settings.basePath(sources)),
                settings.reestimation(),
                ofEvents.inputs(),
                scored);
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
    public Track.Setup setup(Span starts) {
        return new Track.Setup(
                Track.Kind.RIVAL, Optional.empty(), information.hindsight(starts), information.predictsExogenous());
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
            EstimatedModel then = window.estimatesOf(estimated, settings.reestimation());
            EstimatedModel seen = window.today() ? information.today(then) : information.at(window.start(), then);
            boolean late = settings.reestimation().realTime().isPresent()
                    && ForecastSettings.afterData(seen).equals(window.start().plus(-1));
            return late ? fromPeriodBefore(seen, window) : attempt(seen, window);
        } catch (ProblemException problem) {
            return Attempt.failed(problem);
        }
    }

    /** A release that had not come by the deadline, as in a shutdown of the government, is forecast with the rest. */
    private Attempt fromPeriodBefore(EstimatedModel seen, Window window) {
        Optional<Span> asked = Optional.of(
                Span.of(window.start(), settings.forecast().horizon().orElseThrow()));
        EstimatedModel dated = seen.withModel(seen.model()
                .withEvents(seen.model().events().stream()
                        .map(event -> event.withOver(asked))
                        .toList()));
        Forecast forecast = ForecastPlan.ofEvents(
                        dated, settings.forecast().withFrom(window.start().plus(-1)))
                .solve(dated, window.start().plus(-1), settings.basePath(sources));
        return run(forecast, window);
    }

    /** A shown series or an event that cannot be evaluated must not cost the window its other probabilities. */
    private Attempt attempt(EstimatedModel seen, Window window) {
        try {
            return run(withFans.filter(unused -> window.pass() != Pass.ROUGH).orElse(ofEvents), seen, window);
        } catch (ProblemException unshown) {
            try {
                return run(ofEvents, seen, window);
            } catch (ProblemException problem) {
                return new Attempt(eachAlone(seen, window), Optional.of(problem), List.of());
            }
        }
    }

    private Map<String, Prediction> eachAlone(EstimatedModel seen, Window window) {
        Map<String, Prediction> predictions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Event event : estimated.model().events()) {
            try {
                ForecastPlan plan = alone.computeIfAbsent(
                        event,
                        unused -> ForecastPlan.ofEvents(
                                estimated.withModel(estimated.model().withEvents(List.of(event))),
                                settings.forecast()));
                predictions.putAll(run(plan, seen, window).predictions());
            } catch (ProblemException unsolved) {
                // The window's problem has been recorded.
            }
        }
        return predictions;
    }

    private Attempt run(ForecastPlan plan, EstimatedModel seen, Window window) {
        return run(plan.solve(seen, window.start(), settings.basePath(sources)), window);
    }

    private Attempt run(Forecast forecast, Window window) {
        SimulationResult result = new Simulation(forecast, window.trials().withSources(List.of(sources)))
                .run(ProgressListener.none(), window.cancel());
        window.cancel().throwIfCancelled();
        return new Attempt(
                predictions(result, window.start()),
                Optional.empty(),
                fans.map(outcomes -> FanCoverage.of(
                                result, (series, period) -> outcomes.value(series, period, estimated.history())))
                        .orElse(List.of()));
    }

    private static Map<String, Prediction> predictions(SimulationResult result, Period start) {
        Map<String, Prediction> predictions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Iterator<Probability> found = result.fullest().probabilities().iterator();
        for (Event event : result.forecast().events()) {
            Probability p = found.next();
            if (p.basis() > 0) {
                predictions.put(
                        event.name(), new Prediction(start, p.value(), p.basis(), p.failed(), Optional.empty()));
            }
        }
        return predictions;
    }
}
