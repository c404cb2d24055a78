package fairweather.files.data;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Periods whose quarter or month is written apart from their year: beside it, or beneath. */
final class SplitPeriods {
    private static final Pattern PART_HEADING =
            Pattern.compile("(?i)q|m|qtr|quarter|quartal|trimestre|month|monat|mois|period");

    private static final Pattern UNIT_HEADING =
            Pattern.compile("(?i)(.*[_ ])?(id|code)|unit|firm|country|state|region|sector|industry|group");

    /** The BLS numbers a year's average as its thirteenth month. */
    private static final Pattern WHOLE_YEAR = Pattern.compile("(?i)m13|q05|annual(?: av.*)?");

    private static final int COLUMNS_SEARCHED = 40;

    private SplitPeriods() {}

    /** In one column, a bare Q2 or Feb takes the year of the period just above, if it comes later in that year. */
    static void carryYears(Sheet sheet, int column, NavigableMap<Integer, Stamp> stamps, int rows) {
        // Parts above the first year mean that each year stands beneath its own.
        if (stamps.isEmpty()
                || part(2000, sheet.text(stamps.firstKey() - 1, column)).isPresent()) {
            return;
        }
        NavigableMap<Integer, Stamp> all = new TreeMap<>(stamps);
        Set<Integer> headings = new HashSet<>();
        for (int row = stamps.firstKey() + 1; row < rows; row++) {
            Stamp above = all.get(row - 1);
            Optional<Stamp> own = above == null || all.containsKey(row)
                    ? Optional.empty()
                    : part(above.year(), sheet.text(row, column))
                            .filter(stamp -> above.kind() == Stamp.Kind.YEAR
                                    || (stamp.kind() == above.kind() && stamp.first() > above.first()));
            if (above != null && own.isPresent()) {
                all.put(row, own.get());
                if (above.kind() == Stamp.Kind.YEAR) {
                    headings.add(row - 1);
                }
            }
        }
        // A lone year above the months is the title of a grid.
        if (headings.size() != 1 || stamps.size() > 1) {
            all.keySet().removeIf(row -> headings.contains(row) && !PeriodAxis.hasNumbers(sheet, row, column, column));
            stamps.clear();
            stamps.putAll(all);
        }
    }

    /** One that says by itself that it is a quarter or a month. */
    private static Optional<Stamp> part(int year, String cell) {
        return Stamps.within(year, cell)
                .filter(stamp -> stamp.kind() == Stamp.Kind.QUARTER || stamp.kind() == Stamp.Kind.MONTH);
    }

    /** A column of years with the quarters or months beside it, or further off if they are named and the years repeat. */
    static Optional<PeriodAxis> joined(Sheet sheet, int column, NavigableMap<Integer, Stamp> years, int rows) {
        if (years.isEmpty()
                || !years.values().stream()
                        .allMatch(stamp -> stamp.kind() == Stamp.Kind.YEAR || stamp.kind() == Stamp.Kind.FISCAL)) {
            return Optional.empty();
        }
        boolean repeat = years.values().stream().distinct().count() < years.size();
        IntStream further = IntStream.range(0, repeat ? Math.min(COLUMNS_SEARCHED, sheet.columnCount()) : 0)
                .filter(other -> Math.abs(other - column) > 1
                        && !sheet.text(years.firstKey(), other).matches("(?i)[iv]+")
                        && part(2000, sheet.text(years.firstKey(), other)).isPresent());
        return IntStream.concat(IntStream.of(column + 1, column - 1), further)
                .mapToObj(partner -> new PeriodAxis(sheet, column, partner, join(sheet, column, partner, years, rows)))
                .filter(axis -> !axis.stamps().isEmpty())
                .findFirst();
    }

