package fairweather.lanes;

/**
 * A row that an instruction reads or writes.
 *
 * @param moves whether it is one of a path, and so lies one row further on in each later period
 */
public record Operand(int row, boolean moves) {
    public static Operand fixed(int row) {
        return new Operand(row, false);
    }

    public static Operand moving(int row) {
        return new Operand(row, true);
    }

    int encode(int stride) {
        return 2 * row * stride + (moves ? 1 : 0);
    }

    /** The shift is the period times the distance between rows. */
    static int decode(int encoded, int shift) {
        return (encoded >> 1) + (shift & -(encoded & 1));
    }
}
