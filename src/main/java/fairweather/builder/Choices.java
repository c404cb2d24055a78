package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Limits;
import fairweather.series.Period;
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
 */
@API(status = INTERNAL)
public record Choices(
        List<String> series,
        Optional<String> output,
        Map<String, Transformation> transformations,
        Optional<Integer> lags,
        Optional<Period> from,
        boolean keepOutliers) {
    public Choices {
        series = Stream.concat(series.stream(), output.stream()).distinct().toList();
        if (lags.filter(count -> count < 1 || count > Limits.LAG).isPresent()) {
            throw new BadInputException("a VAR takes from 1 to " + Limits.LAG + " lags");
        }
    }

    public static Choices of(List<String> series, Optional<String> output) {
        return new Choices(series, output, Map.of(), Optional.empty(), Optional.empty(), false);
    }

    public Choices including(String name, boolean included) {
        return new Choices(
                included
                        ? Stream.concat(series.stream(), Stream.of(name)).toList()
                        : series.stream().filter(other -> !other.equals(name)).toList(),
                output.filter(own -> included || !own.equals(name)),
                transformations,
                lags,
                from,
                keepOutliers);
    }

    public Choices withOutput(String name) {
        return new Choices(series, Optional.of(name), transformations, lags, from, keepOutliers);
    }

    public Choices transforming(String name, Transformation transformation) {
        Map<String, Transformation> all = new HashMap<>(transformations);
        all.put(name, transformation);
        return new Choices(series, output, all, lags, from, keepOutliers);
    }

    public Choices withLags(Optional<Integer> count) {
        return new Choices(series, output, transformations, count, from, keepOutliers);
    }

    public Choices withFrom(Optional<Period> first) {
        return new Choices(series, output, transformations, lags, first, keepOutliers);
    }

    public Choices keepingOutliers(boolean keep) {
        return new Choices(series, output, transformations, lags, from, keep);
    }
}
