package fairweather.report;

import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.TrackCharts} for the parts
 */
@Deprecated
public final class TrackCharts {
    private TrackCharts() {}

    public static Chart history(TrackRecord record, EventRecord event, Track track) {
        return fairweather.report.present.TrackCharts.history(record, event, track);
    }

    public static Chart reliability(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackCharts.reliability(record, event);
    }

    public static Chart roc(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackCharts.roc(record, event);
    }
}
