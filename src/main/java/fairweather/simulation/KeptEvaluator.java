package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Evaluates an expression of the whole window on kept trials, without solving them again. */
final class KeptEvaluator {
    private final KeptTrials kept;
    private final Span window;
    private final Map<String, Integer> shown = new HashMap<>();

    /** The shown series that the expression uses, by the stand-in names that it has for them. */
    private final Map<String, Integer> used = new HashMap<>();

    private final Expr expression;
    private final Span reach;
    private final Evaluator evaluator = Evaluator.of(this::series).rememberingTies();
    private boolean complete = true;
    private int current;

    KeptEvaluator(KeptTrials kept, Expr original) {
        this.kept = kept;
        this.window = kept.forecast().window();
        List<SolvedSeries> series = kept.forecast().series();
        IntStream.range(0, series.size())
                .forEach(i -> shown.putIfAbsent(series.get(i).shown().value().toString(), i));
        this.expression = inTermsOfShown(original);
        this.reach = window.reachingBack(References.longestLag(expression, window.frequency()));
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
        return evaluator.withWindow(window).value(expression, window.first());
    }

    /** The step from which the condition holds however the window is cut short. It must hold in the whole one. */
    int settledFrom(int trial) {
        current = trial;
        int step = window.length() - 1;
        while (step > 0 && holdsWithin(Span.of(window.first(), step))) {
            step--;
        }
        return step;
    }

    private boolean holdsWithin(Span part) {
        boolean readsLater = References.contains(
                expression,
                piece -> piece instanceof Expr.Call call
                        && call.function() == Builtin.AT
                        && call.dates()
                                .map(Span::first)
                                .orElse(part.get(call.periods() - 1))
                                .isAfter(part.last()));
        return !readsLater && evaluator.withWindow(part).value(expression, part.first()) == 1;
    }

    private Series series(String name) {
        int series = requireNonNull(used.get(name));
        double[] values = kept.forecast().series().get(series).actual().values(reach);
        System.arraycopy(kept.path(series, current), 0, values, values.length - window.length(), window.length());
        return Series.of(reach.first(), values);
    }
}
