package fairweather.evaluation;

import static java.util.Objects.requireNonNull;

import fairweather.numerics.Tails;
import fairweather.series.Period;
import java.util.Map;
import java.util.TreeMap;

/**
 * Diebold and Mariano's (1995) test of whether two models have the same QPS.
 *
 * @param difference the model's QPS less the other's; negative if the model is better
 * @param standardError Newey and West's, with Bartlett weights over as many lags as a window has periods
 */
public record ScoreTest(String model, String against, int count, double difference, double standardError) {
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
        return new ScoreTest(model.model(), against.model(), gaps.size(), mean, Math.sqrt(sum) / gaps.size());
    }

    public double statistic() {
        return difference / standardError;
    }

    /** Two-sided, from the normal distribution. */
    public double pValue() {
        return Tails.chiSquared(statistic() * statistic(), 1);
    }
}
