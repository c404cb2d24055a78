package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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
            one.announced()
                    .filter(unused -> one.steps().isEmpty())
                    .ifPresent(
                            dates -> faults.error(
                                    dates.place(),
                                    "only `set` and `adjust` can be `announced`, and this scenario has neither; what is assumed is always a surprise"));
            Scenario scenario = new Scenario(
                    one.name(),
                    one.label().orElse(one.name()),
                    one.steps().stream()
                            .flatMap(step -> changes(step, one).stream())
                            .toList(),
                    one.place(),
                    one.assumed().stream()
                            .flatMap(assumed -> assumptions(assumed, one).stream())
                            .toList(),
                    one.known());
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

    private List<Scenario.Change> changes(Statement.Step step, Statement.Alternative scenario) {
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
        if (step.kind() == Scenario.Kind.STEER) {
            return control(step, scenario);
        }
        if (step.kind() == Scenario.Kind.SHOCK) {
            checkShock(step);
        }
        Expr.Name baseline = declarations.isSolved(variable.name()) ? BaselineValues.of(variable) : variable;
        return byPeriod(
                step.values(),
                step.dates(),
                names(scenario, baseline),
                place,
                (value, span) -> new Scenario.Change(
                        step.kind(), variable.name(), value, span, place, announcement(scenario, step, value)));
    }

    private Optional<Period> announcement(Statement.Alternative scenario, Statement.Step step, Expr value) {
        return scenario.announced().map(dates -> {
            if (!declarations.looksAhead()) {
                faults.error(
                        dates.place(), "this model has no leads, so nothing in it can respond to what is `announced`");
            } else if (step.kind() == Scenario.Kind.SHOCK
                    || References.names(value).stream().anyMatch(BaselineValues::isOne)) {
                faults.error(
                        step.variable().place(),
                        "this cannot be known in advance, so it cannot be `announced`; use `set` or `adjust` with numbers");
            }
            return resolver.span(dates).first();
        });
    }

    private void checkShock(Statement.Step step) {
        Expr.Name variable = step.variable();
        if (!declarations.hasError(variable.name())) {
            faults.error(
                    variable.place(),
                    Wording.quote(variable)
                            + " has no shock of its own; name an equation's variable or one of the `shocks`, or use `set`");
        } else if (step.dates().isEmpty()
                || step.values().stream()
                        .anyMatch(value -> resolver.number(value).isEmpty())) {
            faults.error(
                    variable.place(),
                    "`shock` takes a number and its period, as in `shock " + variable + " by 1 in 2030Q1`");
        }
    }

    private List<Scenario.Change> control(Statement.Step step, Statement.Alternative scenario) {
        Expr.Name variable = step.variable();
        if (declarations.isEndogenous(variable.name())) {
            faults.error(
                    variable.place(),
                    "the model determines " + Wording.quote(variable)
                            + ", and `minimise` can choose only exogenous series");
        } else if (scenario.known() || !scenario.assumed().isEmpty()) {
            faults.error(
                    variable.place(),
                    "a scenario cannot both `assume` and `minimise`; put the assumptions in the baseline, and this in another scenario");
        }
        return byPeriod(
                step.values(),
                step.dates(),
                resolver,
                variable.place(),
                (loss, span) -> new Scenario.Change(step.kind(), variable.name(), loss, span, variable.place()));
    }

    /** The baseline cannot be told in terms of itself. */
    private Resolver names(Statement.Alternative scenario, Expr.Name baseline) {
        return scenario.name().equalsIgnoreCase(Scenario.BASELINE) ? resolver : resolver.withBaseline(baseline);
    }

    /** A list of values becomes an item for each period. */
    private <T> List<T> byPeriod(
            List<Expr> values,
            Optional<Expr.Dates> dates,
            Resolver names,
            Place place,
            BiFunction<Expr, Optional<Span>, T> make) {
        int errors = faults.errorCount();
        Optional<Span> span = dates.map(resolver::span);
        if (faults.errorCount() > errors) {
            return List.of();
        }
        int count = values.size();
        if (count > 1 && span.map(Span::length).orElse(0) != count) {
            faults.error(
                    place,
                    Wording.count(count, "value") + " need a span of as many periods after `in`"
                            + span.map(own -> ", but " + own + " has " + own.length())
                                    .orElse(""));
            return List.of();
        }
        return IntStream.range(0, count)
                .mapToObj(i -> make.apply(
                        names.resolve(values.get(i), place),
                        span.map(own -> count == 1 ? own : Span.of(own.get(i), 1))))
                .toList();
    }

    private List<Assumption> assumptions(Statement.Assumed assumed, Statement.Alternative scenario) {
        Place place = assumed.place();
        int errors = faults.errorCount();
        Expr subject = resolver.resolve(assumed.subject(), place);
        if (faults.errorCount() == errors && References.names(subject).stream().noneMatch(declarations::isSolved)) {
            faults.error(
                    place,
                    "%s holds no endogenous variable, so no error can move it; to give an exogenous series a path, use `set`"
                            .formatted(Wording.quote(assumed.subject())));
        }
        for (Expr.Name name : assumed.using()) {
            if (!(resolver.resolve(name, name.place()) instanceof Expr.Name)) {
                faults.error(name.place(), Wording.quote(name) + " is not a series, so it cannot be moved");
            } else if (declarations.isEndogenous(name.name()) && !declarations.hasError(name.name())) {
                faults.error(
                        name.place(),
                        Wording.quote(name)
                                + " has no error term to move; name the equations behind it, or an exogenous series");
            }
        }
        List<String> using =
                assumed.using().stream().map(Expr.Name::name).distinct().toList();
        return byPeriod(
                assumed.values(),
                assumed.dates(),
                names(scenario, BaselineValues.of(subject)),
                place,
                (value, span) -> new Assumption(subject, value, span, using, place));
    }
}
