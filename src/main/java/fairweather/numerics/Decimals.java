package fairweather.numerics;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with a decimal point whatever the locale. */
public final class Decimals {
    private Decimals() {}

    /** Text that reads back as the same double. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value).stripTrailingZeros()) : Double.toString(value);
    }

    /** At most six significant digits, for messages. */
    public static String brief(double value) {
        return Double.isFinite(value) ? write(rounded(value, 6).stripTrailingZeros()) : Double.toString(value);
    }

    /** Exactly so many significant digits, but never fewer than the whole part has. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal rounded = rounded(value, digits);
        int places = digits - rounded.precision() + rounded.scale();
        return places < 0 && Math.abs(value) < 1e15 ? fixed(value, 0) : write(rounded.setScale(places));
    }

    /** So many decimal places; a value that rounds to zero has no minus sign. */
    public static String fixed(double value, int places) {
        return Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : brief(value);
    }

    /** One number as a user types or pastes it, with a decimal point or comma. */
    public static double parseTyped(String text) {
        String plain = text.strip().replace('−', '-').replace(',', '.').replaceFirst("\\s*%$", "");
        if (!plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") || plain.length() > 100) {
            throw new BadInputException(Wording.quote(text) + " is not a number");
        }
        if (text.strip().matches("[-+−]?[1-9]\\d{0,2},\\d{3}")) {
            throw new BadInputException("the comma of " + Wording.quote(text)
                    + " could mark decimals or thousands; write a decimal point, or leave it out");
        }
        return Double.parseDouble(plain);
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    private static String write(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.signum() == 0 || (exponent >= -5 && exponent < 15)
                ? value.toPlainString()
                : value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** The decimal places at which a small number stops rounding to zero. */
    public static int placesToShow(double value) {
        return value > 0 && value < 1 ? (int) Math.min(12, Math.ceil(-Math.log10(2 * value) + 1e-9)) : 0;
    }

    /** A share as a percentage with so many decimal places: 0.125 is "12.5%". */
    public static String percent(double share, int places) {
        return fixed(100 * share, places) + "%";
    }

    /** A share that may be tiny, as a percentage with two significant digits: 0.000123 is "0.012%". */
    public static String smallPercent(double share) {
        return significant(100 * share, 2) + "%";
    }

    /** The smallest of 1, 2 or 5 times a power of ten that is at least as large as a positive number. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        for (int multiple : new int[] {1, 2, 5}) {
            if (multiple * power >= least) {
                return multiple * power;
            }
        }
        return 10 * power;
    }
}
