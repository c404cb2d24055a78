package fairweather.language;

import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rearranges left = right into a formula for one variable, where that can be done exactly. */
public final class Inversion {
    private static final Expr HUNDRED = Exprs.number(100);
    private static final Expr UNDEFINED = Exprs.number(Double.NaN);

    private final String variable;
    private final Frequency frequency;

    private Inversion(String variable, Frequency frequency) {
        this.variable = variable;
        this.frequency = frequency;
    }

    /** If the variable is on both sides, the formula still holds it, and has to be iterated. */
    public static Optional<Expr> solveFor(String variable, Expr left, Expr right, Frequency frequency) {
        Inversion inversion = new Inversion(variable, frequency);
        return Optional.ofNullable(inversion.holds(left) ? inversion.peel(left, right) : inversion.peel(right, left));
    }

    private boolean holds(Expr expression) {
        return References.unlagged(expression).contains(variable);
    }

    /** The formula for the variable, given that {@code side} equals {@code value}. */
    private @Nullable Expr peel(Expr side, Expr value) {
        if (side instanceof Expr.Name) {
            return value;
        }
        List<Expr> children = side.children();
        int[] holders = IntStream.range(0, children.size())
                .filter(i -> holds(children.get(i)))
                .toArray();
        if (holders.length != 1) {
            return null;
        }
        Expr inner = null;
        if (side instanceof Expr.Negation) {
            inner = new Expr.Negation(value);
        } else if (side instanceof Expr.Chain chain) {
            inner = undo(chain, holders[0], value);
        } else if (side instanceof Expr.Call call) {
            inner = undo(call, value);
        }
        return inner == null ? null : peel(children.get(holders[0]), inner);
    }

    private static @Nullable Expr undo(Expr.Chain chain, int holder, Expr value) {
        if (chain.binding() == Operator.Binding.POWER) {
            // A whole power may have a negative root, which only a search from the last value can choose.
            return holder == 0
                            && chain.links().get(0).operand() instanceof Expr.Constant power
                            && power.value() % 1 != 0
                    ? unlessNegative(value, Exprs.power(value, Exprs.number(1 / power.value())))
                    : null;
        }
        List<Expr.Link> others = new ArrayList<>(chain.terms());
        Operator own = others.remove(holder).operator();
        return switch (chain.binding()) {
            case SUM ->
                own == Operator.ADD ? Exprs.chain(value, opposites(others)) : Exprs.minus(Exprs.sum(others), value);
            case PRODUCT ->
                own == Operator.MULTIPLY
                        ? Exprs.chain(value, opposites(others))
                        : Exprs.over(Exprs.product(others), value);
            default -> null;
        };
    }

    private static List<Expr.Link> opposites(List<Expr.Link> links) {
        return links.stream()
                .map(link -> new Expr.Link(opposite(link.operator()), link.operand()))
                .toList();
    }

    private static Operator opposite(Operator operator) {
        return switch (operator) {
            case ADD -> Operator.SUBTRACT;
            case SUBTRACT -> Operator.ADD;
            case MULTIPLY -> Operator.DIVIDE;
            default -> Operator.MULTIPLY;
        };
    }

    private @Nullable Expr undo(Expr.Call call, Expr value) {
        Expr earlier = call.function().kind() == Builtin.Kind.LAGGING
                ? Exprs.lag(call.argument(), call.reach(frequency))
                : UNDEFINED;
        Expr ratio = Exprs.plus(Exprs.ONE, Exprs.over(value, HUNDRED));
        return switch (call.function()) {
            case LOG -> Exprs.call(Builtin.EXP, value);
            case EXP -> Exprs.call(Builtin.LOG, value);
            case SQRT -> unlessNegative(value, Exprs.power(value, Exprs.number(2)));
            case LAG -> value;
            case DIFF -> Exprs.plus(value, earlier);
            case DLOG -> Exprs.times(earlier, Exprs.call(Builtin.EXP, value));
            case GROWTH -> Exprs.times(earlier, Exprs.power(ratio, Exprs.number(1.0 / frequency.periodsPerYear())));
            case YOY -> Exprs.times(earlier, ratio);
            case MOVSUM -> lessEarlierTerms(call, value);
            case MOVAVG -> lessEarlierTerms(call, Exprs.times(Exprs.number(call.periods()), value));
            default -> null;
        };
    }

    private static Expr lessEarlierTerms(Expr.Call call, Expr total) {
        return call.periods() == 1
                ? total
                : Exprs.minus(
                        total,
                        Exprs.call(Builtin.MOVSUM, Exprs.lag(call.argument(), 1), Exprs.number(call.periods() - 1)));
    }

    private static Expr unlessNegative(Expr value, Expr result) {
        return Exprs.call(Builtin.IF, Exprs.binary(value, Operator.AT_LEAST, Exprs.ZERO), result, UNDEFINED);
    }
}
