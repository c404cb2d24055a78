package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The derivatives of one expression by some variables and their lags, at a point where every series stands still, for
 * any values of the coefficients. It is differentiation in reverse mode over the expression, written out as steps.
 */
final class Gradient {
    /** Nested moving averages multiply their lengths. */
    private static final int MOST_STEPS = 200_000;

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

    private enum Kind {
        NUMBER,
        VARIABLE,
        COEFFICIENT,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        LOG,
        EXP
    }

    /** The operands are earlier steps; for a variable, its index and its lag. */
    private record Step(Kind kind, int a, int b, double value) {}

    private final Point point;
    private final List<Step> steps = new ArrayList<>();

    /** It takes the branch of each {@code if}, {@code min}, {@code max} and {@code abs} that holds at the point. */
    Gradient(Expr expression, Point point) {
        this.point = point;
        write(expression, 0);
    }

    private int step(Kind kind, int a, int b, double value) {
        if (steps.size() == MOST_STEPS) {
            throw new BadInputException("an equation is too large to linearise once its lags are written out");
        }
        steps.add(new Step(kind, a, b, value));
        return steps.size() - 1;
    }

    private int step(Kind kind, int a, int b) {
        return step(kind, a, b, 0);
    }

    private int number(double value) {
        return step(Kind.NUMBER, 0, 0, value);
    }

    private double at(Expr part, int lag) {
        return point.values().value(part, point.period().plus(-lag));
    }

    private boolean moves(Expr part) {
        return part instanceof Expr.Name name
                ? point.variables().containsKey(name.name())
                : part instanceof Expr.Coefficient coefficient
                        && point.coefficients().containsKey(coefficient);
    }

    /** The last step that it writes holds the part's value. */
    private int write(Expr part, int lag) {
        if (!References.contains(part, this::moves)) {
            return number(at(part, lag));
        }
        if (part instanceof Expr.Name name) {
            return step(
                    Kind.VARIABLE, requireNonNull(point.variables().get(name.name())), name.lag() + lag, at(part, 0));
        }
        if (part instanceof Expr.Coefficient coefficient) {
            return step(Kind.COEFFICIENT, requireNonNull(point.coefficients().get(coefficient)), 0);
        }
        if (part instanceof Expr.Negation negation) {
            return step(Kind.SUBTRACT, number(0), write(negation.operand(), lag));
        }
        if (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.SUM) >= 0) {
            int result = write(chain.first(), lag);
            for (Expr.Link link : chain.links()) {
                result = step(Kind.valueOf(link.operator().name()), result, write(link.operand(), lag));
            }
            return result;
        }
        return part instanceof Expr.Call call ? call(call, lag) : number(at(part, lag));
    }

    private int call(Expr.Call call, int lag) {
        Expr x = call.argument();
        List<Expr> arguments = call.arguments();
        int reach = call.reach(point.period().frequency());
        return switch (call.function()) {
            case LOG -> step(Kind.LOG, write(x, lag), 0);
            case EXP -> step(Kind.EXP, write(x, lag), 0);
            case SQRT -> step(Kind.POWER, write(x, lag), number(0.5));
            case ABS -> write(at(x, lag) < 0 ? new Expr.Negation(x) : x, lag);
            case MIN, MAX -> write(at(call, lag) == at(x, lag) ? x : arguments.get(1), lag);
            case IF -> write(arguments.get(at(x, lag) != 0 ? 1 : 2), lag);
            case LAG -> write(x, lag + reach);
            case DIFF -> step(Kind.SUBTRACT, write(x, lag), write(x, lag + reach));
            case DLOG -> step(Kind.LOG, ratio(x, lag, reach), 0);
            case YOY -> percent(ratio(x, lag, reach));
            case GROWTH ->
                percent(step(
                        Kind.POWER,
                        ratio(x, lag, reach),
                        number(point.period().frequency().periodsPerYear())));
            default -> {
                int sum = write(x, lag);
                for (int back = 1; back <= reach; back++) {
                    sum = step(Kind.ADD, sum, write(x, lag + back));
                }
                yield call.function() == Builtin.MOVSUM ? sum : step(Kind.DIVIDE, sum, number(reach + 1));
            }
        };
    }

    private int ratio(Expr x, int lag, int reach) {
        return step(Kind.DIVIDE, write(x, lag), write(x, lag + reach));
    }

    private int percent(int ratio) {
        return step(Kind.MULTIPLY, step(Kind.SUBTRACT, ratio, number(1)), number(100));
    }

    /** Gives each place where a variable appears, with no slope. */
    void forEachVariable(Slopes slopes) {
        steps.stream().filter(step -> step.kind == Kind.VARIABLE).forEach(step -> slopes.add(step.a, step.b, 0));
    }

    boolean hasCoefficients() {
        return steps.stream().anyMatch(step -> step.kind == Kind.COEFFICIENT);
    }

    /** The slopes are by the variables' relative changes, which keeps their units out of the arithmetic. */
    void evaluate(double[] coefficients, Slopes slopes) {
        double[] values = values(coefficients);
        double[] weights = new double[values.length];
        weights[values.length - 1] = 1;
        for (int i = values.length - 1; i >= 0; i--) {
            Step step = steps.get(i);
            double weight = weights[i];
            switch (step.kind) {
                case NUMBER, COEFFICIENT -> {}
                case VARIABLE -> slopes.add(step.a, step.b, weight * (step.value == 0 ? 1 : Math.abs(step.value)));
                case LOG -> weights[step.a] = weight / values[step.a];
                case EXP -> weights[step.a] = weight * values[i];
                default -> {
                    weights[step.a] = weight * byFirst(step.kind, values[step.a], values[step.b]);
                    weights[step.b] = weight * bySecond(step.kind, values[step.a], values[step.b], values[i]);
                }
            }
        }
    }

    private double[] values(double[] coefficients) {
        double[] values = new double[steps.size()];
        for (int i = 0; i < values.length; i++) {
            Step step = steps.get(i);
            values[i] = switch (step.kind) {
                case NUMBER, VARIABLE -> step.value;
                case COEFFICIENT -> coefficients[step.a];
                case ADD -> values[step.a] + values[step.b];
                case SUBTRACT -> values[step.a] - values[step.b];
                case MULTIPLY -> values[step.a] * values[step.b];
                case DIVIDE -> values[step.a] / values[step.b];
                case POWER -> Math.pow(values[step.a], values[step.b]);
                case LOG -> Math.log(values[step.a]);
                case EXP -> Math.exp(values[step.a]);
            };
        }
        return values;
    }

    private static double byFirst(Kind kind, double a, double b) {
        return switch (kind) {
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b * Math.pow(a, b - 1);
            default -> 1;
        };
    }

    private static double bySecond(Kind kind, double a, double b, double result) {
        return switch (kind) {
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -result / b;
            case POWER -> result * Math.log(a);
            default -> 1;
        };
    }
}
