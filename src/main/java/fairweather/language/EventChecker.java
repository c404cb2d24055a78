package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Span;
import java.util.Optional;

/** Checks that an event is a yes-or-no question about the window as a whole. */
final class EventChecker {
    private final Faults faults;
    private final Resolver resolver;

    EventChecker(Vocabulary vocabulary, Faults faults) {
        this.faults = faults;
        this.resolver = new Resolver(vocabulary, faults).forEvents();
    }

    Event check(Statement.Occurrence event) {
        Event checked = new Event(
                event.name(),
                event.label().orElse(event.name()),
                condition(event.condition(), event.place()),
                event.given().map(given -> condition(given, event.place())),
                event.place(),
                event.over().map(resolver::covered));
        checked.over()
                .ifPresent(span ->
                        checkSpan(checked, span, event.over().orElseThrow().place()));
        return checked;
    }

    private void checkSpan(Event event, Span span, Place place) {
        if (span.length() > Limits.HORIZON) {
            faults.error(place, "an event may cover at most " + Wording.count(Limits.HORIZON, "period"));
        }
        for (Expr.Call call : event.withOver(Optional.empty()).windowFunctions()) {
            if (call.function() == Builtin.AT && call.periods() > span.length()) {
                faults.error(call.place(), Wording.quote(call) + " lies past the end of " + span);
            }
        }
    }

    private Expr condition(Expr written, Place place) {
        int errors = faults.errorCount();
        Expr condition = resolver.resolve(written, place);
        if (faults.errorCount() > errors) {
            return condition;
        }
        Optional<Place> loose = outsideWindowFunctions(condition);
        if (loose.isPresent()) {
            String example = References.hasWindowFunction(condition) ? "last(…)" : "any(" + condition + ")";
            faults.error(
                    loose.get(),
                    "this has a value in each period, so say which periods count: wrap it in a window function, as in "
                            + Wording.quote(example));
        } else if (!isCondition(condition)) {
            faults.error(place, notCondition(condition, " >= 2"));
        } else {
            checkCounts(condition);
        }
        return condition;
    }

    private static Optional<Place> outsideWindowFunctions(Expr part) {
        if (part instanceof Expr.Name name) {
            return Optional.of(name.place());
        }
        if (part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR) {
            return Optional.of(call.place());
        }
        if (!(part instanceof Expr.Call call && call.isWindowFunction())) {
            for (Expr child : part.children()) {
                Optional<Place> found = outsideWindowFunctions(child);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** A bare name may be a dummy; any other number where a condition belongs is surely a slip. */
    private void checkCounts(Expr part) {
        if (part instanceof Expr.Call call
                && call.function().countsPeriods()
                && !isCondition(call.argument())
                && !(call.argument() instanceof Expr.Name)) {
            faults.error(call.place(), notCondition(call.argument(), " < 0"));
        }
        part.children().forEach(this::checkCounts);
    }

    private static String notCondition(Expr number, String comparison) {
        return Wording.quote(number) + " is a number, not a condition; compare it with something, as in "
                + Wording.quote(number + comparison);
    }

    static boolean isCondition(Expr part) {
        if (part instanceof Expr.Call call) {
            return switch (call.function()) {
                case ANY, ALL, DURING, SEASON -> true;
                case FIRST, LAST, AT, LAG -> isCondition(call.argument());
                case IF ->
                    isCondition(call.arguments().get(1))
                            && isCondition(call.arguments().get(2));
                default -> false;
            };
        }
        return part instanceof Expr.Not
                || (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.COMPARISON) <= 0);
    }
}
