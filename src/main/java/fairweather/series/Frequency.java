package fairweather.series;

import java.util.Locale;

/** How many periods make a year. */
public enum Frequency {
    ANNUAL(1, "year"),
    QUARTERLY(4, "quarter"),
    MONTHLY(12, "month");

    private final int periodsPerYear;
    private final String unit;

    Frequency(int periodsPerYear, String unit) {
        this.periodsPerYear = periodsPerYear;
        this.unit = unit;
    }

    public int periodsPerYear() {
        return periodsPerYear;
    }

    /** What one period is called. */
    public String unit() {
        return unit;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
