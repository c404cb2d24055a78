package fairweather.simulation;

import fairweather.lanes.Moments;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mean, variance and quantiles of a stream of values, in memory that does not grow with it.
 *
 * <p>The first values are kept, and give exact quantiles. They then fix a centre and a scale for a
 * {@link Histogram}, which takes over.
 */
final class RunningDistribution {
    private static final int PILOT = 512;

    private double[] pilot = new double[PILOT];
    private @Nullable Histogram histogram;
    private long count;
    /** Around the first value, which keeps the variance from cancelling. */
    private Moments moments = new Moments(0);

    /** Values that are not finite are left out. */
    void add(double[] values, int size) {
        int i = 0;
        for (; histogram == null && i < size; i++) {
            if (Double.isFinite(values[i])) {
                addToPilot(values[i]);
            }
        }
        count += histogram == null ? 0 : histogram.addFinite(values, i, size);
        moments.add(values, 0, size);
    }

    private void addToPilot(double value) {
        moments = count == 0 ? new Moments(value) : moments;
        pilot[(int) count++] = value;
        if (count == PILOT) {
            Arrays.sort(pilot);
            histogram = Histogram.of(pilot);
            pilot = new double[0];
        }
    }

    Distribution snapshot() {
        return new Distribution(
                count,
                moments.mean(count),
                moments.standardDeviation(count),
                histogram != null ? histogram.quantiles(Distribution.LEVELS) : exactQuantiles());
    }

    private List<Double> exactQuantiles() {
        double[] sorted = Arrays.copyOf(pilot, (int) count);
        Arrays.sort(sorted);
        return Distribution.LEVELS.stream()
                .map(level -> Vectors.quantileOfSorted(sorted, level))
                .toList();
    }
}
