package fairweather.simulation;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.ExogenousEquation;
import fairweather.estimation.ExogenousEstimator;
import fairweather.estimation.ModelKind;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The base paths of the exogenous series over one window, and the equations that move them. */
final class ExogenousPaths {
    private final EstimatedModel estimated;
    private final ForecastSettings settings;
    private final Span window;
    private final Map<String, ExogenousEquation> equations = new ConcurrentHashMap<>();
    private final Dataset history;
    private final Dataset data;
    /** The series that are predicted, by the period from which they are. */
    private final NavigableMap<Period, List<String>> predicted = new TreeMap<>();

    private final List<String> continued = new ArrayList<>();
    private final List<String> heldOn = new ArrayList<>();
    private final Set<String> inputs;

    /** Those of them that no rule gives; null until that is asked, since it takes a look at each. */
    private @Nullable Collection<String> uncertain;

    /** The history is the estimated model's, with any gaps before the window bridged. */
    ExogenousPaths(
            EstimatedModel estimated, Dataset history, Set<String> inputs, ForecastSettings settings, Span window) {
        this.estimated = estimated;
        this.history = history;
        this.settings = settings;
        this.window = window;
        this.inputs = inputs;
        Map<String, Series> paths = new HashMap<>();
        inputs.forEach(name -> paths.put(name, path(name)));
        this.data = history.with(paths);
    }

    /** The history, with each exogenous series on its base path. */
    Dataset data() {
        return data;
    }

    /** What a static solution takes as its lags: the data, and the base paths only where those end. */
    Dataset observed(Dataset paths) {
        Map<String, Series> known = new HashMap<>();
        Stream.concat(predicted.values().stream().flatMap(List::stream), continued.stream())
                .forEach(name -> {
                    Series actual = history.get(name);
                    Series path = paths.get(name);
                    known.put(name, Series.of(path.span(), period -> (actual.has(period) ? actual : path).get(period)));
                });
        return paths.with(known);
    }

    /** It is estimated when first needed, so a run that keeps to the data never fails for want of it. */
    ExogenousEquation equation(String name) {
        return equations.computeIfAbsent(
                name,
                unused -> new ExogenousEstimator(estimated, name, known(name), settings.exogenousLags())
                        .estimate(inUse(name)));
    }

    /** A prediction may rest on the estimation sample and on what came before the window, and on nothing later. */
    private Series known(String name) {
        Series series = estimated.history().data().get(name);
        Period last = Collections.max(List.of(
                window.first().plus(-1),
                ModelKind.of(estimated).longSample().hull().last()));
        return settings.basePath() == BasePath.PREDICTED
                ? Series.of(series.span(), period -> period.isAfter(last) ? Double.NaN : series.get(period))
                : series;
    }

    private double[] inUse(String name) {
        Series series = history.get(name);
        Period before = window.first().plus(-1);
        Period latest =
                series.observed().map(Span::last).filter(before::isAfter).orElse(before);
        return series.values(new Span(
                latest.plus(-Math.max(0, settings.exogenousLags() - 1)),
                settings.basePath() == BasePath.PREDICTED ? before : window.last()));
    }

    private Series path(String name) {
        Series series = history.get(name);
        Optional<Expr> formula = estimated.model().calendarFormula(name);
        if (formula.isPresent() && estimated.model().treatment(name).orElse(Treatment.FIXED) == Treatment.FIXED) {
            return Evaluator.of(history).series(formula.get(), series.span().hull(window.reachingBack(Limits.LAG)));
        }
        Optional<Span> observed = series.observed();
        boolean wantsPrediction = settings.basePath() == BasePath.PREDICTED;
        if (observed.isEmpty() || (!wantsPrediction && !observed.get().last().isBefore(window.last()))) {
            return series;
        }
        ExogenousEquation equation = equation(name);
        boolean fixed = equation.treatment() == Treatment.FIXED;
        Period start = observed.get().last().plus(1);
        if (wantsPrediction && window.first().isBefore(start)) {
            start = window.first();
        }
        if (start.isAfter(window.last()) || (settings.basePath() == BasePath.ACTUAL && !fixed)) {
            return series;
        }
        (fixed ? continued : predicted.computeIfAbsent(start, unused -> new ArrayList<>())).add(name);
        Series path = extended(series, equation, start);
        boolean set = estimated.model().changes(settings.scenario()).stream()
                .anyMatch(change -> change.variable().equals(name) && change.touches(window));
        if (fixed
                && !set
                && path.get(window.last()) == 1
                && equation.lagWeights().length == 1
                && mayEnd(series, start)) {
            heldOn.add(name);
        }
        return path;
    }

