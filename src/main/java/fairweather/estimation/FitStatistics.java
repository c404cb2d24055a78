package fairweather.estimation;

import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Span;

/**
 * How well an equation fits its sample.
 *
 * @param rSquared of the left side as it is written
 * @param durbinWatson from pairs of neighbouring periods, so that a gap in the sample adds nothing
 */
public record FitStatistics(
        int observations, int coefficients, double sumOfSquares, double rSquared, double durbinWatson) {
    static FitStatistics of(Sample sample, double[] left, double[] residuals, int coefficients) {
        double sumOfSquares = Vectors.sumOfSquares(residuals);
        double changes = 0;
        int start = 0;
        for (Span span : sample.spans()) {
            for (int i = start + 1; i < start + span.length(); i++) {
                changes += (residuals[i] - residuals[i - 1]) * (residuals[i] - residuals[i - 1]);
            }
            start += span.length();
        }
        double rSquared = 1 - sumOfSquares / Vectors.sumOfSquares(Vectors.demeaned(left));
        return new FitStatistics(residuals.length, coefficients, sumOfSquares, rSquared, changes / sumOfSquares);
    }

    public int degreesOfFreedom() {
        return observations - coefficients;
    }

    /** The standard error of the regression, s. */
    public double standardError() {
        return Math.sqrt(sumOfSquares / degreesOfFreedom());
    }
}
