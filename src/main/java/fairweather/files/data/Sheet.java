package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The cells of a file or worksheet, as text. A row is one string, so that millions of cells fit in memory. */
final class Sheet {
    static final int MOST_CELLS = 25_000_000;

    /** Starts a cell that a workbook holds as a number, which no country's way of writing them can affect. */
    static final char TYPED = '\u0001';

    /** What a workbook's cell is, if its text starts with an equals sign. */
    static final String UNSAVED = "a formula with no saved value; open the workbook and save it again";

    /** Trailing empty cells have no entry in {@code ends}, but count toward the width. */
    private record Row(int line, String text, int[] ends, int width) {}

    private final String source;
    private final char delimiter;
    private final List<Row> rows;
    private final int columns;
    private final boolean turned;

    private Sheet(String source, char delimiter, List<Row> rows, int columns, boolean turned) {
        this.source = source;
        this.delimiter = delimiter;
        this.rows = rows;
        this.columns = columns;
        this.turned = turned;
    }

    /** Collects the rows that are not empty, and refuses at once a sheet that grows too large. */
    static final class Builder {
        private final String source;
        private final List<Row> rows = new ArrayList<>();
        private int columns;

        Builder(String source) {
            this.source = source;
        }

        void add(int line, List<String> cells) {
            StringBuilder text = new StringBuilder();
            int[] ends = new int[cells.size()];
            int used = 0;
            for (int i = 0; i < ends.length; i++) {
                String cell = trimmed(cells.get(i));
                ends[i] = text.append(cell).length();
                used = cell.isEmpty() ? used : i + 1;
            }
            columns = Math.max(columns, used);
            if ((rows.size() + 1L) * Math.max(columns, 25) > MOST_CELLS) {
                throw new BadInputException(
                        Place.of(source),
                        "the limit is " + Wording.count(MOST_CELLS, "cell") + " and "
                                + Wording.count(MOST_CELLS / 25, "row") + ", and this has more");
            }
            if (used > 0) {
                rows.add(new Row(
                        line, text.toString(), used == ends.length ? ends : Arrays.copyOf(ends, used), ends.length));
            }
        }

        /** The delimiter is zero for a workbook. */
        Sheet build(char delimiter) {
            return new Sheet(source, delimiter, rows, columns, false);
        }

        private static String trimmed(String cell) {
            int from = 0;
            int to = cell.length();
            while (from < to && isPadding(cell.charAt(from))) {
                from++;
            }
            while (from < to && isPadding(cell.charAt(to - 1))) {
                to--;
            }
            return cell.substring(from, to);
        }

        private static boolean isPadding(char c) {
            return c <= ' '
                    ? c != TYPED
                    : c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
        }
    }

    /** With rows for columns. Places still refer to the file. */
    Sheet turned() {
        return new Sheet(source, delimiter, rows, columns, !turned);
    }

    boolean isTurned() {
        return turned;
    }

    char delimiter() {
        return delimiter;
    }

    String source() {
        return source;
    }

    int rowCount() {
        return turned ? columns : rows.size();
    }

    int columnCount() {
        return turned ? rows.size() : columns;
    }

    /** Empty outside the sheet. A typed number keeps its mark. */
    String raw(int row, int column) {
        int down = turned ? column : row;
        int across = turned ? row : column;
        if (down < 0 || across < 0 || down >= rows.size() || across >= rows.get(down).ends.length) {
            return "";
        }
        Row own = rows.get(down);
        return own.text.substring(across == 0 ? 0 : own.ends[across - 1], own.ends[across]);
    }

    String text(int row, int column) {
        String raw = raw(row, column);
        return !raw.isEmpty() && raw.charAt(0) == TYPED ? raw.substring(1) : raw;
    }

    /** How many fields the row was written with, if it is a line of text; otherwise all the columns. */
    int width(int row) {
        return turned || delimiter == 0 ? columnCount() : rows.get(row).width;
    }

    /** The number that the user sees for a row: its line, or its column if the sheet is turned. */
    int number(int row) {
        return turned ? row + 1 : rows.get(row).line;
    }

    /** Its message should name the column too, as {@link #where} does. */
    Place place(int row, int column) {
        return new Place(source, rows.get(turned ? column : row).line, 0, 0, "");
    }

    /** "row 7, column 3". */
    String where(int row, int column) {
        return "row " + place(row, column).line() + ", column " + ((turned ? row : column) + 1);
    }

    BadInputException fault(int row, int column, String predicate) {
        return new BadInputException(
                place(row, column), subject(row, column) + (isUnsaved(row, column) ? "is " + UNSAVED : predicate));
    }

    Diagnostic warning(int row, int column, String predicate) {
        return Diagnostic.warning(place(row, column), subject(row, column) + predicate);
    }

    private String subject(int row, int column) {
        return Wording.quote(text(row, column)) + " in " + where(row, column) + " ";
    }

    boolean isUnsaved(int row, int column) {
        return delimiter == 0 && raw(row, column).matches("(?s)=[^=\\s].*");
    }

    /** The number that the user sees for a column: its line, if the sheet is turned. */
    int columnNumber(int column) {
        return turned().number(column);
    }

    /** The row that the user sees under this number, if it is not empty. */
    OptionalInt rowNumbered(int number) {
        return IntStream.range(0, rowCount())
                .filter(row -> number(row) == number)
                .findFirst();
    }
}
