package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.estimation.Undefined;
import fairweather.language.Shown;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Series of the data.
 *
 * @param series expressions, each of which is measured in turn
 * @param with other expressions whose past the forecasts may use
 * @param sample with the periods that serve as lags; by default all that the data allow
 */
public record SeriesChoice(List<String> series, List<String> with, boolean logs, Optional<Span> sample) {
    public static final SeriesChoice NONE = new SeriesChoice(List.of(), List.of(), false, Optional.empty());

    /** One of the series, and then the others that inform it, over the periods that they all cover. */
    record Columns(Shown shown, Span span, double[][] values) {}

    public SeriesChoice {
        series = List.copyOf(series);
        with = List.copyOf(with);
    }

    Columns read(String text, Dataset data) {
        sample.ifPresent(span -> span.requireFrequency(data.frequency()));
        Map<String, Shown> all = new LinkedHashMap<>();
        Stream.concat(Stream.of(logs ? "log(" + text + ")" : text), with.stream())
                .map(one -> Shown.parse("the series", one, data))
                .forEach(one -> all.putIfAbsent(one.value().toString(), one));
        Evaluator evaluator = Evaluator.of(data);
        Span span = sample.orElse(data.span());
        for (Shown one : all.values()) {
            span = covered(one, evaluator, span, data.span());
        }
        Span common = span;
        return new Columns(
                all.values().iterator().next(),
                span,
                all.values().stream().map(one -> values(one, evaluator, common)).toArray(double[][]::new));
    }

    /** The span without those periods at its ends that the data do not reach. */
    private static Span covered(Shown one, Evaluator evaluator, Span span, Span data) {
        Series values = evaluator.series(one.value(), data);
        List<Period> known = data.periods().stream()
                .filter(span::contains)
                .filter(period -> values.has(period)
                        || Undefined.explain(evaluator, one.value(), period)
                                .missing()
                                .isEmpty())
                .toList();
        if (known.isEmpty()) {
            throw new BadInputException(Wording.quote(one.text()) + " has no data in " + span);
        }
        return new Span(known.get(0), known.get(known.size() - 1));
    }

    private static double[] values(Shown one, Evaluator evaluator, Span span) {
        double[] values = evaluator.values(one.value(), span);
        IntStream.range(0, values.length)
                .filter(t -> !Double.isFinite(values[t]))
                .findFirst()
                .ifPresent(t -> {
                    throw new BadInputException("%s has a gap in %s: %s; choose a sample on one side of it"
                            .formatted(
                                    Wording.quote(one.text()),
                                    span.get(t),
                                    Undefined.explain(evaluator, one.value(), span.get(t))
                                            .reason()));
                });
        if (values.length > 1 && Arrays.stream(values).allMatch(value -> value == values[0])) {
            throw new BadInputException(
                    Wording.quote(one.text()) + " is constant over " + span + ", so there is nothing to predict");
        }
        return values;
    }

    public SeriesChoice withSeries(List<String> other) {
        return new SeriesChoice(other, with, logs, sample);
    }

    public SeriesChoice informedBy(List<String> other) {
        return new SeriesChoice(series, other, logs, sample);
    }

    public SeriesChoice withLogs(boolean other) {
        return new SeriesChoice(series, with, other, sample);
    }

    public SeriesChoice withSample(Optional<Span> other) {
        return new SeriesChoice(series, with, logs, other);
    }
}
