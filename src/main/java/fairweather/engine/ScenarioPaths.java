package fairweather.engine;

import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The numbers and dates of a scenario, as series that the rules read like any other input. A period then costs one
 * row, however long the path is.
 */
final class ScenarioPaths {
    private static final String PREFIX = "scenario:";

    /** A number in some periods; with no span, in all of them. */
    record Step(Optional<Span> span, double value, Optional<Period> announced) {}

    private final Map<String, List<Step>> paths = new HashMap<>();

    /** Whether a series is one of these. No model can write such a name. */
    static boolean isPath(String name) {
        return name.startsWith(PREFIX);
    }

    /** A new series, which is the sum of the steps that cover each period, and zero where none does. */
    Expr add(List<Step> steps) {
        String name = PREFIX + paths.size();
        paths.put(name, steps);
        return Exprs.name(name);
    }

    /** The series that a program reads, over a window and as far back as it reads each. */
    Map<String, Series> over(Span window, Layout layout) {
        Map<String, Series> series = new HashMap<>();
        paths.forEach((name, steps) -> {
            int lags = Stream.of(layout.allSeries(), layout.allObserved())
                    .flatMap(slots -> Stream.ofNullable(slots.get(name)))
                    .mapToInt(Slot::lags)
                    .max()
                    .orElse(0);
            series.put(name, sum(steps, window.reachingBack(lags)));
        });
        return series;
    }

    /** Every path over a span, with only what has happened by some period or has been announced by then. */
    Map<String, double[]> knownIn(Period now, Span over) {
        Map<String, double[]> known = new HashMap<>();
        paths.forEach((name, steps) -> known.put(
                name,
                sum(
                                steps.stream()
                                        .flatMap(step -> step.span.isEmpty()
                                                        || step.announced
                                                                .filter(from -> !from.isAfter(now))
                                                                .isPresent()
                                                ? Stream.of(step)
                                                : step
                                                        .span
                                                        .get()
                                                        .overlap(new Span(over.first(), now))
                                                        .map(past ->
                                                                new Step(Optional.of(past), step.value, step.announced))
                                                        .stream())
                                        .toList(),
                                over)
                        .values()));
        return known;
    }

    private static Series sum(List<Step> steps, Span over) {
        double[] values = new double[over.length()];
        for (Step step : steps) {
            Span span = step.span.orElse(over);
            int last = Math.min(values.length - 1, span.last().since(over.first()));
            for (int t = Math.max(0, span.first().since(over.first())); t <= last; t++) {
                values[t] += step.value;
            }
        }
        return Series.of(over.first(), values);
    }
}
