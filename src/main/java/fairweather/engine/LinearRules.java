package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.Wording;
import fairweather.estimation.DecisionRule;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Operator;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.numerics.Vectors;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A first-order solution as rules that look only back. A variable that a scenario sets is held by a shift in its own
 * relation, and one that is announced by the shifts that everyone expects, which the solver finds in each period.
 */
final class LinearRules {

    /** How far ahead a change is foreseen; a scenario that looks further is solved by its path. */
    private static final int FURTHEST = 60;

    /** What is expected to be added to a relation, so many periods ahead. */
    private record Shift(int relation, int ahead, Expr amount) {}

    private final DecisionRule rule;
    private final ScenarioRules scenario;
    private final List<Shift> shifts = new ArrayList<>();

    private LinearRules(DecisionRule rule, ScenarioRules scenario) {
        this.rule = rule;
        this.scenario = scenario;
    }

    /** The first change that such rules cannot make. */
    static Optional<Scenario.Change> beyond(Model model, List<Scenario.Change> changes) {
        return changes.stream()
                .filter(change -> model.relation(change.variable()).isEmpty()
                        || change.span().isEmpty()
                        || (change.announced().isPresent()
                                && (reach(change) > FURTHEST
                                        || ScenarioRules.numberOf(change).isEmpty())))
                .findFirst();
    }

    private static int reach(Scenario.Change change) {
        return change.announced()
                .flatMap(from -> change.span().map(span -> span.last().since(from)))
                .orElse(0);
    }

    static NavigableMap<String, Rule> of(
            Model model, DecisionRule rule, ScenarioRules scenario, List<Scenario.Change> changes) {
        return new LinearRules(rule, scenario).rules(model, changes);
    }

    private static String holder(String variable, int ahead) {
        return "hold:" + ahead + ":" + variable;
    }

    private NavigableMap<String, Rule> rules(Model model, List<Scenario.Change> changes) {
        Map<String, List<Scenario.Change>> held = new TreeMap<>();
        for (int i = 0; i < rule.variables().size(); i++) {
            String name = rule.variables().get(i);
            List<Scenario.Change> own = changes.stream()
                    .filter(change -> change.variable().equals(name))
                    .toList();
            List<Scenario.Change> sets = own.stream()
                    .filter(change -> change.kind() == Scenario.Kind.SET)
                    .toList();
            addShifts(
                    i,
                    model.relation(name).orElseThrow(),
                    own.stream().filter(change -> !sets.contains(change)).toList());
            if (!sets.isEmpty()) {
                held.put(name, sets);
                for (int ahead = 0; ahead <= furthest(sets); ahead++) {
                    shifts.add(new Shift(i, ahead, Exprs.name(holder(name, ahead))));
                }
            }
        }
        List<double[][]> expected = expectedJumps(furthest(changes));
        NavigableMap<String, Rule> rules = new TreeMap<>();
        Map<String, Rule> wanted = new HashMap<>();
        for (Relation relation : model.relations()) {
            String name = relation.variable();
            rules.put(
                    name, new Rule(name, level(name, expected.get(0)), true, relation.description(), relation.place()));
            wanted.put(
                    name,
                    new Rule(
                            name,
                            Exprs.minus(Exprs.name(name), Exprs.name(holder(name, 0))),
                            true,
                            "",
                            relation.place()));
        }
        scenario.applySets(wanted);
        held.forEach((name, sets) -> IntStream.rangeClosed(0, furthest(sets)).forEach(ahead -> {
            Expr residual = ahead == 0
                    ? Exprs.minus(requireNonNull(wanted.get(name)).formula(), Exprs.name(name))
                    : foreseenGap(name, ahead, sets, level(name, expected.get(ahead)));
            rules.put(
                    holder(name, ahead),
                    new Rule(
                            holder(name, ahead),
                            residual,
                            false,
                            "the scenario's " + Wording.quote(name),
                            sets.get(0).place()));
        }));
        return rules;
    }

    private static int furthest(List<Scenario.Change> changes) {
        return Math.max(0, changes.stream().mapToInt(LinearRules::reach).max().orElse(0));
    }

