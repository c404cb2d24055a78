package fairweather.simulation;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.language.Limits;
import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The base paths of the exogenous series over one window, and the equations that move them. */
final class ExogenousPaths {
    private final EstimatedModel estimated;
    private final ForecastSettings settings;
    private final Span window;
    private final Map<String, ExogenousEquation> equations = new ConcurrentHashMap<>();
    private final Dataset data;
    /** The series that are predicted, by the period from which they are. */
    private final NavigableMap<Period, List<String>> predicted = new TreeMap<>();

    private final List<String> continued = new ArrayList<>();
    private final int count;

    ExogenousPaths(EstimatedModel estimated, Set<String> inputs, ForecastSettings settings, Span window) {
        this.estimated = estimated;
        this.settings = settings;
        this.window = window;
        this.count = inputs.size();
        Map<String, Series> paths = new HashMap<>();
        inputs.forEach(name -> paths.put(name, path(name)));
        this.data = estimated.history().data().with(paths);
    }

    /** The history, with each exogenous series on its base path. */
    Dataset data() {
        return data;
    }

    /** What a static solution takes as its lags: the data, and the base paths only where those end. */
    Dataset observed(Dataset paths) {
        Map<String, Series> known = new HashMap<>();
        predicted.values().stream().flatMap(List::stream).forEach(name -> {
            Series actual = estimated.history().data().get(name);
            Series path = paths.get(name);
            known.put(name, Series.of(path.span(), period -> (actual.has(period) ? actual : path).get(period)));
        });
        return paths.with(known);
    }

    /** It is estimated when first needed, so a run that keeps to the data never fails for want of it. */
    ExogenousEquation equation(String name) {
        return equations.computeIfAbsent(
                name, unused -> ExogenousEquation.estimate(estimated, name, settings.exogenousLags(), inUse(name)));
    }

    private double[] inUse(String name) {
        Series series = estimated.history().data().get(name);
        Period before = window.first().plus(-1);
        Period latest =
                series.observed().map(Span::last).filter(before::isAfter).orElse(before);
        return series.values(new Span(
                latest.plus(-Math.max(0, settings.exogenousLags() - 1)),
                settings.basePath() == BasePath.PREDICTED ? before : window.last()));
    }

    private Series path(String name) {
        Series series = estimated.history().data().get(name);
        Optional<Span> observed = series.observed();
        boolean wantsPrediction = settings.basePath() == BasePath.PREDICTED;
        if (observed.isEmpty() || (!wantsPrediction && !observed.get().last().isBefore(window.last()))) {
            return series;
        }
        ExogenousEquation equation = equation(name);
        boolean fixed = equation.treatment() == Treatment.FIXED;
        Period start = observed.get().last().plus(1);
        if (wantsPrediction && !fixed && window.first().isBefore(start)) {
            start = window.first();
        }
        if (start.isAfter(window.last()) || (settings.basePath() == BasePath.ACTUAL && !fixed)) {
            return series;
        }
        (fixed ? continued : predicted.computeIfAbsent(start, unused -> new ArrayList<>())).add(name);
        return extended(series, equation, start);
    }

    private Series extended(Series series, ExogenousEquation equation, Period start) {
        Span span = series.span().hull(window.reachingBack(Limits.LAG));
        double[] values = series.values(span);
        for (Period period : new Span(start, window.last()).periods()) {
            double value = equation.predict(
                    period,
                    earlier -> settings.staticLags() && series.has(earlier)
                            ? series.get(earlier)
                            : span.contains(earlier) ? values[earlier.since(span.first())] : Double.NaN);
            if (!Double.isFinite(value)) {
                throw new BadInputException(
                        estimated.model().placeOf(equation.name()),
                        "the exogenous series %s cannot be predicted for %s: its autoregression needs %svalues in %s"
                                .formatted(
                                        Wording.quote(equation.name()),
                                        period,
                                        equation.treatment() == Treatment.LOG ? "positive " : "",
                                        Span.of(
                                                period.plus(-equation.lagWeights().length),
                                                Math.max(1, equation.lagWeights().length))));
            }
            values[period.since(span.first())] = value;
        }
        return Series.of(span.first(), values);
    }

    /** A trend that was fitted long ago can pull a series far from where it now is. */
    Optional<Diagnostic> warning() {
        Sample fitted = estimated.errorSample();
        int years =
                window.first().since(fitted.hull().last()) / window.frequency().periodsPerYear();
        return Optional.of(Diagnostic.warning(
                        "the exogenous series are predicted by autoregressions fitted over %s, %s years before the window, so their trends may mislead"
                                .formatted(fitted, years)))
                .filter(unused -> !predicted.isEmpty() && years >= 10);
    }

    /** Says which path the series follow, unless there are none. */
    Optional<Diagnostic> note() {
        if (count == 0) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder("the exogenous series follow their actual values");
        if (settings.basePath() == BasePath.PREDICTED) {
            text = new StringBuilder("the exogenous series are predicted from what was known before "
                    + (settings.staticLags() ? "each period" : window.first()));
        } else if (!predicted.isEmpty()) {
            text.append(" while the data last, and are predicted by autoregressions after that: ")
                    .append(predicted.entrySet().stream()
                            .map(entry -> Wording.quotedList(entry.getValue()) + " from " + entry.getKey())
                            .collect(joining("; ")));
        }
        if (!continued.isEmpty()) {
            text.append("; past the data, the last value or the trend is continued for ")
                    .append(Wording.quotedList(continued));
        }
        return Optional.of(Diagnostic.note(text.toString()));
    }
}
