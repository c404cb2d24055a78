package fairweather.application;

import static org.apiguardian.api.API.Status.STABLE;

import fairweather.accuracy.Accuracy;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.evaluation.Backtest;
import fairweather.evaluation.Misspecification;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.ScoreSettings;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.evaluation.TrackRecord;
import fairweather.evaluation.TrackSettings;
import fairweather.files.BundledSample;
import fairweather.files.data.DataFiles;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.SettingsKey;
import fairweather.predictability.ModelPropagation;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profiles;
import fairweather.predictability.Propagation;
import fairweather.predictability.PropagationSettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.present.AccuracyReport;
import fairweather.report.present.MisspecificationReport;
import fairweather.report.present.PredictabilityReport;
import fairweather.report.present.PropagationReport;
import fairweather.report.present.StateSpaceReport;
import fairweather.report.present.TrackReport;
import fairweather.series.Period;
import fairweather.simulation.SimulationResult;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The analyses that a project can set up. The window, every command and {@code fairweather run} all run these. */
@API(status = STABLE)
public final class Analyses {
    public static final Analysis<ProbabilitySettings, SimulationResult> PROBABILITIES = Analysis.of(
            SettingsKey.PROBABILITIES,
            (loaded, settings, listener, cancel) -> settings.run(loaded.requireEstimates(), listener, cancel),
            Rounds::report);

    public static final Analysis<TrackSettings, TrackRecord> TRACK_RECORD = Analysis.of(
            SettingsKey.TRACK_RECORD,
            (loaded, settings, listener, cancel) -> settings.fromData()
                    ? score(loaded, settings.score())
                    : new Backtest(
                                    loaded.requireEstimates(),
                                    settings.backtest(),
                                    Rivals.read(settings.backtest().contest().rivals(), loaded, cancel))
                            .run(listener, cancel),
            (result, cancel) -> TrackReport.of(result));

    public static final Analysis<StateSpaceSettings, StateSpaceForecast> STATE_SPACE = Analysis.of(
            SettingsKey.STATE_SPACE,
            (loaded, settings, listener, cancel) -> settings.run(loaded.requireEstimates(), listener, cancel),
            (result, cancel) -> StateSpaceReport.of(result));

    public static final Analysis<ForecastTestSettings, Accuracy> FORECAST_TEST = Analysis.of(
            SettingsKey.FORECAST_TEST,
            (loaded, settings, listener, cancel) ->
                    settings.run(loaded.requireEstimates(), loaded::dataFile, listener, cancel),
            (result, cancel) -> AccuracyReport.of(result));

    public static final Analysis<PredictabilitySettings, Profiles> PREDICTABILITY = Analysis.of(
            SettingsKey.PREDICTABILITY,
            (loaded, settings, listener, cancel) -> settings.fromModel()
                    ? settings.ofModel(loaded.requireEstimates(), listener, cancel)
                    : settings.ofData(
                            loaded.locations().isEmpty() ? loaded.title() : loaded.dataName(),
                            loaded.data().orElseGet(loaded::requireData),
                            listener,
                            cancel),
            (result, cancel) -> PredictabilityReport.of(result));

    public static final Analysis<PropagationSettings, Propagation> PROPAGATION = Analysis.of(
            SettingsKey.PROPAGATION,
            (loaded, settings, listener, cancel) -> settings.ofModel()
                    ? ModelPropagation.of(loaded.requireEstimates(), settings, listener, cancel)
                    : settings.run(DataFiles.bundledUs(), listener, cancel),
            (result, cancel) -> PropagationReport.of(result));

    /** Those that a project can set up, in the order of a report. */
    public static final List<Analysis<?, ?>> SAVED =
            List.of(PROBABILITIES, TRACK_RECORD, FORECAST_TEST, STATE_SPACE, PREDICTABILITY, PROPAGATION);

    private Analyses() {}

    /** The columns of Fair's table have only his letters for names. */
    private static TrackRecord score(Loaded loaded, ScoreSettings settings) {
        TrackRecord record = settings.score(loaded.requireData(), loaded.dataName());
        if (!loaded.locations().equals(List.of(BundledSample.FAIR_1993.location()))) {
            return record;
        }
        return record.labelled("Fair (1993), table 3.4", Map.of("A", "Recession", "B", "Two bad quarters"));
    }

    /** A simulation's report, with Fair's allowance for misspecification from the starts since a period. */
    @API(status = API.Status.INTERNAL)
    public static Report withMisspecification(
            Report report, SimulationResult result, Period from, ProgressListener<?> listener, CancelSignal cancel) {
        return MisspecificationReport.added(report, Misspecification.of(result, from, listener, cancel));
    }
}
