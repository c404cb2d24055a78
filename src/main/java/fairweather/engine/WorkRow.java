package fairweather.engine;

import fairweather.lanes.Operand;

/** The first rows of a batch, which all its code shares. The rows of an {@link AndersonAcceleration} follow them. */
enum WorkRow {
    /** 1 in the lanes that hold a trial which has not failed, and otherwise 0. */
    ALIVE,
    /** Of a loop's {@link Convergence}. */
    OPEN,
    LIMIT,
    /** Not finite in the lanes where a stage has failed. */
    PROBE;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // The order is the layout.
    int row() {
        return ordinal();
    }

    Operand operand() {
        return Operand.fixed(row());
    }
}
