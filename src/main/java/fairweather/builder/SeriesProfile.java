package fairweather.builder;

import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.health.MissingValueCodes;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Optional;

/** One series with its meaning: whether it can be modelled, how it is best transformed, and whether it has seasons. */
final class SeriesProfile {
    static final int FEWEST = 8;

    /** A series trends if a straight line explains this share of its variance. */
    private static final double TRENDING = 0.6;

    /** Few rates or ratios exceed this. */
    private static final double SMALL = 40;

    /** No rate or survey balance exceeds this, so whatever does is an amount. */
    private static final double LARGE = 2000;

    /** A transformation, and why. */
    record Advice(Transformation transformation, String reason) {}

    final String name;
    final String label;
    final Series series;
    final Meaning meaning;
    private final Shape shape;

    SeriesProfile(String name, Dataset data, Meaning meaning) {
        this.name = name;
        this.label = data.label(name);
        this.series = data.get(name);
        this.meaning = meaning;
        this.shape = new Shape(series);
    }

    Role role() {
        return meaning.role();
    }

    SeriesKind kind() {
        return meaning.kind();
    }

    Growth growth() {
        return new Growth(name, kind(), frequency());
    }

    int count() {
        return shape.count();
    }

    Span observed() {
        return series.observed().orElse(series.span());
    }

    Frequency frequency() {
        return series.span().frequency();
    }

    /** Whether the transformation would take the log of something that is not always positive. */
    boolean lacksLogFor(Transformation transformation) {
        return !shape.isPositive()
                && (transformation == Transformation.LOG
                        || (transformation == Transformation.GROWTH && kind() == SeriesKind.LEVEL));
    }

    /** Why a VAR cannot take it, if it cannot. */
    Optional<String> defect() {
        if (count() < FEWEST) {
            return Optional.of("it has only " + Wording.count(count(), "value"));
        }
        long distinct = Arrays.stream(series.values())
                .filter(Double::isFinite)
                .distinct()
                .limit(3)
                .count();
        if (distinct < 3) {
            return Optional.of(distinct == 1 ? "it is constant" : "it is a dummy, with just two values");
        }
        if (yearlyChanges(series).length < FEWEST / 2 || new Shape(shape.changes(1)).count() < FEWEST / 2) {
            return Optional.of("it has too many gaps");
        }
        if (isSteady(yearlyChanges(series)) || (shape.isPositive() && isSteady(yearlyChanges(series.map(Math::log))))) {
            return Optional.of("it follows the calendar exactly");
        }
        return MissingValueCodes.in(series)
                .map(code -> "its value " + Decimals.exact(code)
                        + " looks like a code for a missing one; leave those cells empty");
    }

    private double[] yearlyChanges(Series values) {
        return Arrays.stream(
                        new Shape(values).changes(frequency().periodsPerYear()).values())
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean isSteady(double[] changes) {
        return Vectors.rootMeanSquare(Vectors.demeaned(changes)) <= 1e-7 * Vectors.rootMeanSquare(changes);
    }

    Advice advice() {
        boolean trends = Math.pow(shape.trend(), 2) > TRENDING;
        boolean isQuantity = role() != Role.OTHER && role() != Role.HOUSING && !role().isRate();
        if (kind() == SeriesKind.GAP || (!isQuantity && (kind() == SeriesKind.RATE || kind() == SeriesKind.FRACTION))) {
            return new Advice(Transformation.LEVEL, "it is " + kind().description());
        }
        if (kind().isChange()) {
            return new Advice(Transformation.GROWTH, "it is a growth rate already");
        }
        if (kind() != SeriesKind.LEVEL) {
            return isQuantity || trends
                    ? new Advice(Transformation.GROWTH, "it is in logs already, so its growth is its change")
                    : new Advice(Transformation.LEVEL, "it is in logs already, and has no trend");
        }
        if (!shape.isPositive()) {
            return trends && Correlations.withOwnLag(series, 1) > 0.95
                    ? new Advice(Transformation.CHANGE, "it trends, but is not always positive")
                    : new Advice(Transformation.LEVEL, "it has no trend, and is not always positive");
        }
        boolean small = shape.quantile(0.95) < SMALL;
        if (trends && (isQuantity || !small || Vectors.rootMeanSquare(yearlyChanges(series.map(Math::log))) < 0.15)) {
            return new Advice(Transformation.GROWTH, "it trends, and is always positive");
        }
        if (isQuantity || shape.median() > LARGE) {
            return new Advice(Transformation.GROWTH, "it is a quantity or a price, and always positive");
        }
        return !small && shape.quantile(1) > 3 * shape.quantile(0)
                ? new Advice(Transformation.LOG, "it has no trend, but swings too widely for its level")
                : new Advice(Transformation.LEVEL, "it has no clear trend");
    }

    Expr item(Transformation transformation) {
        return switch (transformation) {
            case GROWTH -> growth().inLogs();
            case CHANGE -> Exprs.call(Builtin.DIFF, Exprs.name(name));
            case LOG -> Exprs.times(Exprs.number(100), Exprs.call(Builtin.LOG, Exprs.name(name)));
            case LEVEL -> Exprs.name(name);
        };
    }

    /** Of an expression in this series alone. */
    Series valuesOf(Expr expression) {
        return Evaluator.of(unused -> series).series(expression, series.span());
    }

    Series transformed(Transformation transformation) {
        return valuesOf(item(transformation));
    }

    boolean isSeasonal() {
        Transformation usual = advice().transformation();
        boolean isChange = usual == Transformation.GROWTH || usual == Transformation.CHANGE;
        return new Shape(isChange ? transformed(usual) : new Shape(transformed(usual)).changes(1)).hasSeasons();
    }
}
