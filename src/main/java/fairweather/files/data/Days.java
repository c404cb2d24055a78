package fairweather.files.data;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A column of full dates, whose day may come before or after their month. */
record Days(Sheet sheet, int column, Map<Integer, Stamp> stamps) {
    private static final int SHORTEST_MONTH_GAP = 25;

    /** An order is ruled out by an impossible date, or else by spacing that no calendar of data has. */
    NavigableMap<Integer, LocalDate> read(ReadOptions.DateOrder order) {
        if (order != ReadOptions.DateOrder.AUTOMATIC) {
            return dates(order == ReadOptions.DateOrder.DMY);
        }
        List<Stamp> slashed = stamps.values().stream()
                .filter(stamp -> stamp.kind() == Stamp.Kind.SLASHED)
                .toList();
        long dayFirst = slashed.stream().filter(stamp -> stamp.first() > 12).count();
        long daySecond = slashed.stream().filter(stamp -> stamp.second() > 12).count();
        if (dayFirst + daySecond > 0 || slashed.stream().allMatch(stamp -> stamp.first() == stamp.second())) {
            return dates(dayFirst > daySecond);
        }
        NavigableMap<Integer, LocalDate> european = dates(true);
        NavigableMap<Integer, LocalDate> american = dates(false);
        if (isRegular(european.values()) != isRegular(american.values())) {
            return isRegular(european.values()) ? european : american;
        }
        int row = european.keySet().stream()
                .filter(own -> !requireNonNull(european.get(own)).equals(american.get(own)))
                .findFirst()
                .orElseThrow();
        throw new UnclearException(
                sheet.place(row, column),
                Wording.quote(sheet.text(row, column)) + " could be " + european.get(row) + " or " + american.get(row)
                        + ", and no other date tells",
                "--dates dmy or --dates mdy",
                new Answer("Day first", options -> options.withDateOrder(ReadOptions.DateOrder.DMY)),
                new Answer("Month first", options -> options.withDateOrder(ReadOptions.DateOrder.MDY)));
    }

    private NavigableMap<Integer, LocalDate> dates(boolean dayFirst) {
        NavigableMap<Integer, LocalDate> days = new TreeMap<>();
        stamps.forEach((row, stamp) -> {
            boolean swapped = dayFirst && stamp.kind() == Stamp.Kind.SLASHED;
            try {
                days.put(
                        row,
                        LocalDate.of(
                                stamp.year(),
                                swapped ? stamp.second() : stamp.first(),
                                swapped ? stamp.first() : stamp.second()));
            } catch (DateTimeException impossible) {
                throw sheet.fault(
                        row,
                        column,
                        "is not a date"
                                + (stamp.kind() == Stamp.Kind.SLASHED
                                        ? " with the " + (dayFirst ? "day" : "month") + " first, as the others are"
                                        : ""));
            }
        });
        return days;
    }

    private static long[] sortedGaps(Collection<LocalDate> days) {
        long[] sorted = days.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
    }

    static boolean areWeeksOrLess(Collection<LocalDate> days) {
        long[] gaps = sortedGaps(days);
        return gaps.length > 0 && gaps[gaps.length / 2] < SHORTEST_MONTH_GAP;
    }

    private static boolean isRegular(Collection<LocalDate> days) {
        long[] gaps = sortedGaps(days);
        if (!areWeeksOrLess(days)) {
            return gaps.length > 0
                    && days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1;
        }
        return gaps[gaps.length - 1] <= 14 && (gaps[0] == 1 || gaps[0] == 7);
    }
}
