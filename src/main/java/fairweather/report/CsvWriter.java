package fairweather.report;

import static java.util.stream.Collectors.joining;

import fairweather.numerics.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Writes a table as CSV, in full precision and with a decimal point. */
public final class CsvWriter {
    private CsvWriter() {}

    public static String text(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            write(table, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** With tabs, as a spreadsheet takes cells from the clipboard, and with the user's own decimal mark. */
    public static String forClipboard(Table table, char decimalMark) {
        return Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(column -> Cell.words(column.heading()))
                                .toList()),
                        table.rows().stream())
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Cell.Figure figure
                                ? Decimals.exact(figure.value()).replace('.', decimalMark)
                                : field(cell.text(), "=@+-", '\t'))
                        .collect(joining("\t", "", "\n")))
                .collect(joining());
    }

    public static void write(Table table, Appendable out) throws IOException {
        // In a table for scripts, a leading sign belongs to an expression, which must come back as typed.
        String formulaStarts = table.audience() == Table.Audience.SCRIPTS ? "=@" : "=@+-";
        out.append(table.columns().stream()
                        .map(column -> field(column.heading(), formulaStarts, ','))
                        .collect(joining(",")))
                .append('\n');
        for (List<Cell> row : table.rows()) {
            out.append(row.stream()
                            .map(cell -> cell instanceof Cell.Figure figure
                                    ? Decimals.exact(figure.value())
                                    : field(cell.text(), formulaStarts, ','))
                            .collect(joining(",")))
                    .append('\n');
        }
    }

    /** A spreadsheet takes a leading apostrophe to mean that what follows is text, not a formula. */
    private static String field(String text, String formulaStarts, char delimiter) {
        String safe = !text.isEmpty() && formulaStarts.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().anyMatch(c -> c == delimiter || "\"\n\r".indexOf(c) >= 0)
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }
}
