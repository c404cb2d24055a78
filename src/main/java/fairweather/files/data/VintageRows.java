package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each value of each vintage: ALFRED's, which lists only changes, or a tidy one, which lists each vintage whole. */
final class VintageRows {
    private static final int LOWEST_HEADER = 30;

    private static final List<String> PERIOD_HEADINGS = List.of("period", "date", "period_start", "observation");

    private final Sheet sheet;

    private final int header;
    private final List<String> headings;
    private final boolean onlyChanges;

    /** The period is still a month, if the file gives dates. */
    private record Entry(int row, Period period, double value, LocalDate from, Optional<LocalDate> until) {}

    private VintageRows(Sheet sheet, int header, List<String> headings) {
        this.sheet = sheet;
        this.header = header;
        this.headings = headings;
        this.onlyChanges = headings.contains("realtime_start");
    }

    /** Titles and notes may stand above the headings. */
    static Optional<VintageRows> of(Sheet sheet) {
        for (int row = 0; row < Math.min(LOWEST_HEADER, sheet.rowCount()); row++) {
            int header = row;
            List<String> headings = IntStream.range(0, sheet.columnCount())
                    .mapToObj(column -> SeriesNames.of(sheet.text(header, column))
                            .replaceFirst("_date$", "")
                            .replaceFirst("^real_time", "realtime"))
                    .toList();
            if ((headings.contains("realtime_start") || headings.contains("vintage"))
                    && !Collections.disjoint(headings, PERIOD_HEADINGS)) {
                return Optional.of(new VintageRows(sheet, header, headings));
            }
        }
        return Optional.empty();
    }

    static Optional<LocalDate> day(String text) {
        try {
            return Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException other) {
            return Optional.empty();
        }
    }

    static Optional<Period> period(String text) {
        return Stamps.parse(text)
                .flatMap(stamp -> Period.tryParse(stamp.year()
                        + switch (stamp.kind()) {
                            case YEAR -> "";
                            case QUARTER -> "Q" + stamp.first();
                            case MONTH, DASHED -> "M" + stamp.first();
                            case NUMBERED -> stamp.second() == 2 ? "M" + stamp.first() : "?";
                            default -> "?";
                        }));
    }

