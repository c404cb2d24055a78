package fairweather.ui.builder;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.ui.events.Transform;
import java.util.List;
import java.util.Optional;

/**
 * One line of the equation builder: "[plus] [the log of] [y] [2] periods ago".
 *
 * @param operator what joins it to the terms before it in an identity
 */
record Term(Operator operator, Transform transform, String series, int lag) {
    static final List<Transform> TRANSFORMS = List.of(
            Transform.LEVEL, Transform.LOG, Transform.CHANGE, Transform.LOG_CHANGE, Transform.GROWTH, Transform.YOY);

    Term {
        if (lag < 0 || lag > Limits.LAG) {
            throw new BadInputException("a lag is from 0 to " + Limits.LAG + " periods");
        }
    }

    static Term of(String series) {
        return new Term(Operator.ADD, Transform.LEVEL, series, 0);
    }

    Expr value(Frequency frequency) {
        return lagged(transform.of(series, frequency));
    }

    private Expr lagged(Expr part) {
        return part instanceof Expr.Name ? Exprs.lag(part, lag) : part.mapChildren(this::lagged);
    }

    /** Empty if the drop-downs cannot say it. */
    static Optional<Term> read(Expr value, Frequency frequency) {
        Expr inner = value instanceof Expr.Call call && !call.arguments().isEmpty() ? call.argument() : value;
        return inner instanceof Expr.Name name
                ? TRANSFORMS.stream()
                        .map(transform -> new Term(Operator.ADD, transform, name.name(), name.lag()))
                        .filter(term -> term.value(frequency).toString().equals(value.toString()))
                        .findFirst()
                : Optional.empty();
    }

    Term withOperator(Operator other) {
        return new Term(other, transform, series, lag);
    }

    Term withTransform(Transform other) {
        return new Term(operator, other, series, lag);
    }

    Term withSeries(String other) {
        return new Term(operator, transform, other, lag);
    }

    Term withLag(int other) {
        return new Term(operator, transform, series, other);
    }
}
