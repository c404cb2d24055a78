package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a sheet has its periods. The sheet is turned if need be, so that they run down a column.
 *
 * @param partner the column of quarters or months, if they stand apart from their years; else the same
 * @param stamps by row
 */
record PeriodAxis(Sheet sheet, int column, int partner, NavigableMap<Integer, Stamp> stamps) {
    /** What files call a column of periods. */
    static final Pattern HEADING = Pattern.compile(
            "(?i).*date|.*time.?period|time|.*p[eé]riode?s?|obs|year|yr|annee|année|jahr|datum|zeit|fecha|quarter|qtr|month|trimestre|quartal");

    private static final Pattern PART_HEADING =
            Pattern.compile("(?i)q|m|qtr|quarter|quartal|trimestre|month|monat|mois|period");
    private static final int LINES_SEARCHED = 60;
    private static final int CELLS_SAMPLED = 400;

    static PeriodAxis find(Sheet sheet, ReadOptions.Direction direction) {
        return search(sheet, direction)
                .orElseThrow(() -> new BadInputException(
                        Place.of(sheet.source()),
                        "no column or row holds periods, such as 1990Q1, 1990-01-01 or 1990"));
    }

    /** Whether the sheet has several periods with numbers, as a cover sheet does not. */
    static boolean holdsData(Sheet sheet) {
        return search(sheet, ReadOptions.Direction.AUTOMATIC)
                .filter(axis -> axis.stamps.keySet().stream()
                                .filter(row -> hasNumbers(axis.sheet, row, axis.column, axis.partner))
                                .limit(2)
                                .count()
                        == 2)
                .isPresent();
    }

    private static Optional<PeriodAxis> search(Sheet sheet, ReadOptions.Direction direction) {
        Sheet best = sheet;
        int bestColumn = -1;
        int most = 0;
        List<Sheet> views = switch (direction) {
            case DOWN -> List.of(sheet);
            case ACROSS -> List.of(sheet.turned());
            case AUTOMATIC -> List.of(sheet, sheet.turned());
        };
        for (Sheet view : views) {
            for (int i = 0; i < Math.min(LINES_SEARCHED, view.columnCount()); i++) {
                int column = i == LINES_SEARCHED - 1 ? view.columnCount() - 1 : i;
                // A later candidate must do clearly better, and cannot once an earlier one fills the sample.
                int score = 1.2 * most >= 2 * Math.min(CELLS_SAMPLED, view.rowCount()) ? 0 : score(view, column);
                if (score > 1.2 * most) {
                    best = view;
                    bestColumn = column;
                    most = score;
                }
            }
        }
        return most == 0 ? Optional.empty() : Optional.of(at(best, bestColumn, Integer.MAX_VALUE));
    }

    /** How many different periods a column holds. A number only counts beside one that could be its neighbour. */
    private static int score(Sheet sheet, int column) {
        PeriodAxis axis = at(sheet, column, CELLS_SAMPLED);
        if (axis.stamps.isEmpty()) {
            return 0;
        }
        List<Stamp> distinct = axis.stamps.values().stream().distinct().toList();
        boolean headed =
                HEADING.matcher(sheet.text(axis.stamps.firstKey() - 1, column)).matches();
        long plausible = IntStream.range(0, distinct.size())
                .filter(i -> !distinct.get(i).kind().isNumber()
                        || (i > 0 && distinct.get(i).isNextTo(distinct.get(i - 1)))
                        || (i + 1 < distinct.size() && distinct.get(i).isNextTo(distinct.get(i + 1)))
                        || (distinct.get(i).kind() == Stamp.Kind.YEAR
                                && (headed || (column == 0 && !sheet.isTurned()))))
                .count();
        long filled = IntStream.range(axis.stamps.firstKey(), axis.stamps.lastKey() + 1)
                .filter(row -> !sheet.raw(row, column).isEmpty())
                .count();
        boolean serial = distinct.get(0).kind() == Stamp.Kind.SERIAL;
        if (2L * axis.stamps.size() < filled || 2L * plausible < distinct.size() || (serial && !headed && column > 0)) {
            return 0;
        }
        return (int) plausible * (headed || !distinct.get(0).kind().isNumber() ? 2 : 1);
    }

