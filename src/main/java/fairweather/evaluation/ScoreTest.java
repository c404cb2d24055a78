package fairweather.evaluation;

import static java.util.Objects.requireNonNull;

import fairweather.numerics.Tails;
import fairweather.series.Period;
import java.util.Map;
import java.util.TreeMap;

/**
 * Diebold and Mariano's (1995) test of whether two models have the same QPS, with Harvey, Leybourne and Newbold's (1997)
 * correction for small samples.
 *
 * @param difference the model's QPS less the other's; negative if the model is better
 * @param standardError Newey and West's, with Bartlett weights over as many lags as a window has periods
 * @param horizon the periods in a window
 */
public record ScoreTest(String model, String against, int count, double difference, double standardError, int horizon) {
    /** For windows of one period. */
    public ScoreTest(String model, String against, int count, double difference, double standardError) {
        this(model, against, count, difference, standardError, 1);
    }

    static ScoreTest of(Track model, Track against, int horizon) {
        Map<Period, Prediction> others = against.byStart();
        Map<Period, Double> gaps = new TreeMap<>();
        model.scored().stream()
                .filter(one -> others.containsKey(one.start()))
                .forEach(one -> gaps.put(
                        one.start(),
                        one.loss() - requireNonNull(others.get(one.start())).loss()));
        double mean = gaps.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
        double sum = 0;
        for (Map.Entry<Period, Double> gap : gaps.entrySet()) {
            for (int lag = -horizon; lag <= horizon; lag++) {
                sum += (1 - Math.abs(lag) / (horizon + 1.0))
                        * (gap.getValue() - mean)
                        * (gaps.getOrDefault(gap.getKey().plus(lag), mean) - mean);
            }
        }
        return new ScoreTest(model.model(), against.model(), gaps.size(), mean, Math.sqrt(sum) / gaps.size(), horizon);
    }

    /** The difference over its standard error, times √((n + 1 − 2h + h(h − 1)/n)/n); NaN unless n exceeds h. */
    public double statistic() {
        return count > horizon
                ? difference / standardError * Math.sqrt((count - horizon) * (count - horizon + 1.0)) / count
                : Double.NaN;
    }

    /** Two-sided, from Student's t with n − 1 degrees of freedom. */
    public double pValue() {
        return Double.isFinite(statistic()) ? Tails.twoSidedT(statistic(), count - 1) : Double.NaN;
    }
}
