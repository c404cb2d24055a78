package fairweather.engine;

import fairweather.lanes.Operand;

/** Where a quantity lives in a batch's memory: one row, or a row for each period of a path. */
public final class Slot {
    private final boolean path;
    private int lags;
    private int firstRow = -1;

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

    void place(int row) {
        firstRow = row;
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
