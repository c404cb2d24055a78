package fairweather.report;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;

/**
 * Keeps released programs working.
 *
 * @deprecated an analysis gives its whole report; see {@link fairweather.report.present.EquationCharts} for the parts
 */
@Deprecated
public final class EquationCharts {
    private EquationCharts() {}

    public static Chart fit(EstimatedModel estimated, EstimatedEquation equation) {
        return fairweather.report.present.EquationCharts.fit(estimated, equation);
    }

    public static Chart residuals(EstimatedModel estimated, EstimatedEquation equation) {
        return fairweather.report.present.EquationCharts.residuals(estimated, equation);
    }
}
