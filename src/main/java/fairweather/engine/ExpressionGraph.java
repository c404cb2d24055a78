package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.lanes.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes nodes, giving the same one for the same computation. In a loop it also rearranges them, so that as much as
 * possible is steady: the loop cannot change it, and it is computed once beforehand.
 */
final class ExpressionGraph {
    /** Adding this changes nothing, not even the sign of a zero. */
    static final double NOTHING = -0.0;

    private static final int MOST_OPERANDS = 4_000_000;
    private static final int LARGEST_PRODUCT_POWER = 12;
    private static final Node ZERO = new Node.Literal(0);
    private static final Node ONE = new Node.Literal(1);

    /** A node, with its sign in a sum or its exponent in a product. */
    record Signed(int sign, Node node) {}

    /** A steady factor times a part that changes. */
    private record Split(Node steady, Node changing) {}

    private final Map<Node.Formula, Node.Computed> nodes = new HashMap<>();
    private final boolean reciprocals;
    private long operands;

    /** The block whose equations are being written, if it iterates. */
    private int iterated = Integer.MAX_VALUE;

    /** With reciprocals, dividing by a shared number becomes a weight, which is far cheaper but may differ in the last bit. */
    ExpressionGraph(boolean reciprocals) {
        this.reciprocals = reciprocals;
    }

    Node inLoop(int block, Supplier<Node> maker) {
        iterated = block;
        Node node = maker.get();
        iterated = Integer.MAX_VALUE;
        return node;
    }

    private boolean isSteady(Node node) {
        return node.block() < iterated;
    }

    private Node node(Node.Formula formula) {
        Node.Computed node = nodes.computeIfAbsent(formula, Node.Computed::new);
        operands += formula instanceof Node.Sum sum ? sum.terms().size() + 1 : 2;
        if (operands > MOST_OPERANDS) {
            throw new BadInputException(
                    "the model is too large to compile once its lags and moving averages are written out");
        }
        return node;
    }

    Node apply(Operation operation, Node... arguments) {
        if (operation == Operation.LOG && !isSteady(arguments[0])) {
            // An exponential is positive, so the log of the rest is defined just when that of the whole is.
            Split split = split(arguments[0]);
            Optional<Node> power = operand(split.changing, Operation.EXP, 0)
                    .or(() -> reciprocalOf(split.changing)
                            .flatMap(bottom -> operand(bottom, Operation.EXP, 0))
                            .map(this::negate));
            if (power.isPresent()) {
                return sum(List.of(
                        new Signed(1, split.steady.equals(ONE) ? ZERO : apply(Operation.LOG, split.steady)),
                        new Signed(1, power.get())));
            }
        }
        return node(new Node.Applied(operation, List.of(arguments)));
    }

    private static Optional<Node> operand(Node node, Operation operation, int index) {
        return node instanceof Node.Computed computed
                        && computed.formula() instanceof Node.Applied applied
                        && applied.operation() == operation
                ? Optional.of(applied.operands().get(index))
                : Optional.empty();
    }

    private static Optional<Node> reciprocalOf(Node node) {
        return operand(node, Operation.DIVIDE, 0)
                .filter(ONE::equals)
                .flatMap(unused -> operand(node, Operation.DIVIDE, 1));
    }

    Node sum(List<Signed> parts) {
        double constant = NOTHING;
        List<Node.Term> steady = new ArrayList<>();
        Map<Node, List<Signed>> factors = new LinkedHashMap<>();
        for (Signed part : parts) {
            if (part.node instanceof Node.Literal literal) {
                constant += part.sign * literal.value();
            } else if (isSteady(part.node)) {
                Node.Term term = asTerm(part.node);
                steady.add(new Node.Term(part.sign * term.weight(), term.factors()));
            } else {
                Split split = split(part.node);
                factors.computeIfAbsent(split.changing, unused -> new ArrayList<>())
                        .add(new Signed(part.sign, split.steady));
            }
        }
        if (factors.isEmpty()) {
            return steady.isEmpty() ? new Node.Literal(constant) : node(new Node.Sum(constant, steady));
        }
        boolean gather = steady.stream().mapToInt(term -> term.factors().size()).sum() > 1;
        List<Node.Term> terms = gather
                ? new ArrayList<>(List.of(new Node.Term(1, List.of(node(new Node.Sum(constant, steady))))))
                : steady;
        factors.forEach((changing, own) -> terms.add(asTerm(join(
                own.size() == 1 ? multiply(new Node.Literal(own.get(0).sign), own.get(0).node) : sum(own), changing))));
        return node(new Node.Sum(gather ? NOTHING : constant, terms));
    }

