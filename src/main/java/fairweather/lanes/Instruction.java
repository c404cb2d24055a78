package fairweather.lanes;

import java.util.List;

/**
 * How a {@link Tape} is written in 64-bit words. Each instruction has a head of three.
 *
 * <p>The first word holds its kind and its target. A sum's second holds where its plain terms end and where its
 * products end, and its third the constant; each term is then a word of one or two operands, and a weight. Any other
 * instruction has its first two operands in the second word, and its last in the third.
 */
final class Instruction {
    static final int HEAD = 3;
    static final int TERM = 2;

    /** Every other kind is its place among {@link #OPERATIONS}. */
    static final int SUM = -1;

    static final List<Operation> OPERATIONS = List.of(Operation.values());
    static final int DIVIDE = kind(Operation.DIVIDE);
    static final int LOG = kind(Operation.LOG);
    static final int EXP = kind(Operation.EXP);

    private Instruction() {}

    static int kind(Operation operation) {
        return OPERATIONS.indexOf(operation);
    }

    static long word(int low, int high) {
        return Integer.toUnsignedLong(low) | (long) high << 32;
    }

    static int low(long word) {
        return (int) word;
    }

    static int high(long word) {
        return (int) (word >> 32);
    }

    /** The mask keeps the JVM from unrolling a loop over terms, which seldom turns more than twice. */
    static int nextTerm(int at) {
        return (at + TERM) & Integer.MAX_VALUE;
    }
}
