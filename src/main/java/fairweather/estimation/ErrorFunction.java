package fairweather.estimation;

import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Operator.Binding;
import fairweather.language.References;
import fairweather.language.Restriction;
import fairweather.numerics.Vectors;
import fairweather.series.Frequency;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An equation's errors u(α) over a sample and their slopes G = −∂u/∂α, seen through a linear map such
 * as the projection on the instruments.
 *
 * <p>With v the left side minus the right, u(t) = v(t) − Σ ρ_k v(t − k).
 */
final class ErrorFunction implements GaussNewton.Errors {
    private final Equation equation;
    private final Expr gap;
    private final List<Expr> regressors;
    private final Evaluator remembering;
    private final Sample sample;
    private final UnaryOperator<double[]> map;
    /** The mapped lags of each regressor that does not depend on α, once they have been computed. */
    private final Map<Integer, double[][]> constantRegressors = new HashMap<>();

    /** Whether v(α) = v(0) − Σ α_j x_j, so that a search need evaluate and map each term just once. */
    private final boolean linear;

    private double @Nullable [][] gapsAtZero;

    ErrorFunction(
            Equation equation, List<Expr> regressors, Evaluator evaluator, Sample sample, UnaryOperator<double[]> map) {
        this.equation = equation;
        this.gap = equation.gap();
        this.regressors = regressors;
        this.remembering = evaluator.remembering();
        this.sample = sample;
        this.map = map;
        this.linear = !regressors.isEmpty()
                && regressors.stream().noneMatch(References::hasCoefficients)
                && !switchesOnCoefficient(gap);
    }

    /** A step in a coefficient has no slope to give it away. */
    private static boolean switchesOnCoefficient(Expr expression) {
        return References.contains(
                expression,
                part -> part instanceof Expr.Call call
                        ? call.function() == Builtin.IF && References.hasCoefficients(call.argument())
                        : (part instanceof Expr.Not
                                        || (part instanceof Expr.Chain chain
                                                && chain.binding().compareTo(Binding.SUM) < 0))
                                && References.hasCoefficients(part));
    }

    /** As they are, with no weights and no projection. */
    static ErrorFunction of(Equation equation, Evaluator evaluator, Sample sample) {
        return new ErrorFunction(
                equation, regressors(equation, sample.hull().frequency()), evaluator, sample, UnaryOperator.identity());
    }

    /** Those of the declared coefficients. */
    static List<Expr> regressors(Equation equation, Frequency frequency) {
        return equation.unknowns().subList(0, equation.coefficients().size()).stream()
                .map(coefficient -> Derivative.regressor(equation, coefficient, frequency))
                .toList();
    }

    static double[] errors(Equation equation, Evaluator evaluator, Sample sample, double[] alpha) {
        return new ErrorFunction(equation, List.of(), evaluator, sample, UnaryOperator.identity()).errors(alpha);
    }

    ErrorFunction through(UnaryOperator<double[]> other) {
        return new ErrorFunction(equation, regressors, remembering, sample, other);
    }

    /** With each restricted coefficient given by the free ones. */
    double[] restricted(double[] alpha) {
        double[] all = alpha.clone();
        equation.restrictions().forEach(restriction -> all[restriction.coefficient()] = restriction.valueAt(alpha));
        return all;
    }

    @Override
    public double[] errors(double[] alpha) {
        double[] all = restricted(alpha);
        return filtered(gaps(all), all);
    }

    /** The columns of G for the given free coefficients, each of which moves the restricted ones with it. */
    @Override
    public double[][] slopes(double[] alpha, int[] coefficients) {
        double[] all = restricted(alpha);
        double[][] columns = partialSlopes(all, coefficients);
        for (Restriction restriction : equation.restrictions()) {
            double[] own = partialSlopes(all, new int[] {restriction.coefficient()})[0];
            for (int i = 0; i < columns.length; i++) {
                Vectors.addScaled(columns[i], restriction.weights().getOrDefault(coefficients[i], 0.0), own);
            }
        }
        return columns;
    }

    private double[][] partialSlopes(double[] alpha, int[] coefficients) {
        double[][] gaps = null;
        double[][] columns = new double[coefficients.length][];
        for (int i = 0; i < columns.length; i++) {
            int j = coefficients[i];
            if (j < regressors.size()) {
                columns[i] = filtered(regressor(j, alpha), alpha);
            } else {
                gaps = gaps == null ? gaps(alpha) : gaps;
                columns[i] = gaps[j - regressors.size() + 1];
            }
        }
        return columns;
    }

    private double[][] regressor(int j, double[] alpha) {
        Expr regressor = regressors.get(j);
        return !linear && References.hasCoefficients(regressor)
                ? lags(regressor, alpha)
                : constantRegressors.computeIfAbsent(j, unused -> lags(regressor, alpha));
    }

    private double[][] gaps(double[] alpha) {
        if (!linear) {
            return lags(gap, alpha);
        }
        gapsAtZero = gapsAtZero == null ? lags(gap, new double[alpha.length]) : gapsAtZero;
        double[][] gaps = new double[gapsAtZero.length][];
        for (int lag = 0; lag < gaps.length; lag++) {
            gaps[lag] = gapsAtZero[lag].clone();
            for (int j = 0; j < regressors.size(); j++) {
                Vectors.addScaled(gaps[lag], -alpha[j], regressor(j, alpha)[lag]);
            }
        }
        return gaps;
    }

    private double[][] lags(Expr expression, double[] alpha) {
        int order = equation.autoregressiveOrder();
        Evaluator at = remembering.withCoefficients(coefficient -> alpha[coefficient.index()]);
        if (order == 0) {
            return new double[][] {map.apply(at.values(expression, sample))};
        }
        Series values = at.series(expression, sample.hull().reachingBack(order));
        double[][] lags = new double[order + 1][];
        Arrays.setAll(lags, lag -> map.apply(values.values(sample, lag)));
        return lags;
    }

    private double[] filtered(double[][] lags, double[] alpha) {
        double[] result = lags[0].clone();
        for (int lag = 1; lag < lags.length; lag++) {
            Vectors.addScaled(result, -alpha[equation.coefficients().size() + lag - 1], lags[lag]);
        }
        return result;
    }
}
