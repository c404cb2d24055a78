package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a deck writes periods and numbers. */
final class Notation {
    private static final Pattern PERIOD = Pattern.compile("(\\d{1,4})(?:\\.(\\d{0,2}?)0*)?");
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[-+]\\d+$)");
    private static final int LAST_YEAR = 9998;

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20
    };

    private Notation() {}

    /** 1952.1 is a quarter, 1952.01 a month, and 1952 a year. */
    static Frequency frequencyOf(String period) {
        int digits = period.contains(".") ? period.length() - period.indexOf('.') - 1 : 0;
        return digits == 0 ? Frequency.ANNUAL : digits == 1 ? Frequency.QUARTERLY : Frequency.MONTHLY;
    }

    /** The program reads a period as a number, so the month 2000.1 is October. */
    static Period period(String text, Frequency frequency, int addedYears, Place place) {
        Matcher form = PERIOD.matcher(text);
        if (form.matches()) {
            int year = Integer.parseInt(form.group(1)) + addedYears;
            int hundredths = Integer.parseInt((Objects.requireNonNullElse(form.group(2), "") + "00").substring(0, 2));
            int within = switch (frequency) {
                case ANNUAL -> hundredths == 0 ? 1 : 0;
                case QUARTERLY -> hundredths % 10 == 0 ? hundredths / 10 : 0;
                case MONTHLY -> hundredths;
            };
            if (within >= 1 && within <= frequency.periodsPerYear() && year >= 1000 && year <= LAST_YEAR) {
                return Period.of(frequency, year, within);
            }
        }
        throw new BadInputException(
                place,
                Wording.quote(text) + " is not a " + frequency.unit() + "; write it like "
                        + switch (frequency) {
                            case ANNUAL -> "1952";
                            case QUARTERLY -> "1952.1";
                            case MONTHLY -> "1952.01";
                        });
    }

    /** The two periods of a SMPL command. */
    static Span span(Command smpl, Frequency frequency, int addedYears) {
        List<Command.Option> ends = smpl.options();
        if (ends.size() != 2) {
            throw smpl.fault("`SMPL` takes a first and a last period; is a `;` missing after them?");
        }
        Period first =
                period(ends.get(0).key(), frequency, addedYears, ends.get(0).place());
        Period last =
                period(ends.get(1).key(), frequency, addedYears, ends.get(1).place());
        if (last.isBefore(first)) {
            throw smpl.fault("this sample ends before it starts");
        }
        return new Span(first, last);
    }

    /** Fortran's forms, in which an exponent may have D for E, or only its sign. */
    static double number(String text, Supplier<Place> place) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        double value = Double.NaN;
        if ((Character.isDigit(last) || last == '.') && text.indexOf('x') < 0 && text.indexOf('X') < 0) {
            value = parsed(text.replace('D', 'E').replace('d', 'E'));
            value = Double.isNaN(value) ? parsed(BARE_EXPONENT.matcher(text).replaceFirst("E")) : value;
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException(place.get(), "expected a number, but found " + Wording.quote(text));
        }
        return value;
    }

    /**
     * A number such as 0.25820000000E+03, or NaN for any other form. Both its digits and its power of ten are exact as
     * doubles, so one operation rounds it correctly (Clinger 1990). A large model's data are nearly all like this.
     */
    static double shortNumber(char[] text, int from, int to) {
        int at = text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < to && ((text[at] >= '0' && text[at] <= '9') || (text[at] == '.' && point < 0)); at++) {
            if (text[at] == '.') {
                point = count;
            } else {
                digits = 10 * digits + text[at] - '0';
                count++;
            }
        }
        int power = point < 0 ? 0 : point - count;
        if (to - at == 4
                && text[at] == 'E'
                && (text[at + 1] == '+' || text[at + 1] == '-')
                && text[at + 2] == '0'
                && text[at + 3] >= '0'
                && text[at + 3] <= '9') {
            power += (text[at + 1] == '-' ? -1 : 1) * (text[at + 3] - '0');
            at = to;
        }
        if (at < to || count == 0 || count > EXACT_DIGITS || Math.abs(power) >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
        return text[from] == '-' ? -size : size;
    }

    static double number(Command.Option option) {
        return number(option.value(), option::place);
    }

    private static double parsed(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notOne) {
            return Double.NaN;
        }
    }
}
