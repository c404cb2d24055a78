package fairweather.simulation;

import java.util.Locale;

/** The paths that the exogenous series follow when nothing is drawn. */
public enum BasePath {
    /** Each series' data while they last, and its autoregression's prediction after that. */
    AUTOMATIC,
    /** The data, as in section 3.2 of Fair (1993). */
    ACTUAL,
    /** Predictions from what was known before the window, as in section 3.3. */
    PREDICTED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