    /** Those of a column's cells that are days, by row. The whole column decides whether the day or the month comes first. */
    private Map<Integer, LocalDate> days(int[] rows, int column) {
        NavigableMap<Integer, Stamp> dates = new TreeMap<>();
        Map<Integer, LocalDate> days = new HashMap<>();
        for (int row : rows) {
            String text = sheet.text(row, column);
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                day(text).ifPresent(day -> days.put(row, day));
            } else {
                Stamps.parse(text).ifPresent(stamp -> {
                    if (stamp.kind() == Stamp.Kind.SERIAL) {
                        days.put(row, LocalDate.of(1899, 12, 30).plusDays(stamp.year()));
                    } else if (stamp.kind() == Stamp.Kind.DATE || stamp.kind() == Stamp.Kind.SLASHED) {
                        dates.put(row, stamp);
                    }
                });
            }
        }
        if (!dates.isEmpty()) {
            days.putAll(new Days(sheet, column, dates).read(ReadOptions.DateOrder.AUTOMATIC));
        }
        return days;
    }

    private int column(List<String> names) {
        return names.stream()
                .mapToInt(headings::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        sheet.place(header, 0), "a table of vintages needs a column " + Wording.quote(names.get(0))));
    }

    /** ALFRED's own downloads head the values with the series' code. */
    private int valueColumn() {
        List<String> others = headings.stream()
                .filter(name -> !PERIOD_HEADINGS.contains(name) && !name.matches("realtime_.*|vintage|series(_id)?"))
                .toList();
        return column(others.size() == 1 ? others : List.of("value"));
    }

    /** The first text names the series of a table that does not. */
    Map<String, NavigableMap<LocalDate, Series>> read(
            String usualName, BiFunction<String, String, Optional<LocalDate>> dayOf) {
        int name = Math.max(headings.indexOf("series"), headings.indexOf("series_id"));
        int period = column(PERIOD_HEADINGS);
        int vintage = column(List.of("vintage", "realtime_start"));
        int value = valueColumn();
        // A row of units or totals has neither a period nor a vintage.
        int[] rows = IntStream.range(header + 1, sheet.rowCount())
                .filter(row -> !sheet.text(row, period).isEmpty()
                        || sheet.text(row, vintage).matches(".*\\d.*"))
                .toArray();
        Map<Integer, LocalDate> dates = days(rows, period);
        Map<Integer, LocalDate> starts = days(rows, vintage);
        Map<Integer, LocalDate> ends = days(rows, headings.indexOf("realtime_end"));
        Numbers numbers =
                Numbers.of(sheet, rows, new int[] {value}, ReadOptions.DecimalMark.AUTOMATIC, new ArrayList<>());
        String only = headings.get(value).equals("value") ? usualName : headings.get(value);
        Map<String, List<Entry>> entries = new TreeMap<>();
        for (int row : rows) {
            String series = name < 0 ? only : SeriesNames.of(sheet.text(row, name));
            double number = numbers.parse(sheet.raw(row, value));
            if (Double.isInfinite(number)) {
                throw sheet.fault(row, value, "is not a number");
            }
            entries.computeIfAbsent(series, unused -> new ArrayList<>())
                    .add(new Entry(
                            row,
                            Optional.ofNullable(dates.get(row))
                                    .map(day -> RealTimeData.periodOf(day, Frequency.MONTHLY))
                                    .or(() -> period(sheet.text(row, period)))
                                    .orElseThrow(() -> sheet.fault(
                                            row, period, "is not a period such as 1990Q1, 1990M1 or 1990-01-01")),
                            number,
                            Optional.ofNullable(starts.get(row))
                                    .or(() -> dayOf.apply(series, sheet.text(row, vintage)))
                                    .orElseThrow(() -> sheet.fault(
                                            row, vintage, "is not a vintage such as 2008-11-07, 2008M11 or 2008Q4")),
                            Optional.ofNullable(ends.get(row))));
        }
        Map<String, NavigableMap<LocalDate, Series>> all = new TreeMap<>();
        entries.forEach((series, own) -> all.put(series, vintages(own, period)));
        return all;
    }

    private NavigableMap<LocalDate, Series> vintages(List<Entry> entries, int column) {
        Period first = entries.get(0).period;
        Frequency frequency = first.frequency() != Frequency.MONTHLY
                ? first.frequency()
                : Stream.of(Frequency.ANNUAL, Frequency.QUARTERLY)
                        .filter(own -> entries.stream()
                                .allMatch(entry ->
                                        (entry.period.index() - first.index()) % (12 / own.periodsPerYear()) == 0))
                        .findFirst()
                        .orElse(Frequency.MONTHLY);
        int step = first.frequency().periodsPerYear() / frequency.periodsPerYear();
        NavigableMap<LocalDate, Series> byDay = new TreeMap<>();
        NavigableMap<Period, Entry> current = new TreeMap<>();
        entries.stream()
                .collect(Collectors.groupingBy(Entry::from, TreeMap::new, Collectors.toList()))
                .forEach((day, news) -> {
                    current.values()
                            .removeIf(entry -> !onlyChanges
                                    || entry.until.filter(day::isAfter).isPresent());
                    for (Entry entry : news) {
                        Entry earlier = current.put(new Period(frequency, entry.period.index() / step), entry);
                        if (entry.period.frequency() != first.frequency()
                                || (earlier != null && earlier.from.equals(day))) {
                            throw sheet.fault(
                                    entry.row,
                                    column,
                                    "does not fit the other periods of its vintage; each needs one value a month, a quarter or a year");
                        }
                    }
                    byDay.put(
                            day,
                            Series.of(
                                    new Span(current.firstKey(), current.lastKey()),
                                    period -> Optional.ofNullable(current.get(period))
                                            .map(Entry::value)
                                            .orElse(Double.NaN)));
                });
        return byDay;
    }
}
