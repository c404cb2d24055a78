package fairweather.lanes;

import java.util.Arrays;
import java.util.Objects;

/** Running sums of distances from a centre and of their squares. Values that are not finite are left out. */
public final class Moments {
    /** Values go to this many partial sums in turn, whatever the processor's width, so that the digits are the same. */
    static final int WAYS = 8;

    private final double centre;

    /** The partial sums, and then those of the squares. */
    private final double[] sums = new double[2 * WAYS];

    public Moments(double centre) {
        this.centre = centre;
    }

    /** Takes the values from {@code from} to {@code to − 1}. */
    public void add(double[] values, int from, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        Processor.forLanes(to - from).moments(values, from, to, centre, sums);
    }

    public double mean(long count) {
        return centre + total(0) / count;
    }

    /** Dividing by the count. */
    public double standardDeviation(long count) {
        double shift = total(0) / count;
        return Math.sqrt(Math.max(0, total(WAYS) / count - shift * shift));
    }

    private double total(int first) {
        return Arrays.stream(sums, first, first + WAYS).sum();
    }
}
