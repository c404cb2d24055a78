package fairweather.lanes;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import org.apiguardian.api.API;

/** A block of memory for one thread: rows of equal length, one after another. */
public final class Rows {
    /** The vector path takes lanes in multiples of this. Other ranges go by the scalar path. Batches of 32 to 256 are about as fast. */
    public static final int BLOCK = 64;

    /** Rows a power of two apart would compete for the same few cache sets. */
    private static final int PADDING = 8;

    /**
     * Vector loads that straddle cache lines cost a quarter of the speed. Java cannot align an array, but G1 puts one
     * of half a region or more at a region's start, and leaves it there. So all but small blocks are made that long.
     */
    private static final int PINNED_LENGTH =
            JvmOptions.get("G1HeapRegionSize").map(Integer::parseInt).orElse(0) / 2 / Double.BYTES;

    private static final int SMALL = 16_384;

    /** With the array's header, these values fill one cache line. */
    static final int ORIGIN = 6;

    /** A backtest needs several blocks for each window, and fresh memory is in no cache. */
    private static final ThreadLocal<WeakReference<double[]>> RELEASED =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    final double[] values;

    final int stride;
    final int count;
    private final int lanes;

    public Rows(int count, int lanes) {
        this.lanes = lanes;
        this.count = count;
        this.stride = stride(lanes);
        int length = (int) Objects.checkIndex(ORIGIN + (long) count * stride, Operand.INDEX);
        this.values = lanes < BLOCK || length < SMALL ? new double[length] : largeBlock(length);
    }

    private static double[] largeBlock(int length) {
        double[] used = RELEASED.get().get();
        if (used == null || used.length < length) {
            return new double[Math.max(length, PINNED_LENGTH)];
        }
        RELEASED.remove();
        Arrays.fill(used, 0, length, 0);
        return used;
    }

    /** Offers the memory to this thread's next block. These rows must not be used again. */
    @API(status = API.Status.INTERNAL)
    public void release() {
        RELEASED.set(new WeakReference<>(values));
    }

    static int stride(int lanes) {
        return lanes < BLOCK ? lanes : lanes + PADDING;
    }

    public int lanes() {
        return lanes;
    }

    public double get(int row, int lane) {
        return values[start(row) + lane];
    }

    public void set(int row, int lane, double value) {
        values[start(row) + lane] = value;
    }

    public void fill(int row, double value) {
        Arrays.fill(values, start(row), start(row) + lanes, value);
    }

    /** Gives each lane the value at its index. */
    public void gather(int row, double[] source, int[] indices) {
        int first = start(row);
        for (int lane = 0; lane < lanes; lane++) {
            values[first + lane] = source[indices[lane]];
        }
    }

    /** Whether every lane of the row is zero, of either sign. */
    public boolean isZero(int row) {
        long bits = 0;
        for (int i = start(row), end = i + lanes; i < end; i++) {
            bits |= Double.doubleToRawLongBits(values[i]);
        }
        return bits << 1 == 0;
    }

    /** Copies a row's first lanes to the target, starting at an offset there. */
    public void read(int row, int length, double[] target, int offset) {
        System.arraycopy(values, start(row), target, offset, length);
    }

    int start(int row) {
        return ORIGIN + row * stride;
    }
}
