package fairweather.report;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.EstimationReport} for the parts
 */
@Deprecated
public final class EstimationReport {
    private EstimationReport() {}

    public static Report of(EstimatedModel estimated) {
        return fairweather.report.present.EstimationReport.of(estimated);
    }

    public static Table table(EstimatedEquation equation) {
        return fairweather.report.present.EstimationReport.table(equation);
    }

    public static Table correlations(EstimatedModel estimated) {
        return fairweather.report.present.EstimationReport.correlations(estimated);
    }
}
