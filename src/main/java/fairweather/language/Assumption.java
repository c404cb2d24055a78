package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An outcome that a scenario takes as given. Every equation stays, and the errors move so as to produce it.
 *
 * @param span if absent, every period of the window
 * @param using the equations whose errors may move, or the exogenous series that may; if there are none, all errors may
 */
@API(status = INTERNAL)
public record Assumption(Expr subject, Expr value, Optional<Span> span, List<String> using, Place place) {
    public boolean covers(Period period) {
        return span.map(own -> own.contains(period)).orElse(true);
    }
}
