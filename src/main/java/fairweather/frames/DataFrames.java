package fairweather.frames;

import static org.apiguardian.api.API.Status.STABLE;

import fairweather.diagnostics.UniqueNames;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.CsvWriter;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.simulation.Forecast;
import fairweather.simulation.KeptTrials;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Turns data, results and trials into Tablesaw tables, for filtering, grouping and joining in a program, and such a
 * table into data. Each table is a copy, with its numbers in full precision. Tablesaw's column names ignore case and
 * must differ, so one that is blank or repeats gets a number: {@code period 2}.
 */
@API(status = STABLE)
public final class DataFrames {
    private DataFrames() {}

    /** A row for each period, with a text column {@code period}, such as 1990Q1, and a column of numbers for each series. */
    public static Table of(Dataset data) {
        Table frame = Table.create("data", periods(data.span().periods()));
        data.asMap().forEach((name, series) -> add(frame, DoubleColumn.create(name, series.values(data.span()))));
        return frame;
    }

    /**
     * One of a report's tables, with the columns that {@code --table} prints. A column that has only numbers and blanks
     * holds numbers, with the blanks missing; any other holds text.
     */
    public static Table of(fairweather.report.Table table) {
        Table frame = Table.create(table.name());
        List<List<Cell>> rows = List.copyOf(table.rows());
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            add(
                    frame,
                    column(
                            table.columns().get(i).heading(),
                            rows.stream().map(row -> row.get(index)).toList()));
        }
        return frame;
    }

    private static Column<?> column(String name, List<Cell> cells) {
        return cells.stream()
                        .allMatch(cell ->
                                cell instanceof Cell.Figure || cell.text().isEmpty())
                ? DoubleColumn.create(
                        name,
                        cells.stream()
                                .mapToDouble(cell -> cell instanceof Cell.Figure figure ? figure.value() : Double.NaN)
                                .toArray())
                : StringColumn.create(
                        name,
                        cells.stream()
                                .map(cell -> cell instanceof Cell.Figure figure
                                        ? Decimals.exact(figure.value())
                                        : cell.text())
                                .toList());
    }

    /**
     * The trials that a simulation kept, with a row for each trial and period. The columns are {@code trial}, counted
     * from 1; {@code period}; each shown series, by its expression; and each event, by its name, as 1 in the trials in
     * which it happened and 0 in the others. A trial that failed is missing throughout, and so is an event whose
     * {@code given} was not met.
     */
    public static Table of(KeptTrials kept) {
        Forecast forecast = kept.forecast();
        int horizon = forecast.window().length();
        int rows = kept.size() * horizon;
        Table frame = Table.create(
                "trials",
                IntColumn.create("trial", IntStream.range(0, rows).map(row -> 1 + row / horizon)),
                periods(IntStream.range(0, rows)
                        .mapToObj(row -> forecast.window().get(row % horizon))
                        .toList()));
        for (int i = 0; i < forecast.series().size(); i++) {
            int series = i;
            add(
                    frame,
                    DoubleColumn.create(
                            forecast.series().get(i).shown().text(),
                            IntStream.range(0, kept.size())
                                    .boxed()
                                    .flatMapToDouble(trial -> Arrays.stream(kept.path(series, trial)))));
        }
        for (int event = 0; event < forecast.events().size(); event++) {
            double[] happened = Vectors.filled(kept.size(), Double.NaN);
            Arrays.stream(kept.basis(event)).forEach(trial -> happened[trial] = 0);
            Arrays.stream(kept.hits(event)).forEach(trial -> happened[trial] = 1);
            add(
                    frame,
                    DoubleColumn.create(
                            forecast.events().get(event).name(),
                            IntStream.range(0, rows).mapToDouble(row -> happened[row / horizon])));
        }
        return frame;
    }

    /**
     * Reads a table as it would a data file with the same columns, so its periods may be text, years or dates.
     *
     * @throws fairweather.diagnostics.BadInputException if it has no periods, or a series holds something other than numbers
     */
    public static Dataset toDataset(Table frame) {
        List<fairweather.report.Table.Column> headings = frame.columnNames().stream()
                .map(fairweather.report.Table.Column::of)
                .toList();
        List<List<Cell>> rows = IntStream.range(0, frame.rowCount())
                .mapToObj(row -> frame.columns().stream()
                        .map(column -> cell(column, row))
                        .toList())
                .toList();
        String name = Objects.requireNonNullElse(frame.name(), "the table");
        String csv = CsvWriter.text(new fairweather.report.Table(
                name, name, fairweather.report.Table.Audience.SCRIPTS, headings, rows, ""));
        DataSource source = new DataSource(
                new Location.Pasted(name, csv), ReadOptions.DEFAULT.withDecimalMark(ReadOptions.DecimalMark.POINT));
        return DataFiles.read(Optional.empty(), List.of(source), Optional.empty())
                .required()
                .orElseThrow();
    }

    private static Cell cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return Cell.BLANK;
        }
        Object value = column.get(row);
        return value instanceof Number number ? Cell.number(number.doubleValue()) : Cell.words(value);
    }

    private static StringColumn periods(List<Period> periods) {
        return StringColumn.create(
                "period", periods.stream().map(Period::toString).toList());
    }

    private static void add(Table frame, Column<?> column) {
        String wanted = column.name().isBlank() ? "column" : column.name();
        frame.addColumns(column.setName(UniqueNames.numbered(wanted, " %d", frame::containsColumn)));
    }
}
