package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.accuracy.ForecastTestSettings;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.evaluation.TrackSettings;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.PropagationSettings;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Where a project keeps the settings of one analysis.
 *
 * @param name its key in a project file, and the folder that its results are written to
 */
@API(status = INTERNAL)
public record SettingsKey<S>(String name, Class<S> type, S defaults) {
    public static final SettingsKey<ProbabilitySettings> PROBABILITIES =
            new SettingsKey<>("probabilities", ProbabilitySettings.class, ProbabilitySettings.DEFAULT);
    public static final SettingsKey<TrackSettings> TRACK_RECORD =
            new SettingsKey<>("track-record", TrackSettings.class, TrackSettings.DEFAULT);
    public static final SettingsKey<ForecastTestSettings> FORECAST_TEST =
            new SettingsKey<>("forecast-test", ForecastTestSettings.class, ForecastTestSettings.DEFAULT);
    public static final SettingsKey<StateSpaceSettings> STATE_SPACE =
            new SettingsKey<>("state-space", StateSpaceSettings.class, StateSpaceSettings.DEFAULT);
    public static final SettingsKey<PredictabilitySettings> PREDICTABILITY =
            new SettingsKey<>("predictability", PredictabilitySettings.class, PredictabilitySettings.DEFAULT);
    public static final SettingsKey<PropagationSettings> PROPAGATION =
            new SettingsKey<>("propagation", PropagationSettings.class, PropagationSettings.DEFAULT);

    static final List<SettingsKey<?>> ALL =
            List.of(PROBABILITIES, TRACK_RECORD, FORECAST_TEST, STATE_SPACE, PREDICTABILITY, PROPAGATION);
}
