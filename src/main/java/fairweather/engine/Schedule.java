package fairweather.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts nodes in order and deals them into routines and their small methods. A node is computed once;
 * one that another method needs passes through a scratch row.
 */
final class Schedule {
    /**
     * A method ends at the first store after this many instructions, or anywhere at twice as many.
     * HotSpot never compiles a method of over 8,000 bytes, and is slow on those far smaller.
     */
    private static final int METHOD_LENGTH = 48;

    /** Computes a node, or stores it if there is a target. */
    record Instruction(Node node, @Nullable Slot target) {}

    private final Layout layout;
    private final IdentityHashMap<Node, List<Instruction>> homes = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Slot> scratch = new IdentityHashMap<>();

    Schedule(Layout layout) {
        this.layout = layout;
    }

    Routine newRoutine() {
        return new Routine();
    }

    /** Code that runs from start to end, and becomes one {@link Kernel}. */
    final class Routine {
        private final List<List<Instruction>> methods = new ArrayList<>();
        private List<Instruction> method = new ArrayList<>();

        void store(Slot target, Node node) {
            compute(node);
            add(new Instruction(node, target), List.of(node));
        }

        /** Computes here those parts of the node that do not change while the block iterates. */
        void hoist(Node root, int block) {
            Set<Node> seen = new HashSet<>();
            Deque<Node> pending = new ArrayDeque<>(List.of(root));
            while (!pending.isEmpty()) {
                Node node = pending.pop();
                if (node.block() < block) {
                    compute(node);
                } else if (node instanceof Node.Computed computed && seen.add(node)) {
                    computed.operands().forEach(pending::push);
                }
            }
        }

        /** Operands first, and without recursion, since a long sum is a deep graph. */
        private void compute(Node root) {
            Deque<Node> pending = new ArrayDeque<>(List.of(root));
            while (!pending.isEmpty()) {
                if (!(pending.element() instanceof Node.Computed node) || homes.containsKey(node)) {
                    pending.pop();
                    continue;
                }
                Node waiting = null;
                for (Node operand : node.operands()) {
                    waiting = waiting == null && operand instanceof Node.Computed && !homes.containsKey(operand)
                            ? operand
                            : waiting;
                }
                if (waiting != null) {
                    pending.push(waiting);
                } else {
                    homes.put(node, method);
                    add(new Instruction(node, null), node.operands());
                }
            }
        }

        @SuppressWarnings("ReferenceEquality") // Methods are told apart by identity, not by content.
        private void add(Instruction instruction, List<Node> inputs) {
            for (Node input : inputs) {
                if (input instanceof Node.Computed && homes.get(input) != method) {
                    scratch.computeIfAbsent(input, unused -> layout.newScratch());
                }
            }
            if (method.isEmpty()) {
                methods.add(method);
            }
            method.add(instruction);
            if (method.size() >= (instruction.target() != null ? METHOD_LENGTH : 2 * METHOD_LENGTH)) {
                method = new ArrayList<>();
            }
        }

        /** Only once every routine is complete and the layout is closed. */
        Kernel compile() {
            return KernelWriter.write(methods, scratch, layout);
        }
    }
}
