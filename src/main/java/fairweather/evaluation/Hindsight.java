package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import java.util.Set;
import org.apiguardian.api.API;

/** What a forecast of a past window may be given from within that window. Any of it makes the forecast conditional. */
@API(status = INTERNAL)
public enum Hindsight {
    EXOGENOUS("actual exogenous values"),
    /** Those of a static solution. */
    LAGS("actual lags"),
    /** When its dummies are switched on and off. */
    DUMMIES("dates of dummies"),
    /** Data that a clause reads, or figures that it gives for past dates. */
    SCENARIO("scenario's values"),
    TRACKING("tracked data");

    private final String words;

    Hindsight(String words) {
        this.words = words;
    }

    /** "actual exogenous values and actual lags". */
    public static String inWords(Set<Hindsight> given) {
        return Wording.list(given.stream().sorted().map(one -> one.words).toList());
    }

    /** Whether they may hold the very outcomes that are scored, and not just what bears on them. */
    public static boolean revealsOutcomes(Set<Hindsight> given) {
        return given.contains(SCENARIO) || given.contains(TRACKING);
    }
}
