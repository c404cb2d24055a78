package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.language.Expr;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is expected of every series, from the lags of a window to far beyond it. It is for one thread. */
final class ExpectedPath {

    private static final int MOST_STEPS = 80;
    private static final double TOLERANCE = 1e-10;

    final StackedTime model;
    final Span span;

    /** The position after the last period that is solved. */
    private final int limit;

    private final PathEnd end;
    private final Map<String, double[]> values = new HashMap<>();
    private final Map<String, Series> asSeries = new HashMap<>();
    private final double[][] variables;
    private ToDoubleFunction<Expr.Coefficient> coefficients;

    /** The position after the last period that has needed more than the first-order rule. */
    private int irregular;

    /** The variables are guessed, and the exogenous series keep their last values. */
    ExpectedPath(StackedTime model, Dataset data, Span window, ToDoubleFunction<Expr.Coefficient> coefficients) {
        this.model = model;
        this.coefficients = coefficients;
        int ofData = IntStream.range(0, model.rules.size())
                .filter(i -> model.firstLead[i + 1] > model.firstLead[i])
                .map(i -> data.get(model.rules.get(i).variable())
                                .observed()
                                .map(own -> own.last().since(window.last()))
                                .orElse(0)
                        - model.longestLead)
                .min()
                .orElse(0);
        boolean keepsData = model.tracks && ofData >= 0;
        int beyond = model.longestLead == 0
                ? 0
                : Math.min(model.solved.stated().beyond(), keepsData ? ofData : Integer.MAX_VALUE);
        this.span =
                new Span(window.first().plus(-model.longestLag), window.last().plus(beyond + model.longestLead));
        this.limit = span.length() - model.longestLead;
        this.end = new PathEnd(model, keepsData);
        for (String name : model.lags.keySet()) {
            double[] own = Rule.isError(name)
                    ? new double[span.length()]
                    : data.get(Rule.dataName(name)).values(span);
            boolean solved = model.index.containsKey(name);
            for (int t = model.longestLag + (solved ? 0 : window.length()); t < own.length; t++) {
                own[t] = Double.isFinite(own[t]) ? own[t] : Double.isFinite(own[t - 1]) || !solved ? own[t - 1] : 1;
            }
            values.put(name, own);
        }
        this.variables =
                model.rules.stream().map(rule -> values.get(rule.variable())).toArray(double[][]::new);
        end.extend(variables, end.followsRule ? model.longestLag : limit, false);
        model.closingRule()
                .filter(unused -> !Double.isFinite(largest(residuals(model.longestLag), model.longestLag)))
                .ifPresent(rule -> {
                    rule.variables()
                            .forEach(name -> Arrays.fill(
                                    variables[model.indexOf(name)],
                                    model.longestLag,
                                    span.length(),
                                    rule.steadyOf(name)));
                    asSeries.clear();
                });
    }

    ExpectedPath(ExpectedPath other) {
        this.model = other.model;
        this.span = other.span;
        this.limit = other.limit;
        this.end = other.end;
        this.coefficients = other.coefficients;
        this.irregular = other.irregular;
        other.values.forEach((name, own) -> values.put(name, own.clone()));
        this.variables =
                model.rules.stream().map(rule -> values.get(rule.variable())).toArray(double[][]::new);
    }

    void setCoefficients(ToDoubleFunction<Expr.Coefficient> others) {
        coefficients = others;
    }

    /** A step counts from the window's first period. */
    double get(String name, int step) {
        return requireNonNull(values.get(name))[model.longestLag + step];
    }

    /** Whether that is news. */
    boolean set(String name, int step, double value) {
        boolean differs = Double.compare(get(name, step), value) != 0;
        if (differs) {
            requireNonNull(values.get(name))[model.longestLag + step] = value;
            asSeries.remove(name);
        }
        return differs;
    }

