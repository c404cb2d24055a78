package fairweather.statespace;

import fairweather.numerics.Vectors;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The Kalman filter cut down to the log densities, for a search that runs it many thousands of times. It takes over from the
 * {@link KalmanFilter} once nothing is diffuse, keeps no history, allocates nothing in a period, and skips the transition's zeros.
 */
@API(status = API.Status.INTERNAL)
public final class DensityFilter {
    private final int size;
    private final double[] mean;
    /** P, row by row, as are the other matrices. */
    private final double[] covariance;

    private final double[] shocks;
    private final double[] product;
    private final double[] gain;
    private final double[] priorVariances;

    /** The entries of the transition that are not zero. */
    private final int[] rows;

    private final int[] columns;
    private final double[] weights;
    private int entries;
    private @Nullable Dynamics prepared;

    private DensityFilter(Belief start) {
        size = start.mean().length;
        mean = start.mean().clone();
        covariance = new double[size * size];
        shocks = new double[size * size];
        product = new double[size * size];
        gain = new double[size];
        priorVariances = new double[size];
        rows = new int[size * size];
        columns = new int[size * size];
        weights = new double[size * size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(start.covariance()[i], 0, covariance, i * size, size);
        }
    }

    /** Those of {@link KalmanFilter#logDensities}, but for rounding. */
    public static double[] logDensities(LinearSystem system, boolean[] diffuse, double[][] signals) {
        KalmanFilter start = KalmanFilter.whileDiffuse(system, diffuse, signals);
        double[] densities = start.logDensities();
        int done = start.filtered().size();
        if (done == 0 || start.singularity().isPresent()) {
            return densities;
        }
        DensityFilter filter = new DensityFilter(start.filtered().get(done - 1));
        filter.run(system, signals, done, densities);
        return densities;
    }

    private void run(LinearSystem system, double[][] signals, int from, double[] densities) {
        double[] floors = new double[signals[0].length];
        for (int t = from; t < signals.length && !Double.isNaN(densities[t - 1]); t++) {
            advance(system.dynamics().apply(t));
            densities[t] = observe(system.measurement().apply(t), signals[t], floors);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A system that does not vary gives the same instance in every period.
    private void advance(Dynamics dynamics) {
        if (dynamics != prepared) {
            prepare(dynamics);
        }
        System.arraycopy(dynamics.drift(), 0, gain, 0, size);
        Arrays.fill(product, 0);
        for (int entry = 0; entry < entries; entry++) {
            gain[rows[entry]] += weights[entry] * mean[columns[entry]];
            for (int j = 0; j < size; j++) {
                product[rows[entry] * size + j] += weights[entry] * covariance[columns[entry] * size + j];
            }
        }
        System.arraycopy(gain, 0, mean, 0, size);
        System.arraycopy(shocks, 0, covariance, 0, shocks.length);
        for (int entry = 0; entry < entries; entry++) {
            int row = rows[entry];
            for (int j = 0; j <= row; j++) {
                covariance[row * size + j] += weights[entry] * product[j * size + columns[entry]];
                covariance[j * size + row] = covariance[row * size + j];
            }
        }
    }

    private void prepare(Dynamics dynamics) {
        prepared = dynamics;
        entries = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                shocks[i * size + j] = Vectors.dot(dynamics.loading()[i], dynamics.loading()[j]);
                if (dynamics.transition()[i][j] != 0) {
                    rows[entries] = i;
                    columns[entries] = j;
                    weights[entries++] = dynamics.transition()[i][j];
                }
            }
        }
    }

    /** The log density of one period's signals; NaN if one is singular. The last array is for working in. */
    private double observe(Measurement measurement, double[] signals, double[] floors) {
        for (int i = 0; i < size; i++) {
            priorVariances[i] = covariance[i * size + i];
        }
        for (int i = 1; i < signals.length; i++) {
            floors[i] = KalmanFilter.SINGULAR * variance(measurement, i);
        }
        double logDensity = 0;
        boolean first = true;
        for (int i = 0; i < signals.length; i++) {
            if (!Double.isNaN(signals[i])) {
                double variance = variance(measurement, i);
                if (variance <= (first ? 0 : floors[i])) {
                    return Double.NaN;
                }
                logDensity += take(
                        signals[i]
                                - measurement.level()[i]
                                - Vectors.dot(measurement.design()[i], mean),
                        variance);
                first = false;
            }
        }
        clearKnownStates();
        return logDensity;
    }

    /** A signal's forecast variance. It leaves P·z in the gain. */
    private double variance(Measurement measurement, int signal) {
        double[] design = measurement.design()[signal];
        Arrays.fill(gain, 0);
        for (int i = 0; i < size; i++) {
            for (int j = 0; design[i] != 0 && j < size; j++) {
                gain[j] += design[i] * covariance[i * size + j];
            }
        }
        return Vectors.dot(design, gain) + measurement.noiseVariance()[signal];
    }

    private double take(double error, double variance) {
        double precision = 1 / variance;
        for (int i = 0; i < size; i++) {
            mean[i] += error * precision * gain[i];
            for (int j = 0; j < size; j++) {
                covariance[i * size + j] -= precision * (gain[i] * gain[j]);
            }
        }
        return -(Math.log(2 * Math.PI * variance) + error * error * precision) / 2;
    }

    private void clearKnownStates() {
        for (int i = 0; i < size; i++) {
            if (covariance[i * size + i] <= KalmanFilter.CANCELLED * priorVariances[i]) {
                for (int j = 0; j < size; j++) {
                    covariance[i * size + j] = 0;
                    covariance[j * size + i] = 0;
                }
            }
        }
    }
}
