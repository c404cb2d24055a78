package fairweather.files.deck;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.numerics.Vectors;
import fairweather.series.Span;
import java.util.function.ToDoubleFunction;

/** Evaluates a formula on memory as the program does, where any step that gives the missing code is missing. */
final class Arithmetic {
    /** The program gives up on a larger exponent. */
    private static final double LARGEST_EXPONENT = 200;

    private final Memory memory;
    private final ToDoubleFunction<Expr.Coefficient> coefficients;
    private boolean metNegativeBase;

    Arithmetic(Memory memory, ToDoubleFunction<Expr.Coefficient> coefficients) {
        this.memory = memory;
        this.coefficients = coefficients;
    }

    /** Whether a power was missing only because its base was negative, which the program rejects even in a square. */
    boolean metNegativeBase() {
        return metNegativeBase;
    }

    double[] values(Expr expression, Span span) {
        if (expression instanceof Expr.Name name) {
            return memory.get(name.name()).values(span.shifted(-name.lag()));
        }
        if (expression instanceof Expr.Constant constant) {
            return Vectors.filled(span.length(), checked(constant.value()));
        }
        if (expression instanceof Expr.Coefficient coefficient) {
            return Vectors.filled(span.length(), coefficients.applyAsDouble(coefficient));
        }
        double[] result = values(expression.children().get(0), span);
        if (expression instanceof Expr.Chain chain) {
            for (Expr.Link link : chain.links()) {
                double[] operand = values(link.operand(), span);
                for (int i = 0; i < result.length; i++) {
                    result[i] = checked(apply(link.operator(), result[i], operand[i]));
                }
            }
        } else {
            for (int i = 0; i < result.length; i++) {
                result[i] =
                        checked(expression instanceof Expr.Call call ? apply(call.function(), result[i]) : -result[i]);
            }
        }
        return result;
    }

    private double checked(double value) {
        return Double.isFinite(value) && value != memory.missing() ? value : Double.NaN;
    }

    private double apply(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            default -> {
                metNegativeBase |= a < 0 && b == Math.rint(b);
                yield a >= 0 && Math.abs(b) <= LARGEST_EXPONENT ? Math.pow(a, b) : Double.NaN;
            }
        };
    }

    private static double apply(Builtin function, double x) {
        return switch (function) {
            case LOG -> Math.log(x);
            case EXP -> Math.abs(x) < LARGEST_EXPONENT ? Math.exp(x) : Double.NaN;
            default -> Math.abs(x);
        };
    }
}
