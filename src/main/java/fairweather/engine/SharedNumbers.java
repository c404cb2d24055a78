package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What is the same in every trial: add factors, fixed series, and whatever follows from them alone. These are worked out once for
 * each period, and reach the trials as the constants and weights of their instructions. Rows of them would crowd the cache.
 */
final class SharedNumbers {
    private final Map<Node, Integer> indices = new HashMap<>();
    private final Map<Node.Load, Integer> inputs = new HashMap<>();

    /** It has one lane, and a row for each number. */
    private final Tape.Builder tape = new Tape.Builder(1);

    /** Adds a sum to a tape for trials, with its shared terms and factors left blank. */
    void write(Node.Sum sum, Operand target, Function<Node, Operand> rows, Tape.Builder trials) {
        List<Node.Term> constant = new ArrayList<>();
        List<Tape.Term> terms = new ArrayList<>();
        List<Integer> blanks = new ArrayList<>();
        for (Node.Term term : sum.terms()) {
            Node first = term.factors().get(0);
            Node last = term.factors().get(term.factors().size() - 1);
            if (first.isShared() && last.isShared()) {
                constant.add(term);
            } else if (first.isShared() || last.isShared()) {
                terms.add(new Tape.Term(0, rows.apply(first.isShared() ? last : first)));
                blanks.add(indexOf(new Node.Computed(new Node.Sum(
                        ExpressionGraph.NOTHING,
                        List.of(new Node.Term(term.weight(), List.of(first.isShared() ? first : last)))))));
            } else {
                terms.add(new Tape.Term(
                        term.weight(), rows.apply(first), term.factors().size() == 1 ? null : rows.apply(last)));
                blanks.add(-1);
            }
        }
        blanks.add(0, constant.isEmpty() ? -1 : indexOf(new Node.Computed(new Node.Sum(sum.constant(), constant))));
        trials.sum(target, sum.constant(), terms, term -> blanks.get(term + 1));
    }

    /** There is no recursion, since a long product is a deep graph. */
    private int indexOf(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.element();
            int waiting = pending.size();
            if (!indices.containsKey(node) && node instanceof Node.Computed computed) {
                for (Node operand : computed.formula().operands()) {
                    if (!indices.containsKey(operand)) {
                        pending.push(operand);
                    }
                }
            }
            if (pending.size() == waiting && indices.putIfAbsent(pending.pop(), indices.size()) == null) {
                add(node);
            }
        }
        return row(root).row();
    }

    private Operand row(Node node) {
        return Operand.fixed(requireNonNull(indices.get(node)));
    }

    private void add(Node node) {
        if (node instanceof Node.Load load) {
            inputs.put(load, row(node).row());
        } else if (node instanceof Node.Literal literal) {
            tape.sum(row(node), literal.value());
        } else if (((Node.Computed) node).formula() instanceof Node.Applied applied) {
            tape.apply(
                    applied.operation(),
                    row(node),
                    applied.operands().stream().map(this::row).toArray(Operand[]::new));
        } else {
            Node.Sum sum = (Node.Sum) ((Node.Computed) node).formula();
            List<Tape.Term> terms = new ArrayList<>();
            for (Node.Term term : sum.terms()) {
                terms.add(new Tape.Term(
                        term.weight(),
                        row(term.factors().get(0)),
                        term.factors().size() == 1 ? null : row(term.factors().get(1))));
            }
            tape.sum(row(node), sum.constant(), terms);
        }
    }

    /** For each period, from a solution's starting rows. To be called once the program is compiled. */
    double[][] over(double[] start, int horizon) {
        Tape code = tape.build();
        Rows rows = new Rows(indices.size() + 1, 1);
        double[][] numbers = new double[horizon][indices.size()];
        for (int step = 0; step < horizon; step++) {
            for (Map.Entry<Node.Load, Integer> input : inputs.entrySet()) {
                rows.set(
                        input.getValue(),
                        0,
                        start[input.getKey().slot().row(step - input.getKey().lag())]);
            }
            code.run(rows, 0);
            for (int i = 0; i < indices.size(); i++) {
                numbers[step][i] = rows.get(i, 0);
            }
        }
        return numbers;
    }
}
