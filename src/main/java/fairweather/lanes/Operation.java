package fairweather.lanes;

/** What is done to each lane of up to three rows. A condition is 1 or 0, or NaN if it is unknown. */
public enum Operation {
    DIVIDE,
    POWER,
    LOG,
    EXP,
    SQRT,
    ABS,
    MIN,
    MAX,
    LESS,
    AT_MOST,
    EQUAL,
    AND,
    CHOOSE;

    /** The log that a tape would give, to the last bit. */
    public static double log(double value) {
        return Elementary.log(value);
    }

    double apply(double a, double b, double c) {
        return switch (this) {
            case DIVIDE -> a / b;
            case POWER -> Elementary.power(a, b);
            case LOG -> Elementary.log(a);
            case EXP -> Elementary.exp(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> a < b ? 1 : a >= b ? 0 : Double.NaN;
            case AT_MOST -> a <= b ? 1 : a > b ? 0 : Double.NaN;
            case EQUAL -> a == b ? 1 : a < b || a > b ? 0 : Double.NaN;
            case AND -> a == 0 || b == 0 ? 0 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 1;
            case CHOOSE -> a == 0 ? c : Double.isNaN(a) ? a : b;
        };
    }
}
