package fairweather.numerics;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities of test statistics. Each is NaN for a statistic that is not a number. */
public final class Tails {
    private Tails() {}

    /** P(|T| ≥ |t|) for Student's t. */
    public static double twoSidedT(double t, int degreesOfFreedom) {
        return f(t * t, 1, degreesOfFreedom);
    }

    /** P(χ² ≥ x). */
    public static double chiSquared(double x, int degreesOfFreedom) {
        return Double.isFinite(x) ? Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, x / 2) : Double.NaN;
    }

    /** The chance of an F at least this large. */
    public static double f(double x, int numerator, int denominator) {
        return Beta.regularizedBeta(
                denominator / (denominator + numerator * Math.max(0, x)), denominator / 2.0, numerator / 2.0);
    }
}
