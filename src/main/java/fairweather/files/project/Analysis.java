package fairweather.files.project;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.report.StateSpaceReport;
import fairweather.evaluation.StateSpaceSettings;

import fairweather.evaluation.Backtest;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.TrackRecord;
import fairweather.evaluation.TrackSettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.SimulationReport;
import fairweather.report.TrackReport;
import fairweather.simulation.SimulationResult;
import java.util.List;
import java.util.function.Function;

/**
 * One kind of analysis that a project can set up. The window and {@code fairweather run} both go through this.
 *
 * @param name its key in a project file, and the folder that its results are written to
 * @param <S> its settings
 * @param <R> its snapshots and result
 */
public record Analysis<S, R>(
        String name, Class<S> type, S defaults, Runner<S, R> runner, Function<R, Report> reporter) {
    public static final Analysis<ProbabilitySettings, SimulationResult> PROBABILITIES = new Analysis<>(
            "probabilities",
            ProbabilitySettings.class,
            ProbabilitySettings.DEFAULT,
            (loaded, settings, listener, cancel) -> settings.run(loaded.requireEstimates(), listener, cancel),
            SimulationReport::of);

    public static final Analysis<TrackSettings, TrackRecord> TRACK_RECORD = new Analysis<>(
            "track-record",
            TrackSettings.class,
            TrackSettings.DEFAULT,
            (loaded, settings, listener, cancel) -> settings.fromData()
                    ? settings.score().score(loaded.requireData(), loaded.dataName())
                    : new Backtest(loaded.requireEstimates(), settings.backtest()).run(listener, cancel),
            TrackReport::of);

    public static final Analysis<StateSpaceSettings, StateSpaceForecast> STATE_SPACE = new Analysis<>("state-space", StateSpaceSettings.class, StateSpaceSettings.DEFAULT,
 (loaded, settings, listener, cancel) -> settings.run(loaded.requireEstimates(), listener, cancel), StateSpaceReport::of);

/** In the order of a report. */
    static final List<Analysis<?, ?>> ALL = List.of(PROBABILITIES, TRACK_RECORD, STATE_SPACE);

    /** Does the work. */
    @FunctionalInterface
    public interface Runner<S, R> {
        R run(Loaded loaded, S settings, ProgressListener<R> listener, CancelSignal cancel);
    }

    Report report(Project project, Loaded loaded, CancelSignal cancel) {
        R result = runner.run(loaded, project.settings(this), ProgressListener.none(), cancel);
        cancel.throwIfCancelled();
        return reporter.apply(result);
    }
}
