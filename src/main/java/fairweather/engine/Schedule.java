package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Operand;
import fairweather.lanes.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Puts nodes in order, deals them into routines, and finds a row for each. A node is computed once. */
final class Schedule {

    private final Layout layout;
    private final List<Routine> routines = new ArrayList<>();
    private final IdentityHashMap<Node, Routine> owners = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Slot> homes = new IdentityHashMap<>();

    /** The last node to read each one, among those that are read only in their own routine. */
    private final IdentityHashMap<Node, Node> lastReaders = new IdentityHashMap<>();

    Schedule(Layout layout) {
        this.layout = layout;
    }

    Routine newRoutine(int stage) {
        routines.add(new Routine(stage));
        return routines.get(routines.size() - 1);
    }

    /** Passing values share a few rows, which then stay in the cache. To be called once every routine is complete. */
    void placePassingValues() {
        Deque<Slot> free = new ArrayDeque<>();
        for (Routine routine : routines) {
            Set<Node> passing = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Node.Computed node : routine.nodes) {
                if (!homes.containsKey(node)) {
                    homes.put(node, free.isEmpty() ? layout.newScratch() : free.pop());
                    passing.add(node);
                }
                for (Node operand : node.operands()) {
                    if (node.equals(lastReaders.get(operand)) && passing.remove(operand)) {
                        free.push(requireNonNull(homes.get(operand)));
                    }
                }
            }
        }
    }

    /** Code that runs from start to end, and becomes one {@link Tape}. */
    final class Routine {
        private final List<Node.Computed> nodes = new ArrayList<>();
        private final Set<Node> searched = new HashSet<>();

        private final int stage;

        private Routine(int stage) {
            this.stage = stage;
        }

        /** If the node is computed before it is stored, that is done straight into this slot. */
        void reserve(Slot slot, Node node) {
            if (node instanceof Node.Computed && !owners.containsKey(node)) {
                homes.putIfAbsent(node, slot);
            }
        }

        void store(Slot target, Node node) {
            reserve(target, node);
            computeInto(
                    target,
                    node instanceof Node.Computed computed && target.equals(homes.get(node)) ? computed : copy(node));
        }

        /** For a target that will be overwritten, so that no other node may read it there. */
        void storeApart(Slot target, Node node) {
            computeInto(
                    target,
                    node instanceof Node.Computed computed ? new Node.Computed(computed.formula()) : copy(node));
        }

        private static Node.Computed copy(Node node) {
            return new Node.Computed(
                    node instanceof Node.Literal literal
                            ? new Node.Sum(literal.value(), List.of())
                            : new Node.Sum(ExpressionGraph.NOTHING, List.of(new Node.Term(1, List.of(node)))));
        }

        private void computeInto(Slot target, Node.Computed node) {
            homes.put(node, target);
            compute(node);
        }

        /** Computes here those parts of the node that do not change while the block iterates. */
        void hoist(Node root, int block) {
            Deque<Node> pending = new ArrayDeque<>(List.of(root));
            while (!pending.isEmpty()) {
                Node node = pending.pop();
                if (node.block() < block) {
                    compute(node);
                } else if (node instanceof Node.Computed computed && searched.add(node)) {
                    computed.operands().forEach(pending::push);
                }
            }
        }

        private void compute(Node root) {
            Node.walk(root, owners::containsKey, this::add);
        }

        private void add(Node.Computed node) {
            for (Node operand : node.operands()) {
                if (operand instanceof Node.Literal literal) {
                    homes.put(operand, layout.literal(literal.value()));
                } else if (equals(owners.get(operand))) {
                    lastReaders.put(operand, node);
                } else if (operand instanceof Node.Load load) {
                    load.slot().useIn(stage);
                } else {
                    Slot home = homes.computeIfAbsent(operand, unused -> layout.newFleeting());
                    home.useIn(requireNonNull(owners.get(operand)).stage);
                    home.useIn(stage);
                }
            }
            owners.put(node, this);
            nodes.add(node);
        }

        /** Adds the rows that it reads or writes. Like {@link #compileOnto}, only once the layout is closed. */
        void addRowsTo(Set<Operand> rows) {
            for (Node.Computed node : nodes) {
                for (Node operand : node.operands()) {
                    rows.add(row(operand));
                }
                rows.add(row(node));
            }
        }

        Tape.Builder compile() {
            return compileOnto(new Tape.Builder(layout.lanes()));
        }

        Tape.Builder compileOnto(Tape.Builder tape) {
            for (Node.Computed node : nodes) {
                if (node.formula() instanceof Node.Sum sum) {
                    layout.numbers.write(sum, row(node), this::row, tape);
                } else if (node.isShared()) {
                    layout.numbers.write((Node.Sum) copy(node).formula(), row(node), this::row, tape);
                } else {
                    tape.apply(
                            ((Node.Applied) node.formula()).operation(),
                            row(node),
                            node.operands().stream().map(this::row).toArray(Operand[]::new));
                }
            }
            return tape;
        }

        private Operand row(Node node) {
            return node instanceof Node.Load load
                    ? load.slot().lagged(load.lag())
                    : requireNonNull(homes.get(node)).operand();
        }
    }
}
