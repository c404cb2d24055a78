package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Writes a scenario's changes into the rules. A change by a number becomes a value in one of the {@link ScenarioPaths}.
 * One by a formula is compiled, with such a path to say in which periods it applies.
 */
final class ScenarioRules {
    private static final Period ANY_PERIOD = new Period(Frequency.ANNUAL, 0);
    private static final Evaluator NO_DATA = Evaluator.of(name -> Series.of(ANY_PERIOD, Double.NaN));

    private final Map<String, List<Scenario.Change>> adjusted;
    private final Map<String, List<Scenario.Change>> set;
    private final ScenarioPaths paths = new ScenarioPaths();

    ScenarioRules(List<Scenario.Change> changes) {
        this.adjusted = byVariable(changes, Scenario.Kind.ADJUST);
        this.set = byVariable(changes, Scenario.Kind.SET);
    }

    private static Map<String, List<Scenario.Change>> byVariable(List<Scenario.Change> changes, Scenario.Kind kind) {
        return changes.stream()
                .filter(change -> change.kind() == kind)
                .collect(Collectors.groupingBy(Scenario.Change::variable));
    }

    /** Those that the rules written so far read. */
    ScenarioPaths paths() {
        return paths;
    }

    /** The sum of a variable's add factors, as terms for the right side of its relation. */
    List<Expr.Link> addFactors(String variable) {
        return terms(adjusted.getOrDefault(variable, List.of()), UnaryOperator.identity());
    }

    /** An exogenous series that is set gets a rule, which otherwise passes on its given value. */
    void applySets(Map<String, Rule> rules) {
        Set<String> endogenous = Set.copyOf(rules.keySet());
        set.forEach((name, sets) -> {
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
                UnaryOperator<Expr> meant = value -> Exprs.substitute(value, name, own);
                Scenario.Change first = layer.get(0);
                Expr value = first.span().isEmpty()
                                || (layer.size() == 1 && numberOf(first).isEmpty())
                        ? meant.apply(first.value())
                        : Exprs.sum(terms(layer, meant));
                formula = when(layer, rule.explicit() ? value : Exprs.minus(value, Exprs.name(name)), formula);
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

    /** Terms that add up to the changes' values in the periods that they cover, and to zero in the others. */
    private List<Expr.Link> terms(List<Scenario.Change> changes, UnaryOperator<Expr> meant) {
        List<ScenarioPaths.Step> numbers = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        for (Scenario.Change change : changes) {
            numberOf(change)
                    .ifPresentOrElse(
                            number -> numbers.add(new ScenarioPaths.Step(change.span(), number, change.announced())),
                            () -> terms.add(when(List.of(change), meant.apply(change.value()), Exprs.ZERO)));
        }
        if (!numbers.isEmpty()) {
            terms.add(paths.add(numbers));
        }
        return terms.stream().map(term -> new Expr.Link(Operator.ADD, term)).toList();
    }

    /** Empty if the value reads a series or the date, or is undefined, which the solver then explains. */
    static Optional<Double> numberOf(Scenario.Change change) {
        return numberOf(change.value());
    }

    static Optional<Double> numberOf(Expr value) {
        boolean varies = References.contains(
                value,
                part -> part instanceof Expr.Name
                        || (part instanceof Expr.Call call && call.function().kind() != Builtin.Kind.POINTWISE));
        return varies
                ? Optional.empty()
                : Optional.of(NO_DATA.value(value, ANY_PERIOD)).filter(Double::isFinite);
    }

    private Expr when(List<Scenario.Change> changes, Expr value, Expr otherwise) {
        if (changes.stream().anyMatch(change -> change.span().isEmpty())) {
            return value;
        }
        Expr covered = paths.add(changes.stream()
                .map(change -> new ScenarioPaths.Step(change.span(), 1, change.announced()))
                .toList());
        return Exprs.call(Builtin.IF, covered, value, otherwise);
    }
}
