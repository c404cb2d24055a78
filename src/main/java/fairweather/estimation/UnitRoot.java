package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apiguardian.api.API;

/**
 * An augmented Dickey-Fuller test. The AIC chooses its lags, up to 12(T/100)^¼, and the p-value is from MacKinnon's
 * (1994) response surfaces. A low one says that the series is stationary.
 */
@API(status = INTERNAL)
public record UnitRoot(double statistic, int lags, int observations, double pValue) {

    /** The most series that MacKinnon's tables cover. */
    static final int MOST_SERIES = 6;

    private static final int FEWEST_PERIODS = 16;

    /** Each row has τ's least, middle and greatest values, then the terms of a polynomial below the middle and of one above it. */
    private static final double[][] WITH_CONSTANT = {
        {-18.83, -1.61, 2.74, 2.1659, 1.4412, 0.038269, 1.7339, 0.93202, -0.12745, -0.010368},
        {-18.86, -2.62, 0.92, 2.92, 1.5012, 0.039796, 2.1945, 0.64695, -0.29198, -0.042377},
        {-23.48, -3.13, 0.55, 3.4699, 1.4856, 0.03164, 2.5893, 0.45168, -0.36529, -0.050074},
        {-28.07, -3.47, 0.61, 3.9673, 1.4777, 0.026315, 3.0387, 0.45452, -0.33666, -0.041921},
        {-25.96, -3.78, 0.79, 4.5509, 1.5338, 0.029545, 3.5049, 0.52098, -0.29158, -0.033468},
        {-23.27, -3.93, 1, 5.1399, 1.6036, 0.034445, 3.9489, 0.58933, -0.25359, -0.02721}
    };

    private static final double[] WITH_TREND = {
        -16.18, -2.89, 0.7, 3.2512, 1.6047, 0.049588, 2.5261, 0.61654, -0.37956, -0.060285
    };

    /** Over the series' longest stretch with no gap; empty if that is short, or has no variation to test. */
    public static Optional<UnitRoot> of(double[] series, boolean trend) {
        return test(longestStretch(series), trend ? 2 : 1, trend ? WITH_TREND : WITH_CONSTANT[0]);
    }

    /** Engle and Granger (1987): of the residuals of the first series, regressed on a constant and the rest. */
    static Optional<UnitRoot> ofResiduals(List<double[]> series) {
        double[] left = series.get(0);
        ThinQr longRun = ThinQr.of(Stream.concat(
                        Stream.of(Vectors.filled(left.length, 1)),
                        series.stream().skip(1))
                .toArray(double[][]::new));
        return test(longRun.residuals(left), 0, WITH_CONSTANT[longRun.rank() - 1]);
    }

    private static double[] longestStretch(double[] series) {
        int end = 0;
        int longest = 0;
        int run = 0;
        for (int t = 0; t < series.length; t++) {
            run = Double.isFinite(series[t]) ? run + 1 : 0;
            if (run >= longest) {
                longest = run;
                end = t + 1;
            }
        }
        return Arrays.copyOfRange(series, end - longest, end);
    }

    private static Optional<UnitRoot> test(double[] x, int deterministic, double[] surface) {
        if (x.length < FEWEST_PERIODS) {
            return Optional.empty();
        }
        int most = Math.min(x.length / 2 - deterministic - 2, (int) Math.ceil(12 * Math.pow(x.length / 100.0, 0.25)));
        double[] changes = changes(x, most, 0);
        int lags = IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(order -> 2 * order
                        + changes.length
                                * Math.log(Vectors.sumOfSquares(regression(x, deterministic, order, most)
                                        .residuals(changes)))))
                .orElseThrow();
        ThinQr chosen = regression(x, deterministic, lags, lags);
        double[] left = changes(x, lags, 0);
        double[] influence = chosen.pseudoInverse(left.length)[deterministic];
        double squares = Vectors.sumOfSquares(chosen.residuals(left));
        double tau = Vectors.dot(influence, left)
                / Math.sqrt(Vectors.sumOfSquares(influence) * squares / (left.length - chosen.rank()));
        return Double.isFinite(tau) && squares > 1e-16 * Vectors.sumOfSquares(left)
                ? Optional.of(new UnitRoot(tau, lags, left.length, tail(tau, surface)))
                : Optional.empty();
    }

    private static double[] changes(double[] x, int lost, int lag) {
        return IntStream.range(lost + 1, x.length)
                .mapToDouble(t -> x[t - lag] - x[t - lag - 1])
                .toArray();
    }

    private static ThinQr regression(double[] x, int deterministic, int lags, int lost) {
        List<double[]> columns = new ArrayList<>();
        IntStream.range(0, deterministic)
                .forEach(power -> columns.add(IntStream.range(lost + 1, x.length)
                        .mapToDouble(t -> Math.pow(t, power))
                        .toArray()));
        columns.add(Arrays.copyOfRange(x, lost, x.length - 1));
        IntStream.rangeClosed(1, lags).forEach(lag -> columns.add(changes(x, lost, lag)));
        return ThinQr.of(columns.toArray(double[][]::new));
    }

    private static double tail(double tau, double[] surface) {
        if (tau < surface[0] || tau > surface[2]) {
            return tau < surface[0] ? 0 : 1;
        }
        double z = tau <= surface[1]
                ? surface[3] + tau * (surface[4] + tau * surface[5])
                : surface[6] + tau * (surface[7] + tau * (surface[8] + tau * surface[9]));
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    /** At the 5% level. */
    public boolean isStationary() {
        return pValue < 0.05;
    }
}
