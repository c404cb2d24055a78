package fairweather.lanes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Inner loops across SIMD lanes, at the processor's own width. Each mirrors its namesake in {@link ScalarMath} step for
 * step. Vectors stay within one method, since one that is passed on may end up on the heap.
 *
 * <p>Each returns early when it has nothing to do, so that the {@link JitWarmUp} does not make its loop seem short.
 */
final class VectorLoops {
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.length() > Moments.WAYS
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, DOUBLES.vectorShape());
    static final int WIDTH = DOUBLES.length();

    private VectorLoops() {}

    static long review(
            double[] memory, int errors, int others, int open, int limit, double settled, double leeway, int count) {
        if (count == 0) {
            return 0;
        }
        LongVector found = LongVector.zero(LONGS);
        for (int i = 0; i != count; i += WIDTH) {
            DoubleVector error = fromArray(DOUBLES, memory, errors + i).max(fromArray(DOUBLES, memory, others + i));
            DoubleVector stillOpen = fromArray(DOUBLES, memory, open + i).blend(0.0, error.compare(LE, settled));
            DoubleVector allowed = fromArray(DOUBLES, memory, limit + i);
            allowed = broadcast(DOUBLES, Convergence.STRAYED)
                    .blend(allowed.min(error.mul(leeway)), error.mul(stillOpen).compare(LE, allowed));
            stillOpen.intoArray(memory, open + i);
            allowed.intoArray(memory, limit + i);
            found = found.lanewise(
                    OR, allowed.reinterpretAsLongs().and(Long.MIN_VALUE).lanewise(OR, stillOpen.reinterpretAsLongs()));
        }
        return found.reduceLanes(OR);
    }

    static void multiplyGroup(
            double[] memory,
            int[] code,
            int at,
            double[] numbers,
            int number,
            int source,
            int stride,
            int shift,
            int lane) {
        if (code.length == 0) {
            return;
        }
        DoubleVector s0 = broadcast(DOUBLES, numbers[number]);
        DoubleVector s1 = broadcast(DOUBLES, numbers[number + 1]);
        DoubleVector s2 = broadcast(DOUBLES, numbers[number + 2]);
        DoubleVector s3 = broadcast(DOUBLES, numbers[number + 3]);
        DoubleVector t0 = s0;
        DoubleVector t1 = s1;
        DoubleVector t2 = s2;
        DoubleVector t3 = s3;
        int end = number + 4 * (code[at] + 1);
        for (int weight = number + 4, row = source + lane; weight != end; weight += 4, row += stride) {
            DoubleVector y = fromArray(DOUBLES, memory, row);
            DoubleVector z = fromArray(DOUBLES, memory, row + WIDTH);
            s0 = y.fma(broadcast(DOUBLES, numbers[weight]), s0);
            t0 = z.fma(broadcast(DOUBLES, numbers[weight]), t0);
            s1 = y.fma(broadcast(DOUBLES, numbers[weight + 1]), s1);
            t1 = z.fma(broadcast(DOUBLES, numbers[weight + 1]), t1);
            s2 = y.fma(broadcast(DOUBLES, numbers[weight + 2]), s2);
            t2 = z.fma(broadcast(DOUBLES, numbers[weight + 2]), t2);
            s3 = y.fma(broadcast(DOUBLES, numbers[weight + 3]), s3);
            t3 = z.fma(broadcast(DOUBLES, numbers[weight + 3]), t3);
        }
        s0.intoArray(memory, Operand.decode(code[at + 1], shift, lane));
        t0.intoArray(memory, Operand.decode(code[at + 1], shift, lane) + WIDTH);
        s1.intoArray(memory, Operand.decode(code[at + 2], shift, lane));
        t1.intoArray(memory, Operand.decode(code[at + 2], shift, lane) + WIDTH);
        s2.intoArray(memory, Operand.decode(code[at + 3], shift, lane));
        t2.intoArray(memory, Operand.decode(code[at + 3], shift, lane) + WIDTH);
        s3.intoArray(memory, Operand.decode(code[at + 4], shift, lane));
        t3.intoArray(memory, Operand.decode(code[at + 4], shift, lane) + WIDTH);
    }

    static void uniforms(double[] memory, int uniform, int angle, long[] states, long increment) {
        if (states.length == 0) {
            return;
        }
        for (int i = 0; i != states.length; i += WIDTH) {
            LongVector z = LongVector.fromArray(LONGS, states, i).add(increment);
            z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(Normals.FIRST_MIXER);
            z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(Normals.SECOND_MIXER);
            z = z.lanewise(XOR, z.lanewise(LSHR, 31));
            z.lanewise(LSHR, 24)
                    .lanewise(LSHL, 12)
                    .or(Normals.RADIUS_BITS)
                    .reinterpretAsDoubles()
                    .sub(1)
                    .intoArray(memory, uniform + i);
            z.lanewise(LSHL, 40)
                    .lanewise(LSHR, 12)
                    .or(Normals.ANGLE_BITS)
                    .reinterpretAsDoubles()
                    .sub(1.5)
                    .mul(Math.PI / 2)
                    .intoArray(memory, angle + i);
        }
    }

    static void polar(double[] memory, int logs, int second, int angle, int count) {
        if (count == 0) {
            return;
        }
        for (int i = 0; i != count; i += WIDTH) {
            DoubleVector h = fromArray(DOUBLES, memory, angle + i);
            DoubleVector q = h.mul(h);
            DoubleVector sine = q.fma(-1.0 / 39916800, 1.0 / 362880)
                    .fma(q, broadcast(DOUBLES, -1.0 / 5040))
                    .fma(q, broadcast(DOUBLES, 1.0 / 120));
            sine = sine.fma(q, broadcast(DOUBLES, -1.0 / 6))
                    .fma(q, broadcast(DOUBLES, 1))
                    .mul(h);
            DoubleVector cosine = q.fma(-1.0 / 3628800, 1.0 / 40320)
                    .fma(q, broadcast(DOUBLES, -1.0 / 720))
                    .fma(q, broadcast(DOUBLES, 1.0 / 24));
            cosine = cosine.fma(q, broadcast(DOUBLES, -0.5)).fma(q, broadcast(DOUBLES, 1));
            DoubleVector halfSine = sine.mul(cosine).mul(2);
            DoubleVector halfCosine = cosine.sub(sine).mul(cosine.add(sine));
            DoubleVector radius = fromArray(DOUBLES, memory, logs + i).mul(-2).sqrt();
            halfSine.mul(halfCosine).mul(2).mul(radius).intoArray(memory, logs + i);
            halfCosine.sub(halfSine).mul(halfCosine.add(halfSine)).mul(radius).intoArray(memory, second + i);
        }
    }

    static void moments(double[] values, int from, int to, double centre, double[] sums) {
        if (from == to) {
            return;
        }
        for (int i = 0; i != to - from; i += WIDTH) {
            int way = i & (Moments.WAYS - 1);
            DoubleVector distance = fromArray(DOUBLES, values, from + i).sub(centre);
            distance = DoubleVector.zero(DOUBLES).blend(distance, distance.abs().lt(Double.POSITIVE_INFINITY));
            fromArray(DOUBLES, sums, way).add(distance).intoArray(sums, way);
            fromArray(DOUBLES, sums, Moments.WAYS + way)
                    .add(distance.mul(distance))
                    .intoArray(sums, Moments.WAYS + way);
        }
    }
}
