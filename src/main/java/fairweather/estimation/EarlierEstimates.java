package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Period;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A model's estimates from the data before each start of a backtest, so that the next need not make them again. They are
 * kept for one way of re-estimating at a time, and give way when memory is short.
 */
@API(status = INTERNAL)
public final class EarlierEstimates {
    private final Map<Period, SoftReference<EstimatedModel>> byStart = new HashMap<>();
    private String method = "";

    EarlierEstimates() {}

    public synchronized Optional<EstimatedModel> find(String how, Period start) {
        return Optional.ofNullable(byStart.get(start))
                .filter(unused -> how.equals(method))
                .map(SoftReference::get);
    }

    public synchronized void keep(String how, Period start, EstimatedModel estimates) {
        if (!how.equals(method)) {
            byStart.clear();
            method = how;
        }
        byStart.put(start, new SoftReference<>(estimates));
    }
}
