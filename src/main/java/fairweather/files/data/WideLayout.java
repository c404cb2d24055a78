package fairweather.files.data;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet with a row for each period and a column for each series, or the other way round. */
final class WideLayout {
    static final String LEFT_OUT = "a series is left out, since ";

    private static final Pattern FLAGS = Pattern.compile("(?i).*[_ ]flags?|flags?|codes|obs_status|footnotes?");

    /** Such as 1973:1-1995:4, which heads an average beneath the periods. */
    private static final Pattern RANGE = Pattern.compile("\\d{4}.{0,4}(?:\\p{Pd}| to ) ?\\d{4}.{0,20}");

    private static final String SHARED_NAME = " would share a name with an earlier series, so it is ";

    private final PeriodAxis axis;
    private final Sheet sheet;
    private final ReadOptions options;
    private final List<Diagnostic> notes;
    private final List<BadInputException> spoilt = new ArrayList<>();

    /** The row at which the next table starts, or the sheet ends. */
    private final int end;

    private WideLayout(PeriodAxis axis, int end, ReadOptions options, List<Diagnostic> notes) {
        this.axis = axis;
        this.end = end;
        this.sheet = axis.sheet();
        this.options = options;
        this.notes = notes;
    }

    /** The base name serves for a series that the sheet does not name. */
    static Content read(
            PeriodAxis axis, String baseName, ReadOptions options, Optional<Frequency> wanted, List<Diagnostic> notes) {
        Sheet sheet = axis.sheet();
        List<Diagnostic> onDates = new ArrayList<>();
        Timeline timeline = Dating.of(sheet, axis.column(), axis.stamps(), options, wanted, onDates);
        OptionalInt next = nextTable(axis, timeline);
        if (next.isEmpty()) {
            notes.addAll(onDates);
            return new WideLayout(axis, sheet.rowCount(), options, notes).content(timeline, baseName);
        }
        int row = next.getAsInt();
        notes.add(sheet.warning(
                row,
                axis.column(),
                "starts another table, which is left out; to read it, point at that cell on the Data screen, or add --first-period "
                        + sheet.where(row, axis.column()).replaceAll("[^\\d,]", "")));
        PeriodAxis first = axis.between(0, row);
        return new WideLayout(first, first.stamps().lastKey() + 1, options, notes)
                .content(Dating.of(sheet, axis.column(), first.stamps(), options, wanted, notes), baseName);
    }

    /** The row where, after a heading, the periods start over. */
    private static OptionalInt nextTable(PeriodAxis axis, Timeline timeline) {
        int[] rows = timeline.rows();
        int[] starts = IntStream.rangeClosed(0, rows.length)
                .filter(i -> i == 0
                        || i == rows.length
                        || IntStream.range(rows[i - 1] + 1, rows[i])
                                .anyMatch(row -> !axis.stamps().containsKey(row)))
                .toArray();
        Set<Integer> seen = new HashSet<>();
        for (int run = 0; run + 1 < starts.length; run++) {
            List<Integer> times = Arrays.stream(timeline.times(), starts[run], starts[run + 1])
                    .boxed()
                    .toList();
            long again = times.stream().filter(seen::contains).count();
            if (again > 1 && 2 * again > Math.min(times.size(), seen.size())) {
                return OptionalInt.of(rows[starts[run]]);
            }
            seen.addAll(times);
        }
        return OptionalInt.empty();
    }

    private Content content(Timeline timeline, String baseName) {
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
        Marks marks = new Marks(sheet, numbers, options.dashMeans());
        List<Diagnostic> onNames = new ArrayList<>();
        List<Column> columns = columns(
                header,
                timeline,
                marks,
                Arrays.stream(candidates)
                        .filter(column -> !repeatsPeriods(header, timeline, column))
                        .toArray(),
                numeric,
                onNames);
        notes.addAll(marks.warnings());
        // Faults in most columns point to the rows, or to the decimal mark.
        if (spoilt.size() > columns.size()) {
            throw spoilt.get(0);
        }
        spoilt.stream()
                .flatMap(fault -> fault.diagnostics().stream())
                .forEach(fault -> notes.add(Diagnostic.warning(fault.place(), LEFT_OUT + fault.message())
                        .about(Diagnostic.Topic.SPOILT_COLUMN)));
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
        if (sheet.isTurned() && StackedNames.of(axis, header, numeric, false).isEmpty()) {
            columns = joinedLabels(header, numeric, columns, onNames);
        }
        Optional<Column> grid = YearGrid.unfold(columns, baseName, Place.of(sheet.source()), notes);
        notes.addAll(grid.isEmpty() ? onNames : List.of());
        return new Content(grid.map(List::of).orElse(columns), layout, Optional.of(axis.axes(header.row())));
    }

