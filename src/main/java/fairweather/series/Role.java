package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** What a series stands for in an economy. A model is proposed in this order. */
@API(status = INTERNAL)
public enum Role {
    OUTPUT("real output"),
    PRODUCTION("industrial production"),
    PRICES("prices"),
    UNEMPLOYMENT("unemployment"),
    SHORT_RATE("short-term interest rate"),
    LONG_RATE("long-term interest rate"),
    HOUSING("housing"),
    CONSUMPTION("consumption"),
    INVESTMENT("investment"),
    EMPLOYMENT("employment"),
    NOMINAL_OUTPUT("output in current prices"),
    OTHER("something else");

    private final String description;

    Role(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Whether its falls make a recession. */
    public boolean isOutput() {
        return this == OUTPUT || this == PRODUCTION;
    }

    public boolean isRate() {
        return this == UNEMPLOYMENT || this == SHORT_RATE || this == LONG_RATE;
    }

    /** As a model and the command line write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
