package fairweather.lanes;

import java.util.Objects;

/**
 * Follows an iteration that runs in every lane at once. Each lane is open until its error has settled, and strays if
 * that error passes its limit or is not finite. The limit falls with the error. It is for one thread.
 */
public final class Convergence {
    /** The state of the lanes as a whole. */
    public enum State {
        SETTLED,
        OPEN,
        STRAYING
    }

    /** The limit of a lane that has strayed. */
    static final double STRAYED = -1;

    private final Rows rows;
    private final int open;
    private final int limit;
    private final double settled;
    private final double leeway;

    /**
     * Works in two of the rows.
     *
     * @param open the row that is 1 in the open lanes, and otherwise 0
     * @param limit the row of limits
     * @param settled the greatest error of a lane that has settled
     * @param leeway a lane's limit is so many times the least error that it has had
     */
    public Convergence(Rows rows, int open, int limit, double settled, double leeway) {
        this.rows = rows;
        this.open = Objects.checkIndex(open, rows.count);
        this.limit = Objects.checkIndex(limit, rows.count);
        this.settled = settled;
        this.leeway = leeway;
    }

    /** Closes the lanes that have settled, and marks those that stray. A lane's error is the greater of two rows. */
    public State review(int errors, int otherErrors) {
        return review(Processor.forLanes(rows.lanes()), errors, otherErrors);
    }

    State review(RowMath math, int errors, int otherErrors) {
        long found = math.review(
                rows.values,
                rows.start(Objects.checkIndex(errors, rows.count)),
                rows.start(Objects.checkIndex(otherErrors, rows.count)),
                rows.start(open),
                rows.start(limit),
                settled,
                leeway,
                rows.lanes());
        return found < 0 ? State.STRAYING : found > 0 ? State.OPEN : State.SETTLED;
    }

    /** Makes every lane stray at the next review, unless it settles. */
    public void lastChance() {
        rows.fill(limit, 0);
    }

    /** A lane that was closed can stray too, if its error is not finite. */
    public boolean hasStrayed(int lane) {
        return rows.get(limit, lane) == STRAYED;
    }

    public boolean isOpen(int lane) {
        return rows.get(open, lane) != 0;
    }

    public boolean isAnyOpen() {
        return !rows.isZero(open);
    }

    public void close(int lane) {
        rows.set(open, lane, 0);
        rows.set(limit, lane, 0);
    }
}
