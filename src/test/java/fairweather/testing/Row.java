package fairweather.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of a CSV table, by column name. */
public record Row(Map<String, String> cells) {
    public static List<Row> parse(String csv) {
        List<List<String>> lines =
                csv.lines().filter(line -> !line.isBlank()).map(Row::fields).toList();
        List<Row> rows = new ArrayList<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int i = 0; i < line.size(); i++) {
                cells.put(lines.get(0).get(i), line.get(i));
            }
            rows.add(new Row(cells));
        }
        return rows;
    }

    public static List<Row> read(Path file) {
        return parse(Fixtures.text(file));
    }

    private static List<String> fields(String line) {
        return Arrays.stream(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .map(field -> field.startsWith("\"")
                        ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
                        : field)
                .toList();
    }

    public String text(String column) {
        return requireNonNull(cells.get(column), () -> "no column " + column + " in " + cells);
    }

    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    /** The one row that agrees with this one in the given columns. */
    public Row matchIn(List<Row> rows, String... columns) {
        List<Row> matches = rows.stream()
                .filter(row -> Arrays.stream(columns)
                        .allMatch(column -> row.text(column).equalsIgnoreCase(text(column))))
                .toList();
        assertThat(matches).as("rows like %s", cells).hasSize(1);
        return matches.get(0);
    }
}
