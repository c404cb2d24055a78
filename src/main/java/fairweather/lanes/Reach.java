package fairweather.lanes;

import java.util.Objects;

/**
 * The rows that some operands cover. Checking these once for a whole tape stands in for a check on each vector.
 *
 * @param fixed the highest row that is the same in every period
 * @param lowest of the rows that move with the period, in period 0, and likewise the highest
 */
record Reach(int fixed, int lowest, int highest) {
    static final Reach NONE = new Reach(0, Integer.MAX_VALUE / 2, Integer.MIN_VALUE / 2);

    Reach with(Operand operand) {
        int row = operand.row();
        return !operand.moves()
                ? new Reach(Math.max(fixed, Objects.checkIndex(row, Integer.MAX_VALUE)), lowest, highest)
                : new Reach(fixed, Math.min(lowest, row), Math.max(highest, row));
    }

    void check(Rows rows, int step, int stride) {
        if (stride != rows.stride || fixed >= rows.count || highest + step >= rows.count || lowest + step < 0) {
            throw new IndexOutOfBoundsException("these rows were not laid out for this tape");
        }
    }
}
