package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A check of a model, and of what is asked of it, for the hazards that give a wrong probability with a tight interval.
 *
 * @param forecast the window and scenario in question
 * @param trials how they are drawn, if any are
 */
@API(status = INTERNAL)
public record HealthCheck(
        EstimatedModel estimated, ForecastSettings forecast, Optional<TrialSettings> trials, Scope scope) {
    private static final List<Function<Subject, List<Finding>>> CHECKS = List.of(
            SeriesLinks::find,
            IdentityGaps::find,
            MissingValueCodes::find,
            Outliers::find,
            RaggedEdge::find,
            EventDoubts::find,
            ScenarioDoubts::find,
            Explosiveness::find,
            ThinSamples::find,
            ResidualPatterns::find,
            RecentErrors::find,
            DummyDoubts::find,
            GrowthRates::find);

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
        return new HealthCheck(forecast.estimated(), forecast.settings(), Optional.empty(), Scope.QUICK);
    }

    /** Trials that ran away make the roots worth waiting for. */
    public static HealthCheck of(SimulationResult result) {
        return new HealthCheck(
                result.forecast().estimated(),
                result.forecast().settings(),
                Optional.of(result.settings()),
                result.isComplete() && result.hasRunaways() ? Scope.THOROUGH : Scope.QUICK);
    }

    /** For a caller that shows the results first. */
    public HealthCheck thorough() {
        return scope == Scope.QUICK ? new HealthCheck(estimated, forecast, trials, Scope.THOROUGH) : this;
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

    /** Just the periods that its outliers would have left out of the sample. */
    public List<Span> outliers() {
        return List.copyOf(Outliers.bySpan(new Subject(this)).keySet());
    }
}
