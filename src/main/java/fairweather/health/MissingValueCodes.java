package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.language.References;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Numbers that some files put for a missing value, and that we read as data. */
@API(status = INTERNAL)
public final class MissingValueCodes {
    private static final Set<Double> CODES = Set.of(
            -99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -99999.0, -999999.0, 999.0, 999.9, 9999.0, 99999.0,
            999999.0);

    private static final Pattern LONG_CODE = Pattern.compile("9{7,}|1234567(89?)?");

    private MissingValueCodes() {}

    static List<Finding> find(Subject subject) {
        Dataset given = subject.estimated.history().given();
        Set<String> names = new TreeSet<>(subject.needed());
        for (int known = 0; known < names.size(); ) {
            known = names.size();
            subject.model.derivedSeries().stream()
                    .filter(series -> names.contains(series.variable()))
                    .toList()
                    .forEach(series -> names.addAll(References.names(series.right())));
        }
        return names.stream()
                .filter(given::has)
                .flatMap(name -> finding(subject, name, given.get(name)).stream())
                .toList();
    }

    /** The code that a series seems to hold, unless that is zero. */
    public static Optional<Double> in(Series series) {
        return code(series).filter(code -> code != 0);
    }

    private static boolean isCode(double value) {
        double size = Math.abs(value);
        return size >= 99
                && (CODES.contains(value)
                        || (size >= 1e6
                                && size < 1e13
                                && size == Math.rint(size)
                                && LONG_CODE.matcher(Long.toString((long) size)).matches()));
    }

    private static Optional<Double> code(Series series) {
        double[] values = series.values();
        int[] coded = IntStream.range(0, values.length)
                .filter(i -> values[i] == 0 || isCode(values[i]))
                .toArray();
        if (coded.length == 0) {
            return Optional.empty();
        }
        double code =
                Arrays.stream(coded).mapToDouble(i -> values[i]).reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
        Series rest = series.map(value -> value == code ? Double.NaN : value);
        double[] others = Arrays.stream(rest.values()).filter(Double::isFinite).toArray();
        double step = IntStream.range(1, others.length)
                .mapToDouble(i -> Math.abs(others[i] - others[i - 1]))
                .max()
                .orElse(0);
        // A code lies further from all the real values than they ever move. Zero is real in a dummy, a tax rate or a
        // new series.
        boolean apart = Arrays.stream(others).allMatch(value -> Math.abs(value - code) > (code == 0 ? 1 : 3) * step);
        boolean mayBeReal = code == 0
                && (Arrays.stream(others).distinct().count() < 0.5 * others.length
                        || coded.length > others.length / 10
                        || rest.observed()
                                .filter(span ->
                                        span.first().isAfter(series.span().get(coded[coded.length - 1])))
                                .isPresent());
        return others.length >= 8 && step > 0 && apart && !mayBeReal ? Optional.of(code) : Optional.empty();
    }

    private static Optional<Finding> finding(Subject subject, String name, Series series) {
        double code = code(series).orElse(Double.NaN);
        return Sample.of(series.span())
                .filter(period -> series.get(period) == code)
                .map(periods -> Finding.warning(
                        Hazard.MISSING_VALUE_CODE,
                        subject.model.placeOf(name),
                        "%s is %s in %s, far from all its other values"
                                .formatted(
                                        Wording.quote(name),
                                        Decimals.exact(code),
                                        Wording.list(periods.spans().stream()
                                                .map(Span::toString)
                                                .toList())),
                        "what may be a code for a missing value is taken as data",
                        "if it is one, leave those cells empty"));
    }
}
