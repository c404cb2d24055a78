package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Tape;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The code that solves one period.
 *
 * @param after the equations that follow the last loop
 * @param probe leaves NaN in the first work row wherever some variable is not finite
 * @param rules in the order in which they are solved
 */
record Equations(List<Loop> loops, Tape after, Tape probe, List<Rule> rules) {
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
                loops.add(planLoop(block, i, members, lowering, layout, straight, schedule));
                straight = schedule.newRoutine();
            } else {
                straight.store(
                        layout.series(members.get(0).variable()),
                        lowering.lower(members.get(0).formula()));
            }
        }
        Schedule.Routine after = straight;
        schedule.placePassingValues();
        return () -> new Equations(
                loops.stream().map(Supplier::get).toList(), after.compile(), probe(ordered, layout), ordered);
    }

    /** Zero times a value is zero unless the value is infinite or NaN. */
    private static Tape probe(List<Rule> rules, Layout layout) {
        return new Tape.Builder(layout.lanes())
                .sum(
                        layout.work(0),
                        0,
                        rules.stream()
                                .map(rule -> new Tape.Term(
                                        0, layout.series(rule.variable()).operand()))
                                .toList())
                .build();
    }

    private static Supplier<Loop> planLoop(
            Block block,
            int index,
            List<Rule> members,
            Lowering lowering,
            Layout layout,
            Schedule.Routine before,
            Schedule schedule) {
        Schedule.Routine sweep = schedule.newRoutine();
        Schedule.Routine finish = schedule.newRoutine();
        int size = block.feedback().size();
        Slot[] guesses = new Slot[size];
        Slot[] residuals = Stream.generate(layout::newScratch).limit(size).toArray(Slot[]::new);
        Supplier<Secant> secant = Secant.plan(size, layout);
        boolean[] fixedPoint = new boolean[size];
        Map<String, Node> formulas = new LinkedHashMap<>();
        lowering.substitute(formulas);
        for (Rule rule : members.subList(0, members.size() - size)) {
            formulas.put(rule.variable(), lowering.lowerInLoop(rule.formula(), index));
        }
        formulas.forEach((name, node) -> schedule.reserve(layout.series(name), node));
        for (int j = 0; j < size; j++) {
            Rule rule = members.get(members.size() - size + j);
            guesses[j] = layout.series(rule.variable());
            guesses[j].reachBack(1);
            fixedPoint[j] = rule.explicit();
            Node residual = lowering.lowerInLoop(
                    rule.explicit() ? Exprs.minus(rule.formula(), Exprs.name(rule.variable())) : rule.formula(), index);
            before.hoist(residual, index);
            sweep.store(residuals[j], residual);
        }
        formulas.forEach((name, node) -> finish.store(layout.series(name), node));
        lowering.substitute(Map.of());
        return () -> new Loop(
                block,
                before.compile(),
                sweep.compile(),
                finish.compile(),
                guesses,
                residuals,
                secant.get(),
                fixedPoint);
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
