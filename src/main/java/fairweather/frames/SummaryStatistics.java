package fairweather.frames;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import tech.tablesaw.api.DoubleColumn;

/** The moments and the range of one series. */
@API(status = INTERNAL)
public final class SummaryStatistics {
    private SummaryStatistics() {}

    /** Over the periods in which it has a value. A statistic that so few cannot give is blank. */
    public static Table of(Series series) {
        DoubleColumn values =
                DoubleColumn.create("values", Arrays.stream(series.values()).filter(Double::isFinite));
        BiFunction<String, ToDoubleFunction<DoubleColumn>, List<Cell>> row =
                (name, statistic) -> Cell.row(name, values.isEmpty() ? Double.NaN : statistic.applyAsDouble(values));
        // The higher moments are of scaled values, since the library takes a variance below 1e-19 for none.
        boolean varies = values.size() > 1 && values.range() > 0;
        return Table.forPeople(
                "summary-statistics",
                "Summary",
                List.of(
                        new Table.Column(
                                "Statistic",
                                "The standard deviation divides by n − 1. Skewness and excess kurtosis are corrected for the sample's size, and are 0 for a normal distribution."),
                        Table.Column.of("Value")),
                List.of(
                        Cell.row("Observations", values.size()),
                        row.apply("Mean", DoubleColumn::mean),
                        row.apply("Median", DoubleColumn::median),
                        row.apply("Std. deviation", own -> own.size() > 1 ? own.standardDeviation() : Double.NaN),
                        row.apply("Minimum", DoubleColumn::min),
                        row.apply("Maximum", DoubleColumn::max),
                        row.apply(
                                "Skewness",
                                own -> varies
                                        ? own.divide(own.standardDeviation()).skewness()
                                        : Double.NaN),
                        row.apply(
                                "Excess kurtosis",
                                own -> varies
                                        ? own.divide(own.standardDeviation()).kurtosis()
                                        : Double.NaN)),
                "");
    }
}
