package fairweather.series;

import fairweather.diagnostics.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One or more consecutive periods, both ends included. */
public record Span(Period first, Period last) {
    private static final int LAST_YEAR = 9999;

    public Span {
        if (first.frequency() != last.frequency()) {
            throw new BadInputException(first + ".." + last + " mixes two frequencies");
        }
        if (last.isBefore(first)) {
            throw new BadInputException(first + ".." + last + " ends before it starts");
        }
    }

    /** From a period on, as a sample's open end is written: {@code 1955Q1..}. */
    public static Span from(Period first) {
        return new Span(
                first, Period.of(first.frequency(), LAST_YEAR, first.frequency().periodsPerYear()));
    }

    /** Whether it has no end of its own, so that the data must set one. */
    public boolean isOpen() {
        return last.year() == LAST_YEAR;
    }

    public static Span of(Period first, int length) {
        return new Span(first, first.plus(length - 1));
    }

    /** Reads {@code 1954Q1..1989Q4}, or a single period. */
    public static Span parse(String text) {
        int dots = text.indexOf("..");
        return dots < 0
                ? of(Period.parse(text), 1)
                : new Span(Period.parse(text.substring(0, dots)), Period.parse(text.substring(dots + 2)));
    }

    public Frequency frequency() {
        return first.frequency();
    }

    public int length() {
        return last.since(first) + 1;
    }

    public Period get(int offset) {
        return first.plus(offset);
    }

    public List<Period> periods() {
        return IntStream.range(0, length()).mapToObj(this::get).toList();
    }

    public boolean contains(Period period) {
        return !period.isBefore(first) && !period.isAfter(last);
    }

    public Span shifted(int periods) {
        return periods == 0 ? this : new Span(first.plus(periods), last.plus(periods));
    }

    /** With so many periods added at the start, as lags need. */
    public Span reachingBack(int periods) {
        return new Span(first.plus(-periods), last);
    }

    /** The shortest span that covers both. */
    public Span hull(Span other) {
        return new Span(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }

    /** The same stretch of time in another frequency, if it is made of whole periods of that: 2027 is 2027Q1..2027Q4. */
    public Optional<Span> in(Frequency other) {
        int own = frequency().periodsPerYear();
        int start = first.index() * other.periodsPerYear();
        int end = (last.index() + 1) * other.periodsPerYear();
        if (start % own != 0 || end % own != 0) {
            return Optional.empty();
        }
        return Optional.of(new Span(new Period(other, start / own), new Period(other, end / own - 1)));
    }

    /** In years if it is made of whole years, and otherwise as it is. */
    public Span inYearsIfWhole() {
        return in(Frequency.ANNUAL).orElse(this);
    }

    /** The periods that are in both, if there are any. */
    public Optional<Span> overlap(Span other) {
        Period start = first.isAfter(other.first) ? first : other.first;
        Period end = last.isBefore(other.last) ? last : other.last;
        return end.isBefore(start) ? Optional.empty() : Optional.of(new Span(start, end));
    }

    /** With an en dash, for titles: 1990Q1–1991Q1. */
    public String label() {
        return toString().replace("..", "–");
    }

    /** As the model language writes it. */
    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ".." + (isOpen() ? "" : last);
    }

    /** Refuses a span that is not of the data's frequency. */
    public void requireFrequency(Frequency data) {
        if (frequency() != data) {
            throw new BadInputException("%s is %s, but the data are %s; write periods like %s"
                    .formatted(this, frequency(), data, Period.of(data, first.year(), 1)));
        }
    }
}
