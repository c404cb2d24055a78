package fairweather.estimation;

import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * One equation's LIML estimates, which minimise u′u/u′Mu. An equation that is not linear in its coefficients, or has
 * autoregressive errors, is linearised again at each step.
 *
 * @param root a row for each free coefficient, whose inner products are σ²(X′(I − κM)X)⁻¹
 */
record KClass(double[] alpha, double kappa, double[][] root) {

    private static final int MOST_STEPS = 500;

    /** Empty if the search does not settle. */
    static Optional<KClass> leastVarianceRatio(
            ErrorFunction function, EstimatedEquation start, ThinQr instruments, CancelSignal cancel) {
        int[] free = start.free();
        double[] alpha = start.values();
        for (int count = 0; count < MOST_STEPS; count++) {
            cancel.throwIfCancelled();
            double[] errors = function.errors(alpha);
            double[][] slopes = function.slopes(alpha, free);
            ThinQr whole = ThinQr.of(
                    Stream.concat(Arrays.stream(slopes), Stream.of(errors)).toArray(double[][]::new));
            if (whole.rank() <= free.length) {
                return Optional.empty();
            }
            // In an orthonormal basis Q of X and u, κ is one over the largest root of Q′MQ.
            double[][] unexplained = IntStream.rangeClosed(0, free.length)
                    .mapToObj(j -> instruments.residuals(whole.direction(j)))
                    .toArray(double[][]::new);
            Covariance outside = Covariance.ofInnerProducts(unexplained);
            double kappa = instruments.rank() == 0 ? 0 : 1 / largestRoot(outside);
            double[][] inverse = Squares.inverseOfLower(Squares.cholesky(Covariance.of(
                    free.length, (row, column) -> (row.equals(column) ? 1 : 0) - kappa * outside.get(row, column))));
            if (!IntStream.range(0, free.length).allMatch(j -> inverse[j][j] > 0)) {
                return Optional.empty();
            }
            double[] score = Arrays.copyOf(whole.project(errors), free.length);
            double[] rest = instruments.residuals(errors);
            Arrays.setAll(score, j -> score[j] - kappa * Vectors.dot(unexplained[j], rest));
            double[][] directions = Arrays.stream(inverse)
                    .map(row -> whole.solve(whole.combine(Arrays.copyOf(row, whole.rank()), errors.length)))
                    .toArray(double[][]::new);
            double[] lengths = Squares.times(inverse, score);
            double variance = Vectors.sumOfSquares(errors) / errors.length;
            if (Vectors.sumOfSquares(lengths) <= 1e-16 * variance) {
                double[][] root = Squares.zeros(free.length);
                IntStream.range(0, free.length)
                        .forEach(j -> Arrays.setAll(root[j], k -> directions[k][j] * Math.sqrt(variance)));
                return Optional.of(new KClass(function.restricted(alpha), kappa, root));
            }
            double[] step = new double[whole.rank()];
            IntStream.range(0, free.length).forEach(k -> Vectors.addScaled(step, lengths[k], directions[k]));
            alpha = descend(function, alpha, free, step, instruments);
        }
        return Optional.empty();
    }

    private static double[] descend(
            ErrorFunction function, double[] alpha, int[] free, double[] step, ThinQr instruments) {
        ToDoubleFunction<double[]> ratio = point -> {
            double[] errors = function.errors(point);
            return Vectors.sumOfSquares(errors) / Vectors.sumOfSquares(instruments.residuals(errors));
        };
        double before = ratio.applyAsDouble(alpha);
        double share = 1;
        while (share > 1e-6
                && !(ratio.applyAsDouble(GaussNewton.moved(alpha, free, step, share)) <= before * (1 + 1e-12))) {
            share /= 2;
        }
        return GaussNewton.moved(alpha, free, step, share);
    }

    private static double largestRoot(Covariance symmetric) {
        double[][] matrix = Squares.zeros(symmetric.size());
        IntStream.range(0, matrix.length).forEach(i -> Arrays.setAll(matrix[i], j -> symmetric.get(i, j)));
        return new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false)).getNorm();
    }
}
