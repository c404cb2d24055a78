package fairweather.report;

import fairweather.simulation.SimulationResult;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.SourceReport} for the parts
 */
@Deprecated
public final class SourceReport {
    private SourceReport() {}

    public static Table probabilities(SimulationResult result) {
        return fairweather.report.present.SourceReport.probabilities(result);
    }

    public static Table variances(SimulationResult result) {
        return fairweather.report.present.SourceReport.variances(result);
    }
}
