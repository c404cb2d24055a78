package fairweather.statespace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * A function to maximise.
 *
 * @param logDensities for given coefficients, one for each period; some are NaN where there is no likelihood
 */
public record Likelihood(UnaryOperator<double[]> logDensities, List<Unknown> unknowns) {
    /**
     * A coefficient.
     *
     * @param size a guess at its order of magnitude
     */
    public record Unknown(OptionalDouble start, double low, double high, double size) {
        /** The value at a point of an unbounded axis. Each bound is reached at a finite point, and smoothly. */
        double at(double u) {
            if (Double.isFinite(high - low)) {
                return low + (high - low) * Math.pow(Math.sin(u), 2);
            }
            return Double.isFinite(low) ? low + size * u * u : Double.isFinite(high) ? high - size * u * u : size * u;
        }

        /** The inverse, kept off a bound, where the slope is zero whatever the likelihood. */
        double placeOf(double value) {
            if (Double.isFinite(high - low)) {
                return Math.asin(Math.sqrt(Math.max(1e-4, Math.min(1 - 1e-4, (value - low) / (high - low)))));
            }
            double bound = Double.isFinite(low) ? low : high;
            return Double.isFinite(bound) ? Math.sqrt(Math.max(1e-6, Math.abs(value - bound) / size)) : value / size;
        }
    }

    /** Minus infinity where there is no likelihood. */
    public double at(double[] coefficients) {
        double sum = 0;
        for (double term : logDensities.apply(coefficients)) {
            sum += term;
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    static double[] moved(double[] point, int index, double step) {
        double[] other = point.clone();
        other[index] += step;
        return other;
    }
}
