package fairweather.predictability;

import fairweather.numerics.Squares;
import fairweather.numerics.Stationary;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A vector autoregression without its deterministic part. The series of interest is the first.
 *
 * @param slopes a row for each series: the weights of all the series' first lags, then of their second, and so on
 */
record VectorAutoregression(double[][] slopes, double[][] covariance) {
    int size() {
        return slopes.length;
    }

    int order() {
        return slopes[0].length / size();
    }

    /** The same process as one of first order. */
    double[][] companion() {
        double[][] companion = new double[slopes[0].length][slopes[0].length];
        for (int i = 0; i < companion.length; i++) {
            if (i < size()) {
                companion[i] = slopes[i].clone();
            } else {
                companion[i][i - size()] = 1;
            }
        }
        return companion;
    }

    /** Of all the series and their lags in the long run; empty if it is not stationary. */
    Optional<double[][]> longRunCovariance() {
        int length = slopes[0].length;
        double[][] shocks = new double[length][];
        Arrays.setAll(shocks, i -> i < size() ? Arrays.copyOf(covariance[i], length) : new double[length]);
        return Stationary.of(companion(), new double[length], shocks).map(Stationary::covariance);
    }

    /** MSE(h) = Σ Φ_i Σ Φ_i′ over i below h, for the first series, or for its running sum. */
    double[] squaredErrors(int horizon, boolean summed) {
        double[] response = new double[slopes[0].length];
        response[0] = 1;
        double[] weights = new double[size()];
        double[] errors = new double[horizon];
        double total = 0;
        for (int h = 0; h < horizon; h++) {
            double[] next = Arrays.copyOfRange(response, size(), response.length + size());
            for (int i = 0; i < size(); i++) {
                weights[i] = response[i] + (summed ? weights[i] : 0);
                Vectors.addScaled(next, response[i], slopes[i]);
            }
            total += Vectors.dot(weights, Squares.times(covariance, weights));
            errors[h] = total;
            response = next;
        }
        return errors;
    }

    /** Continues each series from its first {@link #order} values, drawing whole periods of the residuals. */
    void continueFrom(double[][] series, double[][] residuals, RandomGenerator random) {
        int order = order();
        for (int t = order; t < series[0].length; t++) {
            int drawn = random.nextInt(residuals[0].length);
            for (int i = 0; i < series.length; i++) {
                double value = residuals[i][drawn];
                for (int lag = 1, at = 0; lag <= order; lag++) {
                    for (double[] other : series) {
                        value += slopes[i][at++] * other[t - lag];
                    }
                }
                series[i][t] = value;
            }
        }
    }
}
