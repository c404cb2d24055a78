package fairweather.language;

/** The sizes past which a model is refused at once. */
public final class Limits {
    public static final int TEXT_BYTES = 10_000_000;
    static final int EQUATIONS = 20_000;
    public static final int NESTING = 200;
    public static final int LAG = 400;

    /** How often a scenario may set one variable out of the order of time, which bounds the work to compile it. */
    public static final int OVERLAPPING_SETS = 12;
    /** Also the least year, so that {@code at(x, n)} and {@code at(x, YEAR)} cannot be confused. */
    public static final int HORIZON = 1000;

    private Limits() {}
}
