package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** The kinds of {@link Finding}. Each prints as the {@code health} table names it. */
@API(status = INTERNAL)
public enum Hazard {
    CUT_LINK,
    IDENTITY,
    OUTLIER,
    RAGGED_EDGE,
    EXPLOSIVE,
    SHORT_OVERLAP,
    FEW_OBSERVATIONS,
    SERIAL_CORRELATION,
    SEASONALITY,
    SIMULTANEITY,
    JUMP_OFF,
    DRIFT,
    MISSING_VALUE_CODE,
    DUMMY,
    GROWTH_RATE,
    EVENT,
    SCENARIO,
    RUN_UNDER_WAY,
    STALE_WINDOW,
    SHORT_SAMPLE,
    EXACT_RELATION,
    IMPLAUSIBLE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
