package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** Which figures a real-time record takes for what happened. */
@API(status = INTERNAL)
public enum Outcomes {
    /** Those at the first deadline that could tell. */
    FIRST,
    /** Those a deadline later. */
    EARLY,
    LATEST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
