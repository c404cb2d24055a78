package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Ties;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions on data by walking their trees, a whole span at a time.
 *
 * <p>NaN means unknown. It spreads through comparisons too, so a missing value is never taken for
 * false; only the unused branch of {@code if}, and an {@code and} or {@code or} that the other
 * operand settles, can ignore it.
 */
public final class Evaluator {
    private final Function<String, Series> data;
    private final ToDoubleFunction<Expr.Coefficient> coefficients;
    private final @Nullable Span window;

    /** The values of a call that holds no coefficient, over the last span that they had to be computed for; null for any other call. */
    private record Known(Span span, double @Nullable [] values) {
        boolean covers(Span part) {
            return span.contains(part.first()) && span.contains(part.last());
        }
    }

    private final @Nullable IdentityHashMap<Expr, Known> memory;
    private final Function<Expr.Chain, Optional<Expr>> margins;

    private Evaluator(
            Function<String, Series> data,
            ToDoubleFunction<Expr.Coefficient> coefficients,
            @Nullable Span window,
            @Nullable IdentityHashMap<Expr, Known> memory,
            Function<Expr.Chain, Optional<Expr>> margins) {
        this.margins = margins;
        this.data = data;
        this.coefficients = coefficients;
        this.window = window;
        this.memory = memory;
    }

    public static Evaluator of(Dataset data) {
        return of(data::get);
    }

    public static Evaluator of(Function<String, Series> data) {
        return new Evaluator(data, coefficient -> Double.NaN, null, null, Ties::margin);
    }

    public Evaluator withCoefficients(ToDoubleFunction<Expr.Coefficient> values) {
        return new Evaluator(data, values, window, memory, margins);
    }

    /** With other series wherever the function gives one. */
    Evaluator overlaid(Function<String, Optional<Series>> others) {
        return new Evaluator(
                name -> others.apply(name).orElseGet(() -> data.apply(name)), coefficients, window, null, margins);
    }

    /** With the span that window functions look over. */
    public Evaluator withWindow(Span span) {
        return new Evaluator(data, coefficients, span, null, margins);
    }

    /** For one thread, which evaluates the same expressions at many values of their coefficients. */
    Evaluator remembering() {
        return memory != null ? this : new Evaluator(data, coefficients, window, new IdentityHashMap<>(), margins);
    }

    /** For one thread, which evaluates the same comparisons on many data. */
    @API(status = API.Status.INTERNAL)
    public Evaluator rememberingTies() {
        IdentityHashMap<Expr.Chain, Optional<Expr>> known = new IdentityHashMap<>();
        return new Evaluator(data, coefficients, window, memory, chain -> known.computeIfAbsent(chain, Ties::margin));
    }

    public Span window() {
        return requireNonNull(window, "window functions need a window");
    }

    public Series series(Expr expression, Span span) {
        return Series.of(span.first(), values(expression, span));
    }

    /** Over the periods of a sample, passing over its gaps. */
    double[] values(Expr expression, Sample sample) {
        return sample.spans().size() == 1
                ? values(expression, sample.hull())
                : series(expression, sample.hull()).values(sample, 0);
    }

    public double value(Expr expression, Period period) {
        return values(expression, Span.of(period, 1))[0];
    }

    public double[] values(Expr expression, Span span) {
        if (expression instanceof Expr.Name name) {
            return data.apply(name.name()).values(span.shifted(-name.lag()));
        } else if (expression instanceof Expr.Constant constant) {
            return Vectors.filled(span.length(), constant.value());
        } else if (expression instanceof Expr.Coefficient coefficient) {
            return Vectors.filled(span.length(), coefficients.applyAsDouble(coefficient));
        } else if (expression instanceof Expr.Negation negation) {
            return map(values(negation.operand(), span), x -> -x);
        } else if (expression instanceof Expr.Not not) {
            return map(values(not.operand(), span), x -> Double.isNaN(x) ? x : truth(x == 0));
        } else if (expression instanceof Expr.Chain chain) {
            return chain(chain, span);
        }
        return memory == null ? call((Expr.Call) expression, span) : recalled((Expr.Call) expression, span, memory);
    }

    private double[] recalled(Expr.Call call, Span span, IdentityHashMap<Expr, Known> known) {
        Known last = known.get(call);
        if (last == null || (last.values != null && !last.covers(span))) {
            last = new Known(span, last == null && References.hasCoefficients(call) ? null : call(call, span));
            known.put(call, last);
        }
        int from = span.first().since(last.span.first());
        return last.values == null ? call(call, span) : Arrays.copyOfRange(last.values, from, from + span.length());
    }

    private double[] call(Expr.Call call, Span span) {
        return switch (call.function().kind()) {
            case POINTWISE -> pointwise(call, span);
            case CALENDAR -> calendar(call, span);
            case LAGGING -> lagging(call, span);
            case WINDOW -> Vectors.filled(span.length(), overWindow(call));
        };
    }

    private double[] chain(Expr.Chain chain, Span span) {
        double[] result = values(chain.first(), span);
        Optional<Expr> ties = margins.apply(chain);
        double[] margin = ties.isPresent() ? values(ties.get(), span) : null;
        for (Expr.Link link : chain.links()) {
            double[] operand = values(link.operand(), span);
            switch (link.operator()) {
                case ADD -> Vectors.addScaled(result, 1, operand);
                case SUBTRACT -> Vectors.addScaled(result, -1, operand);
                case MULTIPLY -> Vectors.multiply(result, operand);
                case DIVIDE -> Vectors.divide(result, operand);
                default ->
                    Arrays.setAll(
                            result, i -> apply(link.operator(), result[i], operand[i], margin == null ? 0 : margin[i]));
            }
        }
        return result;
    }

