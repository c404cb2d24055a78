package fairweather.report;

import fairweather.progress.CancelSignal;
import fairweather.simulation.Drivers;
import fairweather.simulation.SimulationResult;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.SimulationReport} for the parts
 */
@Deprecated
public final class SimulationReport {
    private SimulationReport() {}

    public static Report of(SimulationResult result) {
        return fairweather.report.present.SimulationReport.of(
                result, sources -> Drivers.of(result, sources, CancelSignal.NEVER));
    }

    public static Table events(SimulationResult result) {
        return fairweather.report.present.SimulationReport.events(result);
    }

    public static Table means(SimulationResult result, int index) {
        return fairweather.report.present.SimulationReport.means(result, index);
    }
}
