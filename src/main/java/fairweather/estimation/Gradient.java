package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.series.Period;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The derivatives of one expression by some variables and their lags, at a point where every series stands still, for
 * any values of the coefficients. Its lags are written out, and each {@link Derivative} is reduced to a formula in the
 * coefficients alone.
 */
final class Gradient {
    /** Nested moving averages multiply their lengths. */
    private static final int MOST_PARTS = 200_000;

    /** Receives one term of a derivative. */
    @FunctionalInterface
    interface Slopes {
        void add(int variable, int lag, double slope);
    }

    /**
     * Where the derivatives are taken.
     *
     * @param values gives each series one value for all periods, and each coefficient its estimate
     * @param variables the index of each series to differentiate by
     * @param coefficients the index of each coefficient that may change
     */
    record Point(
            Evaluator values,
            Period period,
            Map<String, Integer> variables,
            Map<Expr.Coefficient, Integer> coefficients) {}

    /** One term of a derivative: a formula in the coefficients, times a weight. */
    private record Term(int variable, int lag, double weight, Expr formula) {}

    private final Point point;
    private final List<Term> terms = new ArrayList<>();
    private final boolean hasCoefficients;
    private int parts;

    /** It takes the branch of each {@code if}, {@code min}, {@code max} and {@code abs} that holds at the point. */
    Gradient(Expr expression, Point point) {
        this.point = point;
        Expr plain = writtenOut(expression, 0);
        this.hasCoefficients = References.contains(plain, this::isCoefficient);
        differentiate(plain, 1);
    }

    /** A sum is taken a term at a time, or a VAR's equation would be searched whole for each of its lags. */
    private void differentiate(Expr part, double sign) {
        if (part instanceof Expr.Chain sum && sum.binding() == Operator.Binding.SUM) {
            for (Expr.Link term : sum.terms()) {
                differentiate(term.operand(), term.operator() == Operator.SUBTRACT ? -sign : sign);
            }
            return;
        }
        Set<Expr.Name> names = new LinkedHashSet<>();
        References.forEachPart(part, inner -> {
            if (inner instanceof Expr.Name name) {
                names.add(name);
            }
        });
        for (Expr.Name name : names) {
            double level = at(Exprs.name(name.name()), 0);
            terms.add(new Term(
                    requireNonNull(point.variables().get(name.name())),
                    name.lag(),
                    level == 0 ? sign : sign * Math.abs(level),
                    inCoefficients(Derivative.of(part, name, point.period().frequency()))));
        }
    }

    private Expr inCoefficients(Expr slope) {
        if (References.contains(slope, this::isCoefficient)) {
            return slope.mapChildren(this::inCoefficients);
        }
        return Exprs.number(point.values().value(standingNow(slope), point.period()));
    }

    /** The series stand still, so any lag will do, and the point need not reach back as far as nested lags do. */
    private static Expr standingNow(Expr part) {
        return part instanceof Expr.Name name ? Exprs.name(name.name()) : part.mapChildren(Gradient::standingNow);
    }

    private double at(Expr part, int lag) {
        return point.values().value(part, point.period().plus(-lag));
    }

    private boolean isCoefficient(Expr part) {
        return part instanceof Expr.Coefficient && point.coefficients().containsKey(part);
    }

    private boolean moves(Expr part) {
        return part instanceof Expr.Name name ? point.variables().containsKey(name.name()) : isCoefficient(part);
    }

    /** The part, so many periods back, in arithmetic, logs, exponentials and roots of the variables and coefficients. */
    private Expr writtenOut(Expr part, int lag) {
        if (++parts > MOST_PARTS) {
            throw new BadInputException("an equation is too large to linearise once its lags are written out");
        }
        boolean isCondition = part instanceof Expr.Not
                || (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.SUM) < 0);
        if (isCondition || !References.contains(part, this::moves)) {
            return Exprs.number(at(part, lag));
        }
        if (part instanceof Expr.Name name) {
            return new Expr.Name(name.name(), name.lag() + lag, Place.NOWHERE);
        }
        if (part instanceof Expr.Call call) {
            return writtenOut(call, lag, call.reach(point.period().frequency()));
        }
        return part.mapChildren(child -> writtenOut(child, lag));
    }

    private Expr writtenOut(Expr.Call call, int lag, int reach) {
        Expr x = call.argument();
        List<Expr> arguments = call.arguments();
        return switch (call.function()) {
            case LOG, EXP, SQRT -> Exprs.call(call.function(), writtenOut(x, lag));
            case ABS -> writtenOut(at(x, lag) < 0 ? new Expr.Negation(x) : x, lag);
            case MIN, MAX -> writtenOut(at(call, lag) == at(x, lag) ? x : arguments.get(1), lag);
            case IF -> writtenOut(arguments.get(at(x, lag) != 0 ? 1 : 2), lag);
            case LAG -> writtenOut(x, lag + reach);
            case DIFF -> Exprs.minus(writtenOut(x, lag), writtenOut(x, lag + reach));
            case DLOG -> Exprs.call(Builtin.LOG, ratio(x, lag, reach));
            case YOY -> percent(ratio(x, lag, reach));
            case GROWTH ->
                percent(Exprs.power(
                        ratio(x, lag, reach),
                        Exprs.number(point.period().frequency().periodsPerYear())));
            case MOVSUM -> movingSum(x, lag, reach);
            default -> Exprs.over(movingSum(x, lag, reach), Exprs.number(reach + 1));
        };
    }

    private Expr movingSum(Expr x, int lag, int reach) {
        return Exprs.sum(IntStream.rangeClosed(lag, lag + reach)
                .mapToObj(back -> new Expr.Link(Operator.ADD, writtenOut(x, back)))
                .toList());
    }

    private Expr ratio(Expr x, int lag, int reach) {
        return Exprs.over(writtenOut(x, lag), writtenOut(x, lag + reach));
    }

    private static Expr percent(Expr ratio) {
        return Exprs.times(Exprs.minus(ratio, Exprs.ONE), Exprs.number(100));
    }

    /** Gives each place where a variable appears, with no slope. */
    void forEachVariable(Slopes slopes) {
        terms.forEach(term -> slopes.add(term.variable, term.lag, 0));
    }

    boolean hasCoefficients() {
        return hasCoefficients;
    }

    /** The slopes are by the variables' relative changes, which keeps their units out of the arithmetic. */
    void evaluate(double[] coefficients, Slopes slopes) {
        Evaluator drawn = point.values()
                .withCoefficients(coefficient ->
                        coefficients[requireNonNull(point.coefficients().get(coefficient))]);
        for (Term term : terms) {
            slopes.add(term.variable, term.lag, term.weight * drawn.value(term.formula, point.period()));
        }
    }
}
