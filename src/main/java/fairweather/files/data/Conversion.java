package fairweather.files.data;

import fairweather.numerics.Vectors;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Brings a column to a frequency. A period that lacks any of its values stays missing, unless it is bridged. */
final class Conversion {
    /** Markets close for holidays, but never for longer than this. */
    private static final int LONGEST_CLOSURE = 7;

    private Conversion() {}

    /** The column's own frequency must not be lower. An agency now and then skips a month, so a period that is not at either end may lack a third of its values, unless they are summed. */
    static Series to(
            Frequency frequency, Column column, ReadOptions.Aggregation aggregation, Consumer<Period> bridged) {
        int[] times = column.timeline().times();
        Optional<Frequency> own = column.timeline().frequency();
        IntSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        double[] values = Vectors.filled(range.getMax() - range.getMin() + 1, Double.NaN);
        for (int i = 0; i < times.length; i++) {
            values[times[i] - range.getMin()] = column.values()[i];
        }
        if (own.isEmpty()) {
            return ofDays(frequency, range.getMin(), values, aggregation);
        }
        Series series = Series.of(new Period(own.get(), range.getMin()), values);
        boolean byQuarter = frequency != Frequency.MONTHLY && QuarterlyColumns.isOne(series);
        return lowered(byQuarter ? QuarterlyColumns.byQuarter(series) : series, frequency, aggregation, bridged);
    }

    private static Series lowered(
            Series series, Frequency frequency, ReadOptions.Aggregation aggregation, Consumer<Period> bridged) {
        Frequency own = series.span().frequency();
        int parts = own.periodsPerYear() / frequency.periodsPerYear();
        if (parts == 1) {
            return series;
        }
        Optional<Span> observed = series.observed();
        Span span = new Span(
                new Period(frequency, series.span().first().index() / parts),
                new Period(frequency, series.span().last().index() / parts));
        return Series.of(span, period -> {
            Span within = Span.of(new Period(own, period.index() * parts), parts);
            double[] present = Arrays.stream(series.values(within))
                    .filter(Double::isFinite)
                    .toArray();
            if (present.length == parts) {
                return combine(present, aggregation);
            }
            boolean inside = observed.filter(known -> known.contains(within.first()) && known.contains(within.last()))
                    .isPresent();
            if (!inside || 3 * present.length < 2 * parts || aggregation == ReadOptions.Aggregation.SUM) {
                return Double.NaN;
            }
            bridged.accept(period);
            return combine(present, aggregation);
        });
    }

    /** The column's months or quarters that come after the last period that they fill. */
    static Optional<Span> unfinished(Column column, Series converted) {
        int[] times = column.timeline().times();
        int last = IntStream.range(0, times.length)
                .filter(i -> Double.isFinite(column.values()[i]))
                .map(i -> times[i])
                .max()
                .orElse(Integer.MIN_VALUE);
        return column.timeline()
                .frequency()
                .flatMap(own -> converted.observed().flatMap(whole -> {
                    int next = (whole.last().index() + 1)
                            * own.periodsPerYear()
                            / whole.frequency().periodsPerYear();
                    return last < next
                            ? Optional.empty()
                            : Optional.of(new Span(new Period(own, next), new Period(own, last)));
                }));
    }

    private static double combine(double[] values, ReadOptions.Aggregation aggregation) {
        return switch (aggregation) {
            case MEAN -> Vectors.mean(values);
            case SUM -> Arrays.stream(values).sum();
            case LAST -> values[values.length - 1];
        };
    }

    private static Period containing(Frequency frequency, int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return Period.of(frequency, date.getYear(), 1 + (date.getMonthValue() - 1) * frequency.periodsPerYear() / 12);
    }

    private static int firstDay(Period period) {
        return (int) LocalDate.of(
                        period.year(),
                        1 + (period.withinYear() - 1) * 12 / period.frequency().periodsPerYear(),
                        1)
                .toEpochDay();
    }

    /** A value is due on each day of the week that usually has one: one day for weekly data, five for markets. */
    private static Series ofDays(Frequency frequency, int start, double[] values, ReadOptions.Aggregation aggregation) {
        IntPredicate present = day -> day >= start && day - start < values.length && !Double.isNaN(values[day - start]);
        int[] days =
                IntStream.range(start, start + values.length).filter(present).toArray();
        int[] byWeekday = new int[7];
        Arrays.stream(days).forEach(day -> byWeekday[Math.floorMod(day, 7)]++);
        int most = Arrays.stream(byWeekday).max().orElseThrow();
        IntPredicate due = day -> 2 * byWeekday[Math.floorMod(day, 7)] > most;
        long dueDays = IntStream.range(0, 7).filter(due).count();
        return Series.of(
                new Span(containing(frequency, start), containing(frequency, start + values.length - 1)), period -> {
                    int from = firstDay(period);
                    int to = firstDay(period.plus(1));
                    double[] within = IntStream.range(from, to)
                            .filter(present)
                            .mapToDouble(day -> values[day - start])
                            .toArray();
                    IntPredicate excused = day -> dueDays == 1
                            ? IntStream.rangeClosed(day - 3, day + 3).anyMatch(present)
                            : dueDays < 7 && isHoliday(day, days);
                    boolean complete = within.length > 0
                            && IntStream.range(from, to).filter(due).allMatch(present.or(excused));
                    return complete ? combine(within, aggregation) : Double.NaN;
                });
    }

    /** A short gap between two values, or New Year's Day just before the first. */
    private static boolean isHoliday(int day, int[] days) {
        int next = -Arrays.binarySearch(days, day) - 1;
        return next < days.length
                && (next > 0
                        ? days[next] - days[next - 1] <= LONGEST_CLOSURE
                        : LocalDate.ofEpochDay(day).getDayOfYear() <= 2);
    }
}
