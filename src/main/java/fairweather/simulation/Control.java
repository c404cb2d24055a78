package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Expr;
import fairweather.language.Shown;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The paths that a scenario's {@code minimise} chose, on the deterministic solution.
 *
 * @param baseline the loss without the scenario
 * @param paths each control with the scenario and without it
 */
@API(status = INTERNAL)
public record Control(Expr loss, Span span, double baseline, double least, List<Path> paths) {

    /** One control. */
    public record Path(Shown series, Series chosen, Series baseline) {}
}
