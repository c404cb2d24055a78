package fairweather.evaluation;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.Belief;
import fairweather.statespace.Dynamics;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Measurement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The joint normal distribution of a state-space model's signals over a window, which gives their forecast in closed form. */
final class SignalMoments {
    private final List<Dynamics> dynamics = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<double[][]> stateCovariances = new ArrayList<>();
    private final double noiseScale;

    /** By signal, and then by period. */
    private final double[][] means;

    private final double[][] variances;

    /** For each value that is given, every cell's covariance with its standardised surprise. */
    private final List<double[][]> explained = new ArrayList<>();

    /** The scale is of the shocks' standard deviations, by their recent volatility. */
    SignalMoments(LinearSystem system, Belief start, int signals, int horizon, double scale) {
        this.means = new double[signals][horizon];
        this.variances = new double[signals][horizon];
        this.noiseScale = scale * scale;
        Belief belief = start;
        for (int t = 0; t < horizon; t++) {
            Dynamics own = system.dynamics().apply(t);
            dynamics.add(own);
            measurements.add(system.measurement().apply(t));
            belief = belief.advanced(new Dynamics(
                    own.drift(),
                    own.transition(),
                    Arrays.stream(own.loading())
                            .map(row -> Vectors.scaled(row, scale))
                            .toArray(double[][]::new)));
            stateCovariances.add(belief.covariance());
            for (int i = 0; i < signals; i++) {
                means[i][t] = belief.meanOf(measurements.get(t), i);
                variances[i][t] = covariance(i, t, i, t);
            }
        }
    }

    private double covariance(int signal, int step, int other, int otherStep) {
        if (step < otherStep) {
            return covariance(other, otherStep, signal, step);
        }
        double[] carried = Squares.times(
                stateCovariances.get(otherStep), measurements.get(otherStep).design()[other]);
        for (int t = otherStep + 1; t <= step; t++) {
            carried = Squares.times(dynamics.get(t).transition(), carried);
        }
        return Vectors.dot(measurements.get(step).design()[signal], carried)
                + (signal == other && step == otherStep
                        ? noiseScale * measurements.get(step).noiseVariance()[signal]
                        : 0);
    }

    /** Conditions every period, earlier and later, on one signal's value. One that the others already fix adds nothing. */
    void give(int signal, int step, double value) {
        if (!(variances[signal][step] > 1e-12 * covariance(signal, step, signal, step))) {
            return;
        }
        double spread = Math.sqrt(variances[signal][step]);
        double surprise = (value - means[signal][step]) / spread;
        double[][] loadings = new double[means.length][means[0].length];
        for (int i = 0; i < means.length; i++) {
            for (int t = 0; t < means[i].length; t++) {
                double left = covariance(i, t, signal, step);
                for (double[][] earlier : explained) {
                    left -= earlier[i][t] * earlier[signal][step];
                }
                loadings[i][t] = left / spread;
                means[i][t] += loadings[i][t] * surprise;
                variances[i][t] =
                        i == signal && t == step ? 0 : Math.max(0, variances[i][t] - loadings[i][t] * loadings[i][t]);
            }
        }
        explained.add(loadings);
    }

    StateSpaceForecast.Theory of(int signal, Span window) {
        return new StateSpaceForecast.Theory(
                Series.of(window.first(), Arrays.copyOf(means[signal], window.length())),
                Series.of(window.first(), Arrays.copyOf(variances[signal], window.length()))
                        .map(Math::sqrt));
    }
}
