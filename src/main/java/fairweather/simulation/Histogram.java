package fairweather.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts values in bins that widen with their distance from a centre, so that outliers cost little
 * and spoil nothing.
 *
 * <p>A value at distance d falls in the bin named by the leading bits of 1 + d/scale, which is at
 * most (d + scale)/512 wide. By Cantelli's inequality the 5% and 95% points lie within 4.4 standard
 * deviations of the mean, whatever the distribution; for a normal one their bins are 0.004 wide.
 */
final class Histogram {
    private static final int BITS = 9;
    private static final int BINS_PER_OCTAVE = 1 << BITS;
    private static final int UNUSED_BITS = 52 - BITS;
    private static final long FIRST_BIN = Double.doubleToRawLongBits(1.0) >>> UNUSED_BITS;

    private final double centre;
    private final double scale;
    private final double inverseScale;
    /** Above the centre at even indices and below it at odd ones; each is allocated when first used. */
    private int[] @Nullable [] octaves = new int[8][];

    private long count;
    /** Counted apart, since a floor or a dummy puts much of the mass on one value. */
    private long atCentre;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private Histogram(double centre, double scale) {
        this.centre = centre;
        this.scale = scale;
        this.inverseScale = 1 / scale;
    }

    /** Takes its centre and scale from the first values, which are sorted, and counts them. */
    static Histogram of(double[] sorted) {
        double centre = sorted[sorted.length / 2];
        double spread = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / 4;
        Histogram histogram = new Histogram(centre, Math.max(spread, Math.max(1e-12 * Math.abs(centre), 1e-30)));
        histogram.addFinite(sorted, 0, sorted.length);
        return histogram;
    }

    /** Returns how many were finite. */
    int addFinite(double[] values, int from, int to) {
        long before = count;
        for (int i = from; i < to; i++) {
            if (Double.isFinite(values[i])) {
                add(values[i]);
            }
        }
        return (int) (count - before);
    }

    void add(double value) {
        count++;
        if (value < lowest) {
            lowest = value;
        }
        if (value > highest) {
            highest = value;
        }
        double distance = value - centre;
        if (distance == 0) {
            atCentre++;
            return;
        }
        int bin =
                (int) ((Double.doubleToRawLongBits(1 + Math.abs(distance) * inverseScale) >>> UNUSED_BITS) - FIRST_BIN);
        int index = 2 * (bin >>> BITS) + (int) (Double.doubleToRawLongBits(distance) >>> 63);
        int[] octave = index < octaves.length ? octaves[index] : null;
        (octave != null ? octave : allocate(index))[bin & (BINS_PER_OCTAVE - 1)]++;
    }

    private int[] allocate(int index) {
        if (index >= octaves.length) {
            octaves = Arrays.copyOf(octaves, (index | 1) + 1);
        }
        int[] octave = new int[BINS_PER_OCTAVE];
        octaves[index] = octave;
        return octave;
    }

    /** The levels must ascend. Values are taken to be evenly spread within a bin. */
    List<Double> quantiles(List<Double> levels) {
        Scan scan = new Scan(levels);
        for (int index = octaves.length - 1; index > 0; index -= 2) {
            int[] octave = scan.unlessSkipped(octaves[index]);
            for (int bin = BINS_PER_OCTAVE - 1; octave != null && bin >= 0; bin--) {
                if (!scan.skips(octave[bin])) {
                    scan.pass(octave[bin], -edge(index, bin + 1), -edge(index, bin));
                }
            }
        }
        scan.pass(atCentre, 0, 0);
        for (int index = 0; index < octaves.length; index += 2) {
            int[] octave = scan.unlessSkipped(octaves[index]);
            for (int bin = 0; octave != null && bin < BINS_PER_OCTAVE; bin++) {
                if (!scan.skips(octave[bin])) {
                    scan.pass(octave[bin], edge(index, bin), edge(index, bin + 1));
                }
            }
        }
        return List.copyOf(scan.found);
    }

    private static long total(int[] octave) {
        long total = 0;
        for (int inBin : octave) {
            total += inBin;
        }
        return total;
    }

    private double edge(int index, int bin) {
        return scale
                * (Double.longBitsToDouble((FIRST_BIN + (long) (index / 2) * BINS_PER_OCTAVE + bin) << UNUSED_BITS)
                        - 1);
    }

    /** Walks the bins from the lowest, picking up each quantile as it passes. */
    private final class Scan {
        private final List<Double> levels;
        private final List<Double> found = new ArrayList<>();
        private long below;
        private double nextRank;

        Scan(List<Double> levels) {
            this.levels = levels;
            this.nextRank = rank();
        }

        private double rank() {
            return found.size() < levels.size()
                    ? levels.get(found.size()) * (count - 1) + 0.5
                    : Double.POSITIVE_INFINITY;
        }

        /** Passes a bin that holds no quantile, whose edges are then not needed. */
        boolean skips(long inBin) {
            boolean skips = below + inBin < nextRank;
            below += skips ? inBin : 0;
            return skips;
        }

        /** Passes a whole octave that holds no quantile, and then gives null. */
        int @Nullable [] unlessSkipped(int @Nullable [] octave) {
            return octave == null || skips(total(octave)) ? null : octave;
        }

        void pass(long inBin, double from, double to) {
            while (inBin > 0 && found.size() < levels.size()) {
                double share = (nextRank - below) / inBin;
                if (share > 1) {
                    break;
                }
                found.add(Math.max(lowest, Math.min(highest, centre + from + share * (to - from))));
                nextRank = rank();
            }
            below += inBin;
        }
    }
}