    /** A label that repeats down the side joins those beside it, such as its country, if together they tell every series apart. */
    private List<Column> joinedLabels(Header header, int[] numeric, List<Column> columns, List<Diagnostic> onNames) {
        Set<String> taken = new HashSet<>();
        return StackedNames.of(axis, header, numeric, true)
                .filter(unused -> numeric.length == columns.size())
                .map(names -> {
                    onNames.removeIf(note -> note.message().contains(SHARED_NAME));
                    return IntStream.range(0, numeric.length)
                            .mapToObj(i -> columns.get(i)
                                    .labelled(names.get(numeric[i]))
                                    .betterNamed(SeriesNames.distinct(SeriesNames.of(names.get(numeric[i])), taken)))
                            .toList();
                })
                .orElse(columns);
    }

    /** Tables side by side each have their periods, and can be read as one only if those agree. */
    private boolean repeatsPeriods(Header header, Timeline timeline, int column) {
        String heading = header.name(column);
        if (timeline.rows().length < 2
                || header.shift() > 0
                || axis.partner() != axis.column()
                || !heading.equalsIgnoreCase(header.name(axis.column()))
                || Stamps.parse(sheet.text(timeline.rows()[0], column))
                        .filter(stamp -> !heading.isEmpty() || !stamp.kind().isNumber())
                        .isEmpty()) {
            return false;
        }
        for (int row : timeline.rows()) {
            Stamp own = requireNonNull(axis.stamps().get(row));
            if (Stamps.parse(sheet.text(row, column))
                    .filter(stamp -> stamp.kind() == own.kind() && !stamp.equals(own))
                    .isPresent()) {
                throw sheet.fault(
                        row,
                        column,
                        "is not the period in " + sheet.where(row, axis.column())
                                + ", so this is a second table; put each in a sheet or file of its own");
            }
        }
        return true;
    }

