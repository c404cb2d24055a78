package fairweather.series;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Named series of one frequency. Names ignore case, and are kept in lower case and in their first order. */
public final class Dataset {
    private final Map<String, Series> series;
    private final Map<String, String> labels;
    private final Map<String, Span> setAside;

    /** The monthly series behind quarterly ones. */
    private final Map<String, Series> months;

    private final Optional<RealTimeData> realTime;
    private final Span span;

    private Dataset(
            Map<String, Series> series,
            Map<String, String> labels,
            Map<String, Span> setAside,
            Map<String, Series> months,
            Optional<RealTimeData> realTime) {
        this.realTime = realTime;
        this.months = months;
        this.setAside = setAside;
        this.labels = labels;
        this.series = series;
        this.span = series.values().stream()
                .map(Series::span)
                .reduce(Span::hull)
                .orElseThrow(() -> new IllegalArgumentException("a data set needs a series"));
    }

    /**
     * Series by their names.
     *
     * @throws IllegalArgumentException if there are none, or their frequencies differ
     */
    public static Dataset of(Map<String, Series> series) {
        return new Dataset(merged(Map.of(), series), Map.of(), Map.of(), Map.of(), Optional.empty());
    }

    /** With these series added, or in place of those of the same name. */
    public Dataset with(Map<String, Series> more) {
        return new Dataset(merged(series, more), labels, setAside, months, realTime);
    }

    /** With what the files call these series, by name. */
    public Dataset withLabels(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(labels);
        all.putAll(more);
        return new Dataset(series, all, setAside, months, realTime);
    }

    /** With the months, by series, that were read but are not here because their period is not yet whole. */
    @API(status = API.Status.INTERNAL)
    public Dataset withSetAside(Map<String, Span> unfinished) {
        return new Dataset(series, labels, Map.copyOf(unfinished), months, realTime);
    }

    /** With the monthly series that some of these quarterly ones were made from. */
    @API(status = API.Status.INTERNAL)
    public Dataset withMonths(Map<String, Series> monthly) {
        return new Dataset(series, labels, setAside, Map.copyOf(monthly), realTime);
    }

    /** With the means to have these data as they stood on any day. */
    @API(status = API.Status.INTERNAL)
    public Dataset withRealTime(RealTimeData archive) {
        return new Dataset(series, labels, setAside, months, Optional.of(archive));
    }

    /** These data as they stood on any day, if they were read from files. */
    @API(status = API.Status.INTERNAL)
    public Optional<RealTimeData> realTime() {
        return realTime;
    }

    /** What a quarterly model calls the first, second or third month of a series. */
    @API(status = API.Status.INTERNAL)
    public static String nameOfMonth(String series, int month) {
        return series + "_m" + month;
    }

    /** {@code x} for {@code x_m1}, if that is a month of it, and any other name as it is. */
    @API(status = API.Status.INTERNAL)
    public String monthlySeriesOf(String name) {
        String whole = name.replaceFirst("_m[123]$", "");
        return months.containsKey(whole) ? whole : name;
    }

    /** The monthly series behind quarterly ones, by name. */
    @API(status = API.Status.INTERNAL)
    public Map<String, Series> months() {
        return months;
    }

    /** With a quarterly series for each month of a monthly one, wherever one of the three is among these names. */
    @API(status = API.Status.INTERNAL)
    public Dataset stacking(Supplier<Set<String>> names) {
        if (months.isEmpty()) {
            return this;
        }
        Set<String> wanted = names.get();
        Map<String, Series> more = new TreeMap<>();
        Map<String, String> titles = new HashMap<>(labels);
        Map<String, Span> unfinished = new HashMap<>(setAside);
        months.forEach((name, values) -> {
            List<String> three = IntStream.rangeClosed(1, 3)
                    .mapToObj(month -> nameOfMonth(name, month))
                    .toList();
            if (!Collections.disjoint(three, wanted) && three.stream().noneMatch(this::has)) {
                for (int i = 0; i < three.size(); i++) {
                    more.put(three.get(i), everyThird(values, i));
                    titles.put(three.get(i), label(name).replaceFirst(",|$", " in month " + (i + 1) + "$0"));
                }
                unfinished.remove(name);
            }
        });
        return more.isEmpty() ? this : new Dataset(merged(series, more), titles, unfinished, months, realTime);
    }

    /** A lone missing month lies halfway between its neighbours, unless that would bring the next quarter's news into this one. */
    private static Series everyThird(Series monthly, int offset) {
        Span quarters = new Span(
                new Period(Frequency.QUARTERLY, monthly.span().first().index() / 3),
                new Period(Frequency.QUARTERLY, monthly.span().last().index() / 3));
        return Series.of(quarters, quarter -> {
            Period month = new Period(Frequency.MONTHLY, 3 * quarter.index() + offset);
            return monthly.has(month) || offset == 2
                    ? monthly.get(month)
                    : (monthly.get(month.plus(-1)) + monthly.get(month.plus(1))) / 2;
        });
    }

    /** The last months of a series, if they were read but are not here because their period is not yet whole. */
    @API(status = API.Status.INTERNAL)
    public Optional<Span> setAside(String name) {
        return Optional.ofNullable(setAside.get(name));
    }

    /** Only what was known before a period. */
    public Dataset before(Period start) {
        Span known = span.first().isBefore(start) ? new Span(span.first(), start.plus(-1)) : Span.of(start.plus(-1), 1);
        Map<String, Series> cut = new LinkedHashMap<>();
        series.forEach((name, values) -> cut.put(name, Series.of(known.first(), values.values(known))));
        Map<String, Series> earlier = new HashMap<>();
        months.forEach((name, values) -> earlier.put(
                name,
                Series.of(
                        new Span(
                                new Period(Frequency.MONTHLY, 3 * known.first().index()),
                                new Period(Frequency.MONTHLY, 3 * known.last().index() + 2)),
                        values::get)));
        return new Dataset(Collections.unmodifiableMap(cut), labels, Map.of(), earlier, Optional.empty());
    }

    /** What its file calls a series, or else its name. */
    public String label(String name) {
        return labels.getOrDefault(name, name);
    }

    /** The name of the series that has this name or label. */
    public Optional<String> nameOf(String text) {
        return has(text)
                ? Optional.of(text.toLowerCase(Locale.ROOT))
                : names().stream()
                        .filter(name -> label(name).equalsIgnoreCase(text))
                        .findFirst();
    }

    private static Map<String, Series> merged(Map<String, Series> first, Map<String, Series> second) {
        Map<String, Series> all = new LinkedHashMap<>(first);
        second.forEach((name, values) -> all.put(name.toLowerCase(Locale.ROOT), values));
        return Collections.unmodifiableMap(all);
    }

    /** The frequency that all its series have. */
    public Frequency frequency() {
        return span.frequency();
    }

    /** The shortest span that covers every series. */
    public Span span() {
        return span;
    }

    /** The series' names, in lower case and in the order in which they were first given. */
    public Set<String> names() {
        return series.keySet();
    }

    /** Each series by its name in lower case. The map cannot be changed. */
    public Map<String, Series> asMap() {
        return series;
    }

    /** Whether there is a series of that name, in any case. */
    public boolean has(String name) {
        return series.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /** The series of that name, which is missing throughout if there is none. */
    public Series get(String name) {
        Series found = series.get(name.toLowerCase(Locale.ROOT));
        return found != null ? found : Series.of(span.first(), Double.NaN);
    }
}
