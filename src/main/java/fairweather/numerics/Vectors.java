package fairweather.numerics;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Arithmetic on arrays, summed in a fixed order so that the digits are reproducible. */
public final class Vectors {
    private Vectors() {}

    /** Four running sums keep the processor from waiting on each addition. */
    public static double dot(double[] a, double[] b) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            sum0 += a[i] * b[i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    public static double sumOfSquares(double[] values) {
        return dot(values, values);
    }

    /** target += weight * source. */
    public static void addScaled(double[] target, double weight, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] += weight * source[i];
        }
    }

    /** target *= source, entry by entry. */
    public static void multiply(double[] target, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] *= source[i];
        }
    }

    /** target /= source, entry by entry. */
    @API(status = API.Status.INTERNAL)
    public static void divide(double[] target, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] /= source[i];
        }
    }

    /** Replaces each value by its log, and returns the same array. */
    @API(status = API.Status.INTERNAL)
    public static double[] toLogs(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.log(values[i]);
        }
        return values;
    }

    public static double[] scaled(double[] values, double weight) {
        double[] result = new double[values.length];
        addScaled(result, weight, values);
        return result;
    }

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    public static double[] demeaned(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** Interpolates between order statistics, as NumPy and R do by default. NaN if there are no values. */
    public static double quantileOfSorted(double[] sorted, double level) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = level * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    public static double[] filled(int length, double value) {
        double[] result = new double[length];
        Arrays.fill(result, value);
        return result;
    }

    public static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** The greatest absolute value among those that are finite; zero if there are none. */
    @API(status = API.Status.INTERNAL)
    public static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
        }
        return largest;
    }

    /** Of the values that are finite; NaN if there are none. */
    public static double rootMeanSquare(double[] values) {
        return Math.sqrt(Arrays.stream(values)
                .filter(Double::isFinite)
                .map(x -> x * x)
                .average()
                .orElse(Double.NaN));
    }
}
