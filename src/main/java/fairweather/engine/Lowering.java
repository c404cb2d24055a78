package fairweather.engine;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns expressions into nodes, writing out the functions that reach across periods. */
final class Lowering {
    private static final Node ONE = new Node.Literal(1);
    private static final Node HUNDRED = new Node.Literal(100);

    private final Graph graph = new Graph();
    private final Layout layout;
    private final Frequency frequency;
    private final boolean staticLags;
    private final Map<String, Integer> blocks;
    private final Function<Expr.Call, Slot> windowValues;
    /** Without this, nested differences would take time exponential in their depth. */
    private final IdentityHashMap<Expr, Map<Integer, Node>> lowered = new IdentityHashMap<>();

    private int iteratedBlock = Integer.MAX_VALUE;

    /**
     * Starts a graph.
     *
     * @param blocks the block of each variable that is still being solved
     * @param windowValues where the result of each window function will be
     */
    Lowering(
            Layout layout,
            Frequency frequency,
            boolean staticLags,
            Map<String, Integer> blocks,
            Function<Expr.Call, Slot> windowValues) {
        this.layout = layout;
        this.frequency = frequency;
        this.staticLags = staticLags;
        this.blocks = blocks;
        this.windowValues = windowValues;
    }

    Node lower(Expr expression) {
        return lower(expression, 0);
    }

    /** The same, but each sum adds its terms that the block cannot change first, so that they hoist as one. */
    Node lowerInLoop(Expr expression, int block) {
        iteratedBlock = block;
        Node node = lower(expression, 0);
        iteratedBlock = Integer.MAX_VALUE;
        return node;
    }

    private Node lower(Expr expression, int lag) {
        if (expression instanceof Expr.Constant constant) {
            return new Node.Literal(constant.value());
        } else if (expression instanceof Expr.Name name) {
            return load(name.name(), name.lag() + lag);
        } else if (expression instanceof Expr.Coefficient coefficient) {
            return new Node.Load(layout.coefficient(coefficient), 0, -1);
        } else if (expression instanceof Expr.Negation negation) {
            return graph.apply(Operation.NEGATE, lower(negation.operand(), lag));
        } else if (expression instanceof Expr.Not not) {
            return graph.apply(Operation.NOT, lower(not.operand(), lag));
        } else if (expression instanceof Expr.Chain chain) {
            return chain.binding() == Operator.Binding.SUM ? sum(chain, lag) : chain(chain, lag);
        }
        Map<Integer, Node> byLag = lowered.computeIfAbsent(expression, unused -> new HashMap<>());
        Node node = byLag.get(lag);
        if (node == null) {
            node = call((Expr.Call) expression, lag);
            byLag.put(lag, node);
        }
        return node;
    }

    private Node load(String name, int lag) {
        Slot slot = staticLags && lag > 0 ? layout.observed(name) : layout.series(name);
        slot.reachBack(lag);
        return new Node.Load(slot, lag, lag == 0 ? blocks.getOrDefault(name, -1) : -1);
    }

    private Node sum(Expr.Chain chain, int lag) {
        record Term(Operator operator, Node node) {}
        List<Term> terms = new ArrayList<>();
        for (Expr.Link term : chain.terms()) {
            terms.add(new Term(term.operator(), lower(term.operand(), lag)));
        }
        terms.sort(Comparator.comparing(term -> term.node().block() >= iteratedBlock));
        Term first = terms.get(0);
        Node sum = first.operator() == Operator.ADD ? first.node() : graph.apply(Operation.NEGATE, first.node());
        for (Term term : terms.subList(1, terms.size())) {
            sum = binary(sum, term.operator(), term.node());
        }
        return sum;
    }

    private Node chain(Expr.Chain chain, int lag) {
        Node result = lower(chain.first(), lag);
        for (Expr.Link link : chain.links()) {
            result = binary(result, link.operator(), lower(link.operand(), lag));
        }
        return result;
    }

    private Node binary(Node a, Operator operator, Node b) {
        return switch (operator) {
            case ADD -> graph.apply(Operation.ADD, a, b);
            case SUBTRACT -> graph.apply(Operation.SUBTRACT, a, b);
            case MULTIPLY -> graph.apply(Operation.MULTIPLY, a, b);
            case DIVIDE -> graph.apply(Operation.DIVIDE, a, b);
            case POWER -> graph.power(a, b);
            case LESS -> graph.apply(Operation.LESS, a, b);
            case AT_MOST -> graph.apply(Operation.ATMOST, a, b);
            case GREATER -> graph.apply(Operation.LESS, b, a);
            case AT_LEAST -> graph.apply(Operation.ATMOST, b, a);
            case EQUAL -> graph.apply(Operation.EQUAL, a, b);
            case UNEQUAL -> graph.apply(Operation.NOT, graph.apply(Operation.EQUAL, a, b));
            case AND -> graph.apply(Operation.AND, a, b);
            case OR -> graph.apply(Operation.OR, a, b);
        };
    }

    private Node call(Expr.Call call, int lag) {
        return switch (call.function().kind()) {
            case POINTWISE -> pointwise(call, lag);
            case CALENDAR -> calendar(call, lag);
            case LAGGING -> lagging(call, lag);
            case WINDOW -> new Node.Load(windowValues.apply(call), 0, -1);
        };
    }

    private Node pointwise(Expr.Call call, int lag) {
        Node[] operands = new Node[call.arguments().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = lower(call.arguments().get(i), lag);
        }
        return graph.apply(
                call.function() == Builtin.IF
                        ? Operation.CHOOSE
                        : Operation.valueOf(call.function().name()),
                operands);
    }

    private Node calendar(Expr.Call call, int lag) {
        layout.calendar().reachBack(lag);
        Node index = new Node.Load(layout.calendar(), lag, -1);
        return call.dates()
                .map(span -> graph.apply(
                        Operation.AND,
                        graph.apply(
                                Operation.ATMOST, new Node.Literal(span.first().index()), index),
                        graph.apply(
                                Operation.ATMOST,
                                index,
                                new Node.Literal(span.last().index()))))
                .orElseGet(() -> graph.apply(Operation.DIVIDE, index, new Node.Literal(frequency.periodsPerYear())));
    }

    private Node lagging(Expr.Call call, int lag) {
        int reach = call.reach(frequency);
        Node earliest = lower(call.argument(), lag + reach);
        if (call.function() == Builtin.LAG) {
            return earliest;
        }
        if (call.function() == Builtin.MOVSUM || call.function() == Builtin.MOVAVG) {
            Node sum = earliest;
            for (int back = reach - 1; back >= 0; back--) {
                sum = graph.apply(Operation.ADD, sum, lower(call.argument(), lag + back));
            }
            return call.function() == Builtin.MOVSUM
                    ? sum
                    : graph.apply(Operation.DIVIDE, sum, new Node.Literal(reach + 1));
        }
        Node now = lower(call.argument(), lag);
        return switch (call.function()) {
            case DIFF -> graph.apply(Operation.SUBTRACT, now, earliest);
            case DLOG ->
                graph.apply(Operation.SUBTRACT, graph.apply(Operation.LOG, now), graph.apply(Operation.LOG, earliest));
            case GROWTH ->
                percent(graph.power(
                        graph.apply(Operation.DIVIDE, now, earliest), new Node.Literal(frequency.periodsPerYear())));
            default -> percent(graph.apply(Operation.DIVIDE, now, earliest));
        };
    }

    private Node percent(Node ratio) {
        return graph.apply(Operation.MULTIPLY, HUNDRED, graph.apply(Operation.SUBTRACT, ratio, ONE));
    }
}
