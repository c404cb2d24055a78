package fairweather.report;

import fairweather.evaluation.EventRecord;
import fairweather.evaluation.TrackRecord;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.TrackReport} for the parts
 */
@Deprecated
public final class TrackReport {
    private TrackReport() {}

    public static Report of(TrackRecord record) {
        return fairweather.report.present.TrackReport.of(record);
    }

    public static Table accuracy(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackReport.accuracy(record, event);
    }

    public static Table split(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackReport.split(record, event);
    }

    public static Table tests(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackReport.tests(record, event);
    }

    public static Table windows(TrackRecord record, EventRecord event) {
        return fairweather.report.present.TrackReport.windows(record, event);
    }
}
