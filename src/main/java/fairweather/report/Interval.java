package fairweather.report;

/** A stretch of an axis. */
public record Interval(double low, double high) {
    public double length() {
        return high - low;
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }
}
