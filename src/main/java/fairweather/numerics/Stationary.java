package fairweather.numerics;

import java.util.Optional;
import java.util.function.Consumer;

/** The long-run distribution of x(t) = c + T·x(t − 1) + e(t), where e has covariance Q. */
public record Stationary(double[] mean, double[][] covariance) {
    /** T is raised to the power 2^30, so a root within about 1e-8 of one counts as a unit root. */
    private static final int DOUBLINGS = 30;

    private static final double VANISHED = 1e-12;

    /** Sums Σ T^k c and Σ T^k Q T′^k by doubling the number of terms at each step. Empty if they diverge. */
    public static Optional<Stationary> of(double[][] transition, double[] constant, double[][] shocks) {
        double[] mean = constant.clone();
        double[][] covariance = Squares.copy(shocks);
        boolean converges = doubling(transition, power -> {
            Vectors.addScaled(mean, 1, Squares.times(power, mean));
            double[][] more = Squares.sandwich(power, covariance);
            for (int i = 0; i < mean.length; i++) {
                Vectors.addScaled(covariance[i], 1, more[i]);
            }
        });
        return converges ? Optional.of(new Stationary(mean, covariance)) : Optional.empty();
    }

    /** Whether every root is inside the unit circle. */
    public static boolean isStable(double[][] transition) {
        return doubling(transition, power -> {});
    }

    private static boolean doubling(double[][] transition, Consumer<double[][]> step) {
        double[][] power = transition;
        for (int i = 0; i <= DOUBLINGS && Double.isFinite(Squares.largest(power)); i++) {
            if (Squares.largest(power) < VANISHED) {
                return true;
            }
            step.accept(power);
            power = Squares.times(power, power);
        }
        return false;
    }
}
