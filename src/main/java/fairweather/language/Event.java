package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Something that may happen in the prediction window.
 *
 * @param label the name, if none was given
 * @param given a condition on the trials that count at all
 * @param over the periods that its window functions cover, if not those of the window
 */
public record Event(String name, String label, Expr condition, Optional<Expr> given, Place place, Optional<Span> over) {
    /** Over the prediction window. */
    public Event(String name, String label, Expr condition, Optional<Expr> given, Place place) {
        this(name, label, condition, given, place, Optional.empty());
    }

    /** The condition and, if there is one, the {@code given}, with any span of the event's written into each window function. */
    public List<Expr> conditions() {
        return Stream.concat(Stream.of(condition), given.stream())
                .map(part -> over.map(span -> covering(part, span)).orElse(part))
                .toList();
    }

    private static Expr covering(Expr part, Span span) {
        Expr inner = part.mapChildren(child -> covering(child, span));
        if (!(inner instanceof Expr.Call call
                && call.isWindowFunction()
                && call.dates().isEmpty())) {
            return inner;
        }
        Optional<Period> single = switch (call.function()) {
            case FIRST -> Optional.of(span.first());
            case LAST -> Optional.of(span.last());
            case AT -> Optional.of(span.get(call.periods() - 1));
            default -> Optional.empty();
        };
        Expr dates = new Expr.Dates(single.map(period -> Span.of(period, 1)).orElse(span), call.place());
        return new Expr.Call(
                single.isPresent() ? Builtin.AT : call.function(), List.of(call.argument(), dates), call.place());
    }

    /** The window functions of its {@link #conditions}. */
    public List<Expr.Call> windowFunctions() {
        List<Expr.Call> calls = new ArrayList<>();
        conditions()
                .forEach(whole -> References.forEachPart(whole, part -> {
                    if (part instanceof Expr.Call call && call.isWindowFunction()) {
                        calls.add(call);
                    }
                }));
        return calls;
    }

    /** From the first to the last of the dates that {@code over} and {@code at} give it; empty if it has none. */
    public Optional<Span> dates() {
        return windowFunctions().stream().flatMap(call -> call.dates().stream()).reduce(Span::hull);
    }

    /** Over other periods, or else over the prediction window. */
    public Event withOver(Optional<Span> span) {
        return new Event(name, label, condition, given, place, span);
    }

    /** With the change made to the condition, and to any {@code given}. */
    public Event mapConditions(UnaryOperator<Expr> change) {
        return new Event(name, label, change.apply(condition), given.map(change), place, over);
    }

    /** What follows the {@code =} in its statement. */
    public String definition() {
        return condition
                + given.map(other -> " given " + other).orElse("")
                + over.map(span -> " over " + span.inYearsIfWhole()).orElse("");
    }

    public Statement.Occurrence statement() {
        return new Statement.Occurrence(
                name,
                Optional.of(label).filter(text -> !text.equals(name)),
                condition,
                given,
                place,
                over.map(span -> new Expr.Dates(span.inYearsIfWhole(), place)));
    }

    /** "A: Recession", or just the name if there is no label. */
    public String title() {
        return label.equalsIgnoreCase(name) ? label : name + ": " + label;
    }

    /** For a message: its name, which the model's text has, and any label, which its card has. */
    @API(status = API.Status.INTERNAL)
    public String mention() {
        return Wording.quote(name) + (label.equalsIgnoreCase(name) ? "" : " (" + label + ")");
    }

    /** The series whose paths it tests: {@code growth(y)} in {@code any(growth(y) < 0)}. */
    public List<Expr> measures() {
        List<Expr> measures = new ArrayList<>();
        conditions().forEach(part -> collectMeasures(part, measures));
        return measures;
    }

    private static void collectMeasures(Expr part, List<Expr> measures) {
        if (EventChecker.isCondition(part) || References.hasWindowFunction(part)) {
            part.children().forEach(child -> collectMeasures(child, measures));
        } else if (!References.names(part).isEmpty()) {
            measures.add(part);
        }
    }
}
