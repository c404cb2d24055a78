package fairweather.report;

import fairweather.series.Dataset;
import fairweather.series.Period;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;

/** A data set. */
public final class DataReport {
    private DataReport() {}

    /** A row for each period and a column for each series. Rows are made as they are read. */
    public static Table series(Dataset data) {
        List<Table.Column> columns = Stream.concat(Stream.of("period"), data.names().stream())
                .map(Table.Column::of)
                .toList();
        return new Table(
                "series",
                "series",
                Table.Audience.SCRIPTS,
                columns,
                new AbstractList<>() {
                    @Override
                    public List<Cell> get(int row) {
                        Period period = data.span().get(row);
                        return Stream.concat(
                                        Stream.of(Cell.words(period)),
                                        data.asMap().values().stream().map(series -> Cell.number(series.get(period))))
                                .toList();
                    }

                    @Override
                    public int size() {
                        return data.span().length();
                    }
                },
                "");
    }
}
