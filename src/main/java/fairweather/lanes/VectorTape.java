package fairweather.lanes;

import static fairweather.lanes.Instruction.high;
import static fairweather.lanes.Instruction.low;
import static fairweather.lanes.Operand.INDEX;
import static fairweather.lanes.Operand.decode;
import static fairweather.lanes.VectorLoops.DOUBLES;
import static fairweather.lanes.VectorLoops.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Tape} across SIMD lanes, eight vectors at a time. */
final class VectorTape {
    private static final int PASS = 8 * WIDTH;

    private VectorTape() {}

    static void run(@Nullable VectorFunction[] functions, double[] rows, long[] code, int shift, int first, int count) {
        for (int lane = first; lane != first + count; lane += PASS) {
            for (int at = 0; at != code.length; ) {
                if (high(code[at]) == Instruction.SUM) {
                    at = sums(rows, code, at, shift, lane);
                } else {
                    VectorFunction.apply(
                            functions,
                            high(code[at]),
                            rows,
                            decode(low(code[at]), shift, lane),
                            decode(low(code[at + 1]), shift, lane),
                            decode(high(code[at + 1]), shift, lane),
                            decode(low(code[at + 2]), shift, lane),
                            PASS);
                    at += Instruction.HEAD;
                }
            }
        }
    }

    /**
     * Runs sums for as long as they follow each other, and returns where they end. The JVM inlines no helper this deep
     * in vector code, so the words are decoded by hand.
     */
    static int sums(double[] rows, long[] code, int from, int shift, int lane) {
        if (code.length == 0) {
            return 0;
        }
        int at = from;
        while (at != code.length && (int) (code[at] >> 32) == Instruction.SUM) {
            int target = (int) code[at];
            long ends = code[at + 1];
            DoubleVector s0 = broadcast(DOUBLES, Double.longBitsToDouble(code[at + 2]));
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            DoubleVector s3 = s0;
            DoubleVector s4 = s0;
            DoubleVector s5 = s0;
            DoubleVector s6 = s0;
            DoubleVector s7 = s0;
            for (at += Instruction.HEAD; at != (int) ends; at = (at + Instruction.TERM) & INDEX) {
                int a = (int) code[at];
                a = (a + lane + (shift & a >> 31)) & INDEX;
                DoubleVector w = broadcast(DOUBLES, Double.longBitsToDouble(code[at + 1]));
                s0 = w.fma(fromArray(DOUBLES, rows, a), s0);
                s1 = w.fma(fromArray(DOUBLES, rows, a + WIDTH), s1);
                s2 = w.fma(fromArray(DOUBLES, rows, a + 2 * WIDTH), s2);
                s3 = w.fma(fromArray(DOUBLES, rows, a + 3 * WIDTH), s3);
                s4 = w.fma(fromArray(DOUBLES, rows, a + 4 * WIDTH), s4);
                s5 = w.fma(fromArray(DOUBLES, rows, a + 5 * WIDTH), s5);
                s6 = w.fma(fromArray(DOUBLES, rows, a + 6 * WIDTH), s6);
                s7 = w.fma(fromArray(DOUBLES, rows, a + 7 * WIDTH), s7);
            }
            for (; at != (int) (ends >> 32); at = (at + Instruction.TERM) & INDEX) {
                int a = (int) code[at];
                int b = (int) (code[at] >> 32);
                a = (a + lane + (shift & a >> 31)) & INDEX;
                b = (b + lane + (shift & b >> 31)) & INDEX;
                DoubleVector w = broadcast(DOUBLES, Double.longBitsToDouble(code[at + 1]));
                s0 = w.fma(fromArray(DOUBLES, rows, a).mul(fromArray(DOUBLES, rows, b)), s0);
                s1 = w.fma(fromArray(DOUBLES, rows, a + WIDTH).mul(fromArray(DOUBLES, rows, b + WIDTH)), s1);
                s2 = w.fma(fromArray(DOUBLES, rows, a + 2 * WIDTH).mul(fromArray(DOUBLES, rows, b + 2 * WIDTH)), s2);
                s3 = w.fma(fromArray(DOUBLES, rows, a + 3 * WIDTH).mul(fromArray(DOUBLES, rows, b + 3 * WIDTH)), s3);
                s4 = w.fma(fromArray(DOUBLES, rows, a + 4 * WIDTH).mul(fromArray(DOUBLES, rows, b + 4 * WIDTH)), s4);
                s5 = w.fma(fromArray(DOUBLES, rows, a + 5 * WIDTH).mul(fromArray(DOUBLES, rows, b + 5 * WIDTH)), s5);
                s6 = w.fma(fromArray(DOUBLES, rows, a + 6 * WIDTH).mul(fromArray(DOUBLES, rows, b + 6 * WIDTH)), s6);
                s7 = w.fma(fromArray(DOUBLES, rows, a + 7 * WIDTH).mul(fromArray(DOUBLES, rows, b + 7 * WIDTH)), s7);
            }
            target = (target + lane + (shift & target >> 31)) & INDEX;
            s0.intoArray(rows, target);
            s1.intoArray(rows, target + WIDTH);
            s2.intoArray(rows, target + 2 * WIDTH);
            s3.intoArray(rows, target + 3 * WIDTH);
            s4.intoArray(rows, target + 4 * WIDTH);
            s5.intoArray(rows, target + 5 * WIDTH);
            s6.intoArray(rows, target + 6 * WIDTH);
            s7.intoArray(rows, target + 7 * WIDTH);
        }
        return at;
    }
}
