package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A named table.
 *
 * @param name what {@code --table} and the exported file call it
 * @param footnote may be empty
 * @param plainWords what a reader sees in place of the short names that scripts rely on
 */
public record Table(
        String name,
        String title,
        Audience audience,
        List<Column> columns,
        List<List<Cell>> rows,
        String footnote,
        PlainWords plainWords) {
    /**
     * How a table differs in the window and in a briefing.
     *
     * @param names other words for a heading or a cell
     * @param copies the headings of columns, and the cells of rows, that only repeat another and are left out
     */
    @API(status = INTERNAL)
    public record PlainWords(Map<String, String> names, Set<String> copies) {
        private static final PlainWords NONE = new PlainWords(Map.of(), Set.of());
    }

    /** A table that reads the same everywhere. */
    public Table(
            String name,
            String title,
            Audience audience,
            List<Column> columns,
            List<List<Cell>> rows,
            String footnote) {
        this(name, title, audience, columns, rows, footnote, PlainWords.NONE);
    }
    /** Who a table is laid out for. */
    public enum Audience {
        /** One value to a row, under column names that scripts rely on. The printed report leaves it out. */
        SCRIPTS,
        PEOPLE
    }

    /** A heading, and the explanation that its tooltip gives, which may be empty. */
    public record Column(String heading, String explanation) {
        public static Column of(String heading) {
            return new Column(heading, "");
        }
    }

    /** A table with one value to a row, whose columns are named in one string with commas between them. */
    public static Table forScripts(String name, String columns, List<List<Cell>> rows) {
        return new Table(
                name,
                name,
                Audience.SCRIPTS,
                Arrays.stream(columns.split(",", -1)).map(Column::of).toList(),
                rows,
                "");
    }

    /** A table laid out for reading; the footnote may be empty. */
    public static Table forPeople(
            String name, String title, List<Column> columns, List<List<Cell>> rows, String footnote) {
        return new Table(name, title, Audience.PEOPLE, columns, rows, footnote);
    }

    /** With these {@link PlainWords}. */
    @API(status = INTERNAL)
    public Table readAs(Map<String, String> names, Set<String> copies) {
        return new Table(name, title, audience, columns, rows, footnote, new PlainWords(names, copies));
    }

    /** As the window and a briefing show it. */
    @API(status = INTERNAL)
    public Table forReaders() {
        if (plainWords.equals(PlainWords.NONE)) {
            return this;
        }
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(i -> !plainWords.copies.contains(columns.get(i).heading))
                .boxed()
                .toList();
        List<List<Cell>> plainRows = new ArrayList<>();
        for (List<Cell> row : rows) {
            if (row.stream()
                    .noneMatch(cell -> cell instanceof Cell.Text words && plainWords.copies.contains(words.text()))) {
                plainRows.add(kept.stream()
                        .map(row::get)
                        .map(cell -> cell instanceof Cell.Text words ? Cell.words(plain(words.text())) : cell)
                        .toList());
            }
        }
        List<Column> plainColumns = kept.stream()
                .map(columns::get)
                .map(column -> new Column(plain(column.heading), column.explanation))
                .toList();
        return new Table(name, title, audience, plainColumns, plainRows, footnote);
    }

    private String plain(String text) {
        return plainWords.names.getOrDefault(text, text);
    }

    /** Whether the column holds numbers, and so aligns to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Figure);
    }
}
