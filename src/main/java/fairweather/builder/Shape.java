package fairweather.builder;

import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Measures of how a series looks. They rest on medians and clipped values, so that no single value decides anything. */
final class Shape {
    /** Beyond so many robust standard deviations, a value counts as if it were just that far. */
    private static final double CLIP = 3;

    private static final double INTERQUARTILE_RANGE_OF_NORMAL = 1.349;

    private final Series series;
    private final double[] sorted;

    Shape(Series series) {
        this.series = series;
        this.sorted =
                Arrays.stream(series.values()).filter(Double::isFinite).sorted().toArray();
    }

    int count() {
        return sorted.length;
    }

    double quantile(double level) {
        return sorted.length == 0 ? Double.NaN : Vectors.quantileOfSorted(sorted, level);
    }

    double median() {
        return quantile(0.5);
    }

    /** A standard deviation that outliers do not move. */
    double spread() {
        return (quantile(0.75) - quantile(0.25)) / INTERQUARTILE_RANGE_OF_NORMAL;
    }

    boolean isPositive() {
        return quantile(0) > 0;
    }

    private int periodsPerYear() {
        return series.span().frequency().periodsPerYear();
    }

    Series changes(int periods) {
        return Series.of(series.span(), period -> series.get(period) - series.get(period.plus(-periods)));
    }

    double[] logChanges(Span span) {
        return new Shape(series.map(Math::log)).changes(1).values(span);
    }

    /** Its correlation with time, in logs if it has them. */
    double trend() {
        return Correlations.of(
                (isPositive() ? series.map(Math::log) : series).values(),
                Series.of(series.span(), Period::time).values());
    }

    /** Whether it climbs steadily, as an amount, an index or their logs do, and a rate seldom does. */
    boolean rises() {
        Shape yearly = new Shape(changes(periodsPerYear()));
        return trend() > 0.75 && yearly.quantile(0.35) > 0;
    }

    boolean isAmount() {
        return isPositive() && (rises() || persistence() > 0.8);
    }

    Series clipped() {
        double reach = spread() > 0 ? CLIP * spread() : Double.POSITIVE_INFINITY;
        double middle = median();
        return series.map(value -> Math.max(middle - reach, Math.min(middle + reach, value)));
    }

    /** By how much each season, from the first, usually lies above the mean of them all. */
    double[] seasonalEffects() {
        double[] means = new double[periodsPerYear()];
        for (int i = 0; i < means.length; i++) {
            int season = i + 1;
            Series own =
                    Series.of(series.span(), period -> period.withinYear() == season ? series.get(period) : Double.NaN);
            means[i] = Arrays.stream(new Shape(own).clipped().values())
                    .filter(Double::isFinite)
                    .average()
                    .orElse(median());
        }
        return Vectors.demeaned(means);
    }

    Series withoutSeasons() {
        double[] effects = seasonalEffects();
        return Series.of(series.span(), period -> series.get(period) - effects[period.withinYear() - 1]);
    }

    /** The correlation with its own last value, once seasons and outliers are taken out. */
    double persistence() {
        return Correlations.withOwnLag(new Shape(withoutSeasons()).clipped(), 1);
    }

    /** Wild early years may hide the seasons, so the last ten are looked at by themselves too. */
    boolean hasSeasons() {
        Span observed = series.observed().orElse(series.span());
        return hasSeasons(observed) || hasSeasons(Span.of(observed.last(), 1).reachingBack(10 * periodsPerYear() - 1));
    }

    /** Whether seasonal means explain over a fifth of it, and clearly so by their F test. */
    private boolean hasSeasons(Span span) {
        Series values = clipped();
        List<Period> periods = span.periods().stream().filter(values::has).toList();
        int year = periodsPerYear();
        if (year == 1 || periods.size() < 3 * year) {
            return false;
        }
        Map<Integer, Double> means = periods.stream()
                .collect(Collectors.groupingBy(Period::withinYear, Collectors.averagingDouble(values::get)));
        double total = Vectors.sumOfSquares(
                Vectors.demeaned(periods.stream().mapToDouble(values::get).toArray()));
        double within = Vectors.sumOfSquares(periods.stream()
                .mapToDouble(period -> values.get(period) - means.getOrDefault(period.withinYear(), 0.0))
                .toArray());
        int rest = periods.size() - year;
        return within < 0.8 * total && Tails.f((total - within) / (year - 1) / (within / rest), year - 1, rest) < 0.001;
    }
}
