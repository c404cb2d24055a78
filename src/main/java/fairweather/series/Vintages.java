package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** One series as it was published on each of several days. */
@API(status = INTERNAL)
public final class Vintages {
    private final NavigableMap<LocalDate, Series> byDay = new TreeMap<>();

    /** At least one must have a value. One with a short history is extended backwards by the one before it. */
    public Vintages(NavigableMap<LocalDate, Series> published) {
        published.forEach((day, values) -> values.observed().ifPresent(span -> {
            Series own = Series.of(span, values::get);
            byDay.put(
                    day, byDay.isEmpty() ? own : extended(own, byDay.lastEntry().getValue()));
        }));
        if (byDay.isEmpty()) {
            throw new IllegalArgumentException("no vintage has a value");
        }
    }

    /** Bases change, so the earlier values are scaled to meet it. A series that is not always positive has no base. */
    private static Series extended(Series own, Series earlier) {
        Period first = own.span().first();
        if (!earlier.span().first().isBefore(first) || !earlier.has(first)) {
            return own;
        }
        boolean positive = own.get(first) > 0 && Arrays.stream(earlier.values()).noneMatch(value -> value <= 0);
        double scale = positive ? own.get(first) / earlier.get(first) : 1;
        return Series.of(
                new Span(earlier.span().first(), own.span().last()),
                period -> period.isBefore(first) ? scale * earlier.get(period) : own.get(period));
    }

    public LocalDate firstDay() {
        return byDay.firstKey();
    }

    /** By the days from which they count. */
    public NavigableMap<LocalDate, Series> byDay() {
        return Collections.unmodifiableNavigableMap(byDay);
    }

    /** Those up to a day, which must not be before the first. */
    public Vintages until(LocalDate day) {
        return new Vintages(byDay.headMap(day, true));
    }

    public Series latest() {
        return byDay.lastEntry().getValue();
    }

    /** The last vintage on or before that day. */
    public Optional<Series> asOf(LocalDate day) {
        return Optional.ofNullable(byDay.floorEntry(day)).map(Map.Entry::getValue);
    }
}
