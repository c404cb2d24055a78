package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A check of a model, and of what is asked of it, for the hazards that give a wrong probability with a tight interval.
 *
 * @param forecast the window and scenario in question
 * @param trials how they are drawn, if any are
 * @param answer what came of it, once that is known
 */
@API(status = INTERNAL)
public record HealthCheck(
        EstimatedModel estimated,
        ForecastSettings forecast,
        Optional<TrialSettings> trials,
        Scope scope,
        Optional<Answer> answer) {
    /** A solved forecast, with its trials if any were run. */
    public record Answer(Forecast forecast, Optional<SourceResult> trials) {}

    /** Of the model and the question alone. */
    public HealthCheck(
            EstimatedModel estimated, ForecastSettings forecast, Optional<TrialSettings> trials, Scope scope) {
        this(estimated, forecast, trials, scope, Optional.empty());
    }

    private static final List<Function<Subject, List<Finding>>> CHECKS = List.of(
            StaleWindow::find,
            RunsUnderWay::find,
            SeriesLinks::find,
            ExactRelations::find,
            IdentityGaps::find,
            MissingValueCodes::find,
            Outliers::find,
            RaggedEdge::find,
            RaggedEdge::findSetAside,
            EventDoubts::find,
            ScenarioDoubts::find,
            Explosiveness::find,
            ThinSamples::find,
            ResidualPatterns::find,
            RecentErrors::find,
            DummyDoubts::find,
            GrowthRates::find,
            // Last, since a finding that names a cause is of more use than one that only sees its effect.
            Plausibility::find);

    /** How much is looked at. */
    public enum Scope {
        /** What bears on every window, for a backtest. */
        EVERY_WINDOW,
        /** One run, leaving out the roots of a model so large that they would hold up its results. */
        QUICK,
        /** One run. */
        THOROUGH,
        /** Every equation and scenario, whether the events and shown series need it or not. */
        WHOLE_MODEL
    }

    /** Of the whole model, as it would be run by default. */
    public static HealthCheck of(EstimatedModel estimated) {
        return new HealthCheck(
                estimated, ForecastSettings.DEFAULT, Optional.of(TrialSettings.DEFAULT), Scope.WHOLE_MODEL);
    }

    public static HealthCheck of(Forecast forecast) {
        return new HealthCheck(
                forecast.estimated(),
                forecast.settings(),
                Optional.empty(),
                Scope.QUICK,
                Optional.of(new Answer(forecast, Optional.empty())));
    }

    /** Trials that ran away make the roots worth waiting for. */
    public static HealthCheck of(SimulationResult result) {
        return new HealthCheck(
                result.forecast().estimated(),
                result.forecast().settings(),
                Optional.of(result.settings()),
                result.isComplete() && result.hasRunaways() ? Scope.THOROUGH : Scope.QUICK,
                answerOf(result));
    }

    /** A scenario is what the user has assumed, however unlikely, so it is the baseline beside it that is judged. */
    private static Optional<Answer> answerOf(SimulationResult result) {
        if (!result.isComplete()) {
            return Optional.empty();
        }
        return Optional.of(result.comparison()
                .map(baseline -> new Answer(baseline.forecast(), Optional.of(baseline.result())))
                .orElseGet(() -> new Answer(result.forecast(), Optional.of(result.fullest()))));
    }

    /** For a caller that shows the results first. */
    public HealthCheck thorough() {
        return scope == Scope.QUICK ? new HealthCheck(estimated, forecast, trials, Scope.THOROUGH, answer) : this;
    }

    /** Runs every check. The warnings come first, and a sound model has none. */
    public List<Finding> findings() {
        Subject subject = new Subject(this);
        List<Finding> found = new ArrayList<>();
        Pipeline.inOrder(
                Math.min(2, Runtime.getRuntime().availableProcessors()),
                CHECKS.size(),
                index -> CHECKS.get(index).apply(subject),
                found::addAll,
                CancelSignal.NEVER);
        return found.stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    /** The periods to leave out of the sample for episodes like 2020, but not for an ordinary recession. */
    public List<Span> upheavals() {
        return Outliers.bySpan(new Subject(this)).entrySet().stream()
                .filter(entry -> entry.getValue().upheaval())
                .map(Map.Entry::getKey)
                .toList();
    }
}
