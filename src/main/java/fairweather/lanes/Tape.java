package fairweather.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list of instructions, each of which works through whole rows. Reading an instruction thus costs little for each
 * trial, and the JVM has only a few small loops to compile, however large the model. It is immutable.
 */
public final class Tape {

    /** A weight times a row, and times a second row if there is one. */
    public record Term(double weight, Operand row, @Nullable Operand times) {
        public Term(double weight, Operand row) {
            this(weight, row, null);
        }
    }

    /** See {@link Instruction}. */
    private final long[] code;

    private final Reach reach;
    private final int stride;

    private Tape(Builder builder) {
        this.code = Arrays.copyOf(builder.code, builder.length);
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
        math.run(rows.values, code, step * rows.stride, Rows.ORIGIN + from, to - from);
    }

    /** Writes a tape for rows of one length. */
    public static final class Builder {
        private final int stride;
        private long[] code = new long[16];
        private int length;
        private Reach reach = Reach.NONE;

        public Builder(int lanes) {
            this.stride = Rows.stride(lanes);
        }

        private int encode(Operand operand) {
            reach = reach.with(operand);
            return operand.encode(stride);
        }

        private void add(long word) {
            code = length < code.length ? code : Arrays.copyOf(code, 2 * length);
            code[length++] = word;
        }

        /** Adds to the constant the plain terms in order, and then the products. The target may be among them. */
        public Builder sum(Operand target, double constant, List<Term> terms) {
            int head = length;
            add(Instruction.word(encode(target), Instruction.SUM));
            add(0);
            add(Double.doubleToRawLongBits(constant));
            addTerms(terms, false);
            int plainEnd = length;
            addTerms(terms, true);
            code[head + 1] = Instruction.word(plainEnd, length);
            return this;
        }

        private void addTerms(List<Term> terms, boolean products) {
            for (Term term : terms) {
                if ((term.times != null) == products) {
                    add(Instruction.word(encode(term.row), term.times == null ? 0 : encode(term.times)));
                    add(Double.doubleToRawLongBits(term.weight));
                }
            }
        }

        public Builder sum(Operand target, double constant, Term... terms) {
            return sum(target, constant, List.of(terms));
        }

        /** The target of an exp or a log must not be its operand. */
        public Builder apply(Operation operation, Operand target, Operand... operands) {
            int last = operands.length - 1;
            add(Instruction.word(encode(target), Instruction.kind(operation)));
            add(Instruction.word(encode(operands[0]), encode(operands[Math.min(1, last)])));
            add(Instruction.word(encode(operands[Math.min(2, last)]), 0));
            return this;
        }

        public Tape build() {
            return new Tape(this);
        }
    }
}
