package fairweather.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of instructions, each of which works through whole rows. Reading an instruction thus costs little for each
 * trial, and the JVM has only a few small loops to compile, however large the model. It is immutable.
 */
public final class Tape {

    private static final int SUM = -1;

    /** A weight times a row, and times a second row if there is one. */
    public record Term(double weight, Operand row, @Nullable Operand times) {
        public Term(double weight, Operand row) {
            this(weight, row, null);
        }
    }

    /**
     * An operation is its place among the operations, its target and three operands. A sum is its mark, its target, its numbers of plain
     * terms and of products, and their operands.
     */
    private final int[] code;

    /** Each sum's constant and weights, in the order of use. */
    private final double[] numbers;

    private final Operation[] operations;

    private final Reach reach;
    private final int stride;

    private Tape(Builder builder) {
        this.operations = builder.operations.toArray(Operation[]::new);
        this.code = builder.code.build().toArray();
        this.numbers = builder.numbers.build().toArray();
        this.reach = builder.reach;
        this.stride = builder.stride;
    }

    /** Runs in one period of the window, on lanes {@code from} to {@code to − 1}. */
    public void run(Rows rows, int step, int from, int to) {
        run(Processor.forLanes(to - from), rows, step, from, to);
    }

    public void run(Rows rows, int step) {
        run(rows, step, 0, rows.lanes());
    }

    void run(RowMath math, Rows rows, int step, int from, int to) {
        reach.check(rows, step, stride);
        Objects.checkFromToIndex(from, to, rows.lanes());
        double[] memory = rows.values;
        int shift = step * rows.stride;
        int first = Rows.ORIGIN + from;
        int count = to - from;
        int number = 0;
        for (int at = 0; at < code.length; ) {
            if (code[at] == SUM) {
                math.sum(memory, code, at + 1, numbers, number, shift, first, count);
                number += 1 + code[at + 2] + code[at + 3];
                at += 4 + code[at + 2] + 2 * code[at + 3];
            } else {
                math.apply(
                        operations[code[at]],
                        memory,
                        first + Operand.decode(code[at + 1], shift),
                        first + Operand.decode(code[at + 2], shift),
                        first + Operand.decode(code[at + 3], shift),
                        first + Operand.decode(code[at + 4], shift),
                        count);
                at += 5;
            }
        }
    }

    /** Writes a tape for rows of one length. */
    public static final class Builder {
        private final int stride;
        private final IntStream.Builder code = IntStream.builder();
        private final DoubleStream.Builder numbers = DoubleStream.builder();

        private final List<Operation> operations = new ArrayList<>();

        private Reach reach = Reach.NONE;

        public Builder(int lanes) {
            this.stride = Rows.stride(lanes);
        }

        private int encode(Operand operand) {
            reach = reach.with(operand);
            return operand.encode(stride);
        }

        /** Adds to the constant the plain terms in order, and then the products. The target may be among them. */
        public Builder sum(Operand target, double constant, List<Term> terms) {
            List<Term> ordered = new ArrayList<>(terms);
            ordered.removeIf(term -> term.times != null);
            code.add(SUM).add(encode(target)).add(ordered.size()).add(terms.size() - ordered.size());
            numbers.add(constant);
            terms.stream().filter(term -> term.times != null).forEach(ordered::add);
            for (Term term : ordered) {
                numbers.add(term.weight);
                code.add(encode(term.row));
                if (term.times != null) {
                    code.add(encode(term.times));
                }
            }
            return this;
        }

        public Builder sum(Operand target, double constant, Term... terms) {
            return sum(target, constant, List.of(terms));
        }

        /** The target of an exp or a log must not be its operand. */
        public Builder apply(Operation operation, Operand target, Operand... operands) {
            code.add(operations.size()).add(encode(target));
            operations.add(operation);
            for (int i = 0; i < 3; i++) {
                code.add(encode(operands[Math.min(i, operands.length - 1)]));
            }
            return this;
        }

        public Tape build() {
            return new Tape(this);
        }
    }
}
