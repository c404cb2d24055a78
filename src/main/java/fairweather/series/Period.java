package fairweather.series;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A year, quarter or month.
 *
 * @param index periods since the start of year 0
 */
public record Period(Frequency frequency, int index) implements Comparable<Period> {
    private static final Pattern FORM = Pattern.compile("(\\d{4})(?:[Qq]([1-4])|[Mm](0?[1-9]|1[0-2]))?");

    /** The quarter or month of the year is counted from 1. */
    public static Period of(Frequency frequency, int year, int withinYear) {
        if (withinYear < 1 || withinYear > frequency.periodsPerYear()) {
            throw new IllegalArgumentException("no " + frequency.unit() + " " + withinYear + " in a year");
        }
        return new Period(frequency, year * frequency.periodsPerYear() + withinYear - 1);
    }

    /** Reads {@code 1990}, {@code 1990Q1} or {@code 1990M1}. */
    public static Period parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new BadInputException(
                        Wording.quote(text) + " is not a period; write it like 1990, 1990Q1 or 1990M1"));
    }

    public static Optional<Period> tryParse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        int year = Integer.parseInt(form.group(1));
        if (form.group(2) != null) {
            return Optional.of(of(Frequency.QUARTERLY, year, Integer.parseInt(form.group(2))));
        }
        return Optional.of(
                form.group(3) != null
                        ? of(Frequency.MONTHLY, year, Integer.parseInt(form.group(3)))
                        : of(Frequency.ANNUAL, year, 1));
    }

    public int year() {
        return Math.floorDiv(index, frequency.periodsPerYear());
    }

    /** The quarter or month, counted from 1. */
    public int withinYear() {
        return Math.floorMod(index, frequency.periodsPerYear()) + 1;
    }

    /** The calendar as a number: 1990.25 in 1990Q2. */
    public double time() {
        return (double) index / frequency.periodsPerYear();
    }

    public Period plus(int periods) {
        return new Period(frequency, index + periods);
    }

    /** The number of periods from {@code earlier} to this one. */
    public int since(Period earlier) {
        if (earlier.frequency != frequency) {
            throw new IllegalArgumentException(this + " and " + earlier + " differ in frequency");
        }
        return index - earlier.index;
    }

    public boolean isBefore(Period other) {
        return since(other) < 0;
    }

    public boolean isAfter(Period other) {
        return since(other) > 0;
    }

    @Override
    public int compareTo(Period other) {
        return Integer.signum(since(other));
    }

    @Override
    public String toString() {
        return switch (frequency) {
            case ANNUAL -> Integer.toString(year());
            case QUARTERLY -> fourDigits() + "Q" + withinYear();
            case MONTHLY -> fourDigits() + "M" + withinYear();
        };
    }

    /** A model of no particular time may count its years from 0001. */
    private String fourDigits() {
        String digits = Integer.toString(year());
        return year() < 0 ? digits : "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }
}
