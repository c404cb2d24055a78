package fairweather.files.eviews;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.time.DateTimeException;
import java.time.LocalDate;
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
    private static final Pattern DAY = Pattern.compile("(?<month>\\d{1,2})/(?<day>\\d{1,2})/(?<year>\\d{4})");
    private static final Pattern ISO_DAY = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)");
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

    /** The days from one up to, but without, another. */
    record Days(LocalDate first, LocalDate end) {}

    /** Those that a date covers: {@code 2009}, {@code 2009q4}, {@code 2009m12}, {@code 2009:04}, {@code 4/15/2009} or {@code 2009-04-15}. */
    private Days days(String text, Place place) {
        Matcher day = (text.contains("-") ? ISO_DAY : DAY).matcher(text);
        Matcher date = DATE.matcher(text);
        try {
            if (day.matches()) {
                LocalDate own = LocalDate.of(
                        Integer.parseInt(day.group("year")),
                        Integer.parseInt(day.group("month")),
                        Integer.parseInt(day.group("day")));
                return new Days(own, own.plusDays(1));
            }
            if (date.matches()) {
                int months = date.group(2) == null
                        ? 12
                        : switch (date.group(2).toLowerCase(Locale.ROOT)) {
                            case "q" -> 3;
                            case "m" -> 1;
                            default -> 12 / frequency.periodsPerYear();
                        };
                int part = date.group(3) == null ? 1 : Integer.parseInt(date.group(3));
                LocalDate first = LocalDate.of(Integer.parseInt(date.group(1)), 1 + (part - 1) * months, 1);
                return new Days(first, first.plusMonths(months));
            }
        } catch (DateTimeException impossible) {
            // It is refused below.
        }
        if (text.equalsIgnoreCase("@first") && origin.isPresent()) {
            return new Days(firstDay(origin.get()), firstDay(origin.get().plus(1)));
        }
        throw new BadInputException(
                place,
                Wording.quote(text) + " is not a date of " + frequency + " data that can be read; write it like "
                        + Period.of(frequency, 2009, 1));
    }

    private LocalDate firstDay(Period period) {
        return LocalDate.of(period.year(), 1 + (period.withinYear() - 1) * 12 / frequency.periodsPerYear(), 1);
    }

    private Period periodOf(LocalDate day) {
        return Period.of(frequency, day.getYear(), 1 + (day.getMonthValue() - 1) * frequency.periodsPerYear() / 12);
    }

    /** The first day of a date. */
    LocalDate day(Word date) {
        return days(date.text().replace("\"", "").strip(), date.place()).first();
    }

    /** The first and last dates of each part of a sample: one date, or pairs of them. */
    private static List<List<String>> pairs(String text, Place place) {
        List<String> dates = List.of(text.replace("\"", "")
                .strip()
                .replaceAll("(?i)@all", "@first @last")
                .split("\\s+", -1));
        if (dates.size() > 1 && dates.size() % 2 == 1) {
            throw new BadInputException(place, "a sample is pairs of dates, and " + Wording.quote(text) + " is not");
        }
        return IntStream.range(0, (dates.size() + 1) / 2)
                .mapToObj(pair -> List.of(dates.get(2 * pair), dates.get(Math.min(2 * pair + 1, dates.size() - 1))))
                .toList();
    }

    /** The periods that a date covers, in whole or in part. */
    Span date(String text, Place place) {
        Days days = days(text, place);
        return new Span(periodOf(days.first()), periodOf(days.end().minusDays(1)));
    }

    Sample sample(String text, Place place) {
        return new Sample(pairs(text, place).stream()
                .map(pair -> date(pair.get(0), place).hull(date(pair.get(1), place)))
                .toList());
    }

    /** The share of each period's days that lie in a sample. */
    Expr during(Word sample) {
        return pairs(sample.text(), sample.place()).stream()
                .map(pair -> between(pair.get(0), pair.get(1), sample.place()))
                .reduce(Exprs::plus)
                .orElseThrow();
    }

    private Expr between(String from, String to, Place place) {
        Optional<LocalDate> first = Optional.of(from)
                .filter(date -> !date.equalsIgnoreCase("@first") || to.equalsIgnoreCase("@first"))
                .map(date -> days(date, place).first());
        Optional<LocalDate> end = Optional.of(to)
                .filter(date -> !date.equalsIgnoreCase("@last") || from.equalsIgnoreCase("@last"))
                .map(date -> days(date, place).end());
        if (first.isEmpty() || end.isEmpty()) {
            return first.map(this::after).or(() -> end.map(this::before)).orElse(Exprs.ONE);
        }
        if (!first.get().isBefore(end.get())) {
            throw new BadInputException(place, "this sample ends before it starts");
        }
        return startsPeriod(first.get()) && startsPeriod(end.get())
                ? Exprs.during(
                        new Span(periodOf(first.get()), periodOf(end.get()).plus(-1)))
                : Exprs.minus(after(first.get()), after(end.get()));
    }

    private boolean startsPeriod(LocalDate day) {
        return firstDay(periodOf(day)).equals(day);
    }

    /** The share of each period's days that are this one or later. */
    Expr after(LocalDate day) {
        Period period = periodOf(day);
        LocalDate next = firstDay(period.plus(1));
        return startsPeriod(day)
                ? is(Operator.AT_LEAST, period)
                : Exprs.plus(
                        is(Operator.GREATER, period),
                        Exprs.over(
                                Exprs.times(Exprs.number((double) DAYS.between(day, next)), is(Operator.EQUAL, period)),
                                Exprs.number((double) DAYS.between(firstDay(period), next))));
    }

    Expr before(LocalDate day) {
        return startsPeriod(day) ? is(Operator.LESS, periodOf(day)) : Exprs.minus(Exprs.ONE, after(day));
    }

    /** {@code @date}, which is each period's first day, compared with a day. */
    Expr is(Operator comparison, LocalDate day) {
        Period period = periodOf(day);
        return startsPeriod(day)
                ? is(comparison, period)
                : switch (comparison) {
                    case GREATER, AT_LEAST -> is(Operator.GREATER, period);
                    case LESS, AT_MOST -> is(Operator.AT_MOST, period);
                    case EQUAL -> Exprs.ZERO;
                    default -> Exprs.ONE;
                };
    }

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
