package fairweather.predictability;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Least squares of several series on a constant, perhaps a trend, and their lags. The regressors are made orthogonal in
 * that order, so one pass gives the residuals of every lower order too.
 */
final class LagRegression {
    /** A column with less than this share of its squares left is an exact combination of those before it. */
    private static final double EXACT = 1e-20;

    private final int size;
    private final int deterministic;

    /** Column j's weights on the orthogonal columns before it. The series themselves come last. */
    private final double[][] weights;

    private final double[][] residuals;
    private final double[] criteria;
    private boolean degenerate;

    /** The first periods serve only as lags. */
    LagRegression(double[][] series, int deterministic, int order) {
        int periods = series[0].length - order;
        this.size = series.length;
        this.deterministic = deterministic;
        int regressors = deterministic + order * size;
        double[][] columns = new double[regressors + size][];
        Arrays.setAll(columns, j -> {
            if (j < deterministic) {
                return j == 0
                        ? Vectors.filled(periods, 1)
                        : IntStream.range(0, periods).asDoubleStream().toArray();
            }
            int from = j < regressors ? order - 1 - (j - deterministic) / size : order;
            return Arrays.copyOfRange(series[(j - deterministic) % size], from, from + periods);
        });
        double[] before =
                Arrays.stream(columns).mapToDouble(Vectors::sumOfSquares).toArray();
        this.weights = new double[columns.length][regressors];
        this.residuals = Arrays.copyOfRange(columns, regressors, columns.length);
        this.criteria = new double[order];
        for (int j = 0; j < columns.length; j++) {
            double squares = Vectors.sumOfSquares(columns[j]);
            degenerate |= !(squares > EXACT * before[j]);
            for (int later = j + 1; j < regressors && later < columns.length; later++) {
                weights[later][j] = Vectors.dot(columns[later], columns[j]) / squares;
                Vectors.addScaled(columns[later], -weights[later][j], columns[j]);
            }
            int lags = j + 1 - deterministic;
            if (lags > 0 && lags % size == 0 && j < regressors) {
                criteria[lags / size - 1] = logDeterminant(covariance()) + 2.0 * lags * size / periods;
            }
        }
    }

    /** With the order that the settings give, or else the one that AIC = log|Σ| + 2pN²/T picks on the common sample. */
    static LagRegression of(double[][] series, Fitting fitting) {
        LagRegression longest = new LagRegression(series, fitting.deterministic(), fitting.longest());
        int best = IntStream.range(0, fitting.longest())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> longest.criteria[i]))
                        .orElseThrow()
                + 1;
        return fitting.lags().isPresent() || best == fitting.longest()
                ? longest
                : new LagRegression(series, fitting.deterministic(), best);
    }

    private static double logDeterminant(double[][] matrix) {
        return Math.log(
                matrix.length == 1
                        ? matrix[0][0]
                        : new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0).getDeterminant());
    }

    private double[][] covariance() {
        double[][] covariance = new double[size][size];
        Squares.addSquare(covariance, residuals);
        Arrays.setAll(covariance, i -> Vectors.scaled(covariance[i], 1.0 / residuals[0].length));
        return covariance;
    }

    /** Whether some series is an exact function of the regressors, or they of each other. */
    boolean isDegenerate() {
        return degenerate;
    }

    /** By series, then by period. */
    double[][] residuals() {
        return residuals;
    }

    VectorAutoregression process() {
        int regressors = weights.length - size;
        double[][] slopes = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] solved = weights[regressors + i].clone();
            for (int j = regressors - 1; j > 0; j--) {
                Vectors.addScaled(solved, -solved[j], weights[j]);
            }
            slopes[i] = Arrays.copyOfRange(solved, deterministic, regressors);
        }
        return new VectorAutoregression(slopes, covariance());
    }
}
