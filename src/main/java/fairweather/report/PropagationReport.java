package fairweather.report;

import fairweather.predictability.Propagation;
import java.util.List;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.PropagationReport} for the parts
 */
@Deprecated
public final class PropagationReport {
    private PropagationReport() {}

    public static Report of(Propagation result) {
        return fairweather.report.present.PropagationReport.of(result);
    }

    public static String describe(Propagation result) {
        return fairweather.report.present.PropagationReport.describe(result);
    }

    public static Table rules(Propagation result) {
        return fairweather.report.present.PropagationReport.rules(result);
    }

    public static Table summary(Propagation result) {
        return fairweather.report.present.PropagationReport.summary(result);
    }

    public static List<Chart> againstTheShock(Propagation result) {
        return fairweather.report.present.PropagationReport.againstTheShock(result);
    }

    public static List<Chart> hpArtefact(Propagation result) {
        return fairweather.report.present.PropagationReport.hpArtefact(result);
    }

    public static List<Chart> againstData(Propagation result, Propagation.Filter filter) {
        return fairweather.report.present.PropagationReport.againstData(result, filter);
    }
}
