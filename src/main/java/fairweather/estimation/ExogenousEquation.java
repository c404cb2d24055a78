package fairweather.estimation;

import fairweather.language.Treatment;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import java.util.function.ToDoubleFunction;

/**
 * How an exogenous series moves: z(t) = c + b·t + Σ φ_k z(t − k) + e(t), for z the series or its log.
 * A fixed series has no error, and c and the φ continue its last value, its exact trend or its seasons.
 *
 * @param reason why it has this treatment
 * @param residuals over the error sample and scaled so that their inner products are S; zero in a
 *     period that the series' data could not cover
 */
public record ExogenousEquation(
        String name,
        Treatment treatment,
        String reason,
        double constant,
        double trend,
        double[] lagWeights,
        int observations,
        double[] residuals) {
    public static final int DEFAULT_ORDER = 4;

    /**
     * Regresses the series on a constant, time and so many of its lags, over the model's error sample.
     *
     * @param inUse the values that a forecast starts from or follows, which must be positive too for logs
     */
    public static ExogenousEquation estimate(EstimatedModel estimated, String name, int order, double... inUse) {
        return new ExogenousEstimator(
                        estimated, name, estimated.history().data().get(name), order)
                .estimate(inUse);
    }

    /** The value that the equation predicts, given those of the periods before; NaN if one is missing. */
    public double predict(Period period, ToDoubleFunction<Period> earlier) {
        double z = constant + trend * period.time();
        for (int lag = 1; lag <= lagWeights.length; lag++) {
            double value = earlier.applyAsDouble(period.plus(-lag));
            z += lagWeights[lag - 1] == 0
                    ? 0
                    : lagWeights[lag - 1] * (treatment == Treatment.LOG ? Math.log(value) : value);
        }
        return treatment == Treatment.LOG ? Math.exp(z) : z;
    }

    /** The root of its diagonal entry of S. */
    public double standardError() {
        return Math.sqrt(Vectors.sumOfSquares(residuals));
    }
}
