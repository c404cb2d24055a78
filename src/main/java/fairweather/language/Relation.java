package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;

/** An equation or identity: left = right, which determines one variable. */
public sealed interface Relation permits Equation, Identity {
    String variable();

    Expr left();

    Expr right();

    Place place();

    /** Left side minus right side. */
    default Expr gap() {
        return Exprs.minus(left(), right());
    }

    /** What messages call it, such as "equation `c`". */
    default String description() {
        return (this instanceof Equation ? "equation " : "identity ") + Wording.quote(variable());
    }
}
