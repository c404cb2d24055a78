package fairweather.files.data;

/**
 * What one cell says about its period. Some kinds mean little until the whole column has been seen.
 *
 * @param year as written, so possibly two digits; for a serial, the whole number
 * @param first the quarter or month, the digits after a year, or a date's first number
 * @param second a date's other number, or how many digits follow a year
 */
record Stamp(Kind kind, int year, int first, int second) {
    /** Added to a year written like 0001, so that it is not given a century. */
    static final int EARLY = 10_000;

    enum Kind {
        YEAR,
        QUARTER,
        MONTH,
        /** 2012-13: a year that spans two, known by the first. */
        FISCAL,
        /** A quarter of a fiscal year. The second number is 1 if the year is written as spanning two. */
        FISCAL_QUARTER,
        /** 1990:1 or 1990:01: a quarter or a month. */
        NUMBERED,
        /** 1990-01 or 199001: a month, unless the column shows quarters. */
        DASHED,
        /** 1990.1 or 1990.25: a quarter, a month or a fraction of the year. */
        DECIMAL,
        /** Month, then day. */
        DATE,
        /** 01/04/1990: the day may be either number. */
        SLASHED,
        /** Days since 1900, as spreadsheets count them; or else a year and a quarter, as in 19901. */
        SERIAL;

        /** Whether an ordinary number could look like this. */
        boolean isNumber() {
            return this == YEAR || this == DECIMAL || this == SERIAL;
        }
    }

    /** For a kind that is a number, how far it lies from another in steps that a column of periods might take. */
    boolean isNextTo(Stamp other) {
        double gap = Math.abs(position() - other.position());
        return gap > 0 && (kind == Kind.SERIAL ? other.kind == kind && gap <= 366 : gap <= 1);
    }

    double position() {
        return year + (kind == Kind.DECIMAL ? first / Math.pow(10, second) : 0);
    }
}
