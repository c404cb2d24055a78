package fairweather.lanes;

import java.util.Optional;

/**
 * Our own exp and log, good to 2 ulp. The JDK's differ in the last bit between processors, and between scalar and
 * vector code. These use only operations that IEEE 754 fixes.
 */
final class Elementary {
    /** The first part of ln 2 has 32 bits, so its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    static final double LOG2_E = 1.4426950408889634;

    /** Adding this rounds to a whole number, and leaves that in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    /** Within this, e^x and its power of two are both normal numbers. */
    static final double PLAIN_EXP = 708;

    static final long ONE_BITS = Double.doubleToRawLongBits(1);
    static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    static final long MANTISSA = (1L << 52) - 1;

    /** Java's stand-in for the instruction is a thousand times slower, so old processors do without it. */
    static final boolean FUSED = JvmOptions.get("UseFMA").equals(Optional.of("true"));

    private Elementary() {}

    /** a·b + c. */
    static double fma(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    public static double exp(double x) {
        if (Math.abs(x) <= PLAIN_EXP) {
            return scaledExp(x, 0);
        }
        if (x > 0) {
            return x > 710 ? Double.POSITIVE_INFINITY : scaledExp(x, -64) * 0x1p64;
        }
        return x < -746 ? 0 : Double.isNaN(x) ? x : scaledExp(x, 64) * 0x1p-64;
    }

    /** With x = k ln 2 + r, e^x is 2^k times the Taylor series of e^r. The result is also multiplied by 2^extra. */
    private static double scaledExp(double x, int extra) {
        double rounded = fma(x, LOG2_E, ROUNDER);
        double k = rounded - ROUNDER;
        double r = fma(k, -LN2_LOW, fma(k, -LN2_HIGH, x));
        double q = r * r;
        double even = fma(fma(fma(q, 1.0 / 479001600, 1.0 / 3628800), q, 1.0 / 40320), q, 1.0 / 720);
        even = fma(fma(even, q, 1.0 / 24), q, 0.5);
        double odd = fma(fma(fma(q, 1.0 / 6227020800L, 1.0 / 39916800), q, 1.0 / 362880), q, 1.0 / 5040);
        odd = fma(fma(odd, q, 1.0 / 120), q, 1.0 / 6);
        double power = Double.longBitsToDouble(((Double.doubleToRawLongBits(rounded) + extra) << 52) + ONE_BITS);
        return (fma(fma(odd, r, even), q, r) + 1) * power;
    }

    public static double log(double x) {
        if (x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) {
            return scaledLog(x, 0);
        }
        return x > 0 && x < 1 ? scaledLog(x * 0x1p64, 64) : x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
    }

    /** With x = 2^k (1 + f) and s = f/(2 + f), log(1 + f) = 2s + 2s³/3 + …, arranged so that f itself is added last. */
    private static double scaledLog(double x, int extra) {
        long bits = Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
        double k = (int) (bits >>> 52) - 1023 - extra;
        double f = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF_BITS) - 1;
        double s = f / (f + 2);
        double z = s * s;
        double w = z * z;
        double odd = fma(fma(fma(fma(w, 2.0 / 19, 2.0 / 15), w, 2.0 / 11), w, 2.0 / 7), w, 2.0 / 3);
        double even = fma(fma(fma(fma(w, 2.0 / 21, 2.0 / 17), w, 2.0 / 13), w, 2.0 / 9), w, 2.0 / 5);
        double half = f * f * 0.5;
        double small = fma(s, fma(fma(even, z, odd), z, half), k * LN2_LOW);
        return fma(k, LN2_HIGH, f - (half - small));
    }

    /** A whole power is exact where it can be, and may have a negative base. */
    static double power(double base, double exponent) {
        return Double.isNaN(base)
                ? base
                : exponent == Math.rint(exponent) ? StrictMath.pow(base, exponent) : exp(exponent * log(base));
    }
}
