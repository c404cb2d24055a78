package fairweather.engine;

import fairweather.lanes.Operation;
import java.util.ArrayList;
import java.util.List;

/** A value in the compiled graph. Equal computations share one node, so each is done once. */
sealed interface Node {
    /** The latest block whose current values it depends on, or −1. It is constant while any later block iterates. */
    int block();

    /** A number. */
    record Literal(double value) implements Node {
        @Override
        public int block() {
            return -1;
        }
    }

    /** A slot's value, {@code lag} periods ago. */
    record Load(Slot slot, int lag, int block) implements Node {}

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

        Computed(Formula formula) {
            this.formula = formula;
            this.operands = formula.operands();
            int latest = -1;
            for (Node operand : operands) {
                latest = Math.max(latest, operand.block());
            }
            this.block = latest;
        }

        Formula formula() {
            return formula;
        }

        List<Node> operands() {
            return operands;
        }

        @Override
        public int block() {
            return block;
        }
    }
}
