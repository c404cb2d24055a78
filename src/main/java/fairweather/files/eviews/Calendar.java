package fairweather.files.eviews;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Translated;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * What EViews' dates and functions of the date mean at one frequency.
 *
 * @param origin the workfile's first period, from which {@code @trend} counts
 */
@API(status = INTERNAL)
public record Calendar(Frequency frequency, Optional<Period> origin) {
    private static final Pattern DATE = Pattern.compile("(?i)(\\d{4})(?:([qm:.])(\\d{1,2}))?");
    private static final Pattern DAY = Pattern.compile("(?<month>\\d{1,2})/\\d{1,2}/(?<year>\\d{4})");
    private static final Expr TIME = Exprs.call(Builtin.TIME);

    /** The frequency that a text's dates suggest, for want of data. */
    static Frequency guess(String text) {
        Predicate<String> has = form ->
                Pattern.compile(form, Pattern.CASE_INSENSITIVE).matcher(text).find();
        return has.test("\\b\\d{4}q[1-4]\\b")
                ? Frequency.QUARTERLY
                : has.test("\\b\\d{4}(m\\d|:(0?[5-9]|1[0-2])\\b)")
                        ? Frequency.MONTHLY
                        : has.test("\\b\\d{4}:\\d") ? Frequency.QUARTERLY : Frequency.ANNUAL;
    }

    /** The periods that a date covers: {@code 2009}, {@code 2009q4}, {@code 2009m12} or {@code 2009:04}. */
    Span date(String text, Place place) {
        Matcher day = DAY.matcher(text);
        Matcher date = DATE.matcher(day.matches() ? day.group("year") + "m" + day.group("month") : text);
        if (date.matches()) {
            int parts = date.group(2) == null
                    ? 1
                    : switch (date.group(2).toLowerCase(Locale.ROOT)) {
                        case "q" -> 4;
                        case "m" -> 12;
                        default -> frequency.periodsPerYear();
                    };
            int part = date.group(3) == null ? 1 : Integer.parseInt(date.group(3));
            int year = Integer.parseInt(date.group(1));
            if (part >= 1 && part <= parts && year >= Limits.HORIZON) {
                return Span.of(
                        Period.of(frequency, year, 1 + (part - 1) * frequency.periodsPerYear() / parts),
                        Math.max(1, frequency.periodsPerYear() / parts));
            }
        }
        throw new BadInputException(
                place,
                Wording.quote(text) + " is not a date of " + frequency + " data that can be read; write it like "
                        + Period.of(frequency, 2009, 1));
    }

    /** One date, or pairs of them. */
    Sample sample(String text, Place place) {
        List<Span> dates = Arrays.stream(text.replace("\"", "").strip().split("\\s+", -1))
                .map(date -> date(date, place))
                .toList();
        if (dates.size() > 1 && dates.size() % 2 == 1) {
            throw new BadInputException(place, "a sample is pairs of dates, and " + Wording.quote(text) + " is not");
        }
        return new Sample(IntStream.range(0, (dates.size() + 1) / 2)
                .mapToObj(pair -> dates.get(2 * pair).hull(dates.get(Math.min(2 * pair + 1, dates.size() - 1))))
                .toList());
    }

    static Expr during(Sample sample) {
        return sample.spans().stream().map(Exprs::during).reduce(Exprs::plus).orElseThrow();
    }

    /** The date compared with a period. */
    static Expr is(Operator comparison, Period period) {
        return comparison == Operator.EQUAL
                ? Exprs.during(Span.of(period, 1))
                : Exprs.binary(TIME, comparison, Translated.dates(Span.of(period, 1)));
    }

    /** Periods since one, which counts as zero. */
    Expr trend(Period zero) {
        return Exprs.times(Exprs.number(frequency.periodsPerYear()), Exprs.minus(TIME, Exprs.number(zero.time())));
    }

    /** 1 in the first period of a year, and rising to the number of its parts, such as 4 for the quarter. */
    Expr part(int parts) {
        return IntStream.rangeClosed(2, frequency.periodsPerYear())
                .mapToObj(season -> Exprs.times(
                        Exprs.number(Math.floorDiv((season - 1) * parts, frequency.periodsPerYear())),
                        Exprs.call(Builtin.SEASON, Exprs.number(season))))
                .reduce(Exprs.ONE, Exprs::plus);
    }

    Expr year() {
        return frequency == Frequency.ANNUAL
                ? TIME
                : Exprs.minus(
                        TIME,
                        Exprs.over(
                                Exprs.minus(part(frequency.periodsPerYear()), Exprs.ONE),
                                Exprs.number(frequency.periodsPerYear())));
    }
}
