package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * An event that tests one series in one period of the window, as {@code at(growth(y), 2) < 0} does.
 *
 * @param step counted from 1
 */
@API(status = INTERNAL)
public record PeriodAhead(Threshold test, int step) {

    public static Optional<PeriodAhead> of(Event event) {
        Optional<Threshold> outer = Threshold.of(event.condition());
        if (event.given().isPresent()
                || event.dates().isPresent()
                || !(outer.map(Threshold::subject).orElse(event.condition()) instanceof Expr.Call call)
                || (call.function() != Builtin.AT && call.function() != Builtin.FIRST)) {
            return Optional.empty();
        }
        return outer.map(own -> new Threshold(call.argument(), own.comparison(), own.level()))
                .or(() -> Threshold.of(call.argument()))
                .map(test -> new PeriodAhead(test, call.periods()));
    }

    /** The events that make this one's test in several periods, one for each and in their order; none if it has no such fellows. */
    public static List<Event> fellows(Event event, List<Event> all) {
        Optional<String> test = of(event).map(own -> own.test.condition().toString());
        Map<Integer, Event> byStep = new TreeMap<>();
        for (Event other : all) {
            of(other)
                    .filter(own -> test.equals(Optional.of(own.test.condition().toString())))
                    .ifPresent(own -> byStep.putIfAbsent(own.step, other));
        }
        return byStep.size() < 2 ? List.of() : List.copyOf(byStep.values());
    }

    /** Each group of {@link #fellows}. */
    public static List<List<Event>> groups(List<Event> all) {
        return all.stream()
                .map(event -> fellows(event, all))
                .filter(group -> !group.isEmpty())
                .distinct()
                .toList();
    }

    public Expr condition() {
        return new Threshold(
                        Exprs.call(Builtin.AT, test.subject(), Exprs.number(step)), test.comparison(), test.level())
                .condition();
    }
}
