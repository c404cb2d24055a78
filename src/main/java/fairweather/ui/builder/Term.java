package fairweather.ui.builder;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.ModelText;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import fairweather.ui.events.Transform;
import java.util.List;
import java.util.Optional;

/**
 * One line of the equation builder: "[plus] [the log of] [y] [2] periods ago".
 *
 * @param operator what joins it to the terms before it in an identity
 * @param series a name, or any expression such as {@code r - 400*dlog(p)}
 */
record Term(Operator operator, Transform transform, String series, int lag) {
    private static final String PLACEHOLDER = "_";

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
        Expr subject = parse(series);
        Expr transformed = Exprs.substitute(transform.of(PLACEHOLDER, frequency), PLACEHOLDER, subject);
        boolean hasDates = References.contains(
                subject,
                part -> part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR);
        return hasDates ? Exprs.lag(transformed, lag) : lagged(transformed);
    }

    /** It refuses a text that is no expression. */
    static Expr parse(String typed) {
        ModelText text = ModelText.parse("", "show " + typed.replaceAll("\\R", " "));
        if (!text.syntaxErrors().isEmpty()) {
            throw new BadInputException(text.syntaxErrors().get(0).message());
        }
        return text.statements(Statement.Show.class).get(0).value();
    }

    private Expr lagged(Expr part) {
        return part instanceof Expr.Name ? Exprs.lag(part, lag) : part.mapChildren(this::lagged);
    }

    /** As a transformed series if the drop-downs can say that, and otherwise as an expression. */
    static Term from(Expr value, Frequency frequency) {
        return read(value, frequency).orElseGet(() -> Term.of(value.toString()));
    }

    /** Empty unless it is one series, transformed and lagged. */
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
        return new Term(operator, transform, parse(other).toString(), lag);
    }

    Term withLag(int other) {
        return new Term(operator, transform, series, other);
    }
}
