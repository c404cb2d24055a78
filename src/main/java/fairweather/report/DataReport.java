package fairweather.report;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Shown;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.DataReport} for the parts
 */
@Deprecated
public final class DataReport {
    private DataReport() {}

    public static Report of(Dataset data, List<String> summary, List<Diagnostic> notes) {
        return fairweather.report.present.DataReport.of(data, summary, notes);
    }

    public static Table contents(Dataset data, Collection<String> names) {
        return fairweather.report.present.DataReport.contents(data, names);
    }

    public static Chart chart(Shown shown, Series values) {
        return fairweather.report.present.DataReport.chart(shown, values);
    }

    public static Chart history(String name, Dataset data, Optional<Period> historyEnd) {
        return fairweather.report.present.DataReport.history(name, data, historyEnd);
    }

    public static Table values(Shown shown, Series values) {
        return fairweather.report.present.DataReport.values(shown, values);
    }

    public static Table series(Dataset data) {
        return fairweather.report.present.DataReport.series(data);
    }
}
