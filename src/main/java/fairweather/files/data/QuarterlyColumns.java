package fairweather.files.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Nowcasters keep a quarterly series in a monthly file, with a value in one month of each quarter. */
@API(status = INTERNAL)
public final class QuarterlyColumns {
    private static final int FEWEST_VALUES = 4;

    private QuarterlyColumns() {}

    /** Its values must all be in the same month of their quarters, and in most quarters, so that a yearly one is not taken for it. */
    public static boolean isOne(Series series) {
        if (series.span().frequency() != Frequency.MONTHLY) {
            return false;
        }
        List<Period> months =
                series.span().periods().stream().filter(series::has).toList();
        if (months.size() < FEWEST_VALUES) {
            return false;
        }
        int quarters = months.get(months.size() - 1).since(months.get(0)) / 3 + 1;
        return 2 * months.size() > quarters && months.stream().allMatch(month -> month.since(months.get(0)) % 3 == 0);
    }

    /** Others write a quarter's value in each of its months. */
    public static boolean isRepeated(Series series) {
        List<Period> steps = series.span().periods().stream()
                .filter(month -> series.has(month) && series.has(month.plus(-1)))
                .toList();
        long changes = steps.stream()
                .filter(month -> series.get(month) != series.get(month.plus(-1)))
                .count();
        return series.span().frequency() == Frequency.MONTHLY
                && changes >= FEWEST_VALUES
                && changes <= steps.size() / 3 + 1;
    }

    static Series byQuarter(Series months) {
        Span quarters = new Span(
                new Period(Frequency.QUARTERLY, months.span().first().index() / 3),
                new Period(Frequency.QUARTERLY, months.span().last().index() / 3));
        return Series.of(
                quarters,
                quarter -> Arrays.stream(months.values(Span.of(new Period(Frequency.MONTHLY, 3 * quarter.index()), 3)))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN));
    }
}
