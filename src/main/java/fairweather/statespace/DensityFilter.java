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
    /** With more states than this the arithmetic outweighs the full filter's overheads, and the list of steps grows long. */
    private static final int LARGEST = 40;

    private final int size;

    /** The length of a belief: the mean, and then the lower triangle of P. */
    private final int length;

    /** The belief, the next one, and T·P. */
    private final double[] memory;

    /** Where each entry of P is, row by row; and for each place, its row and column. */
    private final int[] places;

    private final int[] rowAt;
    private final int[] columnAt;

    /** The next belief and T·P before any step is taken: the drift, the shocks' covariance, and zeros. */
    private final double[] constants;

    /** Each step adds a weight times one place to another. One long list runs several times faster than short nested loops. */
    private int[] steps = {};

    private double[] weights = {};
    private int count;
    private @Nullable Dynamics prepared;

    private final double[] gain;
    private final double[] priorVariances;

    private DensityFilter(Belief start) {
        size = start.mean().length;
        length = size + size * (size + 1) / 2;
        memory = Arrays.copyOf(start.mean(), 2 * length + size * size);
        constants = new double[length + size * size];
        places = new int[size * size];
        rowAt = new int[length];
        columnAt = new int[length];
        gain = new double[size];
        priorVariances = new double[size];
        for (int i = 0, place = size; i < size; i++) {
            for (int j = 0; j <= i; j++, place++) {
                places[i * size + j] = place;
                places[j * size + i] = place;
                rowAt[place] = i;
                columnAt[place] = j;
                memory[place] = start.covariance()[i][j];
            }
        }
    }

    /** Those of {@link KalmanFilter#logDensities}, but for rounding. */
    public static double[] logDensities(LinearSystem system, boolean[] diffuse, double[][] signals) {
        if (diffuse.length > LARGEST) {
            return KalmanFilter.run(system, diffuse, signals).logDensities();
        }
        KalmanFilter start = KalmanFilter.whileDiffuse(system, diffuse, signals);
        double[] densities = start.logDensities();
        int done = start.filtered().size();
        if (done > 0 && start.singularity().isEmpty()) {
            new DensityFilter(start.filtered().get(done - 1)).run(system, signals, done, densities);
        }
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
        System.arraycopy(constants, 0, memory, length, constants.length);
        for (int step = 0; step < count; step++) {
            memory[steps[2 * step]] += weights[step] * memory[steps[2 * step + 1]];
        }
        System.arraycopy(memory, length, memory, 0, length);
    }

    private void prepare(Dynamics dynamics) {
        prepared = dynamics;
        count = 0;
        double[][] transition = dynamics.transition();
        int product = 2 * length;
        System.arraycopy(dynamics.drift(), 0, constants, 0, size);
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                add(length + i, transition[i][k], k);
                for (int j = 0; transition[i][k] != 0 && j < size; j++) {
                    add(product + i * size + j, transition[i][k], places[k * size + j]);
                }
            }
        }
        for (int place = size; place < length; place++) {
            constants[place] = Vectors.dot(dynamics.loading()[rowAt[place]], dynamics.loading()[columnAt[place]]);
            for (int k = 0; k < size; k++) {
                add(length + place, transition[rowAt[place]][k], product + columnAt[place] * size + k);
            }
        }
    }

    private void add(int target, double weight, int source) {
        if (weight == 0) {
            return;
        }
        if (count == weights.length) {
            weights = Arrays.copyOf(weights, 64 + 2 * count);
            steps = Arrays.copyOf(steps, 2 * weights.length);
        }
        steps[2 * count] = target;
        steps[2 * count + 1] = source;
        weights[count++] = weight;
    }

    /** The log density of one period's signals; NaN if one is singular. The last array is for working in. */
    private double observe(Measurement measurement, double[] signals, double[] floors) {
        for (int i = 0; i != size; i = next(i)) {
            priorVariances[i] = memory[places[i * size + i]];
        }
        for (int i = 1; i < signals.length; i++) {
            floors[i] = KalmanFilter.SINGULAR * variance(measurement, i);
        }
        double logDensity = 0;
        boolean first = true;
        for (int i = 0; i != signals.length; i = next(i)) {
            if (!Double.isNaN(signals[i])) {
                double variance = variance(measurement, i);
                if (variance <= (first ? 0 : floors[i])) {
                    return Double.NaN;
                }
                logDensity += take(
                        signals[i]
                                - measurement.level()[i]
                                - weighted(measurement.design()[i], memory),
                        variance);
                first = false;
            }
        }
        clearKnownStates();
        return logDensity;
    }

    /** The mask keeps the JVM from unrolling a loop, which costs more than it saves in one so short. */
    private static int next(int index) {
        return (index + 1) & Integer.MAX_VALUE;
    }

    private double weighted(double[] design, double[] values) {
        double sum = 0;
        for (int i = 0; i != size; i = next(i)) {
            sum += design[i] * values[i];
        }
        return sum;
    }

    /** A signal's forecast variance. It leaves P·z in the gain. */
    private double variance(Measurement measurement, int signal) {
        double[] design = measurement.design()[signal];
        for (int i = 0; i != size; i = next(i)) {
            double sum = 0;
            for (int j = 0; j != size; j = next(j)) {
                sum += design[j] * memory[places[i * size + j]];
            }
            gain[i] = sum;
        }
        return weighted(design, gain) + measurement.noiseVariance()[signal];
    }

    private double take(double error, double variance) {
        double precision = 1 / variance;
        for (int i = 0; i != size; i = next(i)) {
            memory[i] += error * precision * gain[i];
        }
        for (int place = size; place != length; place = next(place)) {
            memory[place] -= precision * (gain[rowAt[place]] * gain[columnAt[place]]);
        }
        return -(Math.log(2 * Math.PI * variance) + error * error * precision) / 2;
    }

    private void clearKnownStates() {
        for (int i = 0; i != size; i = next(i)) {
            if (memory[places[i * size + i]] <= KalmanFilter.CANCELLED * priorVariances[i]) {
                for (int j = 0; j < size; j++) {
                    memory[places[i * size + j]] = 0;
                }
            }
        }
    }
}
