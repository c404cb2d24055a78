package fairweather.evaluation;

import fairweather.series.Period;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Hamilton's (1993) suggestion, wP + (1 − w)R̄, with the w in [0, 1] that minimises QPS.
 *
 * @param weight out of sample, that of the last window
 * @param qps of the shrunk probabilities
 */
public record Shrinkage(double weight, double qps) {
    static final Shrinkage NONE = new Shrinkage(Double.NaN, Double.NaN);

    static Shrinkage inSample(List<Prediction> scored) {
        double frequency = Scores.mean(scored, Prediction::realised);
        Regression regression = new Regression();
        scored.forEach(one -> regression.add(one, frequency));
        double weight = regression.weight();
        return scored.isEmpty()
                ? NONE
                : new Shrinkage(weight, Scores.mean(scored, one -> loss(one, weight, frequency)));
    }

    /** Each window's w comes from those that had ended before it began. */
    static Shrinkage outOfSample(Track track, Track constant, int horizon) {
        Map<Period, Prediction> frequencies = constant.byStart();
        ToDoubleFunction<Prediction> frequency =
                one -> frequencies.getOrDefault(one.start(), one).probability();
        List<Prediction> scored = track.scored();
        double weight = Double.NaN;
        double total = 0;
        Regression regression = new Regression();
        int ended = 0;
        for (Prediction one : scored) {
            for (; one.start().since(scored.get(ended).start()) >= horizon; ended++) {
                regression.add(scored.get(ended), frequency.applyAsDouble(scored.get(ended)));
            }
            weight = regression.weight();
            total += loss(one, weight, frequency.applyAsDouble(one));
        }
        return new Shrinkage(weight, total / scored.size());
    }

    /** Of R − R̄ on P − R̄; with no evidence, the model is taken at its word. */
    private static final class Regression {
        private double product;
        private double square;

        void add(Prediction one, double mean) {
            product += (one.probability() - mean) * (one.realised() - mean);
            square += (one.probability() - mean) * (one.probability() - mean);
        }

        double weight() {
            return square > 0 ? Math.max(0, Math.min(1, product / square)) : 1;
        }
    }

    private static double loss(Prediction one, double weight, double frequency) {
        double error = weight * one.probability() + (1 - weight) * frequency - one.realised();
        return 2 * error * error;
    }
}
