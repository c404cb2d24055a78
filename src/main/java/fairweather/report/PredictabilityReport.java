package fairweather.report;

import fairweather.predictability.Coverage;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profiles;
import fairweather.series.Frequency;
import java.util.List;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.PredictabilityReport} for the parts
 */
@Deprecated
public final class PredictabilityReport {
    private PredictabilityReport() {}

    public static Report of(Profiles result) {
        return fairweather.report.present.PredictabilityReport.of(result);
    }

    public static Report ofCoverage(PredictabilitySettings settings, Frequency frequency, List<Coverage> results) {
        return fairweather.report.present.PredictabilityReport.ofCoverage(settings, frequency, results);
    }
}
