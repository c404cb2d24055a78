package fairweather.engine;

import fairweather.lanes.Operand;

/** Where a quantity lives in a batch's memory: one row, or a row for each period of a path. */
public final class Slot {
    /** The stage of the outputs, which are computed after the last period. */
    static final int AFTERWARDS = Integer.MAX_VALUE;

    private boolean path;
    private boolean solved;
    private boolean shared;
    private int lags;
    private int firstRow = -1;
    private int firstStage = AFTERWARDS;
    private int lastStage = -1;

    Slot(boolean path) {
        this.path = path;
    }

    boolean isPath() {
        return path;
    }

    /** How many periods before the window it holds. */
    int lags() {
        return lags;
    }

    void reachBack(int periods) {
        lags = Math.max(lags, periods);
    }

    /** Says that the equations write it in each period before they read it. */
    void markSolved() {
        solved = true;
    }

    /** Says that it is an input which no trial changes. */
    void markShared() {
        shared = true;
    }

    boolean isShared() {
        return shared;
    }

    void useIn(int stage) {
        firstStage = Math.min(firstStage, stage);
        lastStage = Math.max(lastStage, stage);
    }

    int firstStage() {
        return firstStage;
    }

    int lastStage() {
        return lastStage;
    }

    /** Whether it is needed only from its first stage to its last, within one period. It then borrows a single row. */
    boolean isFleeting() {
        return solved && lags == 0 && lastStage != AFTERWARDS;
    }

    void place(int row) {
        firstRow = row;
        path &= !isFleeting();
    }

    /** The row for a step of the window, counted from 0; negative steps are history. */
    public int row(int step) {
        return path ? firstRow + lags + step : firstRow;
    }

    /** In the period that is being solved. */
    public Operand operand() {
        return lagged(0);
    }

    Operand lagged(int periods) {
        return new Operand(row(-periods), path);
    }
}
