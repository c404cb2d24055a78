package fairweather.estimation;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Each error's recent standard deviation, as a multiple of its usual one. Its variance h starts at Σ_ii, and becomes
 * dh + (1 − d)u² in each period of the error sample before the window, for the model's {@code volatility} d.
 *
 * @param scales in the order of Σ; all one if the model has no such statement
 */
@API(status = INTERNAL)
public record RecentVolatility(double[] scales, Optional<Diagnostic> note) {
    public static RecentVolatility before(Period start, EstimatedModel estimated) {
        Optional<Double> decay = estimated.model().volatility();
        List<Period> periods = decay.isEmpty()
                ? List.of()
                : estimated.errorSample().periods().stream()
                        .filter(start::isAfter)
                        .toList();
        if (periods.isEmpty() || estimated.errors().isEmpty()) {
            return new RecentVolatility(Vectors.filled(estimated.errors().size(), 1), Optional.empty());
        }
        double past = decay.orElseThrow();
        List<double[]> squares = estimated.kind().squaredErrors();
        double[] scales = IntStream.range(0, squares.size())
                .mapToDouble(i -> Math.sqrt(Arrays.stream(squares.get(i))
                        .limit(estimated.kind().errorSample(estimated.errors().get(i)).periods().stream()
                                .filter(start::isAfter)
                                .count())
                        .filter(Double::isFinite)
                        .reduce(1, (h, square) -> past * h + (1 - past) * square)))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(scales).summaryStatistics();
        String sizes = Stream.of(range.getMin(), range.getMax())
                .map(scale -> Decimals.fixed(scale, 2))
                .distinct()
                .collect(joining(" to "));
        return new RecentVolatility(
                scales,
                Optional.of(Diagnostic.note(
                        "by `volatility`, the errors are drawn as large as they were up to %s, which is %s times their usual size"
                                .formatted(periods.get(periods.size() - 1), sizes))));
    }
}
