package fairweather.engine;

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

    /** An operation on other nodes. It equals only itself, which keeps comparisons shallow. */
    final class Computed implements Node {
        private final Operation operation;
        private final List<Node> operands;
        private final int block;

        Computed(Operation operation, List<Node> operands) {
            this.operation = operation;
            this.operands = operands;
            int latest = -1;
            for (Node operand : operands) {
                latest = Math.max(latest, operand.block());
            }
            this.block = latest;
        }

        Operation operation() {
            return operation;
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
