package fairweather.report;

import fairweather.simulation.SimulationResult;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.SimulationCharts} for the parts
 */
@Deprecated
public final class SimulationCharts {
    private SimulationCharts() {}

    public static Chart fan(SimulationResult result, int index) {
        return fairweather.report.present.SimulationCharts.fan(result, index);
    }

    public static Chart convergence(SimulationResult result) {
        return fairweather.report.present.SimulationCharts.convergence(result);
    }

    public static Chart bySource(SimulationResult result) {
        return fairweather.report.present.SimulationCharts.bySource(result);
    }

    public static Chart fan(SimulationResult result, int index, int event, double threshold) {
        return fairweather.report.present.SimulationCharts.fan(result, index, event, threshold);
    }
}
