package fairweather.report;

import java.util.Arrays;
import java.util.List;

/**
 * A named table.
 *
 * @param name what {@code --table} and the exported file call it
 * @param footnote may be empty
 */
public record Table(
        String name, String title, Audience audience, List<Column> columns, List<List<Cell>> rows, String footnote) {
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

    /** Whether the column holds numbers, and so aligns to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Figure);
    }
}
