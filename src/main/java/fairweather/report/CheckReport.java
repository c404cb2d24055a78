package fairweather.report;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Model;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.CheckReport} for the parts
 */
@Deprecated
public final class CheckReport {
    private CheckReport() {}

    public static Report of(Model model) {
        return fairweather.report.present.CheckReport.of(model);
    }

    public static Report of(EstimatedModel estimated) {
        return fairweather.report.present.CheckReport.of(estimated);
    }

    public static Table variables(Model model) {
        return fairweather.report.present.CheckReport.variables(model);
    }
}
