package fairweather.health;

import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a series' own past says that a forecast of it should look like. */
final class OwnHistory {
    private static final int RECENT_YEARS = 20;
    private static final int FEWEST = 15;

    /** A residual of over so many standard errors is left out, so that a year like 2020 does not excuse any spread. */
    private static final double OUTLYING = 4;

    private static final int ROUNDS = 3;

    /** A series trends if time explains its values at least this well. */
    private static final double TRENDING = 0.8;

    private final Series values;

    /** Of the periods before the one given. */
    OwnHistory(Series series, Period start) {
        this.values = Series.of(
                series.span(),
                period -> period.isBefore(start) && Double.isFinite(series.get(period))
                        ? series.get(period)
                        : Double.NaN);
    }

    /** Whether it has enough values, which differ, to judge anything by. */
    boolean isTelling() {
        return range().getCount() >= FEWEST && range().getMax() > range().getMin();
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(values.values()).filter(Double::isFinite).summaryStatistics();
    }

    double latest() {
        return values.get(values.observed().orElseThrow().last());
    }

    boolean trends() {
        Series scaled = range().getMin() > 0 ? values.map(Math::log) : values;
        return Math.abs(Correlations.of(
                        scaled.values(), Series.of(values.span(), Period::time).values()))
                > TRENDING;
    }

    /** The robust standard error of its autoregression over the last twenty years; NaN if there is too little to fit. */
    double recentError() {
        Period last = values.observed().orElseThrow().last();
        return standardError(
                Span.of(last, 1).reachingBack(RECENT_YEARS * last.frequency().periodsPerYear() - 1));
    }

    /** The same over all its data. */
    double usualError() {
        return standardError(values.span());
    }

    /** A growing series is fitted in logs, and its error is given at its latest level. */
    private double standardError(Span span) {
        boolean inLogs = range().getMin() > 0 && trends();
        Series series = inLogs ? values.map(Math::log) : values;
        int year = span.frequency().periodsPerYear();
        int[] lags = IntStream.of(1, 2, year, year + 1).distinct().toArray();
        Optional<Sample> sample = Sample.of(span)
                .filter(period ->
                        series.has(period) && Arrays.stream(lags).allMatch(lag -> series.has(period.plus(-lag))));
        double error = Double.NaN;
        for (int round = 0; round < ROUNDS && sample.isPresent() && sample.get().size() >= FEWEST; round++) {
            Sample periods = sample.get();
            ThinQr fit = ThinQr.of(Stream.concat(
                            Stream.of(Vectors.filled(periods.size(), 1)),
                            Arrays.stream(lags).mapToObj(lag -> series.values(periods, lag)))
                    .toArray(double[][]::new));
            double[] residuals = fit.residuals(series.values(periods, 0));
            error = Math.sqrt(Vectors.sumOfSquares(residuals) / (periods.size() - fit.rank()));
            Series sizes = Series.of(periods, Vectors.scaled(residuals, 1 / error));
            sample = periods.filter(period -> Math.abs(sizes.get(period)) <= OUTLYING);
        }
        return inLogs ? error * latest() : error;
    }
}
