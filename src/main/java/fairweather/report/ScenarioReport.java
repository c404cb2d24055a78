package fairweather.report;

import fairweather.simulation.Comparison;
import fairweather.simulation.SimulationResult;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.ScenarioReport} for the parts
 */
@Deprecated
public final class ScenarioReport {
    private ScenarioReport() {}

    public static Table changes(SimulationResult result, Comparison comparison) {
        return fairweather.report.present.ScenarioReport.changes(result, comparison);
    }

    public static Chart probabilities(SimulationResult result, Comparison comparison) {
        return fairweather.report.present.ScenarioReport.probabilities(result, comparison);
    }

    public static Chart fan(SimulationResult result, Comparison comparison, int index) {
        return fairweather.report.present.ScenarioReport.fan(result, comparison, index);
    }
}
