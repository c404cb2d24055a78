package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.series.Frequency;
import fairweather.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The derivatives of one expression by some variables and their lags, at a point where every series stands still, for
 * any values of the coefficients. Its lags are written out, and each {@link Derivative} is reduced to a formula in the
 * coefficients alone.
 */
final class Gradient {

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

    /** It takes the branch of each {@code if}, {@code min}, {@code max} and {@code abs} that holds at the point. */
    Gradient(Expr expression, Point point) {
        this.point = point;
        Frequency frequency = point.period().frequency();
        Expr plain = Jacobian.writtenOut(expression, frequency, this::atPoint);
        this.hasCoefficients = References.contains(plain, this::isCoefficient);
        for (Jacobian.Term term : Jacobian.of(List.of(plain), name -> true, frequency)) {
            double level = at(Exprs.name(term.by().name()), 0);
            terms.add(new Term(
                    requireNonNull(point.variables().get(term.by().name())),
                    term.by().lag(),
                    level == 0 ? 1 : Math.abs(level),
                    inCoefficients(term.slope())));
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

    /** A number for whatever cannot move, and the branch that holds for whatever chooses. */
    private Optional<Expr> atPoint(Expr part, int lag) {
        boolean isCondition = part instanceof Expr.Not
                || (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.SUM) < 0);
        if (isCondition || !References.contains(part, this::moves)) {
            return Optional.of(Exprs.number(at(part, lag)));
        }
        if (!(part instanceof Expr.Call call)) {
            return Optional.empty();
        }
        Expr x = call.argument();
        return switch (call.function()) {
            case ABS -> Optional.of(at(x, lag) < 0 ? new Expr.Negation(x) : x);
            case MIN, MAX ->
                Optional.of(at(call, lag) == at(x, lag) ? x : call.arguments().get(1));
            case IF -> Optional.of(call.arguments().get(at(x, lag) != 0 ? 1 : 2));
            default -> Optional.empty();
        };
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
