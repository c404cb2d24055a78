package fairweather.engine;

/**
 * Where a trial stopped.
 *
 * @param step the period of the window, counted from 0
 */
public record Failure(String variable, int step, Kind kind) {
    /** What went wrong. */
    public enum Kind {
        /** A value is not a finite number, as after the log of a negative one. */
        UNDEFINED,
        /** The equations of a block do not pin its variables down. */
        SINGULAR,
        /** Newton's method found no solution. */
        DIVERGED
    }
}
