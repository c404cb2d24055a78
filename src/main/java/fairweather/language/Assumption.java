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

    /** The same subject and instruments, with another value or other periods. */
    public Assumption with(Expr otherValue, Optional<Span> otherSpan) {
        return new Assumption(subject, otherValue, otherSpan, using, place);
    }

    /** Whether the subject also stands on the right, where it means its value in the data. */
    public boolean readsOwnData() {
        return !valueGiven(0).equals(value);
    }

    /** The right side, with this number for the subject's value in the data. */
    public Expr valueGiven(double data) {
        return replaced(value, Exprs.literal(data));
    }

    private Expr replaced(Expr part, Expr data) {
        if (part.toString().equals(subject.toString())) {
            return data;
        }
        // Under a lagging function the subject is a path, as it is in `x(-1)`.
        boolean lagging = part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING;
        return lagging ? part : part.mapChildren(child -> replaced(child, data));
    }
}
