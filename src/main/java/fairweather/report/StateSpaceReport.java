package fairweather.report;

import fairweather.estimation.StateSpaceFit;
import fairweather.evaluation.StateSpaceForecast;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.StateSpaceReport} for the parts
 */
@Deprecated
public final class StateSpaceReport {
    private StateSpaceReport() {}

    public static Report of(StateSpaceForecast result) {
        return fairweather.report.present.StateSpaceReport.of(result);
    }

    public static Table estimates(StateSpaceFit fit) {
        return fairweather.report.present.StateSpaceReport.estimates(fit);
    }

    public static Table comparison(StateSpaceForecast result, int index) {
        return fairweather.report.present.StateSpaceReport.comparison(result, index);
    }
}
