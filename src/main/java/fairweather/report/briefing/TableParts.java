package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.report.Cell;
import fairweather.report.Look;
import fairweather.report.Table;
import fairweather.report.Typeface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Splits a table that is too wide into parts that fit, each with the first column. */
@API(status = INTERNAL)
public final class TableParts {
    /** Some of a table's columns, and the width of each. */
    public record Part(List<Integer> columns, List<Double> widths) {
        public double total() {
            return widths.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private TableParts() {}

    /** A heading may wrap at its spaces, and a long text too. The widths are in the units of the type's size, and fill the room. */
    public static List<Part> of(Table table, double size, double room, Look look) {
        ToDoubleFunction<String> width = text -> 1.04 * Look.width(text, look.font(Typeface.BOLD, (float) size, text));
        double[] widths = IntStream.range(0, table.columns().size())
                .mapToDouble(column -> 1.2 * size
                        + Math.min(
                                room * 0.4,
                                Stream.concat(
                                                Arrays.stream(table.columns()
                                                        .get(column)
                                                        .heading()
                                                        .split(" ", -1)),
                                                table.rows().stream()
                                                        .map(row ->
                                                                row.get(column).text()))
                                        .mapToDouble(width)
                                        .max()
                                        .orElse(0)))
                .toArray();
        List<Part> parts = new ArrayList<>();
        int next = 1;
        do {
            List<Integer> columns = new ArrayList<>(List.of(0));
            double used = widths[0];
            // A second column of words, such as Mean and Low, says what a row is, so each part has it too.
            if (next > 1 && !table.isNumeric(1) && used + widths[1] + widths[next] <= room) {
                columns.add(1);
                used += widths[1];
            }
            for (; next < widths.length && used + widths[next] <= room; next++) {
                used += widths[next];
                columns.add(next);
            }
            double spare = Math.min(6 * size, (room - used) / columns.size());
            parts.add(new Part(
                    columns,
                    columns.stream().map(column -> widths[column] + spare).toList()));
        } while (next < widths.length);
        return parts;
    }

    /** With a true minus sign in a number. */
    static String text(Cell cell) {
        return Wording.printable(cell instanceof Cell.Figure ? cell.text().replaceFirst("^-", "−") : cell.text());
    }

    /** The headings, and then each row. */
    public static List<List<String>> texts(Table table) {
        return Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(column -> Wording.printable(column.heading()))
                                .toList()),
                        table.rows().stream()
                                .map(row -> row.stream().map(TableParts::text).toList()))
                .toList();
    }
}
