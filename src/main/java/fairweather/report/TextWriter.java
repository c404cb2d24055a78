package fairweather.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a report as plain text, with its tables for people in aligned columns. */
public final class TextWriter {
    private static final int WIDTH = 100;
    private static final String GAP = "  ";

    private TextWriter() {}

    public static String write(Report report) {
        StringBuilder text = new StringBuilder(report.title()).append('\n');
        report.summary().forEach(line -> text.append(wrapped(line)));
        report.tablesForPeople().forEach(table -> text.append('\n').append(write(table)));
        return text.toString();
    }

    private static String write(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Table.Column::heading).toList());
        table.rows().forEach(row -> lines.add(row.stream().map(Cell::text).toList()));
        int[] widths = new int[table.columns().size()];
        Arrays.setAll(
                widths,
                column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow());
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        StringBuilder text = new StringBuilder(wrapped(table.title()));
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                row.append(GAP).append(numeric.get(column) ? padding + line.get(column) : line.get(column) + padding);
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.append(
                        table.footnote().isEmpty()
                                ? ""
                                : wrapped(table.footnote()).indent(GAP.length()))
                .toString();
    }

    private static String wrapped(String paragraph) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String word : paragraph.split(" ", -1)) {
            if (text.length() > lineStart && text.length() - lineStart + word.length() >= WIDTH) {
                lineStart = text.append('\n').length();
            }
            text.append(text.length() > lineStart ? " " : "").append(word);
        }
        return text.append('\n').toString();
    }
}
