package fairweather.files.data;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvReader;

/** Reads CSV that has a row of names, then a row for each period with the period first. */
final class CsvData {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Set<String> MISSING = Set.of("", ".", "NA", "NaN", "#N/A");

    private final String source;
    /** The line of the file that each row came from. */
    private final int[] lineNumbers;

    private final Table cells;

    private CsvData(String source, String text) {
        this.source = source;
        List<String> lines = text.lines().toList();
        lineNumbers = IntStream.rangeClosed(1, lines.size())
                .filter(number -> !lines.get(number - 1).isBlank())
                .toArray();
        int columns = fieldCount(lines.get(lineNumbers[0] - 1));
        for (int row = 1; row < lineNumbers.length; row++) {
            int fields = fieldCount(lines.get(lineNumbers[row] - 1));
            if (fields != columns) {
                throw fault(
                        row,
                        "this row has " + Wording.count(fields, "field") + " between commas, but the first has "
                                + columns);
            }
        }
        if (columns < 2 || lineNumbers.length < 2) {
            throw fault(
                    0, "expected a row of names and then rows of data, with commas between the period and each series");
        }
        cells = new CsvReader()
                .read(CsvReadOptions.builderFromString(Arrays.stream(lineNumbers)
                                .mapToObj(number -> lines.get(number - 1))
                                .collect(joining("\n")))
                        .header(false)
                        .separator(',')
                        .commentPrefix('\0')
                        .missingValueIndicator("")
                        .maxNumberOfColumns(columns + 1)
                        .maxCharsPerColumn(-1)
                        .columnTypes(
                                Collections.nCopies(columns, ColumnType.STRING).toArray(ColumnType[]::new))
                        .build());
    }

    static Dataset read(String source, String text) {
        return new CsvData(source, text).dataset();
    }

    private static int fieldCount(String line) {
        int fields = 1;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            fields += line.charAt(i) == ',' && !quoted ? 1 : 0;
        }
        return fields;
    }

    private Dataset dataset() {
        NavigableMap<Period, Integer> rows = periods();
        Map<String, Series> series = new LinkedHashMap<>();
        for (int column = 1; column < cells.columnCount(); column++) {
            int own = column;
            String name = cell(0, column).toLowerCase(Locale.ROOT);
            if (name.isEmpty() || series.containsKey(name)) {
                throw fault(
                        0,
                        "column " + (column + 1)
                                + (name.isEmpty() ? " has no name" : " repeats the name " + Wording.quote(name)));
            }
            series.put(name, Series.of(new Span(rows.firstKey(), rows.lastKey()), period -> {
                Integer row = rows.get(period);
                return row == null ? Double.NaN : number(row, own);
            }));
        }
        return Dataset.of(series)
                .withLabels(IntStream.range(1, cells.columnCount())
                        .mapToObj(column -> cell(0, column))
                        .collect(Collectors.toMap(label -> label.toLowerCase(Locale.ROOT), label -> label)));
    }

    private NavigableMap<Period, Integer> periods() {
        if (Period.tryParse(cell(0, 0)).isPresent()) {
            throw fault(0, "the first row should name the series, but it holds data");
        }
        NavigableMap<Period, Integer> rows = new TreeMap<>();
        for (int row = 1; row < cells.rowCount(); row++) {
            Period period = Period.tryParse(cell(row, 0)).orElse(null);
            if (period == null) {
                throw fault(
                        row,
                        Wording.quote(cell(row, 0))
                                + " is not a period; the first column needs ones like 1990, 1990Q1 or 1990M1");
            }
            if (!rows.isEmpty() && period.frequency() != rows.firstKey().frequency()) {
                throw fault(
                        row,
                        period + " is " + period.frequency() + ", but the rows above are "
                                + rows.firstKey().frequency());
            }
            Integer earlier = rows.put(period, row);
            if (earlier != null) {
                throw fault(row, period + " is already on line " + lineNumbers[earlier]);
            }
        }
        return rows;
    }

    private double number(int row, int column) {
        String text = cell(row, column);
        if (MISSING.contains(text)) {
            return Double.NaN;
        }
        if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw fault(
                    row,
                    Wording.quote(text) + " in column " + (column + 1) + ", " + Wording.quote(cell(0, column))
                            + ", is not a number");
        }
        return Double.parseDouble(text);
    }

    private String cell(int row, int column) {
        return cells.stringColumn(column).get(row).strip();
    }

    private BadInputException fault(int row, String message) {
        return new BadInputException(new Place(source, lineNumbers[row], 0, 0, ""), message);
    }
}