    /** A lone product is taken into the sum that uses it, which saves writing it to a row. */
    private static Node.Term asTerm(Node node) {
        return node instanceof Node.Computed computed
                        && computed.formula() instanceof Node.Sum sum
                        && sum.terms().size() == 1
                        && sum.constant() == 0
                ? sum.terms().get(0)
                : new Node.Term(1, List.of(node));
    }

    private Split split(Node node) {
        if (isSteady(node)) {
            return new Split(node, ONE);
        }
        Node.Term term = asTerm(node);
        List<Node> factors = term.factors();
        Node weight = new Node.Literal(term.weight());
        if (factors.size() == 1) {
            return new Split(weight, factors.get(0));
        }
        return isSteady(factors.get(0))
                ? new Split(join(weight, factors.get(0)), factors.get(1))
                : new Split(weight, join(factors.get(0), factors.get(1)));
    }

    /** The product as it stands. */
    private Node join(Node a, Node b) {
        if (a.equals(ONE) || b.equals(ONE)) {
            return a.equals(ONE) ? b : a;
        }
        if (a instanceof Node.Literal weight) {
            if (b instanceof Node.Literal other) {
                return new Node.Literal(weight.value() * other.value());
            }
            Node.Term term = asTerm(b);
            return single(new Node.Term(weight.value(), term.weight() == 1 ? term.factors() : List.of(b)));
        }
        return b instanceof Node.Literal ? join(b, a) : single(new Node.Term(1, List.of(a, b)));
    }

    private Node single(Node.Term term) {
        return node(new Node.Sum(NOTHING, List.of(term)));
    }

    Node subtract(Node a, Node b) {
        return sum(List.of(new Signed(1, a), new Signed(-1, b)));
    }

    Node negate(Node node) {
        return multiply(new Node.Literal(-1), node);
    }

    Node multiply(Node a, Node b) {
        Split left = split(a);
        Split right = split(b);
        return join(join(left.steady, right.steady), join(left.changing, right.changing));
    }

    Node divide(Node a, Node b) {
        if (reciprocals && b.isShared() && !a.isShared()) {
            return multiply(a, divide(ONE, b));
        }
        if (isSteady(a) && isSteady(b)) {
            return a instanceof Node.Literal top && b instanceof Node.Literal bottom
                    ? new Node.Literal(top.value() / bottom.value())
                    : b.equals(ONE) ? a : apply(Operation.DIVIDE, a, b);
        }
        Split top = split(a);
        Split bottom = split(b);
        return join(
                divide(top.steady, bottom.steady),
                bottom.changing.equals(ONE) ? top.changing : apply(Operation.DIVIDE, top.changing, bottom.changing));
    }

    /** The product of the nodes with a positive sign, over that of the others. The first sign must be positive. */
    Node product(List<Signed> factors) {
        Node product = ONE;
        for (Signed factor : factors) {
            product = factor.sign < 0 ? divide(product, factor.node) : multiply(product, factor.node);
        }
        return product;
    }

    Node not(Node condition) {
        return apply(Operation.EQUAL, condition, ZERO);
    }

    /** Small whole powers become products, halves and quarters square roots, and other fractions exp and log. */
    Node power(Node base, Node exponent) {
        double n = exponent instanceof Node.Literal literal ? literal.value() : Double.NaN;
        if (n == 0.5 || n == 0.25) {
            return power(apply(Operation.SQRT, base), new Node.Literal(2 * n));
        }
        if (Double.isFinite(n) && n != Math.rint(n)) {
            return apply(Operation.EXP, multiply(exponent, apply(Operation.LOG, base)));
        }
        if (n == 0 || !(Math.abs(n) <= LARGEST_PRODUCT_POWER)) {
            return apply(Operation.POWER, base, exponent);
        }
        Node product = wholePower(base, (int) Math.abs(n));
        return n > 0 ? product : divide(ONE, product);
    }

    private Node wholePower(Node base, int times) {
        if (times == 1) {
            return base;
        }
        Node half = wholePower(base, times / 2);
        Node square = multiply(half, half);
        return times % 2 == 0 ? square : multiply(square, base);
    }
}
