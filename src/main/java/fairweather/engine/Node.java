package fairweather.engine;

import fairweather.lanes.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A value in the compiled graph. Equal computations share one node, so each is done once. */
sealed interface Node {
    /** The latest block whose current values it depends on, or −1. It is constant while any later block iterates. */
    int block();

    /** Whether it is the same in every trial. */
    boolean isShared();

    /**
     * Visits the computed nodes that are not yet done, operands first. The visit must make its node done. There is no
     * recursion, since a long product is a deep graph.
     */
    static void walk(Node root, Predicate<Node> done, Consumer<Computed> visit) {
        Set<Node> opened = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            if (!(pending.element() instanceof Computed node) || done.test(node)) {
                pending.pop();
            } else if (opened.add(node)) {
                node.operands().forEach(pending::push);
            } else {
                visit.accept(node);
            }
        }
    }

    /** A number. */
    record Literal(double value) implements Node {
        @Override
        public int block() {
            return -1;
        }

        @Override
        public boolean isShared() {
            return true;
        }
    }

    /** A slot's value, {@code lag} periods ago. */
    record Load(Slot slot, int lag, int block) implements Node {
        @Override
        public boolean isShared() {
            return slot.isShared();
        }
    }

    /** A weight times one or two nodes. */
    record Term(double weight, List<Node> factors) {
        int block() {
            return Math.max(
                    factors.get(0).block(), factors.get(factors.size() - 1).block());
        }
    }

    /** What one instruction computes. */
    sealed interface Formula {
        List<Node> operands();
    }

    /** A constant plus terms. Most of a model is of this form. */
    record Sum(double constant, List<Term> terms) implements Formula {
        @Override
        public List<Node> operands() {
            List<Node> operands = new ArrayList<>();
            terms.forEach(term -> operands.addAll(term.factors));
            return operands;
        }
    }

    /** Anything else. */
    record Applied(Operation operation, List<Node> operands) implements Formula {}

    /** It equals only itself, which keeps comparisons shallow. */
    final class Computed implements Node {
        private final Formula formula;
        private final List<Node> operands;
        private final int block;
        private final boolean shared;

        Computed(Formula formula) {
            this.formula = formula;
            List<Node> all = formula.operands();
            List<Node> own = new ArrayList<>(all.size());
            int latest = -1;
            for (Node operand : all) {
                latest = Math.max(latest, operand.block());
                if (!operand.isShared()) {
                    own.add(operand);
                }
            }
            this.block = latest;
            this.shared = own.isEmpty();
            this.operands = shared || formula instanceof Sum ? own : all;
        }

        Formula formula() {
            return formula;
        }

        /** Those that it reads from rows. A sum takes shared ones into its numbers; see {@link SharedNumbers}. */
        List<Node> operands() {
            return operands;
        }

        @Override
        public boolean isShared() {
            return shared;
        }

        @Override
        public int block() {
            return block;
        }
    }
}
