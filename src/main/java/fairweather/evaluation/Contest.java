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
 */
@API(status = STABLE)
public record Contest(Optional<String> probit, List<String> rivals, boolean pool) {
    public static final Contest NONE = new Contest(Optional.empty(), List.of(), false);

    /** Copies the list. */
    public Contest {
        rivals = List.copyOf(rivals);
    }

    /** This contest with a probit on another indicator, or with none. */
    public Contest withProbit(Optional<String> indicator) {
        return new Contest(indicator, rivals, pool);
    }

    /** This contest with other rivals. */
    public Contest withRivals(List<String> others) {
        return new Contest(probit, others, pool);
    }

    /** This contest with the pool, or without it. */
    public Contest withPool(boolean pooled) {
        return new Contest(probit, rivals, pooled);
    }
}