    /** Within the margin, the sides of a comparison are equal. */
    private static double apply(Operator operator, double a, double b, double margin) {
        boolean unknown = Double.isNaN(a) || Double.isNaN(b);
        if (unknown && operator != Operator.AND && operator != Operator.OR) {
            return Double.NaN;
        }
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case LESS -> truth(a < b - margin);
            case AT_MOST -> truth(a <= b + margin);
            case GREATER -> truth(a > b + margin);
            case AT_LEAST -> truth(a >= b - margin);
            case EQUAL -> truth(a >= b - margin && a <= b + margin);
            case UNEQUAL -> truth(a < b - margin || a > b + margin);
            case AND -> a == 0 || b == 0 ? 0 : unknown ? Double.NaN : 1;
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : unknown ? Double.NaN : 0;
        };
    }

    private double[] pointwise(Expr.Call call, Span span) {
        double[] x = values(call.argument(), span);
        if (call.arguments().size() == 1) {
            return switch (call.function()) {
                case LOG -> Vectors.toLogs(x);
                case EXP -> map(x, Math::exp);
                case SQRT -> map(x, Math::sqrt);
                default -> map(x, Math::abs);
            };
        }
        double[] y = values(call.arguments().get(1), span);
        switch (call.function()) {
            case MIN -> Arrays.setAll(x, i -> Math.min(x[i], y[i]));
            case MAX -> Arrays.setAll(x, i -> Math.max(x[i], y[i]));
            default -> {
                double[] otherwise = values(call.arguments().get(2), span);
                Arrays.setAll(x, i -> Double.isNaN(x[i]) ? x[i] : x[i] != 0 ? y[i] : otherwise[i]);
            }
        }
        return x;
    }

    private static double[] calendar(Expr.Call call, Span span) {
        if (call.function() == Builtin.SEASON) {
            double season = ((Expr.Constant) call.argument()).value();
            return Series.of(span, period -> truth(period.withinYear() == season))
                    .values();
        }
        Optional<Span> dates = call.dates();
        return Series.of(span, period -> dates.isPresent() ? truth(dates.get().contains(period)) : period.time())
                .values();
    }

    private double[] lagging(Expr.Call call, Span span) {
        int n = call.reach(span.frequency());
        if (call.function() == Builtin.LAG) {
            return values(call.argument(), span.shifted(-n));
        }
        double[] x = values(call.argument(), span.reachingBack(n));
        if (call.function() == Builtin.DLOG || call.function() == Builtin.DIFF) {
            double[] changes = Arrays.copyOfRange(call.function() == Builtin.DLOG ? Vectors.toLogs(x) : x, n, x.length);
            Vectors.addScaled(changes, -1, Arrays.copyOf(x, changes.length));
            return changes;
        }
        int perYear = span.frequency().periodsPerYear();
        double[] result = new double[span.length()];
        for (int i = 0; i < result.length; i++) {
            double now = x[i + n];
            result[i] = switch (call.function()) {
                case GROWTH -> 100 * (Math.pow(now / x[i], perYear) - 1);
                case YOY -> 100 * (now / x[i] - 1);
                case MOVSUM -> sum(x, i, i + n);
                default -> sum(x, i, i + n) / (n + 1);
            };
        }
        return result;
    }

    /** The periods that a window function reads. */
    public Span spanRead(Expr.Call call) {
        return switch (call.function()) {
            case FIRST -> Span.of(window().first(), 1);
            case LAST -> Span.of(window().last(), 1);
            case AT -> call.dates().orElseGet(() -> Span.of(window().get(call.periods() - 1), 1));
            default -> call.dates().orElseGet(this::window);
        };
    }

    /** For how many periods running a condition had held just before a period. One in which it is unknown ends the run. */
    public int runBefore(Expr condition, Period start) {
        int run = 0;
        while (run < Limits.HORIZON) {
            // Most runs are short, so it looks back by ever longer stretches.
            double[] held = values(condition, Span.of(start.plus(-2 * run - 1), run + 1));
            for (int i = held.length - 1; i >= 0; i--, run++) {
                if (!(Math.abs(held[i]) > 0)) {
                    return run;
                }
            }
        }
        return run;
    }

    private double overWindow(Expr.Call call) {
        double[] x = values(call.argument(), spanRead(call));
        int count = 0;
        int run = call.function() == Builtin.STREAK && x[0] != 0
                ? runBefore(call.argument(), spanRead(call).first())
                : 0;
        int longestRun = 0;
        for (double value : x) {
            if (Double.isNaN(value)) {
                return value;
            }
            count += value != 0 ? 1 : 0;
            run = value != 0 ? run + 1 : 0;
            longestRun = Math.max(longestRun, run);
        }
        return switch (call.function()) {
            case COUNT -> count;
            case CONSECUTIVE, STREAK -> longestRun;
            case ANY -> truth(count > 0);
            case ALL -> truth(count == x.length);
            case HIGHEST -> Arrays.stream(x).max().orElseThrow();
            case LOWEST -> Arrays.stream(x).min().orElseThrow();
            case TOTAL -> sum(x, 0, x.length - 1);
            case AVERAGE -> sum(x, 0, x.length - 1) / x.length;
            default -> x[0];
        };
    }

    private static double sum(double[] x, int first, int last) {
        double sum = x[first];
        for (int i = first + 1; i <= last; i++) {
            sum += x[i];
        }
        return sum;
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(values[i]);
        }
        return values;
    }
}
