package fairweather.report;

import fairweather.accuracy.Accuracy;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.AccuracyReport} for the parts
 */
@Deprecated
public final class AccuracyReport {
    private AccuracyReport() {}

    public static Report of(Accuracy result) {
        return fairweather.report.present.AccuracyReport.of(result);
    }
}
