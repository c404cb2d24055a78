package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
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
            "(?i).*date|.*time.?period|time|.*p[eé]riode?s?|obs|year|yr|annee|année|jahr|datum|zeit|fecha|quarter|qtr|month|trimestre|quartal|per[ií]odo|año|anno|年月|年份|дата|год|период");

    /** When a figure was published, which serves as its period only for want of any other. */
    static final Pattern RELEASE =
            Pattern.compile("(?i)(realtime|release|vintage|publi|revis|(last[_ ]?)?update|as[_ ]?of).*");

    private static final int LINES_SEARCHED = 60;
    private static final int CELLS_SAMPLED = 400;

    static PeriodAxis find(Sheet sheet, ReadOptions options) {
        return options.firstPeriod()
                .map(cell -> pointedAt(sheet, cell, options.direction()))
                .or(() -> search(sheet, options.direction()))
                .orElseThrow(() -> none(sheet));
    }

    /** The periods may be formulas that were never worked out. */
    private static BadInputException none(Sheet sheet) {
        for (int row = 0; row < Math.min(LINES_SEARCHED, sheet.rowCount()); row++) {
            for (int column = 0; column < Math.min(LINES_SEARCHED, sheet.columnCount()); column++) {
                if (sheet.isUnsaved(row, column)) {
                    return sheet.fault(row, column, "is " + Sheet.UNSAVED);
                }
            }
        }
        return new BadInputException(
                Place.of(sheet.source()),
                "no column or row holds periods, such as 1990Q1, 1990-01-01 or 1990; if one does, point at its first on the Data screen, or add --first-period");
    }

    /** The cell may be a year, or the quarter or month beside it. Unless told, they run the way that has more of them. */
    private static PeriodAxis pointedAt(Sheet sheet, ReadOptions.Position cell, ReadOptions.Direction direction) {
        int row = sheet.rowNumbered(cell.row()).orElse(-1);
        if (sheet.raw(row, cell.column() - 1).isEmpty()) {
            throw new BadInputException(
                    Place.of(sheet.source()),
                    "the periods cannot start in row " + cell.row() + ", column " + cell.column() + ", which is empty");
        }
        return views(sheet, direction).stream()
                .flatMap(view -> {
                    int from = view.isTurned() ? cell.column() - 1 : row;
                    int line = view.isTurned() ? row : cell.column() - 1;
                    return IntStream.of(line, line - 1, line + 1)
                            .mapToObj(column -> at(view, column, Integer.MAX_VALUE))
                            .filter(axis -> axis.holds(line) && axis.stamps.containsKey(from))
                            .limit(1)
                            .map(axis -> axis.between(from, view.rowCount()));
                })
                .max(Comparator.comparingInt(axis -> axis.stamps.size()))
                .orElseThrow(() ->
                        sheet.fault(row, cell.column() - 1, "is not a period, such as 1990Q1, 1990-01-01 or 1990"));
    }

    /** From one row up to, but without, another. */
    PeriodAxis between(int from, int to) {
        return new PeriodAxis(sheet, column, partner, new TreeMap<>(stamps.subMap(from, true, to, false)));
    }

    /** How the periods run, and where the names are: in no row, if that is negative. */
    Axes axes(int namesRow) {
        return new Axes(
                sheet.isTurned(),
                sheet.columnNumber(column),
                sheet.number(stamps.firstKey()),
                sheet.number(stamps.lastKey()),
                namesRow < 0 ? 0 : sheet.number(namesRow));
    }

    /** Present if the sheet has several periods with numbers, as a cover sheet does not. */
    static Optional<PeriodAxis> ofData(Sheet sheet) {
        return search(sheet, ReadOptions.Direction.AUTOMATIC)
                .filter(axis -> axis.stamps.keySet().stream()
                                .filter(row -> hasNumbers(axis.sheet, row, axis.column, axis.partner))
                                .limit(2)
                                .count()
                        == 2);
    }

    private static List<Sheet> views(Sheet sheet, ReadOptions.Direction direction) {
        return switch (direction) {
            case DOWN -> List.of(sheet);
            case ACROSS -> List.of(sheet.turned());
            case AUTOMATIC -> List.of(sheet, sheet.turned());
        };
    }

    private static Optional<PeriodAxis> search(Sheet sheet, ReadOptions.Direction direction) {
        Sheet best = sheet;
        int bestColumn = -1;
        int most = 0;
        for (Sheet view : views(sheet, direction)) {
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
        // Where spaces part the cells, a sentence that names two periods is a row too.
        boolean prose = sheet.isTurned() && sheet.delimiter() == ' ';
        long words = prose
                ? IntStream.range(0, Math.min(CELLS_SAMPLED, sheet.rowCount()))
                        .filter(row -> !sheet.raw(row, column).isEmpty())
                        .count()
                : 0;
        boolean serial = 2
                                * distinct.stream()
                                        .filter(stamp -> stamp.kind() == Stamp.Kind.SERIAL)
                                        .count()
                        > distinct.size()
                || distinct.get(0).kind() == Stamp.Kind.SERIAL;
        if (2L * axis.stamps.size() < filled
                || 2L * plausible < distinct.size()
                || (serial && !headed && column > 0)
                || (!headed && wanders(distinct))
                || 2L * distinct.size() <= words) {
            return 0;
        }
        if (RELEASE.matcher(sheet.text(axis.stamps.firstKey() - 1, column)).matches()
                && IntStream.range(0, Math.min(LINES_SEARCHED, sheet.columnCount()))
                        .mapToObj(other -> sheet.text(axis.stamps.firstKey() - 1, other))
                        .anyMatch(heading -> HEADING.matcher(heading).matches()
                                && !RELEASE.matcher(heading).matches())) {
            return 1;
        }
        return (int) plausible * (headed || !distinct.get(0).kind().isNumber() ? 2 : 1);
    }

    /** Values may look like years or serials, but they go both up and down. Years that leave no gap may come in any order. */
    private static boolean wanders(List<Stamp> distinct) {
        if (!distinct.stream().allMatch(stamp -> stamp.kind().isNumber())) {
            return false;
        }
        IntSummaryStatistics years = distinct.stream().mapToInt(Stamp::year).summaryStatistics();
        long rises = IntStream.range(1, distinct.size())
                .filter(i -> distinct.get(i).position() > distinct.get(i - 1).position())
                .count();
        return years.getMax() - years.getMin() >= distinct.size()
                && 4 * Math.min(rises, distinct.size() - 1 - rises) > distinct.size();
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
        SplitPeriods.carryYears(sheet, column, stamps, rows);
        dropStrays(sheet, column, stamps);
        settleFiscal(stamps);
        return SplitPeriods.joined(sheet, column, stamps, rows)
                .orElseGet(() -> new PeriodAxis(sheet, column, column, stamps));
    }

    /** 2010-11 is a fiscal year if all like it could be. Among true months, 2012-13 is a mistake. */
    private static void settleFiscal(NavigableMap<Integer, Stamp> stamps) {
        List<Stamp> dashed = stamps.values().stream()
                .filter(stamp -> stamp.kind() == Stamp.Kind.DASHED)
                .toList();
        if (!dashed.stream().allMatch(stamp -> stamp.second() == 2 && stamp.first() == (stamp.year() + 1) % 100)) {
            stamps.values().removeIf(stamp -> stamp.kind() == Stamp.Kind.FISCAL);
        } else if (stamps.values().stream().distinct().limit(2).count() > 1) {
            stamps.replaceAll((row, stamp) ->
                    stamp.kind() == Stamp.Kind.DASHED ? new Stamp(Stamp.Kind.FISCAL, stamp.year(), 0, 0) : stamp);
        }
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

    boolean holds(int other) {
        return other == column || other == partner;
    }
}
