package fairweather.evaluation;

import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.TrialSettings;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Something that gives probabilities in a backtest. */
interface Contender {
    /**
     * What it gave for one window.
     *
     * @param predictions by the names of their events, and without their outcomes
     * @param problem why some or all are lacking
     * @param fans where each shown series came out among the trials, if those were summed up
     */
    record Attempt(Map<String, Prediction> predictions, Optional<ProblemException> problem, List<FanCoverage> fans) {
        static Attempt failed(ProblemException problem) {
            return new Attempt(Map.of(), Optional.of(problem), List.of());
        }
    }

    /** Which time it is that a backtest goes over its windows. */
    enum Pass {
        /** For a caller that will not ask again, so no estimates are kept. */
        ONLY,
        /** The preview: a few trials, and no fans. It keeps each window's estimates. */
        ROUGH,
        /** All the trials, keeping the estimates too. */
        SHARP
    }

    /**
     * One window, with whatever its contenders can share. It is for one thread.
     *
     * @param today whether this is the forecast of now, which is not scored, and so may use all that is published
     */
    record Window(
            Period start,
            boolean today,
            Pass pass,
            TrialSettings trials,
            CancelSignal cancel,
            IdentityHashMap<EstimatedModel, EstimatedModel> estimates) {
        /** A model's estimates from the data before this window, made once for all who need them. */
        EstimatedModel estimatesOf(EstimatedModel full, Reestimation reestimation) {
            return estimates.computeIfAbsent(
                    full,
                    unused -> pass == Pass.ONLY
                            ? reestimation.before(start, full, cancel)
                            : reestimation.keptBefore(start, full, cancel));
        }
    }

    String name();

    /** Whether it has anything to say about the event of that name. */
    boolean covers(String event);

    /** What it is given, and what it must predict, in the windows from these starts. */
    default Track.Setup setup(Span starts) {
        return Track.Setup.PLAIN;
    }

    Attempt attempt(Window window);
}
