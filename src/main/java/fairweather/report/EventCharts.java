package fairweather.report;

import fairweather.estimation.History;
import fairweather.language.Event;
import fairweather.simulation.EventDetail;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.EventCharts} for the parts
 */
@Deprecated
public final class EventCharts {
    private EventCharts() {}

    public static Chart timing(EventDetail detail) {
        return fairweather.report.present.EventCharts.timing(detail);
    }

    public static Chart statistic(EventDetail detail) {
        return fairweather.report.present.EventCharts.statistic(detail);
    }

    public static Chart paths(EventDetail detail, int index) {
        return fairweather.report.present.EventCharts.paths(detail, index);
    }

    public static Chart fan(EventDetail detail, int index) {
        return fairweather.report.present.EventCharts.fan(detail, index);
    }

    public static Chart history(History history, Event event, int horizon) {
        return fairweather.report.present.EventCharts.history(history, event, horizon, Object::toString);
    }
}
