package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.accuracy.Accuracy;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.evaluation.TrackRecord;
import fairweather.evaluation.TrackSettings;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profiles;
import fairweather.predictability.Propagation;
import fairweather.predictability.PropagationSettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.simulation.SimulationResult;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * One kind of analysis: its settings, how it runs, and how its result is shown. {@code fairweather.application.Analyses}
 * has those that a project can set up.
 *
 * @param name its key in a project file, and the folder that its results are written to
 * @param <S> its settings
 * @param <R> its snapshots and result
 */
public record Analysis<S, R>(String name, Class<S> type, S defaults, Runner<S, R> runner, Presenter<R> presenter) {
    /** @deprecated use {@code Analyses.PROBABILITIES} */
    @Deprecated
    public static final Analysis<ProbabilitySettings, SimulationResult> PROBABILITIES =
            ReleasedRuns.forwarding(SettingsKey.PROBABILITIES);

    /** @deprecated use {@code Analyses.TRACK_RECORD} */
    @Deprecated
    public static final Analysis<TrackSettings, TrackRecord> TRACK_RECORD =
            ReleasedRuns.forwarding(SettingsKey.TRACK_RECORD);

    /** @deprecated use {@code Analyses.STATE_SPACE} */
    @Deprecated
    public static final Analysis<StateSpaceSettings, StateSpaceForecast> STATE_SPACE =
            ReleasedRuns.forwarding(SettingsKey.STATE_SPACE);

    /** @deprecated use {@code Analyses.FORECAST_TEST} */
    @Deprecated
    public static final Analysis<ForecastTestSettings, Accuracy> FORECAST_TEST =
            ReleasedRuns.forwarding(SettingsKey.FORECAST_TEST);

    /** @deprecated use {@code Analyses.PREDICTABILITY} */
    @Deprecated
    public static final Analysis<PredictabilitySettings, Profiles> PREDICTABILITY =
            ReleasedRuns.forwarding(SettingsKey.PREDICTABILITY);

    /** @deprecated use {@code Analyses.PROPAGATION} */
    @Deprecated
    public static final Analysis<PropagationSettings, Propagation> PROPAGATION =
            ReleasedRuns.forwarding(SettingsKey.PROPAGATION);

    /** Makes a result's tables and charts. Some are made only when they are read, and the signal stops that work too. */
    @FunctionalInterface
    public interface Presenter<R> {
        Report present(R result, CancelSignal cancel);
    }

    /** One whose report takes no time worth cancelling. */
    public Analysis(String name, Class<S> type, S defaults, Runner<S, R> runner, Function<R, Report> reporter) {
        this(name, type, defaults, runner, (result, cancel) -> reporter.apply(result));
    }

    /** One whose settings a project keeps. */
    @API(status = INTERNAL)
    public static <S, R> Analysis<S, R> of(SettingsKey<S> key, Runner<S, R> runner, Presenter<R> presenter) {
        return new Analysis<>(key.name(), key.type(), key.defaults(), runner, presenter);
    }

    /** The presenter, with nothing to cancel it. */
    public Function<R, Report> reporter() {
        return result -> presenter.present(result, CancelSignal.NEVER);
    }

    SettingsKey<S> key() {
        return new SettingsKey<>(name, type, defaults);
    }

    /** A project knows an analysis by its name alone. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Analysis<?, ?> analysis && name.equals(analysis.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Does the work. */
    @FunctionalInterface
    public interface Runner<S, R> {
        R run(Loaded loaded, S settings, ProgressListener<R> listener, CancelSignal cancel);
    }

    /**
     * Runs the analysis.
     *
     * @return what it had found by then, if it is cancelled and has a partial result
     * @throws fairweather.diagnostics.ProblemException if the input is at fault, or the analysis has no answer
     */
    public R run(Loaded loaded, S settings, ProgressListener<R> listener, CancelSignal cancel) {
        return runner.run(loaded, settings, listener, cancel);
    }

    /**
     * Runs the analysis to its end, and gives its tables and charts.
     *
     * @throws fairweather.diagnostics.ProblemException if the input is at fault, or the analysis has no answer
     * @throws java.util.concurrent.CancellationException if it is cancelled
     */
    public Report report(Loaded loaded, S settings, ProgressListener<R> listener, CancelSignal cancel) {
        R result = run(loaded, settings, listener, cancel);
        cancel.throwIfCancelled();
        return presenter.present(result, cancel);
    }
}
