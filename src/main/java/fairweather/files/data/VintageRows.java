package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
    private final Sheet sheet;
    private final List<String> headings;
    private final boolean onlyChanges;

    /** The period is still a month, if the file gives dates. */
    private record Entry(int row, Period period, double value, LocalDate from, Optional<LocalDate> until) {}

    private VintageRows(Sheet sheet, List<String> headings) {
        this.sheet = sheet;
        this.headings = headings;
        this.onlyChanges = headings.contains("realtime_start");
    }

    static Optional<VintageRows> of(Sheet sheet) {
        List<String> headings = IntStream.range(0, sheet.columnCount())
                .mapToObj(column -> sheet.text(0, column).toLowerCase(Locale.ROOT))
                .toList();
        return headings.contains("realtime_start") || headings.contains("vintage")
                ? Optional.of(new VintageRows(sheet, headings))
                : Optional.empty();
    }

    static Optional<LocalDate> day(String text) {
        try {
            return Optional.of(LocalDate.parse(text.replaceFirst("[ T]00:00:00$", "")));
        } catch (DateTimeParseException other) {
            return Optional.empty();
        }
    }

    static Optional<Period> period(String text) {
        return Period.tryParse(
                text.replaceFirst("^(\\d{4})[-:](\\d\\d)$", "$1M$2").replaceFirst("(?i)[-: ]q", "Q"));
    }

    private int column(String... names) {
        return Arrays.stream(names)
                .mapToInt(headings::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        sheet.place(0, 0), "a table of vintages needs a column " + Wording.quote(names[0])));
    }

    /** The first text names the series of a table that has no column for that. */
    Map<String, NavigableMap<LocalDate, Series>> read(
            String usualName, BiFunction<String, String, Optional<LocalDate>> dayOf) {
        int name = Math.max(headings.indexOf("series"), headings.indexOf("series_id"));
        int period = column("period", "date");
        int vintage = column("vintage", "realtime_start");
        int value = column("value");
        int end = headings.indexOf("realtime_end");
        Map<String, List<Entry>> entries = new TreeMap<>();
        for (int row : IntStream.range(1, sheet.rowCount())
                .filter(own -> !(sheet.text(own, period) + sheet.text(own, value)).isEmpty())
                .toArray()) {
            String series = name < 0 ? usualName : SeriesNames.of(sheet.text(row, name));
            String when = sheet.text(row, period);
            entries.computeIfAbsent(series, unused -> new ArrayList<>())
                    .add(new Entry(
                            row,
                            day(when)
                                    .map(day -> Period.of(Frequency.MONTHLY, day.getYear(), day.getMonthValue()))
                                    .or(() -> period(when))
                                    .orElseThrow(() -> sheet.fault(
                                            row, period, "is not a period such as 1990Q1, 1990M1 or 1990-01-01")),
                            number(row, value),
                            day(sheet.text(row, vintage))
                                    .or(() -> dayOf.apply(series, sheet.text(row, vintage)))
                                    .orElseThrow(() -> sheet.fault(
                                            row, vintage, "is not a vintage such as 2008-11-07, 2008M11 or 2008Q4")),
                            end < 0 ? Optional.empty() : day(sheet.text(row, end))));
        }
        Map<String, NavigableMap<LocalDate, Series>> all = new TreeMap<>();
        entries.forEach((series, own) -> all.put(series, vintages(own, period)));
        return all;
    }

    private double number(int row, int column) {
        String text = sheet.text(row, column);
        if (text.matches("(?i)\\.?|#?n/?a|nan")) {
            return Double.NaN;
        }
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw sheet.fault(row, column, "is not a number with a decimal point");
        }
        return Double.parseDouble(text);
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
