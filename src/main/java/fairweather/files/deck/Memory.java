package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The program's table of variables, and the sample in effect. */
final class Memory {
    private static final int MOST_PERIODS = 12_000;
    private static final long MOST_VALUES = 20_000_000;

    /** Where a value came from. */
    enum Origin {
        LOADED,
        /** By a formula, or by CHANGEVAR. */
        SET,
        /** By EXTRAPOLATE or a solution, so that nobody observed it. */
        FILLED
    }

    final Names names;
    private final Span space;
    private final int addedYears;
    /** The program's Y, which every command reads. */
    private final Map<String, Series> variables = new LinkedHashMap<>();
    /** The program's YY, for those variables in which it may differ from Y. */
    private final Map<String, Series> actual = new HashMap<>();

    private final Map<String, Origin[]> origins = new HashMap<>();
    private Span sample;
    private double missing = -99;

    /** The space's years are those that the deck writes, plus {@code addedYears}. */
    Memory(Span space, int addedYears, Names names, Place place) {
        if (space.length() > MOST_PERIODS) {
            throw new BadInputException(
                    place, "the limit is " + Wording.count(MOST_PERIODS, "period") + ", and " + space + " is longer");
        }
        this.space = space;
        this.sample = space;
        this.addedYears = addedYears;
        this.names = names;
    }

    Span sample() {
        return sample;
    }

    Span space() {
        return space;
    }

    /** The number that stands for a missing value. */
    double missing() {
        return missing;
    }

    void setMissing(double code) {
        missing = code;
        List.of(variables, actual)
                .forEach(table ->
                        table.replaceAll((name, series) -> series.map(value -> value == code ? Double.NaN : value)));
    }

    Period period(Command.Option option) {
        return Notation.period(option.value(), space.frequency(), addedYears, option.place());
    }

    /** Without periods, SMPL only prints. */
    void setSample(Command smpl) {
        if (smpl.options().isEmpty()) {
            return;
        }
        Span wanted = Notation.span(smpl, space.frequency(), addedYears);
        if (!space.hull(wanted).equals(space)) {
            throw smpl.fault(
                    "this sample, " + wanted + ", reaches outside " + space + ", the FIRSTPER and LASTPER of `SPACE`");
        }
        sample = wanted;
    }

    /** Those that have been given values. */
    Set<String> series() {
        return variables.keySet();
    }

    boolean has(String name) {
        return variables.containsKey(name);
    }

    /** Missing throughout if there is no such variable. */
    Series get(String name) {
        Series found = variables.get(name);
        return found != null ? found : Series.of(space.first(), Double.NaN);
    }

    Origin origin(String name, Period period) {
        Origin[] own = origins.get(name);
        return own == null
                ? Origin.FILLED
                : Objects.requireNonNullElse(own[period.since(space.first())], Origin.FILLED);
    }

    /** Sets the variable over the sample, and leaves its other periods alone. */
    void put(String name, double[] values, Origin origin, Place place) {
        put(name, sample.first(), values, origin, place);
    }

    void put(String name, Period first, double[] values, Origin origin, Place place) {
        if (!has(name) && (variables.size() + 1L) * space.length() > MOST_VALUES) {
            throw new BadInputException(
                    place, "the deck has more than " + Wording.count(MOST_VALUES, "value") + ", which is the limit");
        }
        variables.put(name, with(get(name), first, values));
        actual.computeIfPresent(name, (unused, old) -> with(old, first, values));
        mark(name, first, values.length, origin);
    }

    /** Sets Y alone, as a solution does. */
    void predict(String name, Period first, double... values) {
        actual.putIfAbsent(name, get(name));
        variables.put(name, with(get(name), first, values));
        mark(name, first, values.length, Origin.FILLED);
    }

    /** SETYTOYY. */
    void forgetPredictions(Span span) {
        actual.forEach((name, series) -> variables.put(name, with(get(name), span.first(), series.values(span))));
    }

    /** SETYYTOY. */
    void acceptPredictions(Span span) {
        actual.replaceAll((name, series) -> with(series, span.first(), get(name).values(span)));
    }

    /** Whether a prediction stands in place of an actual value. */
    boolean holdsPredictions(Span span) {
        return actual.entrySet().stream()
                .anyMatch(entry -> span.periods().stream()
                        .anyMatch(period -> entry.getValue().has(period)
                                && entry.getValue().get(period)
                                        != get(entry.getKey()).get(period)));
    }

    private void mark(String name, Period first, int count, Origin origin) {
        int offset = first.since(space.first());
        Arrays.fill(
                origins.computeIfAbsent(name, unused -> new Origin[space.length()]), offset, offset + count, origin);
    }

    private Series with(Series old, Period first, double[] values) {
        double[] all = old.values(space);
        int offset = first.since(space.first());
        for (int i = 0; i < values.length; i++) {
            all[offset + i] = Double.isFinite(values[i]) && values[i] != missing ? values[i] : Double.NaN;
        }
        return Series.of(space.first(), all);
    }

    /** The variables as they are now. Series are immutable, so this copies no values. */
    Map<String, Series> snapshot() {
        return new LinkedHashMap<>(variables);
    }
}
