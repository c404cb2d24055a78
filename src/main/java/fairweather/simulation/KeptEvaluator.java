package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Evaluates an expression of the whole window on kept trials, without solving them again. */
final class KeptEvaluator {
    private final KeptTrials kept;
    private final Span window;
    private final Map<String, Integer> shown = new HashMap<>();

    /** The shown series that the expression uses, by the stand-in names that it has for them. */
    private final Map<String, Integer> used = new HashMap<>();

    private final Expr expression;

    /** The expression as it stands when the window is cut short at each step. */
    private final Expr[] shortened;

    private final Span reach;
    private final Evaluator evaluator = Evaluator.of(this::series).rememberingTies();
    private final Evaluator overWindow;

    /** By stand-in name: its history over the reach, whose end each trial overwrites. */
    private final Map<String, double[]> paths = new HashMap<>();

    private boolean complete = true;
    private int current;

    KeptEvaluator(KeptTrials kept, Expr original) {
        this.kept = kept;
        this.window = kept.forecast().window();
        List<SolvedSeries> series = kept.forecast().series();
        IntStream.range(0, series.size())
                .forEach(i -> shown.putIfAbsent(series.get(i).shown().value().toString(), i));
        this.expression = inTermsOfShown(original);
        this.reach = periodsRead(original).reachingBack(References.longestLag(expression, window.frequency()));
        this.overWindow = evaluator.withWindow(window);
        used.forEach((name, index) -> paths.put(name, series.get(index).actual().values(reach)));
        this.shortened = new Expr[window.length()];
        Arrays.setAll(shortened, step -> endingBy(expression, window.get(step)));
    }

    /** The window, with the published periods that a span or a streak takes in. */
    private Span periodsRead(Expr original) {
        Evaluator history = kept.forecast().history().evaluator().withWindow(window);
        List<Span> read = new ArrayList<>();
        References.forEachPart(original, part -> {
            if (part instanceof Expr.Call call && call.isWindowFunction() && call.function() != Builtin.AT) {
                Span span = history.spanRead(call).hull(window);
                read.add(
                        call.function() == Builtin.STREAK
                                ? span.reachingBack(history.runBefore(call.argument(), span.first()))
                                : span);
            }
        });
        return new Span(read.stream().reduce(window, Span::hull).first(), window.last());
    }

    /** With each span cut short at a period. It has no value if one has not begun by then. */
    private Expr endingBy(Expr part, Period last) {
        Expr inner = part.mapChildren(child -> endingBy(child, last));
        if (!(inner instanceof Expr.Call call && call.isWindowFunction())) {
            return inner;
        }
        Optional<Span> dates = call.dates();
        if (dates.map(Span::first).orElse(window.get(call.periods() - 1)).isAfter(last)) {
            return Exprs.number(Double.NaN);
        }
        return dates.filter(span -> span.last().isAfter(last))
                .map(span -> Exprs.call(
                        call.function(), call.argument(), new Expr.Dates(new Span(span.first(), last), call.place())))
                .orElse(call);
    }

    private Expr inTermsOfShown(Expr part) {
        Integer series = shown.get(part.toString());
        if (series != null) {
            used.put("shown:" + series, series);
            return Exprs.name("shown:" + series);
        }
        if (part instanceof Expr.Call call
                && call.function() == Builtin.AT
                && call.dates()
                        .filter(date -> date.first().isBefore(window.first()))
                        .isPresent()) {
            return Exprs.number(
                    kept.forecast().history().evaluator().withWindow(window).value(call, window.first()));
        }
        complete &= !(part instanceof Expr.Name);
        return part.mapChildren(this::inTermsOfShown);
    }

    /** Whether the shown series are all that the expression needs. */
    boolean isPossible() {
        return complete;
    }

    double value(int trial) {
        current = trial;
        return overWindow.value(expression, window.first());
    }

    /** The step from which the condition holds however the window is cut short. It must hold in the whole one. */
    int settledFrom(int trial) {
        current = trial;
        int step = window.length() - 1;
        while (step > 0
                && evaluator.withWindow(Span.of(window.first(), step)).value(shortened[step - 1], window.first())
                        == 1) {
            step--;
        }
        return step;
    }

    private Series series(String name) {
        double[] values = requireNonNull(paths.get(name));
        int horizon = window.length();
        int firstCell = requireNonNull(used.get(name)) * horizon;
        for (int step = 0; step < horizon; step++) {
            values[values.length - horizon + step] = kept.paths()[firstCell + step][current];
        }
        return Series.of(reach.first(), values);
    }
}
