package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A vector autoregression. Its equations are among the model's, and all have the same regressors in the same order: a
 * constant, every item at lag 1, every item at lag 2 and so on, and then the other terms.
 *
 * @param variables those that the items determine, in the order of the text
 * @param monthly the series that are items month by month
 * @param order the variables again, each before those that its shock can move within a period
 * @param tightness λ; if absent, the marginal likelihood chooses it
 */
@API(status = INTERNAL)
public record VarBlock(
        List<String> variables,
        int lags,
        List<Expr> otherTerms,
        Prior prior,
        OptionalDouble tightness,
        Place place,
        List<String> monthly,
        List<String> order) {
    /** What is believed of the coefficients before the data are seen. */
    public enum Prior {
        MINNESOTA,
        NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One year's periods, and at least two. */
    public static int usualLags(Frequency frequency) {
        return Math.max(2, frequency.periodsPerYear());
    }

    /** The column of an item at a lag from 1 on. */
    public int column(int item, int lag) {
        return 1 + (lag - 1) * variables.size() + item;
    }

    /** The column that an item is expected to follow: its own first lag, or for a month, the last month of the quarter before. */
    public int ownLag(int item) {
        return column(
                monthly.stream()
                        .filter(series -> IntStream.rangeClosed(1, 3)
                                .anyMatch(month ->
                                        Dataset.nameOfMonth(series, month).equals(variables.get(item))))
                        .mapToInt(series -> variables.indexOf(Dataset.nameOfMonth(series, 3)))
                        .findFirst()
                        .orElse(item),
                1);
    }

    /** How many coefficients each equation has. */
    public int width() {
        return 1 + lags * variables.size() + otherTerms.size();
    }
}
