package fairweather.language;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** A comparison of something with a number, such as {@code growth(y) < 0}. */
public record Threshold(Expr subject, Operator comparison, double level) {
    private static final Set<Operator> ORDERINGS =
            EnumSet.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

    public static Optional<Threshold> of(Expr condition) {
        if (!(condition instanceof Expr.Chain chain
                && ORDERINGS.contains(chain.links().get(0).operator()))) {
            return Optional.empty();
        }
        Expr.Link link = chain.links().get(0);
        return Exprs.valueOf(link.operand()).map(level -> new Threshold(chain.first(), link.operator(), level));
    }

    /** The first in the condition that is on the scale of this series, and so can be drawn on its chart. */
    public static Optional<Threshold> find(Expr condition, Expr series) {
        return of(condition)
                .filter(threshold -> threshold.measures(series))
                .or(() -> condition.children().stream()
                        .flatMap(child -> find(child, series).stream())
                        .findFirst());
    }

    private boolean measures(Expr series) {
        boolean reduced = subject instanceof Expr.Call call
                && call.isWindowFunction()
                && !call.function().countsPeriods()
                && call.function() != Builtin.TOTAL;
        return (reduced ? subject.children().get(0) : subject).toString().equals(series.toString());
    }

    public boolean isAbove() {
        return comparison == Operator.GREATER || comparison == Operator.AT_LEAST;
    }

    public Expr condition() {
        return Exprs.binary(subject, comparison, Exprs.literal(level));
    }

    /** The event with this threshold at another level, wherever it appears. */
    public Event moveIn(Event event, double otherLevel) {
        return event.mapConditions(part -> moveIn(part, otherLevel));
    }

    private Expr moveIn(Expr part, double otherLevel) {
        return part.toString().equals(condition().toString())
                ? new Threshold(subject, comparison, otherLevel).condition()
                : part.mapChildren(child -> moveIn(child, otherLevel));
    }
}
