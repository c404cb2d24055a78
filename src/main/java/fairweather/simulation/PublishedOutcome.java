package fairweather.simulation;

import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Threshold;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether the published data settle an event, whatever happens in the periods that are still open. */
final class PublishedOutcome {
    private final Evaluator published;

    private PublishedOutcome(Evaluator published) {
        this.published = published;
    }

    /** Whether it has happened or can no longer happen; empty while it is open. */
    static Optional<Boolean> of(Forecast forecast, Event event) {
        Span window = forecast.window();
        Expr condition = forecast.conditionsOf(event).get(0);
        Set<String> taken =
                forecast.goalsMet().stream().filter(Goal::known).map(Goal::key).collect(Collectors.toSet());
        Map<String, Series> known = new HashMap<>();
        for (String name : References.names(condition)) {
            Series all = forecast.history().data().get(name);
            known.put(
                    name,
                    Series.of(
                            all.span(),
                            period -> period.isBefore(window.first()) || taken.contains(Goal.key(name, period))
                                    ? all.get(period)
                                    : Double.NaN));
        }
        return new PublishedOutcome(Evaluator.of(known::get).withWindow(window)).truth(condition);
    }

    /** The periods just before the window that a {@code streak} of the event has already counted, if there are any. */
    static Optional<Span> runSoFar(Forecast forecast, Event event) {
        Period start = forecast.window().first();
        for (Expr.Call call : event.windowFunctions()) {
            if (call.function() == Builtin.STREAK
                    && call.dates().map(span -> span.contains(start)).orElse(true)) {
                int run = forecast.history().evaluator().runBefore(call.argument(), start);
                if (run > 0) {
                    return Optional.of(Span.of(start.plus(-run), run));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Boolean> truth(Expr condition) {
        if (condition instanceof Expr.Not not) {
            return truth(not.operand()).map(holds -> !holds);
        }
        if (condition instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.AND) <= 0) {
            return settled(chain.children().stream().map(this::truth).toList(), chain.binding() == Operator.Binding.OR);
        }
        if (condition instanceof Expr.Call call && (call.function() == Builtin.ANY || call.function() == Builtin.ALL)) {
            return inEachPeriod(call, call.argument(), call.function() == Builtin.ANY);
        }
        Optional<Threshold> threshold = Threshold.of(condition);
        if (threshold.isPresent() && threshold.get().subject() instanceof Expr.Call call && call.isWindowFunction()) {
            if (call.function().countsPeriods()) {
                Optional<Boolean> ifNone = value(compared(threshold.get(), Exprs.number(tally(call, false))));
                Optional<Boolean> ifAll = value(compared(threshold.get(), Exprs.number(tally(call, true))));
                return ifNone.equals(ifAll) ? ifAll : Optional.empty();
            }
            if (call.function() == Builtin.HIGHEST || call.function() == Builtin.LOWEST) {
                return inEachPeriod(
                        call,
                        compared(threshold.get(), call.argument()),
                        threshold.get().isAbove() == (call.function() == Builtin.HIGHEST));
            }
        }
        return value(condition);
    }

    private static Expr compared(Threshold threshold, Expr subject) {
        return new Threshold(subject, threshold.comparison(), threshold.level()).condition();
    }

    private Optional<Boolean> value(Expr condition) {
        return truthOf(published.value(condition, published.window().first()));
    }

    private static Optional<Boolean> truthOf(double value) {
        return Double.isNaN(value) ? Optional.empty() : Optional.of(value != 0);
    }

    private Optional<Boolean> inEachPeriod(Expr.Call call, Expr test, boolean oneIsEnough) {
        return settled(
                Arrays.stream(published.values(test, published.spanRead(call)))
                        .mapToObj(PublishedOutcome::truthOf)
                        .toList(),
                oneIsEnough);
    }

    /** One part with the decisive value settles the whole, and the other value needs them all. */
    private static Optional<Boolean> settled(List<Optional<Boolean>> parts, boolean decisive) {
        if (parts.contains(Optional.of(decisive))) {
            return Optional.of(decisive);
        }
        return parts.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(!decisive);
    }

    /** What a counting function would be if its condition held in every open period, or in none. */
    private double tally(Expr.Call call, boolean openPeriodsHold) {
        Period start = published.window().first();
        Span read = published.spanRead(call).hull(published.window());
        Series held = published.series(
                call.argument(), read.reachingBack(published.runBefore(call.argument(), read.first())));
        Series filled = Series.of(
                held.span(),
                period -> held.has(period) || period.isBefore(start) ? held.get(period) : openPeriodsHold ? 1 : 0);
        List<Expr> arguments = new ArrayList<>(call.arguments());
        arguments.set(0, Exprs.name("held"));
        return Evaluator.of(unused -> filled)
                .withWindow(published.window())
                .value(new Expr.Call(call.function(), arguments, call.place()), start);
    }
}
