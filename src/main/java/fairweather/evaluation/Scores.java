package fairweather.evaluation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How good a set of probabilities was. A score is NaN where it has no meaning.
 *
 * @param qps the mean of 2(P − R)², from 0, perfect, to 2
 * @param lps −mean of (1 − R) log(1 − P) + R log P
 */
public record Scores(
        int count,
        double meanProbability,
        double meanOutcome,
        double qps,
        double lps,
        Roc roc,
        Reliability reliability,
        Shrinkage shrinkage) {
    /** Half the last digit of a probability printed to three places. */
    private static final double LEAST_PRINTED = 0.0005;

    static Scores of(List<Prediction> scored, Shrinkage shrinkage) {
        return new Scores(
                scored.size(),
                mean(scored, Prediction::probability),
                mean(scored, Prediction::realised),
                mean(scored, Prediction::loss),
                mean(scored, one -> -Math.log(one.realised() == 1 ? movedIn(one) : 1 - movedIn(one))),
                Roc.of(scored),
                Reliability.of(scored),
                shrinkage);
    }

    static double mean(List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
        return predictions.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** A 0 or 1 from J trials moves in by 1/(2J). One from elsewhere only moves if its log would be infinite. */
    static double movedIn(Prediction prediction) {
        double p = prediction.probability();
        double margin = prediction.trials() > 0
                ? 0.5 / prediction.trials()
                : p == 1 - prediction.realised() ? LEAST_PRINTED : 0;
        return p == 0 ? margin : p == 1 ? 1 - margin : p;
    }
}
