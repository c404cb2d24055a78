package fairweather.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of instructions, each of which works through whole rows. Reading an instruction thus costs little for each
 * trial, and the JVM has only a few small loops to compile, however large the model. It is immutable, unless it has numbers to {@link #take}.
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

    /** Pairs of a place in the code and the index of the number that goes there. */
    private final int[] blanks;

    private Tape(long[] code, Reach reach, int stride, int[] blanks) {
        this.code = code;
        this.reach = reach;
        this.stride = stride;
        this.blanks = blanks;
    }

    /** A tape that one thread may give its own numbers. */
    public Tape forOneThread() {
        return blanks.length == 0 ? this : new Tape(code.clone(), reach, stride, blanks);
    }

    /** Fills in the constants and weights that were left blank. */
    public void take(double[] numbers) {
        for (int i = 0; i < blanks.length; i += 2) {
            code[blanks[i]] = Double.doubleToRawLongBits(numbers[blanks[i + 1]]);
        }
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
        private final List<Integer> blanks = new ArrayList<>();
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
            return sum(target, constant, terms, index -> -1);
        }

        /** A sum with blanks. The function takes a term's index, or −1 for the constant, and gives the index of its number in {@link Tape#take}, or −1 if it has its own. */
        public Builder sum(Operand target, double constant, List<Term> terms, IntUnaryOperator blank) {
            int head = length;
            add(Instruction.word(encode(target), Instruction.SUM));
            add(0);
            addNumber(constant, blank.applyAsInt(-1));
            addTerms(terms, false, blank);
            int plainEnd = length;
            addTerms(terms, true, blank);
            code[head + 1] = Instruction.word(plainEnd, length);
            return this;
        }

        private void addTerms(List<Term> terms, boolean products, IntUnaryOperator blank) {
            for (int i = 0; i < terms.size(); i++) {
                Term term = terms.get(i);
                if ((term.times != null) == products) {
                    add(Instruction.word(encode(term.row), term.times == null ? 0 : encode(term.times)));
                    addNumber(term.weight, blank.applyAsInt(i));
                }
            }
        }

        private void addNumber(double number, int blank) {
            if (blank >= 0) {
                blanks.add(length);
                blanks.add(blank);
            }
            add(Double.doubleToRawLongBits(number));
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
            return new Tape(
                    Arrays.copyOf(code, length),
                    reach,
                    stride,
                    blanks.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
