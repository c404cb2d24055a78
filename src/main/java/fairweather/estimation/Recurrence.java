package fairweather.estimation;

import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** A rule that continues a series with no error: x(t) = c + Σ w_k x(t − k). */
record Recurrence(String reason, double constant, double[] lagWeights) {
    private static final double ROUNDING = 1e-10;

    /** The simplest rule that the series obeys exactly, in those of the periods that have all its lags. */
    static Optional<Recurrence> find(Series series, Sample periods) {
        int year = series.span().frequency().periodsPerYear();
        Series seen = Series.of(periods, series.values(periods, 0));
        return fit("an exact trend", differences(1), seen)
                .map(line -> line.constant == 0 ? held("constant") : line)
                .or(() -> yearly(series, periods))
                .or(() -> fit("an exact trend", differences(1, 1), seen))
                .or(() -> fit("a seasonal trend", differences(year, year), seen))
                .or(() -> fit("repeats every four years", differences(4 * year), seen));
    }

    static Optional<Recurrence> yearly(Series series, Sample periods) {
        return fit(
                "repeats every year",
                differences(series.span().frequency().periodsPerYear()),
                Series.of(periods, series.values(periods, 0)));
    }

    static Recurrence held(String reason) {
        return new Recurrence(reason, 0, new double[] {1});
    }

    static Recurrence zero(String reason) {
        return new Recurrence(reason, 0, new double[0]);
    }

    /** The w of 1 − Σ w_k L^k = Π (1 − L^n), over the n given. */
    private static double[] differences(int... spans) {
        double[] polynomial = new double[Arrays.stream(spans).sum() + 1];
        polynomial[0] = 1;
        for (int span : spans) {
            for (int k = polynomial.length - 1; k >= span; k--) {
                polynomial[k] -= polynomial[k - span];
            }
        }
        return Vectors.scaled(Arrays.copyOfRange(polynomial, 1, polynomial.length), -1);
    }

    /** A rule must hold for as many periods as it reaches back, and for at least two. */
    private static Optional<Recurrence> fit(String reason, double[] weights, Series seen) {
        double[] rest = seen.values();
        double rounding = ROUNDING * Vectors.largestSize(rest);
        for (int lag = 1; lag <= weights.length; lag++) {
            if (weights[lag - 1] != 0) {
                Vectors.addScaled(
                        rest, -weights[lag - 1], seen.values(seen.span().shifted(-lag)));
            }
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int i = 0; i < rest.length && !(range.getMax() - range.getMin() > rounding); i++) {
            if (Double.isFinite(rest[i])) {
                range.accept(rest[i]);
            }
        }
        return range.getCount() >= Math.max(2, weights.length) && range.getMax() - range.getMin() <= rounding
                ? Optional.of(new Recurrence(reason, range.getAverage(), weights))
                : Optional.empty();
    }
}
