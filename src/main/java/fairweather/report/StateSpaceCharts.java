package fairweather.report;

import fairweather.evaluation.StateSpaceForecast;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.StateSpaceCharts} for the parts
 */
@Deprecated
public final class StateSpaceCharts {
    private StateSpaceCharts() {}

    public static Chart forecast(StateSpaceForecast result, int index) {
        return fairweather.report.present.StateSpaceCharts.forecast(result, index);
    }

    public static Chart state(StateSpaceForecast result, StateSpaceForecast.StatePath state) {
        return fairweather.report.present.StateSpaceCharts.state(result, state);
    }
}
