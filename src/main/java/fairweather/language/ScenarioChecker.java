package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a model's scenarios. */
final class ScenarioChecker {
    private final Declarations declarations;
    private final Resolver resolver;
    private final Faults faults;

    ScenarioChecker(Declarations declarations, Resolver resolver, Faults faults) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.faults = faults;
    }

    List<Scenario> check(List<Statement.Alternative> written) {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        for (Statement.Alternative one : written) {
            Scenario scenario = new Scenario(
                    one.name(),
                    one.label().orElse(one.name()),
                    one.steps().stream().flatMap(step -> changes(step).stream()).toList(),
                    one.place());
            Scenario earlier = scenarios.putIfAbsent(one.name().toLowerCase(Locale.ROOT), scenario);
            if (earlier != null) {
                faults.error(
                        one.place(),
                        "there is already a scenario " + Wording.quote(earlier.name()) + " on line "
                                + earlier.place().line());
            }
        }
        return List.copyOf(scenarios.values());
    }

    /** A list of values becomes a change for each period. */
    private List<Scenario.Change> changes(Statement.Step step) {
        Expr.Name variable = step.variable();
        Place place = variable.place();
        if (!(resolver.resolve(variable, place) instanceof Expr.Name)) {
            faults.error(place, Wording.quote(variable) + " is not a series, so a scenario cannot change it");
        } else if (step.kind() == Scenario.Kind.ADJUST && !declarations.isEndogenous(variable.name())) {
            faults.error(
                    place,
                    "%s has no equation to adjust; write `set %s = %s + …`"
                            .formatted(Wording.quote(variable), variable, variable));
        }
        Optional<Span> span = step.dates().map(resolver::span);
        int count = step.values().size();
        if (count > 1 && span.map(Span::length).orElse(0) != count) {
            faults.error(
                    place,
                    Wording.count(count, "value") + " need a span of as many periods after `in`"
                            + span.map(own -> ", but " + own + " has " + own.length())
                                    .orElse(""));
            return List.of();
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Scenario.Change(
                        step.kind(),
                        variable.name(),
                        resolver.resolve(step.values().get(i), place),
                        span.map(own -> count == 1 ? own : Span.of(own.get(i), 1)),
                        place))
                .toList();
    }
}
