package fairweather.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shortens a loop's sweep by writing sums into the sums that use them. With steady a, b and k, the two instructions
 * v = a + x and b + k·v become one, (b + k·a) + k·x, whose first part is computed before the loop.
 */
final class SumInlining {
    /** Keeps a long chain of sums from taking time quadratic in its length. */
    private static final int MOST_PARTS = 16;

    private final ExpressionGraph graph;
    private final int block;

    /** How often the sweep reads each node as a term of a sum, times something steady. */
    private final Map<Node, Integer> linearUses = new HashMap<>();

    /** Those that it must compute in any case. */
    private final Set<Node> needed = new HashSet<>();

    private final Map<Node, Node> rewritten = new HashMap<>();

    /** For the sweep of a block that computes these residuals. */
    SumInlining(ExpressionGraph graph, int block, List<Node> residuals) {
        this.graph = graph;
        this.block = block;
        needed.addAll(residuals);
        Set<Node> seen = new HashSet<>();
        for (Node residual : residuals) {
            Node.walk(residual, node -> isSteady(node) || seen.contains(node), node -> {
                seen.add(node);
                countUses(node);
            });
        }
    }

    private boolean isSteady(Node node) {
        return node.block() < block;
    }

    private void countUses(Node.Computed node) {
        if (node.formula() instanceof Node.Sum sum) {
            for (Node.Term term : sum.terms()) {
                if (isLinear(term)) {
                    linearUses.merge(last(term), 1, Integer::sum);
                } else {
                    needed.addAll(term.factors());
                }
            }
        } else {
            needed.addAll(node.operands());
        }
    }

    /** The graph puts a steady factor first. */
    private boolean isLinear(Node.Term term) {
        return term.factors().size() == 1 || isSteady(term.factors().get(0));
    }

    private static Node last(Node.Term term) {
        return term.factors().get(term.factors().size() - 1);
    }

    /** The same value, but for rounding. Equal parts of different nodes stay shared. */
    Node of(Node root) {
        return graph.inLoop(block, () -> {
            Node.walk(
                    root,
                    node -> isSteady(node) || rewritten.containsKey(node),
                    node -> rewritten.put(node, rewrite(node)));
            return current(root);
        });
    }

    private Node current(Node node) {
        return rewritten.getOrDefault(node, node);
    }

    private Node rewrite(Node.Computed node) {
        if (node.formula() instanceof Node.Applied applied) {
            return graph.apply(
                    applied.operation(),
                    node.operands().stream().map(this::current).toArray(Node[]::new));
        }
        Node.Sum sum = (Node.Sum) node.formula();
        List<ExpressionGraph.Signed> parts =
                new ArrayList<>(List.of(new ExpressionGraph.Signed(1, new Node.Literal(sum.constant()))));
        for (Node.Term term : sum.terms()) {
            Node factor = new Node.Literal(term.weight());
            if (term.factors().size() == 2) {
                factor = graph.multiply(factor, current(term.factors().get(0)));
            }
            for (Node part : isLinear(term) ? parts(last(term), factor) : List.of(current(last(term)))) {
                parts.add(new ExpressionGraph.Signed(1, graph.multiply(factor, part)));
            }
        }
        return graph.sum(parts);
    }

    /** What a node adds up, if the sweep is shorter without it; or else the node itself. */
    private List<Node> parts(Node original, Node factor) {
        Node node = current(original);
        if (isSteady(node)
                || needed.contains(original)
                || !(node instanceof Node.Computed computed && computed.formula() instanceof Node.Sum sum)
                || sum.terms().size() > MOST_PARTS) {
            return List.of(node);
        }
        List<Node> parts = new ArrayList<>();
        int changing = 0;
        boolean linear = true;
        for (Node.Term term : sum.terms()) {
            changing += isSteady(last(term)) ? 0 : 1;
            linear &= isLinear(term);
            Node product = term.factors().size() == 1
                    ? last(term)
                    : graph.multiply(term.factors().get(0), last(term));
            parts.add(graph.multiply(new Node.Literal(term.weight()), product));
        }
        if (sum.constant() != 0) {
            parts.add(new Node.Literal(sum.constant()));
        }
        // An instruction cannot multiply three rows.
        boolean once = linearUses.getOrDefault(original, 0) == 1 && (linear || factor instanceof Node.Literal);
        return once || (changing == 1 && linear) ? parts : List.of(node);
    }
}
