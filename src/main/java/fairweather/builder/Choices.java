package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Limits;
import fairweather.series.Period;
import fairweather.series.Role;
import fairweather.series.Sample;
import fairweather.series.SeriesKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What the user has decided about a model. Whatever is absent is proposed.
 *
 * @param output the series whose falls make a recession; it is one of the series
 * @param from the first period of the sample
 * @param sample that of a model which is reopened, until its start or its outliers are chosen anew
 * @param byMonth whether monthly series enter month by month, with a bridge equation to quarterly output
 */
@API(status = INTERNAL)
public record Choices(
        List<String> series,
        Optional<String> output,
        Map<String, Role> roles,
        Map<String, SeriesKind> kinds,
        Map<String, Transformation> transformations,
        Optional<Integer> lags,
        Optional<Period> from,
        boolean keepOutliers,
        Optional<Sample> sample,
        boolean byMonth) {
    public Choices {
        series = Stream.concat(series.stream(), output.stream()).distinct().toList();
        if (lags.filter(count -> count < 1 || count > Limits.LAG).isPresent()) {
            throw new BadInputException("a VAR takes from 1 to " + Limits.LAG + " lags");
        }
    }

    public static Choices of(List<String> series, Optional<String> output) {
        return new Choices(
                series,
                output,
                Map.of(),
                Map.of(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                false,
                Optional.empty(),
                false);
    }

    public Choices including(String name, boolean included) {
        List<String> all = included
                ? Stream.concat(series.stream(), Stream.of(name)).toList()
                : series.stream().filter(other -> !other.equals(name)).toList();
        return new Choices(
                all,
                output.filter(own -> included || !own.equals(name)),
                roles,
                kinds,
                transformations,
                lags,
                from,
                keepOutliers,
                sample,
                byMonth);
    }

    /** Whatever role it was said to have gives way. */
    public Choices withOutput(String name) {
        Map<String, Role> others = new HashMap<>(without(roles, name));
        others.replaceAll((other, role) -> role == Role.OUTPUT ? Role.OTHER : role);
        return new Choices(
                series,
                Optional.of(name),
                Map.copyOf(others),
                kinds,
                transformations,
                lags,
                from,
                keepOutliers,
                sample,
                byMonth);
    }

    /** How it enters is then proposed anew. */
    public Choices withRole(String name, Role role) {
        Optional<String> chosen =
                role == Role.OUTPUT ? Optional.of(name) : output.filter(own -> role.isOutput() || !own.equals(name));
        return new Choices(
                series,
                chosen,
                with(roles, name, role),
                kinds,
                without(transformations, name),
                lags,
                from,
                keepOutliers,
                sample,
                byMonth);
    }

    /** How it enters is then proposed anew. */
    public Choices withKind(String name, SeriesKind kind) {
        return new Choices(
                series,
                output,
                roles,
                with(kinds, name, kind),
                without(transformations, name),
                lags,
                from,
                keepOutliers,
                sample,
                byMonth);
    }

    public Choices transforming(String name, Transformation transformation) {
        return new Choices(
                series,
                output,
                roles,
                kinds,
                with(transformations, name, transformation),
                lags,
                from,
                keepOutliers,
                sample,
                byMonth);
    }

    public Choices withByMonth(boolean other) {
        return new Choices(series, output, roles, kinds, transformations, lags, from, keepOutliers, sample, other);
    }

    public Choices withLags(Optional<Integer> count) {
        return new Choices(series, output, roles, kinds, transformations, count, from, keepOutliers, sample, byMonth);
    }

    public Choices withFrom(Optional<Period> first) {
        return new Choices(
                series, output, roles, kinds, transformations, lags, first, keepOutliers, Optional.empty(), byMonth);
    }

    public Choices keepingOutliers(boolean keep) {
        return new Choices(
                series,
                output,
                roles,
                kinds,
                transformations,
                lags,
                from.or(() -> sample.map(own -> own.spans().get(0).first())),
                keep,
                Optional.empty(),
                byMonth);
    }

    private static <V> Map<String, V> with(Map<String, V> all, String name, V value) {
        Map<String, V> more = new HashMap<>(all);
        more.put(name, value);
        return more;
    }

    private static <V> Map<String, V> without(Map<String, V> all, String name) {
        Map<String, V> fewer = new HashMap<>(all);
        fewer.remove(name);
        return fewer;
    }
}
