package fairweather.lanes;

import static fairweather.lanes.VectorLoops.DOUBLES;
import static fairweather.lanes.VectorLoops.LONGS;
import static fairweather.lanes.VectorLoops.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Operation}s across SIMD lanes, under the names of their {@link Kernel}s, each mirroring its scalar form
 * step for step. Called through a table, each is compiled alone. Inlined together they would pass the JVM's limits, and
 * box. So may a shorthand such as {@code or}, on a vector that is carried round a loop.
 */
enum VectorFunction {
    /** Gives up if some value lies outside the plain range. */
    EXP {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            LongVector outside = LongVector.zero(LONGS);
            for (int i = 0; i != count; i += WIDTH) {
                DoubleVector x = fromArray(DOUBLES, memory, a + i);
                outside = outside.lanewise(
                        OR, x.reinterpretAsLongs().and(Long.MAX_VALUE).add(Long.MAX_VALUE - PLAIN_EXP_BITS));
                DoubleVector rounded = x.fma(Elementary.LOG2_E, Elementary.ROUNDER);
                DoubleVector k = rounded.sub(Elementary.ROUNDER);
                DoubleVector r = k.fma(
                        broadcast(DOUBLES, -Elementary.LN2_LOW), k.fma(broadcast(DOUBLES, -Elementary.LN2_HIGH), x));
                DoubleVector q = r.mul(r);
                DoubleVector even = q.fma(1.0 / 479001600, 1.0 / 3628800)
                        .fma(q, broadcast(DOUBLES, 1.0 / 40320))
                        .fma(q, broadcast(DOUBLES, 1.0 / 720));
                even = even.fma(q, broadcast(DOUBLES, 1.0 / 24)).fma(q, broadcast(DOUBLES, 0.5));
                DoubleVector odd = q.fma(1.0 / 6227020800L, 1.0 / 39916800)
                        .fma(q, broadcast(DOUBLES, 1.0 / 362880))
                        .fma(q, broadcast(DOUBLES, 1.0 / 5040));
                odd = odd.fma(q, broadcast(DOUBLES, 1.0 / 120)).fma(q, broadcast(DOUBLES, 1.0 / 6));
                DoubleVector power = rounded.reinterpretAsLongs()
                        .lanewise(LSHL, 52)
                        .add(Elementary.ONE_BITS)
                        .reinterpretAsDoubles();
                odd.fma(r, even).fma(q, r).add(1).mul(power).intoArray(memory, target + i);
            }
            return outside.reduceLanes(OR);
        }
    },
    /** Gives up if some value is not a positive, normal number. */
    LOG {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            LongVector outside = LongVector.zero(LONGS);
            for (int i = 0; i != count; i += WIDTH) {
                LongVector x = fromArray(DOUBLES, memory, a + i).reinterpretAsLongs();
                outside = outside.lanewise(
                        OR,
                        x.sub(LEAST_BITS)
                                .lanewise(OR, x.add(Long.MAX_VALUE - MOST_BITS))
                                .lanewise(OR, x));
                LongVector bits = x.add(Elementary.ONE_BITS - Elementary.ROOT_HALF_BITS);
                DoubleVector k = bits.lanewise(LSHR, 52)
                        .or(TWO_52_BITS)
                        .reinterpretAsDoubles()
                        .sub(0x1p52 + 1023);
                DoubleVector f = bits.and(Elementary.MANTISSA)
                        .add(Elementary.ROOT_HALF_BITS)
                        .reinterpretAsDoubles()
                        .sub(1);
                DoubleVector s = f.div(f.add(2));
                DoubleVector z = s.mul(s);
                DoubleVector w = z.mul(z);
                DoubleVector odd = w.fma(2.0 / 19, 2.0 / 15)
                        .fma(w, broadcast(DOUBLES, 2.0 / 11))
                        .fma(w, broadcast(DOUBLES, 2.0 / 7))
                        .fma(w, broadcast(DOUBLES, 2.0 / 3));
                DoubleVector even = w.fma(2.0 / 21, 2.0 / 17)
                        .fma(w, broadcast(DOUBLES, 2.0 / 13))
                        .fma(w, broadcast(DOUBLES, 2.0 / 9))
                        .fma(w, broadcast(DOUBLES, 2.0 / 5));
                DoubleVector half = f.mul(f).mul(0.5);
                DoubleVector small = s.fma(even.fma(z, odd).fma(z, half), k.mul(Elementary.LN2_LOW));
                k.fma(broadcast(DOUBLES, Elementary.LN2_HIGH), f.sub(half.sub(small)))
                        .intoArray(memory, target + i);
            }
            return outside.reduceLanes(OR);
        }
    },
    DIVIDE {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            for (int i = 0; i != count; i += WIDTH) {
                fromArray(DOUBLES, memory, a + i)
                        .div(fromArray(DOUBLES, memory, b + i))
                        .intoArray(memory, target + i);
            }
            return 0;
        }
    },
    SIMPLE {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            for (int i = 0; i != count; i += WIDTH) {
                DoubleVector x = fromArray(DOUBLES, memory, a + i);
                DoubleVector y = fromArray(DOUBLES, memory, b + i);
                switch (operation) {
                    case SQRT -> x.sqrt().intoArray(memory, target + i);
                    case ABS -> x.abs().intoArray(memory, target + i);
                    case MIN -> x.min(y).intoArray(memory, target + i);
                    default -> x.max(y).intoArray(memory, target + i);
                }
            }
            return 0;
        }
    },
    COMPARE {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            double ifLess = operation == Operation.EQUAL ? 0 : 1;
            double ifEqual = operation == Operation.LESS ? 0 : 1;
            for (int i = 0; i != count; i += WIDTH) {
                DoubleVector x = fromArray(DOUBLES, memory, a + i);
                DoubleVector y = fromArray(DOUBLES, memory, b + i);
                broadcast(DOUBLES, Double.NaN)
                        .blend(ifLess, x.lt(y))
                        .blend(ifEqual, x.eq(y))
                        .blend(0.0, y.lt(x))
                        .intoArray(memory, target + i);
            }
            return 0;
        }
    },
    AND {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            for (int i = 0; i != count; i += WIDTH) {
                DoubleVector x = fromArray(DOUBLES, memory, a + i);
                DoubleVector y = fromArray(DOUBLES, memory, b + i);
                // The sum of the sizes equals itself unless one of them is NaN.
                DoubleVector both = x.abs().add(y.abs());
                broadcast(DOUBLES, Double.NaN)
                        .blend(1.0, both.eq(both))
                        .blend(0.0, x.eq(0))
                        .blend(0.0, y.eq(0))
                        .intoArray(memory, target + i);
            }
            return 0;
        }
    },
    CHOOSE {
        @Override
        long run(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
            if (count == 0) {
                return 0;
            }
            for (int i = 0; i != count; i += WIDTH) {
                DoubleVector condition = fromArray(DOUBLES, memory, a + i);
                condition
                        .blend(fromArray(DOUBLES, memory, b + i), condition.eq(condition))
                        .blend(fromArray(DOUBLES, memory, c + i), condition.eq(0))
                        .intoArray(memory, target + i);
            }
            return 0;
        }
    };

    private static final long TWO_52_BITS = Double.doubleToRawLongBits(0x1p52);
    private static final long LEAST_BITS = Double.doubleToRawLongBits(Double.MIN_NORMAL);
    private static final long MOST_BITS = Double.doubleToRawLongBits(Double.MAX_VALUE);
    private static final long PLAIN_EXP_BITS = Double.doubleToRawLongBits(Elementary.PLAIN_EXP);

    private static final Operation[] OPERATIONS = Instruction.OPERATIONS.toArray(new Operation[0]);

    /** Gives a negative number if the row must go by the scalar path after all. */
    abstract long run(Operation operation, double[] memory, int target, int a, int b, int c, int count);

    /** By the scalar path if the table has no function for this kind of instruction. */
    static void apply(
            @Nullable VectorFunction[] table, int kind, double[] memory, int target, int a, int b, int c, int count) {
        VectorFunction function = table[kind];
        if (function == null || function.run(OPERATIONS[kind], memory, target, a, b, c, count) < 0) {
            ScalarMath.INSTANCE.apply(OPERATIONS[kind], memory, target, a, b, c, count);
        }
    }
}