    /** Whether a series is a dummy that has been switched off before, or was switched on within the last year. */
    private static boolean mayEnd(Series series, Period start) {
        double[] past = Arrays.stream(series.values())
                .limit(Math.max(0, start.since(series.span().first())))
                .filter(Double::isFinite)
                .toArray();
        int recent = past.length - start.frequency().periodsPerYear();
        return Arrays.stream(past).allMatch(x -> x == 0 || x == 1)
                && IntStream.range(1, past.length)
                        .anyMatch(i -> past[i] < past[i - 1] || (i >= recent && past[i] > past[i - 1]));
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
                        "the exogenous series %s cannot be predicted for %s: %s needs %svalues in %s"
                                .formatted(
                                        Wording.quote(equation.name()),
                                        period,
                                        equation.treatment() == Treatment.FIXED
                                                ? "continuing it"
                                                : "its autoregression",
                                        equation.treatment() == Treatment.LOG ? "positive " : "",
                                        Span.of(
                                                period.plus(-equation.lagWeights().length),
                                                Math.max(1, equation.lagWeights().length))));
            }
            values[period.since(span.first())] = value;
        }
        return Series.of(span.first(), values);
    }

    List<Diagnostic> warnings() {
        return Stream.concat(
                        staleTrends().stream(),
                        heldOn.stream()
                                .map(name -> Diagnostic.warning(
                                        estimated.model().placeOf(name),
                                        "the dummy %s is 1 when last known and is held there, so its effect lasts the whole window; if it should end, `set %s = 0` in a scenario"
                                                .formatted(Wording.quote(name), name))))
                .toList();
    }

    /** A trend that was fitted long ago can pull a series far from where it now is. */
    private Optional<Diagnostic> staleTrends() {
        Sample fitted = ModelKind.of(estimated).longSample();
        int years =
                window.first().since(fitted.hull().last()) / window.frequency().periodsPerYear();
        if (predicted.isEmpty() || years < 10) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                "the exogenous series are predicted by autoregressions fitted over %s, %s years before the window, so their trends may mislead"
                        .formatted(fitted, years)));
    }

    /** Which path they took in the end: {@code AUTOMATIC} for the data and then predictions. Empty if none is uncertain. */
    synchronized Optional<BasePath> followed() {
        if (uncertain == null) {
            uncertain = ExogenousEstimator.uncertain(estimated, inputs);
        }
        if (uncertain.isEmpty()) {
            return Optional.empty();
        }
        if (settings.basePath() == BasePath.PREDICTED) {
            return Optional.of(BasePath.PREDICTED);
        }
        if (predicted.isEmpty()) {
            boolean outrunsData =
                    !ExogenousEstimator.uncertain(estimated, continued).isEmpty();
            return Optional.of(outrunsData ? BasePath.AUTOMATIC : BasePath.ACTUAL);
        }
        int fromStart = predicted.headMap(window.first(), true).values().stream()
                .mapToInt(List::size)
                .sum();
        return Optional.of(fromStart + continued.size() >= inputs.size() ? BasePath.PREDICTED : BasePath.AUTOMATIC);
    }

    /** Says which path the series follow, unless there are none. */
    Optional<Diagnostic> note() {
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder("the exogenous series follow their values in the data");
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
            text.append(settings.basePath() == BasePath.PREDICTED ? "; the" : "; past the data, the")
                    .append(" last value, the trend or the seasons are continued for ")
                    .append(Wording.quotedList(continued));
        }
        return Optional.of(Diagnostic.note(text.toString()).about(Diagnostic.Topic.EXOGENOUS_PATH));
    }
}
