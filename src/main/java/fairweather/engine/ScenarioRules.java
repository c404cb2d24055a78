package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.Scenario;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a scenario's {@code set}s into the rules, as choices that depend on the date. */
final class ScenarioRules {
    private ScenarioRules() {}

    /** The sum of a variable's add factors, as terms for the right side of its relation. */
    static List<Expr.Link> addFactors(String variable, List<Scenario.Change> changes) {
        return changes.stream()
                .filter(change -> change.kind() == Scenario.Kind.ADJUST
                        && change.variable().equals(variable))
                .map(change -> new Expr.Link(Operator.ADD, when(change, change.value(), Exprs.ZERO)))
                .toList();
    }

    /** An exogenous series that is set gets a rule, which otherwise passes on its given value. */
    static void applySets(Map<String, Rule> rules, List<Scenario.Change> changes) {
        Set<String> endogenous = Set.copyOf(rules.keySet());
        Map<String, List<Scenario.Change>> byVariable = changes.stream()
                .filter(change -> change.kind() == Scenario.Kind.SET)
                .collect(Collectors.groupingBy(Scenario.Change::variable));
        byVariable.forEach((name, sets) -> {
            Expr given = Exprs.name(Rule.givenName(name));
            Rule rule = rules.getOrDefault(
                    name,
                    new Rule(
                            name,
                            given,
                            true,
                            "the scenario's " + Wording.quote(name),
                            sets.get(0).place()));
            Expr formula = rule.formula();
            for (List<Scenario.Change> layer : layers(sets)) {
                Expr own = endogenous.contains(name) ? given : formula;
                formula = choose(layer, formula, change -> {
                    Expr value = Exprs.substitute(change.value(), name, own);
                    return rule.explicit() ? value : Exprs.minus(value, Exprs.name(name));
                });
            }
            rules.put(name, new Rule(name, formula, rule.explicit(), rule.description(), rule.place()));
        });
    }

    /** Runs of changes that follow each other in time, as a pasted path does, and so cannot overlap. */
    private static List<List<Scenario.Change>> layers(List<Scenario.Change> sets) {
        List<List<Scenario.Change>> layers = new ArrayList<>();
        Optional<Period> end = Optional.empty();
        for (Scenario.Change change : sets) {
            if (end.flatMap(last -> change.span().filter(span -> span.first().isAfter(last)))
                    .isEmpty()) {
                layers.add(new ArrayList<>());
            }
            layers.get(layers.size() - 1).add(change);
            end = change.span().map(Span::last);
        }
        if (layers.size() > Limits.OVERLAPPING_SETS) {
            throw new BadInputException(
                    sets.get(0).place(),
                    "%s is set more than %s times over; list its periods in order, each once"
                            .formatted(Wording.quote(sets.get(0).variable()), Limits.OVERLAPPING_SETS));
        }
        return layers;
    }

    /** A flat sum, since a choice nested once for each period of a long path would be too deep. */
    private static Expr choose(List<Scenario.Change> layer, Expr otherwise, Function<Scenario.Change, Expr> value) {
        if (layer.size() == 1) {
            return when(layer.get(0), value.apply(layer.get(0)), otherwise);
        }
        Function<Function<Scenario.Change, Expr>, Expr> sum = term -> Exprs.sum(layer.stream()
                .map(change -> new Expr.Link(Operator.ADD, when(change, term.apply(change), Exprs.ZERO)))
                .toList());
        return Exprs.call(Builtin.IF, sum.apply(change -> Exprs.ONE), sum.apply(value), otherwise);
    }

    private static Expr when(Scenario.Change change, Expr value, Expr otherwise) {
        return change.span()
                .map(span -> Exprs.call(Builtin.IF, Exprs.during(span), value, otherwise))
                .orElse(value);
    }
}
