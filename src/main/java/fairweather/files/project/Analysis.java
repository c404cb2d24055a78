package fairweather.files.project;

import fairweather.accuracy.Accuracy;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.evaluation.Backtest;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.evaluation.TrackRecord;
import fairweather.evaluation.TrackSettings;
import fairweather.files.data.DataFiles;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profiles;
import fairweather.predictability.Propagation;
import fairweather.predictability.PropagationSettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.present.AccuracyReport;
import fairweather.report.present.PredictabilityReport;
import fairweather.report.present.PropagationReport;
import fairweather.report.present.SimulationReport;
import fairweather.report.present.StateSpaceReport;
import fairweather.report.present.TrackReport;
import fairweather.simulation.SimulationResult;
import java.util.List;
import java.util.function.Function;

/**
 * One kind of analysis. The window, every command and {@code fairweather run} all go through {@link #run}. The
 * constants are those that a project can set up.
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
                    : new Backtest(
                                    loaded.requireEstimates(),
                                    settings.backtest(),
                                    Rivals.read(settings.backtest().contest().rivals(), loaded, cancel))
                            .run(listener, cancel),
            TrackReport::of);

    public static final Analysis<StateSpaceSettings, StateSpaceForecast> STATE_SPACE = new Analysis<>(
            "state-space",
            StateSpaceSettings.class,
            StateSpaceSettings.DEFAULT,
            (loaded, settings, listener, cancel) -> settings.run(loaded.requireEstimates(), listener, cancel),
            StateSpaceReport::of);

    public static final Analysis<ForecastTestSettings, Accuracy> FORECAST_TEST = new Analysis<>(
            "forecast-test",
            ForecastTestSettings.class,
            ForecastTestSettings.DEFAULT,
            (loaded, settings, listener, cancel) ->
                    settings.run(loaded.requireEstimates(), loaded::dataFile, listener, cancel),
            AccuracyReport::of);

    public static final Analysis<PredictabilitySettings, Profiles> PREDICTABILITY = new Analysis<>(
            "predictability",
            PredictabilitySettings.class,
            PredictabilitySettings.DEFAULT,
            (loaded, settings, listener, cancel) -> settings.fromModel()
                    ? settings.ofModel(loaded.requireEstimates(), listener, cancel)
                    : settings.ofData(
                            loaded.locations().isEmpty() ? loaded.title() : loaded.dataName(),
                            loaded.data().orElseGet(loaded::requireData),
                            listener,
                            cancel),
            PredictabilityReport::of);

    public static final Analysis<PropagationSettings, Propagation> PROPAGATION = new Analysis<>(
            "propagation",
            PropagationSettings.class,
            PropagationSettings.DEFAULT,
            (loaded, settings, listener, cancel) -> settings.run(DataFiles.bundledUs(), listener, cancel),
            PropagationReport::of);

    /** In the order of a report. */
    static final List<Analysis<?, ?>> ALL =
            List.of(PROBABILITIES, TRACK_RECORD, FORECAST_TEST, STATE_SPACE, PREDICTABILITY, PROPAGATION);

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
        return reporter.apply(result);
    }
}
