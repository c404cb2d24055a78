package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.ForwardModel;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Scenario;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The code that solves one period.
 *
 * @param rules in the order in which they are solved
 * @param stacked present if all the periods are solved together, in which case there are no stages
 */
record Equations(
        List<Stage> stages, List<Rule> rules, ScenarioPaths scenario, CarriedLogs logs, Optional<StackedTime> stacked) {
    /** A stage's rows stay in the cache until it is checked. */
    private static final int MOST_PLAIN_RULES = 48;

    /** Schedules the rules that the request needs. The result may be compiled once the layout is closed. */
    static Supplier<Equations> plan(
            Model model, Request request, Layout layout, boolean carryLogs, Optional<ForwardModel.Solved> forward) {
        ScenarioRules scenario = new ScenarioRules(request.changes());
        if (forward.isPresent() && needsPath(model, request, forward.get())) {
            StackedTime stacked =
                    new StackedTime(model, Rule.of(model, scenario).values(), forward.get());
            stacked.reserveIn(layout);
            return () ->
                    new Equations(List.of(), stacked.rules, scenario.paths(), CarriedLogs.none(), Optional.of(stacked));
        }
        Map<String, Rule> all = forward.flatMap(ForwardModel.Solved::rule)
                .map(rule -> LinearRules.of(model, rule, scenario, request.changes()))
                .orElseGet(() -> Rule.of(model, scenario));
        Map<String, Rule> rules = needed(all, request);
        List<Block> blocks = Block.of(rules);
        Map<String, Integer> blockOf = new HashMap<>();
        IntStream.range(0, blocks.size()).forEach(i -> blocks.get(i).variables().forEach(name -> blockOf.put(name, i)));
        CarriedLogs logs =
                carryLogs ? CarriedLogs.of(all, rules, blocks, blockOf, model.frequency(), layout) : CarriedLogs.none();
        Lowering lowering = new Lowering(layout, model.frequency(), request.staticLags(), blockOf, logs, call -> {
            throw new IllegalArgumentException("a window function in an equation: " + call);
        });
        Schedule schedule = new Schedule(layout);
        List<StagePlan> stages = new ArrayList<>();
        List<Rule> ordered = new ArrayList<>();
        StagePlan stage = null;
        for (int i = 0; i < blocks.size(); i++) {
            if (stage == null || stage.hasLoop() || stage.size() == MOST_PLAIN_RULES) {
                stage = new StagePlan(stages.size(), layout, lowering, schedule);
                stages.add(stage);
            }
            if (i == 0) {
                stage.carry(logs.knownAfter(-1));
            }
            Block block = blocks.get(i);
            List<Rule> members = block.variables().stream()
                    .map(name -> requireNonNull(rules.get(name)))
                    .toList();
            ordered.addAll(members);
            stage.add(block, i, members, logs.knownAfter(i));
        }
        schedule.placePassingValues();
        return () -> {
            Map<Integer, AndersonAcceleration> accelerations = new HashMap<>();
            return new Equations(
                    stages.stream().map(plan -> plan.compile(accelerations)).toList(),
                    ordered,
                    scenario.paths(),
                    logs,
                    Optional.empty());
        };
    }

    /** A linear model's path is its rule's, so it may take whichever its scenario allows. */
    private static boolean needsPath(Model model, Request request, ForwardModel.Solved solved) {
        if (request.staticLags()) {
            throw new BadInputException("a model that looks ahead has no static solution");
        }
        Optional<Scenario.Change> beyond = LinearRules.beyond(model, request.changes());
        if (solved.byRule() && !solved.linear() && beyond.isPresent()) {
            throw new BadInputException(
                    beyond.get().place(),
                    "a first-order rule can follow only dated changes to its variables, and only numbers in advance; write `expectations path` for this one");
        }
        return !solved.byRule() || beyond.isPresent();
    }

    private static Map<String, Rule> needed(Map<String, Rule> all, Request request) {
        if (request.wholeModel()) {
            return all;
        }
        Map<String, Rule> needed = new HashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(request.expressions());
        while (!pending.isEmpty()) {
            for (String name : References.names(pending.pop())) {
                Rule rule = all.get(name);
                if (rule != null && needed.putIfAbsent(name, rule) == null) {
                    pending.push(rule.formula());
                }
            }
        }
        return needed;
    }
}
