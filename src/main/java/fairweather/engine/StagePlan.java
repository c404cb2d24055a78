package fairweather.engine;

import fairweather.lanes.Operand;
import fairweather.lanes.Tape;
import fairweather.language.Exprs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Schedules the blocks of one {@link Stage}. */
final class StagePlan {
    /** About two megabytes. */
    private static final int CACHED_ROWS = 4000;

    private final int index;
    private final Layout layout;
    private final Lowering lowering;
    private final Schedule.Routine before;
    private final Schedule.Routine sweep;
    private final Schedule.Routine finish;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Slot> solved = new ArrayList<>();
    private final Set<Slot> mentioned = new LinkedHashSet<>();
    private @Nullable Block loop;

    StagePlan(int index, Layout layout, Lowering lowering, Schedule schedule) {
        this.index = index;
        this.layout = layout;
        this.lowering = lowering;
        this.before = schedule.newRoutine(index);
        this.sweep = schedule.newRoutine(index);
        this.finish = schedule.newRoutine(index);
    }

    int size() {
        return rules.size();
    }

    /** Nothing may follow a loop. */
    boolean hasLoop() {
        return loop != null;
    }

    /** The members are the block's rules, in the order of its variables. */
    void add(Block block, int blockIndex, List<Rule> members, List<CarriedLogs.Log> logs) {
        lowering.enter(blockIndex);
        if (block.isSimultaneous()) {
            loop = block;
            addLoop(blockIndex, members, block.recursive().size(), logs);
        } else {
            // An equation's own log comes first, so that it is computed straight into its row.
            carry(logs.stream().filter(log -> log.value().isPresent()).toList());
            before.store(
                    layout.series(members.get(0).variable()),
                    lowering.lower(members.get(0).formula()));
            carry(logs.stream().filter(log -> log.value().isEmpty()).toList());
        }
        for (Rule rule : members) {
            Slot slot = layout.series(rule.variable());
            slot.markSolved();
            rules.add(rule);
            solved.add(slot);
            mention(slot);
            for (String name : rule.needs()) {
                mention(layout.series(name));
            }
        }
    }

    void carry(List<CarriedLogs.Log> logs) {
        for (CarriedLogs.Log log : logs) {
            log.slot().useIn(index);
            before.store(log.slot(), lowering.lower(log, false));
        }
    }

    private void mention(Slot slot) {
        slot.useIn(index);
        mentioned.add(slot);
    }

    private void addLoop(int block, List<Rule> members, int recursive, List<CarriedLogs.Log> logs) {
        Map<String, Node> formulas = new LinkedHashMap<>();
        lowering.substitute(formulas);
        for (Rule rule : members.subList(0, recursive)) {
            formulas.put(rule.variable(), lowering.lowerInLoop(rule.formula(), block));
        }
        List<Node> residuals = new ArrayList<>();
        for (Rule rule : members.subList(recursive, members.size())) {
            layout.series(rule.variable()).reachBack(1);
            residuals.add(lowering.lowerInLoop(
                    rule.explicit() ? Exprs.minus(rule.formula(), Exprs.name(rule.variable())) : rule.formula(),
                    block));
        }
        Map<Slot, Node> results = new LinkedHashMap<>();
        formulas.forEach((name, node) -> results.put(layout.series(name), node));
        for (CarriedLogs.Log log : logs) {
            log.slot().useIn(index);
            results.put(log.slot(), lowering.lower(log, true));
        }
        lowering.substitute(Map.of());
        SumInlining flat = lowering.inlining(block, residuals);
        residuals.replaceAll(flat::of);
        results.replaceAll((slot, node) -> flat.of(node));
        results.forEach(sweep::reserve);
        List<Slot> homes = AndersonAcceleration.reserve(residuals.size(), layout);
        for (int j = 0; j < residuals.size(); j++) {
            before.hoist(residuals.get(j), block);
            sweep.storeApart(homes.get(j), residuals.get(j));
        }
        results.forEach(finish::store);
    }

    /** Only once the layout is closed. Loops of one size share their acceleration. */
    Stage compile(Map<Integer, AndersonAcceleration> accelerations) {
        // Zero times a value is zero unless the value is infinite or NaN.
        List<Tape.Term> probe =
                solved.stream().map(slot -> new Tape.Term(0, slot.operand())).toList();
        return new Stage(
                before.compileOnto(prefetch()).build(),
                loop == null ? null : compile(loop, accelerations),
                finish.compile().sum(WorkRow.PROBE.operand(), 0, probe).build(),
                rules,
                solved,
                List.copyOf(mentioned));
    }

    /**
     * In a model that outgrows the cache, each instruction would wait for its own rows in turn. One sum of them all,
     * which nothing reads, has them fetched side by side.
     */
    private Tape.Builder prefetch() {
        Tape.Builder tape = new Tape.Builder(layout.lanes());
        if (layout.rows() <= CACHED_ROWS) {
            return tape;
        }
        Set<Operand> rows = new LinkedHashSet<>();
        List.of(before, sweep, finish).forEach(routine -> routine.addRowsTo(rows));
        rows.removeIf(operand -> operand.row() >= layout.lastingRows());
        return tape.sum(
                WorkRow.PROBE.operand(),
                0,
                rows.stream().map(row -> new Tape.Term(0, row)).toList());
    }

    private Loop compile(Block block, Map<Integer, AndersonAcceleration> accelerations) {
        int size = block.feedback().size();
        int first = rules.size() - size;
        boolean[] fixedPoint = new boolean[size];
        for (int j = 0; j < size; j++) {
            fixedPoint[j] = rules.get(first + j).explicit();
        }
        return new Loop(
                block,
                sweep.compile().build(),
                solved.subList(first, rules.size()).toArray(Slot[]::new),
                accelerations.computeIfAbsent(size, unused -> AndersonAcceleration.of(size, layout.lanes())),
                fixedPoint);
    }
}
