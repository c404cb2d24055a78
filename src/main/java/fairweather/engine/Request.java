package fairweather.engine;

import fairweather.language.Expr;
import fairweather.language.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a {@link Program} is to compute.
 *
 * @param series expressions wanted in each period of the window
 * @param summaries expressions wanted once for the whole window, such as events' conditions
 * @param changes those of the scenarios that apply
 * @param staticLags whether lags come from the data rather than from the solution
 * @param wholeModel whether to solve even those equations that nothing wanted depends on
 */
public record Request(
        int horizon,
        List<Expr> series,
        List<Expr> summaries,
        List<Scenario.Change> changes,
        boolean staticLags,
        boolean wholeModel) {
    List<Expr> expressions() {
        return Stream.concat(series.stream(), summaries.stream()).toList();
    }
}
