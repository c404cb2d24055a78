package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes nodes, giving the same one for the same computation. */
final class Graph {
    private static final int MOST_NODES = 3_000_000;
    private static final int LARGEST_PRODUCT_POWER = 12;

    private record Key(Operation operation, List<Node> operands) {}

    private final Map<Key, Node> nodes = new HashMap<>();

    Node apply(Operation operation, Node... operands) {
        if (nodes.size() > MOST_NODES) {
            throw new BadInputException(
                    "the model is too large to compile once its lags and moving averages are written out");
        }
        if (operation == Operation.NEGATE && operands[0] instanceof Node.Literal literal) {
            return new Node.Literal(-literal.value());
        }
        return nodes.computeIfAbsent(
                new Key(operation, List.of(operands)), key -> new Node.Computed(operation, key.operands()));
    }

    /** Small whole powers become products, and halves and quarters square roots, which are far quicker. */
    Node power(Node base, Node exponent) {
        double n = exponent instanceof Node.Literal literal ? literal.value() : Double.NaN;
        if (n == 0.5 || n == 0.25) {
            return power(apply(Operation.SQRT, base), new Node.Literal(2 * n));
        }
        if (n == 0 || n != Math.rint(n) || Math.abs(n) > LARGEST_PRODUCT_POWER) {
            return apply(Operation.POWER, base, exponent);
        }
        Node product = product(base, (int) Math.abs(n));
        return n > 0 ? product : apply(Operation.DIVIDE, new Node.Literal(1), product);
    }

    private Node product(Node base, int times) {
        if (times == 1) {
            return base;
        }
        Node half = product(base, times / 2);
        Node square = apply(Operation.MULTIPLY, half, half);
        return times % 2 == 0 ? square : apply(Operation.MULTIPLY, square, base);
    }
}
