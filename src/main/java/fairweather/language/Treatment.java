package fairweather.language;

import java.util.Locale;

/** How source {@code e} models an exogenous series. */
public enum Treatment {
    /** An autoregression in its logarithm. */
    LOG,
    /** An autoregression in the series itself. */
    LEVEL,
    /** Never drawn. */
    FIXED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
