package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** How a series is written: the same economy may come as levels, logs, growth rates or a chain index. */
@API(status = INTERNAL)
public enum SeriesKind {
    LEVEL("a level", Form.LEVEL, 1, 0),
    LOG("a logarithm", Form.LOGARITHM, 100, 0),
    LOG100("100 times a logarithm", Form.LOGARITHM, 1, 0),
    GROWTH("percent on the period before", Form.PERIOD_CHANGE, 1, 0),
    DLOG("a change in the logarithm", Form.PERIOD_CHANGE, 100, 0),
    ANNUALISED("percent at an annual rate", Form.ANNUAL_RATE, 1, 0),
    YEARLY("percent on a year before", Form.YEAR_CHANGE, 1, 0),
    CHAIN("the period before = 100", Form.PERIOD_CHANGE, 1, 100),
    YEARCHAIN("a year before = 100", Form.YEAR_CHANGE, 1, 100),
    RATE("a rate in percent", Form.YEAR_CHANGE, 1, 0),
    FRACTION("a rate as a fraction", Form.YEAR_CHANGE, 100, 0),
    GAP("percent of potential", Form.GAP, 1, 0);

    /** What the values measure, apart from their scale. A rate of output or of prices is taken as their change over a year. */
    @API(status = INTERNAL)
    public enum Form {
        LEVEL,
        LOGARITHM,
        PERIOD_CHANGE,
        ANNUAL_RATE,
        YEAR_CHANGE,
        GAP
    }

    private final String description;
    private final Form form;
    private final int percentPerUnit;
    private final int unchanged;

    SeriesKind(String description, Form form, int percentPerUnit, int unchanged) {
        this.description = description;
        this.form = form;
        this.percentPerUnit = percentPerUnit;
        this.unchanged = unchanged;
    }

    /** It completes "it is …". */
    public String description() {
        return description;
    }

    public Form form() {
        return form;
    }

    /** 100 for a logarithm or a fraction, and otherwise 1. */
    public int percentPerUnit() {
        return percentPerUnit;
    }

    /** The value of a growth rate that means no change: 100 for a chain index, and otherwise 0. */
    public int unchanged() {
        return unchanged;
    }

    /** Whether its values are already changes, so that output falls where they are below {@link #unchanged}. */
    public boolean isChange() {
        return form == Form.PERIOD_CHANGE || form == Form.ANNUAL_RATE || form == Form.YEAR_CHANGE;
    }

    /** As a model and the command line write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
