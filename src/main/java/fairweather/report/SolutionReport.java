package fairweather.report;

import fairweather.simulation.Forecast;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Sources;
import java.util.List;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.SolutionReport} for the parts
 */
@Deprecated
public final class SolutionReport {
    private SolutionReport() {}

    public static Report of(Forecast forecast) {
        return fairweather.report.present.SolutionReport.of(forecast);
    }

    public static Report ofTrial(Forecast forecast, List<SolvedSeries> series, Sources sources, long trial, long seed) {
        return fairweather.report.present.SolutionReport.ofTrial(forecast, series, sources, trial, seed);
    }
}