    /** Likewise for the whole span. */
    boolean setAll(String name, double[] path) {
        boolean differs = values.containsKey(name) && !Arrays.equals(values.get(name), path);
        if (differs) {
            values.put(name, path.clone());
            asSeries.remove(name);
        }
        return differs;
    }

    Evaluator evaluator() {
        return Evaluator.of(name -> asSeries.computeIfAbsent(
                        name, unused -> Series.of(span.first(), requireNonNull(values.get(name)))))
                .withCoefficients(coefficients);
    }

    private double[][] residuals(int first) {
        Evaluator evaluator = evaluator();
        Span periods = Span.of(span.get(first), limit - first);
        return model.residuals.stream()
                .map(residual -> evaluator.values(residual, periods))
                .toArray(double[][]::new);
    }

    private double gap(double[][] residuals, int first, int row, int t) {
        return Math.abs(residuals[row][t]) / Math.max(1, Math.abs(variables[row][first + t]));
    }

    private double largest(double[][] residuals, int first) {
        double largest = 0;
        for (int row = 0; row < residuals.length; row++) {
            for (int t = 0; t < residuals[row].length; t++) {
                double gap = gap(residuals, first, row, t);
                largest = Math.max(largest, gap);
                irregular = gap > TOLERANCE ? Math.max(irregular, first + t + 1) : irregular;
            }
        }
        return largest;
    }

    /** Solves every period from this step on; or else says which rule is furthest from holding, and when. */
    Optional<Failure> solveFrom(int step) {
        int first = model.longestLag + step;
        double[][] residuals = residuals(first);
        double largest = largest(residuals, first);
        for (int count = 0; largest > TOLERANCE && Double.isFinite(largest) && count < MOST_STEPS; count++) {
            double[][] changes = newtonStep(residuals, first);
            if (!Arrays.stream(changes).allMatch(Vectors::allFinite)) {
                return Optional.of(worst(residuals, first, Failure.Kind.SINGULAR));
            }
            double[][] before = Squares.copy(variables);
            // Across a floor the residuals may grow on the way to the solution.
            double allowed = largest * (count < MOST_STEPS / 4 ? 10 : 1);
            largest = Double.NaN;
            for (double share = 1; share > 1e-4 && !(largest < allowed); share /= 2) {
                for (int i = 0; i < variables.length; i++) {
                    System.arraycopy(before[i], 0, variables[i], 0, before[i].length);
                    Vectors.addScaled(variables[i], share, changes[i]);
                    asSeries.remove(model.rules.get(i).variable());
                }
                residuals = residuals(first);
                largest = largest(residuals, first);
            }
        }
        return largest <= 100 * TOLERANCE
                ? Optional.empty()
                : Optional.of(worst(
                        residuals, first, Double.isFinite(largest) ? Failure.Kind.DIVERGED : Failure.Kind.UNDEFINED));
    }

    private double[][] newtonStep(double[][] residuals, int first) {
        int periods = (end.followsRule ? irregular : limit) - first;
        Evaluator evaluator = evaluator();
        Span solved = Span.of(span.get(first), periods);
        double[] @Nullable [] slopes = new double[model.slopes.size()][];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = Double.isNaN(model.slopes.get(k).constant())
                    ? evaluator.values(model.slopes.get(k).formula(), solved)
                    : null;
        }
        return new StackedStep(model).changes(residuals, slopes, first, periods, span.length(), end);
    }

    /** Its step may lie past the window. */
    private Failure worst(double[][] residuals, int first, Failure.Kind kind) {
        Failure worst = new Failure(model.rules.get(0).variable(), first - model.longestLag, kind);
        double largest = 0;
        for (int t = 0; t < residuals[0].length && !Double.isNaN(largest); t++) {
            for (int row = 0; row < residuals.length && !Double.isNaN(largest); row++) {
                if (!(gap(residuals, first, row, t) <= largest)) {
                    largest = gap(residuals, first, row, t);
                    worst = new Failure(model.rules.get(row).variable(), first + t - model.longestLag, kind);
                }
            }
        }
        return worst;
    }
}
