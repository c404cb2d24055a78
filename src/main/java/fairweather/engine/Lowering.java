package fairweather.engine;

import fairweather.lanes.Operation;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.language.Ties;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns expressions into nodes, writing out the functions that reach across periods. */
final class Lowering {
    private static final Node ONE = new Node.Literal(1);
    private static final Node HUNDRED = new Node.Literal(100);

    private final ExpressionGraph graph;
    private final Layout layout;
    private final Frequency frequency;
    private final boolean staticLags;
    private final Map<String, Integer> blocks;
    private final Function<Expr.Call, Slot> windowValues;
    private final CarriedLogs logs;
    private Map<String, Node> substitutes = Map.of();

    /** The carried logs of earlier blocks than this are in their rows. */
    private int current = -1;

    /** Without this, nested differences would take time exponential in their depth. */
    private final IdentityHashMap<Expr, Map<Integer, Node>> lowered = new IdentityHashMap<>();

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
            CarriedLogs logs,
            Function<Expr.Call, Slot> windowValues) {
        this.graph = new ExpressionGraph(!blocks.isEmpty());
        this.layout = layout;
        this.frequency = frequency;
        this.staticLags = staticLags;
        this.blocks = blocks;
        this.logs = logs;
        this.windowValues = windowValues;
    }

    Node lower(Expr expression) {
        return lower(expression, 0);
    }

    /** Until the next such call, these variables stand for their formulas, which can then be simplified together. */
    void substitute(Map<String, Node> formulas) {
        substitutes = formulas;
        lowered.clear();
    }

    /** Lowers an equation of a block that iterates, with what the loop cannot change kept apart. */
    Node lowerInLoop(Expr expression, int block) {
        return graph.inLoop(block, () -> lower(expression, 0));
    }

    /** For the sweep of a block that has these residuals. */
    SumInlining inlining(int block, List<Node> residuals) {
        return new SumInlining(graph, block, residuals);
    }

    private Node lower(Expr expression, int lag) {
        if (expression instanceof Expr.Constant constant) {
            return new Node.Literal(constant.value());
        } else if (expression instanceof Expr.Name name) {
            return load(name.name(), name.lag() + lag);
        } else if (expression instanceof Expr.Coefficient coefficient) {
            return new Node.Load(layout.coefficient(coefficient), 0, -1);
        } else if (expression instanceof Expr.Negation negation) {
            return graph.negate(lower(negation.operand(), lag));
        } else if (expression instanceof Expr.Not not) {
            return graph.not(lower(not.operand(), lag));
        } else if (expression instanceof Expr.Chain chain) {
            return switch (chain.binding()) {
                case SUM -> graph.sum(terms(chain, lag));
                case PRODUCT -> graph.product(terms(chain, lag));
                case COMPARISON -> comparison(chain, lag);
                default -> chain(chain, lag);
            };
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
        if (lag == 0 && substitutes.containsKey(name)) {
            return substitutes.get(name);
        }
        Slot slot = staticLags && lag > 0 ? layout.observed(name) : layout.series(name);
        slot.reachBack(lag);
        return new Node.Load(slot, lag, lag == 0 ? blocks.getOrDefault(name, -1) : -1);
    }

    /** A sum that starts with another is one sum, and so is a product. */
    private List<ExpressionGraph.Signed> terms(Expr.Chain chain, int lag) {
        List<ExpressionGraph.Signed> terms =
                chain.first() instanceof Expr.Chain inner && inner.binding() == chain.binding()
                        ? terms(inner, lag)
                        : new ArrayList<>(List.of(new ExpressionGraph.Signed(1, lower(chain.first(), lag))));
        for (Expr.Link link : chain.links()) {
            terms.add(new ExpressionGraph.Signed(
                    link.operator() == Operator.ADD || link.operator() == Operator.MULTIPLY ? 1 : -1,
                    lower(link.operand(), lag)));
        }
        return terms;
    }

    private Node chain(Expr.Chain chain, int lag) {
        Node result = lower(chain.first(), lag);
        for (Expr.Link link : chain.links()) {
            result = binary(result, link.operator(), lower(link.operand(), lag));
        }
        return result;
    }

    /** The left side is set against each edge of the range that {@link Ties} with the right. */
    private Node comparison(Expr.Chain chain, int lag) {
        Node a = lower(chain.first(), lag);
        Node b = lower(chain.links().get(0).operand(), lag);
        Optional<Node> margin = Ties.margin(chain).map(size -> lower(size, lag));
        Node low = margin.map(size -> graph.subtract(b, size)).orElse(b);
        Node high = margin.map(size ->
                        graph.sum(List.of(new ExpressionGraph.Signed(1, b), new ExpressionGraph.Signed(1, size))))
                .orElse(b);
        Node atLeast = graph.apply(Operation.AT_MOST, low, a);
        Node atMost = graph.apply(Operation.AT_MOST, a, high);
        return switch (chain.links().get(0).operator()) {
            case LESS -> graph.apply(Operation.LESS, a, low);
            case GREATER -> graph.apply(Operation.LESS, high, a);
            case AT_LEAST -> atLeast;
            case AT_MOST -> atMost;
            case EQUAL -> graph.apply(Operation.AND, atLeast, atMost);
            default -> graph.not(graph.apply(Operation.AND, atLeast, atMost));
        };
    }

    private Node binary(Node a, Operator operator, Node b) {
        return switch (operator) {
            case POWER -> graph.power(a, b);
            case AND -> graph.apply(Operation.AND, a, b);
            case OR -> graph.not(graph.apply(Operation.AND, graph.not(a), graph.not(b)));
            default -> throw new IllegalArgumentException("sums, products and comparisons are lowered whole");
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

    void enter(int block) {
        current = block;
    }

    /** A carried log's value in the current period, within the block that is being lowered. */
    Node lower(CarriedLogs.Log log, boolean inLoop) {
        return inLoop ? graph.inLoop(current, () -> compute(log)) : compute(log);
    }

    private Node compute(CarriedLogs.Log log) {
        return log.value().isPresent()
                ? lower(log.value().get(), 0)
                : graph.apply(Operation.LOG, lower(log.argument(), 0));
    }

    private Node log(Expr argument, int lag) {
        // Even if it is not read, its series must reach back, so that a failure can be traced to them.
        Node value = lower(argument, lag);
        CarriedLogs.Use use = logs.find(argument, lag).orElse(null);
        if (use == null) {
            return graph.apply(Operation.LOG, value);
        }
        if (use.lag() == 0 && use.log().block() >= current) {
            return compute(use.log());
        }
        use.log().slot().reachBack(use.lag());
        return new Node.Load(
                use.log().slot(), use.lag(), use.lag() == 0 ? use.log().block() : -1);
    }

    private Node pointwise(Expr.Call call, int lag) {
        if (call.function() == Builtin.LOG) {
            return log(call.argument(), lag);
        }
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
        if (call.function() == Builtin.SEASON) {
            layout.season().reachBack(lag);
            return graph.apply(Operation.EQUAL, new Node.Load(layout.season(), lag, -1), lower(call.argument(), 0));
        }
        layout.calendar().reachBack(lag);
        Node index = new Node.Load(layout.calendar(), lag, -1);
        return call.dates()
                .map(span -> graph.apply(
                        Operation.AND,
                        graph.apply(
                                Operation.AT_MOST, new Node.Literal(span.first().index()), index),
                        graph.apply(
                                Operation.AT_MOST,
                                index,
                                new Node.Literal(span.last().index()))))
                .orElseGet(() -> graph.divide(index, new Node.Literal(frequency.periodsPerYear())));
    }

    private Node lagging(Expr.Call call, int lag) {
        int reach = call.reach(frequency);
        Node earliest = lower(call.argument(), lag + reach);
        if (call.function() == Builtin.LAG) {
            return earliest;
        }
        if (call.function() == Builtin.MOVSUM || call.function() == Builtin.MOVAVG) {
            List<ExpressionGraph.Signed> terms = new ArrayList<>();
            for (int back = reach; back >= 0; back--) {
                terms.add(new ExpressionGraph.Signed(1, lower(call.argument(), lag + back)));
            }
            Node sum = graph.sum(terms);
            return call.function() == Builtin.MOVSUM ? sum : graph.divide(sum, new Node.Literal(reach + 1));
        }
        Node now = lower(call.argument(), lag);
        return switch (call.function()) {
            case DIFF -> graph.subtract(now, earliest);
            case DLOG -> graph.subtract(log(call.argument(), lag), log(call.argument(), lag + reach));
            case GROWTH ->
                percent(graph.power(graph.divide(now, earliest), new Node.Literal(frequency.periodsPerYear())));
            default -> percent(graph.divide(now, earliest));
        };
    }

    private Node percent(Node ratio) {
        return graph.multiply(HUNDRED, graph.subtract(ratio, ONE));
    }
}
