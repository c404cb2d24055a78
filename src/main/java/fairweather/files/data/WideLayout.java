package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet with a row for each period and a column for each series, or the other way round. */
final class WideLayout {
    private static final Pattern FLAGS = Pattern.compile("(?i).*[_ ]flags?|flags?|codes|obs_status|footnotes?");

    private final PeriodAxis axis;
    private final Sheet sheet;
    private final ReadOptions options;
    private final List<Diagnostic> notes;

    private WideLayout(PeriodAxis axis, ReadOptions options, List<Diagnostic> notes) {
        this.axis = axis;
        this.sheet = axis.sheet();
        this.options = options;
        this.notes = notes;
    }

    /** The base name serves for a series that the sheet does not name. */
    static Content read(
            Sheet sheet, String baseName, ReadOptions options, Optional<Frequency> wanted, List<Diagnostic> notes) {
        return new WideLayout(PeriodAxis.find(sheet, options.direction()), options, notes).content(baseName, wanted);
    }

    private Content content(String baseName, Optional<Frequency> wanted) {
        Timeline timeline = Dating.of(sheet, axis.column(), axis.stamps(), options, wanted, notes);
        int[] numeric = IntStream.range(0, sheet.columnCount())
                .filter(column -> !axis.holds(column)
                        && Arrays.stream(timeline.rows()).anyMatch(row -> Numbers.isNumber(sheet.raw(row, column))))
                .toArray();
        int[] candidates = IntStream.range(0, sheet.columnCount())
                .filter(column -> !axis.holds(column))
                .toArray();
        Header header = Header.find(axis, numeric.length > 0 ? numeric : candidates, options.header());
        timeline.refuseDuplicates(sheet, axis.column());
        checkOtherRows(header, numeric);
        Numbers numbers = Numbers.of(sheet, timeline.rows(), numeric, options.decimalMark(), notes);
        List<Column> columns = columns(header, timeline, numbers, candidates, numeric);
        if (columns.isEmpty()) {
            throw new BadInputException(Place.of(sheet.source()), "there are periods, but no numbers beside them");
        }
        String layout = (sheet.isTurned()
                        ? "periods across row " + sheet.place(0, axis.column()).line()
                        : "periods down column " + (axis.column() + 1))
                + (header.row() < 0
                        ? ""
                        : ", names in " + (sheet.isTurned() ? "column " : "row ") + sheet.number(header.row()))
                + (sheet.delimiter() == 0 ? "" : ", " + numbers.description());
        return new Content(YearGrid.unfold(columns, baseName).map(List::of).orElse(columns), layout);
    }

    /** A row of numbers whose period cannot be read must not be taken for a title or a footnote. */
    private void checkOtherRows(Header header, int[] numeric) {
        int last = axis.stamps().lastKey();
        for (int row = header.row() + 1; row < sheet.rowCount(); row++) {
            int own = row;
            String period = (sheet.text(row, axis.column())
                            + (axis.partner() == axis.column() ? "" : sheet.text(row, axis.partner())))
                    .strip();
            if (axis.stamps().containsKey(row)) {
                checkWidth(header, row, numeric);
            } else if (Arrays.stream(numeric).anyMatch(column -> Numbers.isNumber(sheet.raw(own, column)))) {
                boolean inside = row > axis.stamps().firstKey() && row < last;
                if (inside
                        || period.matches("\\W?\\w?\\d.*")
                        || (period.isEmpty() && row > last && !sheet.isTurned())) {
                    throw sheet.fault(
                            row,
                            sheet.text(row, axis.column()).matches("\\d{4}|") ? axis.partner() : axis.column(),
                            "is not a period, but has numbers beside it; write it like the others");
                }
                if (row > last) {
                    notes.add(Diagnostic.warning(
                            sheet.place(row, axis.column()),
                            Wording.quote(period) + " in " + sheet.where(row, axis.column())
                                    + " is not a period, so its numbers are left out"));
                }
            }
        }
    }

    private void checkWidth(Header header, int row, int[] numeric) {
        if (numeric.length > 0
                && sheet.width(row) <= numeric[numeric.length - 1]
                && !header.name(sheet.width(row)).isEmpty()
                && notes.stream().noneMatch(note -> note.message().contains("fewer cells"))) {
            notes.add(Diagnostic.warning(
                    sheet.place(row, 0),
                    "row " + sheet.number(row)
                            + " has fewer cells than there are names, so its last series are taken to be missing"));
        }
    }

    private List<Column> columns(Header header, Timeline timeline, Numbers numbers, int[] candidates, int[] numeric) {
        List<Column> columns = new ArrayList<>();
        Map<String, Integer> written = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<String> text = new ArrayList<>();
        for (int column : candidates) {
            boolean hasNumbers = Arrays.binarySearch(numeric, column) >= 0;
            String given = header.name(column);
            if (FLAGS.matcher(given).matches()
                    || (!hasNumbers && (given.isEmpty() || sheet.isTurned()))
                    || (given.isEmpty() && header.row() >= 0 && column < axis.column())) {
                continue;
            }
            String label = given.isEmpty() ? unnamed(header, timeline, column) : given;
            Optional<double[]> values = Column.read(sheet, timeline, column, numbers, label);
            if (values.isEmpty()) {
                text.add(label);
                continue;
            }
            Integer earlier = written.putIfAbsent(label.toLowerCase(Locale.ROOT), column);
            if (earlier != null && !sheet.isTurned()) {
                throw sheet.fault(
                        header.row(),
                        column - header.shift(),
                        "repeats the name in " + sheet.where(header.row(), earlier) + "; rename or remove one");
            }
            String name = SeriesNames.distinct(SeriesNames.of(label), taken);
            if (!name.equals(SeriesNames.of(label))) {
                notes.add(Diagnostic.note(
                        sheet.place(header.row(), column),
                        Wording.quote(label) + " would share a name with an earlier series, so it is "
                                + Wording.quote(name)));
            }
            columns.add(new Column(
                    name,
                    given.isEmpty() ? label : header.label(column),
                    timeline,
                    values.get(),
                    entry -> sheet.where(timeline.rows()[entry], column),
                    provenance(header, column)));
        }
        if (!text.isEmpty()) {
            notes.add(Diagnostic.note(
                    Place.of(sheet.source()),
                    "columns with text and no numbers are left out: " + Wording.quotedList(text)));
        }
        return columns;
    }

    /** Under a header, numbers with no name are a sign that a row has been split in the wrong place. */
    private String unnamed(Header header, Timeline timeline, int column) {
        if (header.row() >= 0) {
            int row = Arrays.stream(timeline.rows())
                    .filter(own -> Numbers.isNumber(sheet.raw(own, column)))
                    .findFirst()
                    .orElseThrow();
            throw sheet.fault(
                    row,
                    column,
                    "has no name above it; name its series"
                            + (sheet.delimiter() == ',' ? ", or put quotes round numbers that have commas" : ""));
        }
        String name = "series_" + (column + 1);
        notes.add(Diagnostic.warning(
                Place.of(sheet.source()),
                "the series have no names, so they are numbered by position, as in `series_2`"));
        return name;
    }

    private Provenance provenance(Header header, int column) {
        List<String> cells = Provenance.ROWS.stream()
                .map(name -> IntStream.range(
                                header.row() + 1,
                                Math.min(header.row() + 8, axis.stamps().firstKey()))
                        .filter(row -> sheet.text(row, axis.column()).equals(name))
                        .mapToObj(row -> sheet.text(row, column))
                        .findFirst()
                        .orElse(""))
                .toList();
        return new Provenance(header.name(column), cells.get(0), cells.get(1), cells.get(2));
    }
}
