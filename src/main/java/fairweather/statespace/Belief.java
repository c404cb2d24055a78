package fairweather.statespace;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;

/**
 * A state's mean and covariance, as the Kalman filter has them: a normal distribution of the state vector. Its
 * covariance is {@code covariance + κ·diffuse} with κ infinite. Nothing changes the arrays once it has been handed
 * out.
 */
public record Belief(double[] mean, double[][] covariance, double[][] diffuse) {
    /** The diffuse part starts as ones and zeros, so less than this is rounding. */
    static final double RESOLVED = 1e-9;

    /** Whether the data so far say anything of this element. */
    public boolean knows(int element) {
        return diffuse[element][element] < RESOLVED;
    }

    public double standardError(int element) {
        return knows(element) ? Math.sqrt(Math.max(0, covariance[element][element])) : Double.NaN;
    }

    /** One period later, with nothing more observed. */
    public Belief advanced(Dynamics dynamics) {
        double[] next = Squares.times(dynamics.transition(), mean);
        Vectors.addScaled(next, 1, dynamics.drift());
        double[][] spread = Squares.sandwich(dynamics.transition(), covariance);
        Squares.addSquare(spread, dynamics.loading());
        return new Belief(next, spread, isDiffuse() ? Squares.sandwich(dynamics.transition(), diffuse) : diffuse);
    }

    public double meanOf(Measurement measurement, int signal) {
        return measurement.level()[signal] + Vectors.dot(measurement.design()[signal], mean);
    }

    public double varianceOf(Measurement measurement, int signal) {
        double[] weights = measurement.design()[signal];
        return Vectors.dot(weights, Squares.times(covariance, weights))
                + measurement.noiseVariance()[signal];
    }

    boolean isDiffuse() {
        return Squares.largest(diffuse) > 0;
    }

    Belief copy() {
        return new Belief(mean.clone(), Squares.copy(covariance), Squares.copy(diffuse));
    }
}
