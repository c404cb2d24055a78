package fairweather.engine;

/**
 * The operations that compiled code calls, named after each {@link Operation}. A condition is 1 or 0,
 * or NaN if it is unknown.
 */
final class Arithmetic {
    private Arithmetic() {}

    static double power(double base, double exponent) {
        return Double.isNaN(base) ? base : Math.pow(base, exponent);
    }

    static double log(double x) {
        return Math.log(x);
    }

    static double exp(double x) {
        return Math.exp(x);
    }

    static double sqrt(double x) {
        return Math.sqrt(x);
    }

    static double abs(double x) {
        return Math.abs(x);
    }

    static double min(double a, double b) {
        return Math.min(a, b);
    }

    static double max(double a, double b) {
        return Math.max(a, b);
    }

    static double less(double a, double b) {
        return a < b ? 1 : a >= b ? 0 : Double.NaN;
    }

    static double atmost(double a, double b) {
        return a <= b ? 1 : a > b ? 0 : Double.NaN;
    }

    static double equal(double a, double b) {
        return a == b ? 1 : a < b || a > b ? 0 : Double.NaN;
    }

    static double and(double a, double b) {
        return a == 0 || b == 0 ? 0 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 1;
    }

    static double or(double a, double b) {
        return not(and(not(a), not(b)));
    }

    static double not(double a) {
        return equal(a, 0);
    }

    static double choose(double condition, double ifTrue, double ifFalse) {
        return condition == 0 ? ifFalse : Double.isNaN(condition) ? condition : ifTrue;
    }
}
