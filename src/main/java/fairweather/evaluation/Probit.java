package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** P = Φ(a + b·x), fitted by maximum likelihood. */
record Probit(double constant, double slope) {
    /** What tables call it. */
    static final String NAME = "probit";

    private static final int MOST_STEPS = 200;

    /** It refuses data whose likelihood has no peak. */
    static Probit fit(double[] indicator, boolean[] happened) {
        requireOverlap(indicator, happened);
        double centre = Vectors.mean(indicator);
        double spread = Vectors.rootMeanSquare(Vectors.demeaned(indicator));
        double[] x =
                Arrays.stream(indicator).map(value -> (value - centre) / spread).toArray();
        Probit fit = new Probit(0, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            Probit next = fit.afterNewtonStep(x, happened);
            if (Math.hypot(next.constant - fit.constant, next.slope - fit.slope) <= 1e-11 * (1 + Math.abs(fit.slope))) {
                return new Probit(next.constant - next.slope * centre / spread, next.slope / spread);
            }
            fit = next;
        }
        throw new BadInputException("the probit's estimates did not converge");
    }

    private static void requireOverlap(double[] indicator, boolean[] happened) {
        DoubleSummaryStatistics with = new DoubleSummaryStatistics();
        DoubleSummaryStatistics without = new DoubleSummaryStatistics();
        IntStream.range(0, indicator.length).forEach(i -> (happened[i] ? with : without).accept(indicator[i]));
        if (with.getCount() == 0 || without.getCount() == 0) {
            throw new BadInputException(
                    "the probit has %s to learn from, and needs some with the event and some without"
                            .formatted(Wording.count(indicator.length, "window")));
        }
        if (with.getMax() <= without.getMin() || without.getMax() <= with.getMin()) {
            throw new BadInputException(
                    "the probit has no estimate, since its indicator is constant or parts the windows with the event from the rest");
        }
    }

    /** The log likelihood is concave. With z = ±(a + bx) and m = φ(z)/Φ(z), its slope is ±m and its curvature −m(m + z). */
    private Probit afterNewtonStep(double[] x, boolean[] happened) {
        double[] slopes = new double[2];
        double[] curvature = new double[3];
        for (int i = 0; i < x.length; i++) {
            double sign = happened[i] ? 1 : -1;
            double z = sign * (constant + slope * x[i]);
            double mills = z < -30 ? -z - 1 / z : Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / cumulative(z);
            Vectors.addScaled(slopes, sign * mills, new double[] {1, x[i]});
            Vectors.addScaled(curvature, mills * (mills + z), new double[] {1, x[i], x[i] * x[i]});
        }
        double determinant = curvature[0] * curvature[2] - curvature[1] * curvature[1];
        return new Probit(
                constant + (curvature[2] * slopes[0] - curvature[1] * slopes[1]) / determinant,
                slope + (curvature[0] * slopes[1] - curvature[1] * slopes[0]) / determinant);
    }

    private static double cumulative(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    double probability(double indicator) {
        return cumulative(constant + slope * indicator);
    }
}
