package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a deck writes periods, numbers and names. */
final class Notation {
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?:\\.(\\d{0,2}))?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w$]*");
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");
    private static final double MISSING = -99;

    private Notation() {}

    /** 1952.1 is a quarter, 1952.01 a month, and 1952 a year. */
    static Frequency frequencyOf(String period) {
        int digits = period.contains(".") ? period.length() - period.indexOf('.') - 1 : 0;
        return digits == 0 ? Frequency.ANNUAL : digits == 1 ? Frequency.QUARTERLY : Frequency.MONTHLY;
    }

    static Period period(String text, Frequency frequency, Place place) {
        Matcher form = PERIOD.matcher(text);
        if (form.matches() && frequencyOf(text) == frequency) {
            int within = frequency == Frequency.ANNUAL ? 1 : Integer.parseInt(form.group(2));
            if (within >= 1 && within <= frequency.periodsPerYear()) {
                return Period.of(frequency, Integer.parseInt(form.group(1)), within);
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
    static Span span(Command smpl, Frequency frequency) {
        List<Command.Option> ends = smpl.options();
        if (ends.size() != 2) {
            throw smpl.fault("`SMPL` takes a first and a last period; is a `;` missing after them?");
        }
        Period first = period(ends.get(0).key(), frequency, ends.get(0).place());
        Period last = period(ends.get(1).key(), frequency, ends.get(1).place());
        if (last.isBefore(first)) {
            throw smpl.fault("this sample ends before it starts");
        }
        return new Span(first, last);
    }

    /** Fortran's forms, with D for E. */
    static double number(String text, Supplier<Place> place) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        try {
            double value = Character.isDigit(last) || last == '.'
                    ? Double.parseDouble(text.replace('D', 'E').replace('d', 'E'))
                    : Double.NaN;
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException notOne) {
            throw notANumber(text, place);
        }
        throw notANumber(text, place);
    }

    private static BadInputException notANumber(String text, Supplier<Place> place) {
        return new BadInputException(place.get(), "expected a number, but found " + Wording.quote(text));
    }

    /** A value of a series, where −99 stands for a missing one. */
    static double observation(double value) {
        return value == MISSING ? Double.NaN : value;
    }

    /** The variable's name in the model language. */
    static String name(String text, Place place) {
        if (!NAME.matcher(text).matches()) {
            throw new BadInputException(place, Wording.quote(text) + " is not the name of a variable");
        }
        String name = text.toLowerCase(Locale.ROOT).replace('$', '_');
        return RESERVED.contains(name) ? name + "_" : name;
    }
}