    /** A year that is written once stands for the blank cells after it too, and for a remark amid its months. */
    private static NavigableMap<Integer, Stamp> join(
            Sheet sheet, int column, int partner, NavigableMap<Integer, Stamp> years, int rows) {
        NavigableMap<Integer, Stamp> joined = new TreeMap<>();
        String heading = sheet.text(years.firstKey() - 1, partner);
        for (int row = years.firstKey(); row < rows; row++) {
            int own = row;
            Stamp year = years.floorEntry(row).getValue();
            String cell = sheet.text(row, partner);
            Stamp above = joined.get(row - 1);
            if (years.containsKey(row) || sheet.raw(row, column).isEmpty()) {
                Stamps.within(year.year(), cell)
                        .map(stamp -> named(stamp, heading))
                        .or(() -> Optional.of(year)
                                .filter(unused -> above != null
                                        && WHOLE_YEAR.matcher(cell).matches()))
                        .ifPresent(stamp -> joined.put(own, stamp));
            } else if (above != null && sheet.text(row, column).chars().noneMatch(Character::isDigit)) {
                part(year.year(), cell)
                        .filter(stamp -> stamp.first() == above.first() + 1)
                        .ifPresent(stamp -> joined.put(own, stamp));
            }
        }
        boolean covers = 4 * years.keySet().stream().filter(joined::containsKey).count() >= 3L * years.size();
        // Small whole numbers may be a series, unless their heading or the repeating years say otherwise.
        boolean meant = covers
                && (!sheet.text(joined.firstKey(), partner).matches("\\d+")
                        || (heading.length() > 1
                                && PART_HEADING.matcher(heading).matches())
                        || (joined.values().stream().distinct().count()
                                        > 1.5
                                                * years.values().stream()
                                                        .distinct()
                                                        .count()
                                && !UNIT_HEADING.matcher(heading).matches()
                                && areInOrder(
                                        joined.values().stream().distinct().toList())));
        return meant ? fiscal(sheet, column, years, joined) : new TreeMap<>();
    }

    /** The quarters of a fiscal year are not the calendar's. Nor is it plain which year its months fall in, if it spans two. */
    private static NavigableMap<Integer, Stamp> fiscal(
            Sheet sheet, int column, NavigableMap<Integer, Stamp> years, NavigableMap<Integer, Stamp> joined) {
        boolean spansTwo = years.firstEntry().getValue().kind() == Stamp.Kind.FISCAL;
        if (spansTwo
                || Stream.of(0, 1)
                        .anyMatch(above -> sheet.text(years.firstKey() - above, column)
                                .matches("(?i)fy ?\\d*|(fiscal|financial)[ _]?y.*"))) {
            joined.replaceAll((row, stamp) -> stamp.kind() == Stamp.Kind.QUARTER
                    ? new Stamp(Stamp.Kind.FISCAL_QUARTER, stamp.year(), stamp.first(), spansTwo ? 1 : 0)
                    : stamp);
        }
        return spansTwo && joined.values().stream().anyMatch(stamp -> stamp.kind() != Stamp.Kind.FISCAL_QUARTER)
                ? new TreeMap<>()
                : joined;
    }

    /** Parts run through one year before the next, as the small values of a panel do not. */
    private static boolean areInOrder(List<Stamp> stamps) {
        long orderly = IntStream.range(1, stamps.size())
                .filter(i -> stamps.get(i).year() == stamps.get(i - 1).year()
                        || (stamps.get(i).year() - stamps.get(i - 1).year())
                                        * (stamps.get(i).first()
                                                - stamps.get(i - 1).first())
                                < 0)
                .count();
        return 4 * orderly >= 3 * (stamps.size() - 1L);
    }

    /** A heading says whether bare numbers are quarters or months. */
    private static Stamp named(Stamp stamp, String heading) {
        Stamp.Kind kind = heading.matches("(?i)q|qtr|quarter|quartal|trimestre") && stamp.first() <= 4
                ? Stamp.Kind.QUARTER
                : heading.matches("(?i)m|month|monat|mois") ? Stamp.Kind.MONTH : stamp.kind();
        return stamp.kind() == Stamp.Kind.NUMBERED ? new Stamp(kind, stamp.year(), stamp.first(), 0) : stamp;
    }
}
