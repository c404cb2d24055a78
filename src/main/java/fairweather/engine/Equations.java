package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The code that solves one period.
 *
 * @param after the equations that follow the last loop
 * @param rules in the order in which they are solved
 */
record Equations(List<Loop> loops, Kernel after, List<Rule> rules) {
    /** Schedules the rules that the request needs. The result may be compiled once the layout is closed. */
    static Supplier<Equations> plan(Model model, Request request, Layout layout) {
        Map<String, Rule> rules = needed(Rule.of(model, request.changes()), request);
        List<Block> blocks = Block.of(rules);
        Map<String, Integer> blockOf = new HashMap<>();
        IntStream.range(0, blocks.size()).forEach(i -> blocks.get(i).variables().forEach(name -> blockOf.put(name, i)));
        Lowering lowering = new Lowering(layout, model.frequency(), request.staticLags(), blockOf, call -> {
            throw new IllegalArgumentException("a window function in an equation: " + call);
        });
        Schedule schedule = new Schedule(layout);
        Schedule.Routine straight = schedule.newRoutine();
        List<Supplier<Loop>> loops = new ArrayList<>();
        List<Rule> ordered = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            List<Rule> members = block.variables().stream()
                    .map(name -> requireNonNull(rules.get(name)))
                    .toList();
            ordered.addAll(members);
            if (block.isSimultaneous()) {
                loops.add(planLoop(block, i, members, lowering, layout, straight, schedule.newRoutine()));
                straight = schedule.newRoutine();
            } else {
                straight.store(
                        layout.series(members.get(0).variable()),
                        lowering.lower(members.get(0).formula()));
            }
        }
        Schedule.Routine after = straight;
        return () -> new Equations(loops.stream().map(Supplier::get).toList(), after.compile(), ordered);
    }

    private static Supplier<Loop> planLoop(
            Block block,
            int index,
            List<Rule> members,
            Lowering lowering,
            Layout layout,
            Schedule.Routine before,
            Schedule.Routine sweep) {
        int size = block.feedback().size();
        Slot[] guesses = new Slot[size];
        Slot[] residuals = new Slot[size];
        boolean[] fixedPoint = new boolean[size];
        for (int i = 0; i < members.size(); i++) {
            Rule rule = members.get(i);
            Slot target = layout.series(rule.variable());
            Expr value = rule.formula();
            int feedback = i - block.recursive().size();
            if (feedback >= 0) {
                target.reachBack(1);
                guesses[feedback] = target;
                target = layout.newScratch();
                residuals[feedback] = target;
                fixedPoint[feedback] = rule.explicit();
                value = rule.explicit() ? Exprs.minus(value, Exprs.name(rule.variable())) : value;
            }
            Node node = lowering.lowerInLoop(value, index);
            before.hoist(node, index);
            sweep.store(target, node);
        }
        return () -> new Loop(block, before.compile(), sweep.compile(), guesses, residuals, fixedPoint);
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