    /** A row of numbers whose period cannot be read must not be taken for a title or a footnote. */
    private void checkOtherRows(Header header, int[] numeric) {
        int last = axis.stamps().lastKey();
        boolean pointed = options.firstPeriod().isPresent();
        for (int row = pointed ? axis.stamps().firstKey() : header.row() + 1; row < end; row++) {
            int own = row;
            String period = (sheet.text(row, axis.column())
                            + (axis.partner() == axis.column() ? "" : sheet.text(row, axis.partner())))
                    .strip();
            if (axis.stamps().containsKey(row)) {
                checkWidth(header, row, numeric);
            } else if (Arrays.stream(numeric).anyMatch(column -> Numbers.isNumber(sheet.raw(own, column)))) {
                boolean inside = row > axis.stamps().firstKey() && row < last;
                boolean summary =
                        row > last && (pointed || RANGE.matcher(period).matches());
                if (inside
                        || (!summary
                                && (sheet.isUnsaved(row, axis.column())
                                        || period.matches("\\W?\\w?\\d.*")
                                        || (period.isEmpty() && row > last && !sheet.isTurned())))) {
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
                && notes.stream().noneMatch(note -> note.topic() == Diagnostic.Topic.SHORT_ROW)) {
            notes.add(Diagnostic.warning(
                            sheet.place(row, 0),
                            "row " + sheet.number(row)
                                    + " has fewer cells than there are names, so its last series are taken to be missing")
                    .about(Diagnostic.Topic.SHORT_ROW));
        }
    }

    private List<Column> columns(
            Header header, Timeline timeline, Marks marks, int[] candidates, int[] numeric, List<Diagnostic> onNames) {
        int[] kept = Arrays.stream(candidates)
                .filter(column -> !FLAGS.matcher(header.name(column)).matches()
                        && !(header.name(column).isEmpty() && header.row() >= 0 && column < axis.column()))
                .toArray();
        Optional<List<String>> stacked = StackedNames.of(
                axis,
                header,
                Arrays.stream(kept)
                        .filter(column -> Arrays.binarySearch(numeric, column) >= 0)
                        .toArray(),
                false);
        List<Column> columns = new ArrayList<>();
        Set<String> written = new HashSet<>();
        Set<String> taken = new HashSet<>();
        List<String> text = new ArrayList<>();
        boolean sparse = sheet.delimiter() == 0
                && Arrays.stream(numeric)
                        .anyMatch(column ->
                                column > axis.column() && header.name(column).isEmpty());
        for (int column : kept) {
            boolean hasNumbers = Arrays.binarySearch(numeric, column) >= 0;
            String given = stacked.map(names -> names.get(column))
                    .orElseGet(() -> sparse ? header.wordsFor(column) : header.name(column));
            refuseUnsaved(header, timeline, column, hasNumbers);
            boolean zeros = options.dashMeans() == ReadOptions.Dash.ZERO
                    && Arrays.stream(timeline.rows()).anyMatch(row -> marks.read(row, column, false) == 0);
            if (!hasNumbers && (given.isEmpty() || (sheet.isTurned() && !zeros))) {
                continue;
            }
            if (given.isEmpty() && header.row() >= 0 && sheet.delimiter() == 0 && !columns.isEmpty()) {
                notes.add(Diagnostic.warning(
                        sheet.place(header.row(), column),
                        "the numbers beneath " + sheet.where(header.row(), column)
                                + " have no name, so they are left out"));
                continue;
            }
            String label = given.isEmpty() ? unnamed(header, timeline, column, numeric.length) : given;
            Optional<double[]> values = values(timeline, column, marks, hasNumbers, label, text);
            if (values.isEmpty()) {
                continue;
            }
            String name = SeriesNames.distinct(SeriesNames.of(label), taken);
            if (!written.add(label.toLowerCase(Locale.ROOT)) && !sheet.isTurned()) {
                onNames.add(sheet.warning(
                        header.row(),
                        column - header.shift(),
                        "repeats an earlier name, so its series is " + Wording.quote(name)));
            } else if (!name.equals(SeriesNames.of(label)) && !SeriesNames.isCut(name)) {
                onNames.add(Diagnostic.note(
                        sheet.place(header.row(), column), Wording.quote(label) + SHARED_NAME + Wording.quote(name)));
            }
            columns.add(new Column(
                    name,
                    !given.equals(header.name(column)) || given.isEmpty() || stacked.isPresent()
                            ? label
                            : header.label(column),
                    timeline,
                    values.get(),
                    entry -> sheet.where(timeline.rows()[entry], column),
                    provenance(header, column),
                    given.isEmpty() ? "series_" + (column + 1) : name));
        }
        explain(stacked.isPresent(), text, onNames);
        return columns;
    }

    private void explain(boolean stacked, List<String> text, List<Diagnostic> onNames) {
        if (stacked) {
            onNames.add(Diagnostic.note(
                    Place.of(sheet.source()),
                    "no one " + (sheet.isTurned() ? "column" : "row")
                            + " tells the series apart, so each name joins the labels of several"));
        }
        if (!text.isEmpty()) {
            notes.add(Diagnostic.note(
                    Place.of(sheet.source()),
                    "columns with text and no numbers are left out: " + Wording.quotedList(text)));
        }
    }

    /** None for a column of text, whose label joins the list, or for one with a cell at fault. */
    private Optional<double[]> values(
            Timeline timeline, int column, Marks marks, boolean hasNumbers, String label, List<String> text) {
        try {
            Optional<double[]> values = Column.read(sheet, timeline, column, marks, hasNumbers, label);
            if (values.isEmpty()) {
                text.add(label);
            }
            return values;
        } catch (BadInputException fault) {
            spoilt.add(fault);
            return Optional.empty();
        }
    }

    /** A series that is all formulas must not pass for text, nor a formula for a name. */
    private void refuseUnsaved(Header header, Timeline timeline, int column, boolean hasNumbers) {
        (hasNumbers ? IntStream.of(header.row()) : Arrays.stream(timeline.rows()))
                .filter(row -> sheet.isUnsaved(row, column))
                .findFirst()
                .ifPresent(row -> {
                    throw sheet.fault(row, column, "is " + Sheet.UNSAVED);
                });
    }

    /** Under a header, numbers with no name are a sign that a row has been split in the wrong place. */
    private String unnamed(Header header, Timeline timeline, int column, int series) {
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
        Optional<String> title = IntStream.range(
                        0, series == 1 && !sheet.isTurned() ? axis.stamps().firstKey() : 0)
                .mapToObj(row -> sheet.text(row, axis.column()))
                .filter(cell -> cell.matches("\\p{L}.* .*"))
                .findFirst();
        if (title.isPresent()) {
            return title.get();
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
