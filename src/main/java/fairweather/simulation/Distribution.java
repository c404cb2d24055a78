package fairweather.simulation;

import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A series' distribution over the trials, in one period.
 *
 * @param standardError the standard deviation, dividing by the count as Fair's equation (3) does
 * @param quantiles at the {@link #LEVELS}
 */
public record Distribution(long count, double mean, double standardError, List<Double> quantiles) {
    static final List<Double> LEVELS = List.of(0.025, 0.05, 0.15, 0.25, 0.5, 0.75, 0.85, 0.95, 0.975);

    /** Exactly, from those of the values that are finite. */
    static Distribution of(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return new Distribution(
                sorted.length,
                Vectors.mean(sorted),
                Math.sqrt(Vectors.sumOfSquares(Vectors.demeaned(sorted)) / sorted.length),
                LEVELS.stream()
                        .map(level -> Vectors.quantileOfSorted(sorted, level))
                        .toList());
    }

    /**
     * The value below which a share of the trials lies, in the series' units.
     *
     * @param level 0.025, 0.05, 0.15, 0.25, 0.5, 0.75, 0.85, 0.95 or 0.975
     * @throws IndexOutOfBoundsException for any other level
     */
    public double quantile(double level) {
        return quantiles.get(LEVELS.indexOf(level));
    }

    /** Whether the standard error is over twice that of a normal distribution with the same 95% range. */
    boolean isDrivenByOutliers() {
        double range = quantile(0.975) - quantile(0.025);
        return range > 0 && standardError > 2 * range / 3.92;
    }
}