    /** The periods in so many rows of one column, joined with the quarters or months beside them if there are any. */
    static PeriodAxis at(Sheet sheet, int column, int mostRows) {
        NavigableMap<Integer, Stamp> stamps = new TreeMap<>();
        int rows = Math.min(mostRows, sheet.rowCount());
        Map<String, Optional<Stamp>> known = new HashMap<>();
        for (int row = 0;
                row < rows && (row < CELLS_SAMPLED / 4 || !stamps.isEmpty() || mostRows > CELLS_SAMPLED);
                row++) {
            int own = row;
            known.computeIfAbsent(sheet.text(row, column), Stamps::parse).ifPresent(stamp -> stamps.put(own, stamp));
        }
        dropStrays(sheet, column, stamps);
        if (!stamps.isEmpty() && stamps.values().stream().allMatch(stamp -> stamp.kind() == Stamp.Kind.YEAR)) {
            for (int partner : new int[] {column + 1, column - 1}) {
                NavigableMap<Integer, Stamp> joined = join(sheet, column, partner, stamps, rows);
                if (!joined.isEmpty()) {
                    return new PeriodAxis(sheet, column, partner, joined);
                }
            }
        }
        return new PeriodAxis(sheet, column, column, stamps);
    }

    /** A date in a title or a footnote has no numbers beside it, and is not written as the periods are. */
    private static void dropStrays(Sheet sheet, int column, NavigableMap<Integer, Stamp> stamps) {
        Map<Stamp.Kind, Long> counts =
                stamps.values().stream().collect(Collectors.groupingBy(Stamp::kind, Collectors.counting()));
        stamps.entrySet()
                .removeIf(entry -> 4 * counts.getOrDefault(entry.getValue().kind(), 0L) < stamps.size() + 1
                        && !hasNumbers(sheet, entry.getKey(), column, column));
    }

    /** Whether a row has a number anywhere but in the columns of its period. */
    static boolean hasNumbers(Sheet sheet, int row, int column, int partner) {
        return IntStream.range(0, sheet.columnCount())
                .anyMatch(other -> other != column && other != partner && Numbers.isNumber(sheet.raw(row, other)));
    }

    /** A year that is written once stands for the blank cells after it too. */
    private static NavigableMap<Integer, Stamp> join(
            Sheet sheet, int column, int partner, NavigableMap<Integer, Stamp> years, int rows) {
        NavigableMap<Integer, Stamp> joined = new TreeMap<>();
        String heading = sheet.text(years.firstKey() - 1, partner);
        for (int row = years.firstKey(); row < rows; row++) {
            int own = row;
            if (years.containsKey(row) || sheet.raw(row, column).isEmpty()) {
                Stamps.within(years.floorEntry(row).getValue().year(), sheet.text(row, partner))
                        .ifPresent(stamp -> joined.put(own, named(stamp, heading)));
            }
        }
        boolean covers = 4 * years.keySet().stream().filter(joined::containsKey).count() >= 3L * years.size();
        // Small whole numbers may be a series, unless their heading or the repeating years say otherwise.
        boolean meant = covers
                && (!sheet.text(joined.firstKey(), partner).matches("\\d+")
                        || (heading.length() > 1
                                && PART_HEADING.matcher(heading).matches())
                        || joined.values().stream().distinct().count()
                                > 1.5 * years.values().stream().distinct().count());
        return meant ? joined : new TreeMap<>();
    }

    /** A heading says whether bare numbers are quarters or months. */
    private static Stamp named(Stamp stamp, String heading) {
        Stamp.Kind kind = heading.matches("(?i)q|qtr|quarter|quartal|trimestre") && stamp.first() <= 4
                ? Stamp.Kind.QUARTER
                : heading.matches("(?i)m|month|monat|mois") ? Stamp.Kind.MONTH : stamp.kind();
        return stamp.kind() == Stamp.Kind.NUMBERED ? new Stamp(kind, stamp.year(), stamp.first(), 0) : stamp;
    }

    boolean holds(int other) {
        return other == column || other == partner;
    }
}
