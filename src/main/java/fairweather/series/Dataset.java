package fairweather.series;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** Named series of one frequency. Names ignore case, and are kept in lower case and in their first order. */
public final class Dataset {
    private final Map<String, Series> series;
    private final Map<String, String> labels;
    private final Map<String, Span> setAside;
    private final Span span;

    private Dataset(Map<String, Series> series, Map<String, String> labels, Map<String, Span> setAside) {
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
        return new Dataset(merged(Map.of(), series), Map.of(), Map.of());
    }

    /** With these series added, or in place of those of the same name. */
    public Dataset with(Map<String, Series> more) {
        return new Dataset(merged(series, more), labels, setAside);
    }

    /** With what the files call these series, by name. */
    public Dataset withLabels(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(labels);
        all.putAll(more);
        return new Dataset(series, all, setAside);
    }

    /** With the months, by series, that were read but are not here because their period is not yet whole. */
    @API(status = API.Status.INTERNAL)
    public Dataset withSetAside(Map<String, Span> months) {
        return new Dataset(series, labels, Map.copyOf(months));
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
        return new Dataset(Collections.unmodifiableMap(cut), labels, Map.of());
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
