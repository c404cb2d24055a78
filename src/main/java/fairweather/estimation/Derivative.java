package fairweather.estimation;

import static fairweather.language.Exprs.ONE;
import static fairweather.language.Exprs.ZERO;
import static fairweather.language.Exprs.binary;
import static fairweather.language.Exprs.call;
import static fairweather.language.Exprs.number;
import static fairweather.language.Exprs.over;
import static fairweather.language.Exprs.times;

import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.List;

/** Symbolic differentiation, by a coefficient or a variable. Where a coefficient enters linearly, the result is its regressor as written. */
final class Derivative {
    private final Expr by;
    private final Frequency frequency;

    private Derivative(Expr by, Frequency frequency) {
        this.by = by;
        this.frequency = frequency;
    }

    /** By one lag of a variable. The expression's lags must all be written out on its names. */
    static Expr of(Expr expression, Expr.Name variable, Frequency frequency) {
        return new Derivative(variable, frequency).of(expression);
    }

    static Expr of(Expr expression, Expr.Coefficient coefficient, Frequency frequency) {
        return new Derivative(coefficient, frequency).of(expression);
    }

    /** −∂v/∂α, for v the equation's left side minus its right. */
    static Expr regressor(Equation equation, Expr.Coefficient coefficient, Frequency frequency) {
        return new Derivative(coefficient, frequency).of(Exprs.minus(equation.right(), equation.left()));
    }

    private Expr of(Expr expression) {
        if (expression instanceof Expr.Negation negation) {
            Expr inner = of(negation.operand());
            return inner.equals(ZERO) ? ZERO : new Expr.Negation(inner);
        }
        if (expression instanceof Expr.Chain chain) {
            return switch (chain.binding()) {
                case SUM -> ofSum(chain);
                case PRODUCT -> ofProduct(chain);
                case POWER -> ofPower(chain);
                default -> ZERO;
            };
        }
        if (expression instanceof Expr.Call call && call.function().kind() != Builtin.Kind.CALENDAR) {
            return ofCall(call);
        }
        return expression.equals(by) ? ONE : ZERO;
    }

    private Expr ofSum(Expr.Chain sum) {
        List<Expr.Link> terms = new ArrayList<>();
        for (Expr.Link term : sum.terms()) {
            Expr slope = of(term.operand());
            if (!slope.equals(ZERO)) {
                terms.add(new Expr.Link(term.operator(), slope));
            }
        }
        return Exprs.sum(terms);
    }

    private Expr ofProduct(Expr.Chain product) {
        List<Expr.Link> factors = product.terms();
        List<Expr.Link> terms = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Expr factor = factors.get(i).operand();
            Expr slope = of(factor);
            if (!slope.equals(ZERO)) {
                boolean divides = factors.get(i).operator() == Operator.DIVIDE;
                List<Expr.Link> changed = new ArrayList<>(factors);
                changed.set(
                        i,
                        new Expr.Link(
                                Operator.MULTIPLY, divides ? over(slope, Exprs.power(factor, number(2))) : slope));
                terms.add(new Expr.Link(divides ? Operator.SUBTRACT : Operator.ADD, Exprs.product(changed)));
            }
        }
        return Exprs.sum(terms);
    }

    private Expr ofPower(Expr.Chain power) {
        Expr base = power.first();
        Expr exponent = power.links().get(0).operand();
        Expr baseSlope = of(base);
        Expr exponentSlope = of(exponent);
        List<Expr.Link> terms = new ArrayList<>();
        if (!baseSlope.equals(ZERO)) {
            terms.add(new Expr.Link(
                    Operator.ADD, times(times(exponent, Exprs.power(base, Exprs.minus(exponent, ONE))), baseSlope)));
        }
        if (!exponentSlope.equals(ZERO)) {
            // x^b·log x tends to zero with x.
            Expr slope =
                    call(Builtin.IF, binary(base, Operator.EQUAL, ZERO), ZERO, times(power, call(Builtin.LOG, base)));
            terms.add(new Expr.Link(Operator.ADD, times(slope, exponentSlope)));
        }
        return Exprs.sum(terms);
    }

    private Expr ofCall(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Expr x = call.argument();
        Expr slope = of(x);
        if (call.function() == Builtin.IF) {
            return choice(x, of(arguments.get(1)), of(arguments.get(2)));
        }
        if (call.function() == Builtin.MIN || call.function() == Builtin.MAX) {
            Operator chosen = call.function() == Builtin.MIN ? Operator.AT_MOST : Operator.AT_LEAST;
            return choice(binary(x, chosen, arguments.get(1)), slope, of(arguments.get(1)));
        }
        if (slope.equals(ZERO)) {
            return ZERO;
        }
        Expr logChange = call(Builtin.DIFF, over(slope, x), number(call.reach(frequency)));
        return switch (call.function()) {
            case LOG -> over(slope, x);
            case EXP -> times(call, slope);
            case SQRT -> over(slope, times(number(2), call));
            case ABS -> times(choice(binary(x, Operator.LESS, ZERO), number(-1), ONE), slope);
            case DLOG -> logChange;
            case GROWTH -> times(times(number(frequency.periodsPerYear()), Exprs.plus(number(100), call)), logChange);
            case YOY -> times(Exprs.plus(number(100), call), logChange);
            default -> call(call.function(), slope, number(call.periods()));
        };
    }

    private static Expr choice(Expr condition, Expr ifTrue, Expr ifFalse) {
        return ifTrue.equals(ZERO) && ifFalse.equals(ZERO) ? ZERO : call(Builtin.IF, condition, ifTrue, ifFalse);
    }
}
