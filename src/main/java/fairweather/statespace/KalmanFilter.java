package fairweather.statespace;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One pass of the filter. It takes the signals one at a time (Koopman and Durbin 2000), so it inverts no matrix, skips
 * a missing signal alone, and starts exactly diffuse.
 */
public final class KalmanFilter {
    /** A variance that falls below this share of what it was is rounding, and is set to zero. */
    static final double CANCELLED = 1e-14;

    /** A signal's forecast variance counts as zero once the other signals of its period leave less than this share. */
    static final double SINGULAR = 1e-12;

    /** A signal that has no forecast variance, and hence no density. */
    public record Singularity(int period, int signal) {}

    /**
     * What one signal told.
     *
     * @param gain P·z, of the finite part of the covariance, and likewise the variance
     * @param diffuseVariance zero once the signal's states are known
     */
    record Update(
            double[] weights,
            double error,
            double variance,
            double[] gain,
            double diffuseVariance,
            double[] diffuseGain) {}

    final LinearSystem system;
    final List<Belief> predicted = new ArrayList<>();
    final List<List<Update>> updates = new ArrayList<>();
    private final List<Belief> filtered = new ArrayList<>();
    private final double[] logDensities;
    private Optional<Singularity> singularity = Optional.empty();

    private KalmanFilter(LinearSystem system, int periods) {
        this.system = system;
        this.logDensities = Vectors.filled(periods, Double.NaN);
    }

    /**
     * Stops at a singularity, and at once if there is no stationary start.
     *
     * @param signals by period, then by signal; NaN where missing
     */
    public static KalmanFilter run(LinearSystem system, boolean[] diffuse, double[][] signals) {
        return new KalmanFilter(system, signals.length).run(diffuse, signals, true);
    }

    /** Stops also after the first period that leaves nothing diffuse. */
    static KalmanFilter whileDiffuse(LinearSystem system, boolean[] diffuse, double[][] signals) {
        return new KalmanFilter(system, signals.length).run(diffuse, signals, false);
    }

    private KalmanFilter run(boolean[] diffuse, double[][] signals, boolean whole) {
        FirstState.of(system.dynamics().apply(0), diffuse).ifPresent(first -> run(first, signals, whole));
        return this;
    }

    private void run(Belief first, double[][] signals, boolean whole) {
        for (int t = 0;
                t < signals.length && (whole || t == 0 || filtered.get(t - 1).isDiffuse());
                t++) {
            Belief before = t == 0
                    ? first
                    : filtered.get(t - 1).advanced(system.dynamics().apply(t));
            Measurement measurement = system.measurement().apply(t);
            Belief belief = before.copy();
            List<Update> taken = new ArrayList<>(signals[t].length);
            double logDensity = 0;
            for (int i = 0; i < signals[t].length; i++) {
                if (Double.isNaN(signals[t][i])) {
                    continue;
                }
                Update update = compare(belief, measurement, i, signals[t][i]);
                if (update.diffuseVariance == 0
                        && update.variance <= (taken.isEmpty() ? 0 : SINGULAR * before.varianceOf(measurement, i))) {
                    singularity = Optional.of(new Singularity(t, i));
                    return;
                }
                logDensity += update.diffuseVariance > 0 ? takeDiffuse(belief, update) : take(belief, update);
                taken.add(update);
            }
            clear(belief.covariance(), before.covariance(), CANCELLED);
            logDensities[t] = logDensity;
            predicted.add(before);
            updates.add(taken);
            filtered.add(belief);
        }
    }

    private static Update compare(Belief belief, Measurement measurement, int signal, double value) {
        double[] z = measurement.design()[signal];
        double[] gain = Squares.times(belief.covariance(), z);
        double[] diffuseGain = Squares.times(belief.diffuse(), z);
        double diffuseVariance = Vectors.dot(z, diffuseGain);
        double involved = 0;
        for (int i = 0; i < z.length; i++) {
            involved += z[i] * z[i] * belief.diffuse()[i][i];
        }
        return new Update(
                z,
                value - belief.meanOf(measurement, signal),
                Vectors.dot(z, gain) + measurement.noiseVariance()[signal],
                gain,
                diffuseVariance > Belief.RESOLVED * involved ? diffuseVariance : 0,
                diffuseGain);
    }

    private static double take(Belief belief, Update update) {
        Vectors.addScaled(belief.mean(), update.error / update.variance, update.gain);
        Squares.addOuter(belief.covariance(), -1 / update.variance, update.gain, update.gain);
        return -(Math.log(2 * Math.PI * update.variance) + update.error * update.error / update.variance) / 2;
    }

    private static double takeDiffuse(Belief belief, Update update) {
        double[] k = Vectors.scaled(update.diffuseGain, 1 / update.diffuseVariance);
        Vectors.addScaled(belief.mean(), update.error, k);
        Squares.addOuter(belief.covariance(), update.variance, k, k);
        Squares.addOuter(belief.covariance(), -1, update.gain, k);
        Squares.addOuter(belief.covariance(), -1, k, update.gain);
        double[][] before = Squares.copy(belief.diffuse());
        Squares.addOuter(belief.diffuse(), -update.diffuseVariance, k, k);
        clear(belief.diffuse(), before, Belief.RESOLVED);
        return -Math.log(2 * Math.PI * update.diffuseVariance) / 2;
    }

    /** Keeps a covariance positive semi-definite when a state becomes known exactly. */
    private static void clear(double[][] covariance, double[][] before, double share) {
        for (int i = 0; i < covariance.length; i++) {
            if (covariance[i][i] <= share * before[i][i]) {
                for (int j = 0; j < covariance.length; j++) {
                    covariance[i][j] = 0;
                    covariance[j][i] = 0;
                }
            }
        }
    }

    /** Of each period's signals given the earlier ones; NaN from where the filter stopped. */
    public double[] logDensities() {
        return logDensities;
    }

    /** The state in each period, given the signals up to then. */
    public List<Belief> filtered() {
        return filtered;
    }

    /** The state in each period, given all the signals. */
    public List<Belief> smoothed() {
        return new KalmanSmoother(this).run();
    }

    public Optional<Singularity> singularity() {
        return singularity;
    }
}
