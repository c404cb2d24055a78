package fairweather.evaluation;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Who else takes part in a backtest.
 *
 * @param probit the indicator, an expression that is read in the period before each window
 * @param rivals other models and files of probabilities, each as a path or {@code sample:NAME}
 * @param pool whether to score the mean of the model's fullest sources, the probit and the rivals
 * @param nber whether events about falls in output are scored against the NBER's US recessions
 */
@API(status = STABLE)
public record Contest(Optional<String> probit, List<String> rivals, boolean pool, boolean nber) {
    public static final Contest NONE = new Contest(Optional.empty(), List.of(), false);

    /** Scored on what the data say of each event. */
    public Contest(Optional<String> probit, List<String> rivals, boolean pool) {
        this(probit, rivals, pool, false);
    }

    /** This contest scored against the NBER's recessions, or against the data. */
    public Contest withNber(boolean dated) {
        return new Contest(probit, rivals, pool, dated);
    }

    /** Copies the list. */
    public Contest {
        rivals = List.copyOf(rivals);
    }

    /** This contest with a probit on another indicator, or with none. */
    public Contest withProbit(Optional<String> indicator) {
        return new Contest(indicator, rivals, pool, nber);
    }

    /** This contest with other rivals. */
    public Contest withRivals(List<String> others) {
        return new Contest(probit, others, pool, nber);
    }

    /** This contest with the pool, or without it. */
    public Contest withPool(boolean pooled) {
        return new Contest(probit, rivals, pooled, nber);
    }
}