    private void addShifts(int index, Relation relation, List<Scenario.Change> adjustments) {
        scenario.addFactors(relation.variable()).forEach(term -> shifts.add(new Shift(index, 0, term.operand())));
        if (relation instanceof Equation) {
            shifts.add(new Shift(index, 0, Exprs.name(Rule.errorName(relation.variable()))));
        }
        for (int ahead = 1; ahead <= furthest(adjustments); ahead++) {
            int periods = ahead;
            shifts.add(new Shift(
                    index,
                    ahead,
                    scenario.paths()
                            .add(adjustments.stream()
                                    .flatMap(change ->
                                            foreseen(
                                                    change,
                                                    periods,
                                                    ScenarioRules.numberOf(change)
                                                            .orElse(0.0))
                                                    .stream())
                                    .toList())));
        }
    }

    /** A value, in the periods that are so far before the change and know of it. */
    private static Optional<ScenarioPaths.Step> foreseen(Scenario.Change change, int ahead, double value) {
        return change.announced()
                .flatMap(from ->
                        change.span().flatMap(span -> span.shifted(-ahead).overlap(Span.from(from))))
                .map(span -> new ScenarioPaths.Step(Optional.of(span), value, Optional.empty()));
    }

    private Expr foreseenGap(String name, int ahead, List<Scenario.Change> sets, Expr expected) {
        Expr wanted = Exprs.ZERO;
        List<ScenarioPaths.Step> covered = new ArrayList<>();
        for (Scenario.Change set : sets) {
            Optional<ScenarioPaths.Step> step = foreseen(set, ahead, 1);
            if (step.isPresent()) {
                covered.add(step.get());
                wanted = Exprs.call(Builtin.IF, scenario.paths().add(List.of(step.get())), set.value(), wanted);
            }
        }
        return Exprs.call(
                Builtin.IF,
                scenario.paths().add(covered),
                Exprs.minus(wanted, expected),
                Exprs.name(holder(name, ahead)));
    }

    /** For each period from this one on, each jump's weights on today's states and then on the shifts. */
    private List<double[][]> expectedJumps(int furthest) {
        int first = rule.states().size();
        int width = first + shifts.size();
        double[][][] news = new double[furthest + 2][rule.jumps().size()][width];
        for (int ahead = furthest; ahead >= 0; ahead--) {
            add(news[ahead], rule.onNext(), news[ahead + 1]);
            for (int k = 0; k < shifts.size(); k++) {
                for (int j = 0; shifts.get(k).ahead == ahead && j < news[ahead].length; j++) {
                    news[ahead][j][first + k] += rule.onShifts()[j][shifts.get(k).relation];
                }
            }
        }
        double[][] states = new double[first][width];
        IntStream.range(0, first).forEach(s -> states[s][s] = 1);
        int[] sources = rule.sources();
        for (int ahead = 0; ahead <= furthest; ahead++) {
            double[][] jumps = news[ahead];
            add(jumps, rule.onStates(), states);
            double[][] old = states.clone();
            Arrays.setAll(states, s -> sources[s] < 0 ? jumps[~sources[s]] : old[sources[s]]);
        }
        return Arrays.asList(news);
    }

    private static void add(double[][] target, double[][] weights, double[][] rows) {
        for (int i = 0; i < target.length; i++) {
            for (int k = 0; k < rows.length; k++) {
                if (weights[i][k] != 0) {
                    Vectors.addScaled(target[i], weights[i][k], rows[k]);
                }
            }
        }
    }

    private Expr level(String variable, double[][] jumps) {
        double[] weights = jumps[rule.variables().indexOf(variable)];
        double constant = rule.steadyOf(variable);
        List<Expr.Link> terms = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            int shift = k - rule.states().size();
            if (weights[k] != 0) {
                Expr input = shift >= 0
                        ? shifts.get(shift).amount
                        : Exprs.lag(
                                Exprs.name(rule.states().get(k).name()),
                                rule.states().get(k).lag());
                constant -= shift >= 0
                        ? 0
                        : weights[k] * rule.steadyOf(rule.states().get(k).name());
                terms.add(new Expr.Link(Operator.ADD, Exprs.times(Exprs.number(weights[k]), input)));
            }
        }
        return Exprs.chain(Exprs.number(constant), terms);
    }
}
