package fairweather.lanes;

/**
 * A row that an instruction reads or writes.
 *
 * @param moves whether it is one of a path, and so lies one row further on in each later period
 */
public record Operand(int row, boolean moves) {
    /**
     * No memory is longer. An index that is masked with this cannot overflow, so the JVM addresses the vectors that
     * follow it from one register.
     */
    static final int INDEX = (1 << 30) - 1;

    public static Operand fixed(int row) {
        return new Operand(row, false);
    }

    public static Operand moving(int row) {
        return new Operand(row, true);
    }

    int encode(int stride) {
        return (row * stride & INDEX) | (moves ? Integer.MIN_VALUE : 0);
    }

    /** Where a lane of the row is. The shift is the period times the distance between rows. */
    static int decode(int encoded, int shift, int lane) {
        return (encoded + lane + (shift & encoded >> 31)) & INDEX;
    }
}
