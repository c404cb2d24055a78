package fairweather.builder;

import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What one series looks like: whether it can be modelled, how it is best transformed, and whether it has seasons. */
final class SeriesProfile {
    private static final int FEWEST = 8;

    /** A series trends if a straight line explains this share of its variance. */
    private static final double TRENDING = 0.6;

    /** Few rates or ratios exceed this, and few quantities' logs do. */
    private static final double SMALL = 40;

    private static final Pattern RATE =
            Pattern.compile("(?i)(?<!exchange |annual )\\brate\\b|percent|%|\\bratio\\b|yield|spread|inflation|growth");
    private static final Pattern LOGGED = Pattern.compile("(?i)\\b(log|ln|logarithm)\\b|^l(n|og)?_");

    /** A transformation, and why. */
    record Advice(Transformation transformation, String reason) {}

    final String name;
    final String label;
    final Series series;
    final Optional<Role> role;
    private final double[] values;
    private final DoubleSummaryStatistics range;

    SeriesProfile(String name, Dataset data, Optional<Role> role) {
        this.name = name;
        this.label = data.label(name);
        this.series = data.get(name);
        this.role = role;
        this.values = Arrays.stream(series.values()).filter(Double::isFinite).toArray();
        this.range = Arrays.stream(values).summaryStatistics();
    }

    int count() {
        return values.length;
    }

    Span observed() {
        return series.observed().orElse(series.span());
    }

    private Frequency frequency() {
        return series.span().frequency();
    }

    boolean isPositive() {
        return range.getMin() > 0;
    }

    /** Some files keep a rate as a fraction. */
    boolean isFraction() {
        return range.getMax() < 1;
    }

    /** Why a VAR cannot take it, if it cannot. */
    Optional<String> defect() {
        if (values.length < FEWEST) {
            return Optional.of("it has only " + Wording.count(values.length, "value"));
        }
        long distinct = Arrays.stream(values).distinct().limit(3).count();
        if (distinct < 3) {
            return Optional.of(distinct == 1 ? "it is constant" : "it is a dummy, with just two values");
        }
        int year = frequency().periodsPerYear();
        double[] changes = Arrays.stream(changes(series, year).values())
                .filter(Double::isFinite)
                .toArray();
        if (changes.length < FEWEST / 2) {
            return Optional.of("it has too many gaps");
        }
        boolean exact = isSteady(changes)
                || (isPositive()
                        && isSteady(Arrays.stream(
                                        changes(series.map(Math::log), year).values())
                                .filter(Double::isFinite)
                                .toArray()));
        return Optional.of("it follows the calendar exactly").filter(unused -> exact);
    }

    private static boolean isSteady(double[] changes) {
        return Vectors.rootMeanSquare(Vectors.demeaned(changes)) <= 1e-7 * Vectors.rootMeanSquare(changes);
    }

    private static Series changes(Series series, int periods) {
        return Series.of(series.span(), period -> series.get(period) - series.get(period.plus(-periods)));
    }

    /** Whether it is a growth rate already, so that output falls where it is negative. */
    boolean isGrowthRate() {
        return advice().transformation() == Transformation.LEVEL
                && (label.toLowerCase(Locale.ROOT).contains("growth") || (!isPositive() && range.getMax() < SMALL));
    }

    Advice advice() {
        boolean small = range.getMax() < SMALL;
        if (role.filter(Role::isRate).isPresent()
                || (small && RATE.matcher(label.replace('_', ' ')).find())) {
            return new Advice(Transformation.LEVEL, "it is a rate");
        }
        Series scaled = isPositive() ? series.map(Math::log) : series;
        double trend = Math.pow(
                Correlations.of(
                        scaled.values(), Series.of(series.span(), Period::time).values()),
                2);
        if (small && LOGGED.matcher(label).find()) {
            return trend > TRENDING
                    ? new Advice(Transformation.CHANGE, "it trends, and is in logs already")
                    : new Advice(Transformation.LEVEL, "it is in logs already, and has no trend");
        }
        if (!isPositive()) {
            return trend > TRENDING && Correlations.withOwnLag(series, 1) > 0.95
                    ? new Advice(Transformation.CHANGE, "it trends, but is not always positive")
                    : new Advice(Transformation.LEVEL, "it has no trend, and is not always positive");
        }
        double swing = Vectors.rootMeanSquare(
                changes(scaled, frequency().periodsPerYear()).values());
        boolean quantity = role.filter(own -> own != Role.HOUSING).isPresent() && (!small || swing < 0.15);
        if (quantity || (trend > TRENDING && (!small || swing < 0.15))) {
            return new Advice(
                    Transformation.GROWTH,
                    trend > TRENDING
                            ? "it trends, and is always positive"
                            : "it is a quantity or a price, and always positive");
        }
        return !small && range.getMax() > 3 * range.getMin()
                ? new Advice(Transformation.LOG, "it has no trend, but swings too widely for its level")
                : new Advice(Transformation.LEVEL, "it has no clear trend");
    }

    Series transformed(Transformation transformation) {
        return Evaluator.of(unused -> series).series(transformation.of(name, frequency()), series.span());
    }

    /** Wild early years may hide the seasons, so the last ten are looked at by themselves too. */
    boolean isSeasonal() {
        Series changes =
                changes(isPositive() && advice().transformation().takesLogs() ? series.map(Math::log) : series, 1);
        return hasSeasons(changes, changes.span())
                || hasSeasons(
                        changes,
                        Span.of(observed().last(), 1)
                                .reachingBack(10 * frequency().periodsPerYear() - 1));
    }

    /** Whether seasonal means explain over a fifth of the changes, and clearly so by their F test. */
    private boolean hasSeasons(Series changes, Span span) {
        List<Period> periods = span.periods().stream().filter(changes::has).toList();
        int year = frequency().periodsPerYear();
        if (year == 1 || periods.size() < 3 * year) {
            return false;
        }
        Map<Integer, Double> means = periods.stream()
                .collect(Collectors.groupingBy(Period::withinYear, Collectors.averagingDouble(changes::get)));
        double total = Vectors.sumOfSquares(
                Vectors.demeaned(periods.stream().mapToDouble(changes::get).toArray()));
        double within = Vectors.sumOfSquares(periods.stream()
                .mapToDouble(period -> changes.get(period) - means.getOrDefault(period.withinYear(), 0.0))
                .toArray());
        int rest = periods.size() - year;
        return within < 0.8 * total && Tails.f((total - within) / (year - 1) / (within / rest), year - 1, rest) < 0.001;
    }
}
