package fairweather.lanes;

import java.util.Objects;

/**
 * Standard normal draws by the method of Box and Muller (1958), which has no branches. Each lane has a SplitMix64
 * stream (Steele, Lea and Flood 2014). One number of it gives a pair: 40 bits for the radius, and 24 for the angle.
 */
public final class Normals {
    public static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    static final long FIRST_MIXER = 0xbf58476d1ce4e5b9L;
    static final long SECOND_MIXER = 0x94d049bb133111ebL;

    /** The bits go to the top of the mantissa of a number in (1, 2). The next bit centres it in its interval. */
    static final long RADIUS_BITS = Elementary.ONE_BITS | 1L << 11;

    static final long ANGLE_BITS = Elementary.ONE_BITS | 1L << 27;

    private Normals() {}

    /** How many rows it takes to make so many draws, which come first among them. */
    public static int rowsFor(int count) {
        return count + 3;
    }

    /** Fills rows from the first on. The states are those of each lane's stream, and are left as they are. */
    public static void fill(Rows rows, int first, int count, long[] states) {
        fill(Processor.forLanes(rows.lanes()), rows, first, count, states);
    }

    static void fill(RowMath math, Rows rows, int first, int count, long[] states) {
        Objects.checkFromIndexSize(first, rowsFor(count), rows.count);
        Objects.checkFromToIndex(rows.lanes(), states.length, rows.lanes());
        int uniform = rows.start(first + count + 1);
        int angle = rows.start(first + count + 2);
        for (int i = 0; i < count; i += 2) {
            int target = rows.start(first + i);
            math.uniforms(rows.values, uniform, angle, states, (i / 2 + 1) * GOLDEN_GAMMA);
            math.log(rows.values, target, uniform, rows.lanes());
            math.polar(rows.values, target, target + rows.stride, angle, rows.lanes());
        }
    }

    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * FIRST_MIXER;
        z = (z ^ (z >>> 27)) * SECOND_MIXER;
        return z ^ (z >>> 31);
    }
}
