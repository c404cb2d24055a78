package fairweather.lanes;

import static fairweather.lanes.Elementary.fma;
import static fairweather.lanes.Instruction.high;
import static fairweather.lanes.Instruction.low;
import static fairweather.lanes.Operand.decode;

/** The inner loops for any Java on any processor. They define the digits that the vector path must give. */
final class ScalarMath implements RowMath {
    static final ScalarMath INSTANCE = new ScalarMath();

    private ScalarMath() {}

    @Override
    public void run(double[] memory, long[] code, int shift, int first, int count) {
        for (int at = 0; at < code.length; ) {
            if (high(code[at]) == Instruction.SUM) {
                int lane = first;
                for (; lane + 8 <= first + count; lane += 8) {
                    sumEight(memory, code, at, shift, lane);
                }
                for (; lane < first + count; lane++) {
                    sum(memory, code, at, shift, lane);
                }
                at = high(code[at + 1]);
            } else {
                apply(
                        Instruction.OPERATIONS.get(high(code[at])),
                        memory,
                        decode(low(code[at]), shift, first),
                        decode(low(code[at + 1]), shift, first),
                        decode(high(code[at + 1]), shift, first),
                        decode(low(code[at + 2]), shift, first),
                        count);
                at += Instruction.HEAD;
            }
        }
    }

    private static void sum(double[] memory, long[] code, int head, int shift, int lane) {
        double sum = Double.longBitsToDouble(code[head + 2]);
        int at = head + Instruction.HEAD;
        for (; at != low(code[head + 1]); at = Instruction.nextTerm(at)) {
            sum = fma(memory[decode(low(code[at]), shift, lane)], Double.longBitsToDouble(code[at + 1]), sum);
        }
        for (; at != high(code[head + 1]); at = Instruction.nextTerm(at)) {
            sum = fma(
                    memory[decode(low(code[at]), shift, lane)] * memory[decode(high(code[at]), shift, lane)],
                    Double.longBitsToDouble(code[at + 1]),
                    sum);
        }
        memory[decode(low(code[head]), shift, lane)] = sum;
    }

    private static void sumEight(double[] memory, long[] code, int head, int shift, int lane) {
        double s0 = Double.longBitsToDouble(code[head + 2]);
        double s1 = s0;
        double s2 = s0;
        double s3 = s0;
        double s4 = s0;
        double s5 = s0;
        double s6 = s0;
        double s7 = s0;
        int at = head + Instruction.HEAD;
        for (; at != low(code[head + 1]); at = Instruction.nextTerm(at)) {
            int a = decode(low(code[at]), shift, lane);
            double w = Double.longBitsToDouble(code[at + 1]);
            s0 = fma(memory[a], w, s0);
            s1 = fma(memory[a + 1], w, s1);
            s2 = fma(memory[a + 2], w, s2);
            s3 = fma(memory[a + 3], w, s3);
            s4 = fma(memory[a + 4], w, s4);
            s5 = fma(memory[a + 5], w, s5);
            s6 = fma(memory[a + 6], w, s6);
            s7 = fma(memory[a + 7], w, s7);
        }
        for (; at != high(code[head + 1]); at = Instruction.nextTerm(at)) {
            int a = decode(low(code[at]), shift, lane);
            int b = decode(high(code[at]), shift, lane);
            double w = Double.longBitsToDouble(code[at + 1]);
            s0 = fma(memory[a] * memory[b], w, s0);
            s1 = fma(memory[a + 1] * memory[b + 1], w, s1);
            s2 = fma(memory[a + 2] * memory[b + 2], w, s2);
            s3 = fma(memory[a + 3] * memory[b + 3], w, s3);
            s4 = fma(memory[a + 4] * memory[b + 4], w, s4);
            s5 = fma(memory[a + 5] * memory[b + 5], w, s5);
            s6 = fma(memory[a + 6] * memory[b + 6], w, s6);
            s7 = fma(memory[a + 7] * memory[b + 7], w, s7);
        }
        int target = decode(low(code[head]), shift, lane);
        memory[target] = s0;
        memory[target + 1] = s1;
        memory[target + 2] = s2;
        memory[target + 3] = s3;
        memory[target + 4] = s4;
        memory[target + 5] = s5;
        memory[target + 6] = s6;
        memory[target + 7] = s7;
    }

    void apply(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
        switch (operation) {
            case LOG -> log(memory, target, a, count);
            case EXP -> exp(memory, target, a, count);
            case DIVIDE -> divide(memory, target, a, b, count);
            default -> other(operation, memory, target, a, b, c, count);
        }
    }

    @Override
    public void log(double[] memory, int target, int a, int count) {
        for (int i = 0; i < count; i++) {
            memory[target + i] = Elementary.log(memory[a + i]);
        }
    }

    private static void exp(double[] memory, int target, int a, int count) {
        for (int i = 0; i < count; i++) {
            memory[target + i] = Elementary.exp(memory[a + i]);
        }
    }

    private static void divide(double[] memory, int target, int a, int b, int count) {
        for (int i = 0; i < count; i++) {
            memory[target + i] = memory[a + i] / memory[b + i];
        }
    }

    private static void other(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
        for (int i = 0; i < count; i++) {
            memory[target + i] = operation.apply(memory[a + i], memory[b + i], memory[c + i]);
        }
    }

    @Override
    public long review(
            double[] memory, int errors, int others, int open, int limit, double settled, double leeway, int count) {
        long found = 0;
        for (int i = 0; i < count; i++) {
            double error = Math.max(memory[errors + i], memory[others + i]);
            double stillOpen = error <= settled ? 0 : memory[open + i];
            double allowed = error * stillOpen <= memory[limit + i]
                    ? Math.min(memory[limit + i], error * leeway)
                    : Convergence.STRAYED;
            memory[open + i] = stillOpen;
            memory[limit + i] = allowed;
            found |= Double.doubleToRawLongBits(stillOpen) | (Double.doubleToRawLongBits(allowed) & Long.MIN_VALUE);
        }
        return found;
    }

    @Override
    public void multiply(
            double[] memory, int[] code, double[] numbers, int source, int stride, int shift, int first, int count) {
        for (int at = 0, number = 0;
                at < code.length;
                number += LinearMap.GROUP * (1 + code[at]), at += LinearMap.GROUP + 1) {
            for (int lane = first; lane < first + count; lane++) {
                multiplyGroup(memory, code, at, numbers, number, source, stride, shift, lane);
            }
        }
    }

    private static void multiplyGroup(
            double[] memory,
            int[] code,
            int at,
            double[] numbers,
            int number,
            int source,
            int stride,
            int shift,
            int lane) {
        double s0 = numbers[number];
        double s1 = numbers[number + 1];
        double s2 = numbers[number + 2];
        double s3 = numbers[number + 3];
        int end = number + 4 * code[at];
        for (int weight = number + 4, row = source + lane; weight <= end; weight += 4, row += stride) {
            double z = memory[row];
            s0 = fma(z, numbers[weight], s0);
            s1 = fma(z, numbers[weight + 1], s1);
            s2 = fma(z, numbers[weight + 2], s2);
            s3 = fma(z, numbers[weight + 3], s3);
        }
        memory[Operand.decode(code[at + 1], shift, lane)] = s0;
        memory[Operand.decode(code[at + 2], shift, lane)] = s1;
        memory[Operand.decode(code[at + 3], shift, lane)] = s2;
        memory[Operand.decode(code[at + 4], shift, lane)] = s3;
    }

    @Override
    public void uniforms(double[] memory, int uniform, int angle, long[] states, long increment) {
        for (int i = 0; i < states.length; i++) {
            long bits = Normals.mix(states[i] + increment);
            memory[uniform + i] = Double.longBitsToDouble((bits >>> 24 << 12) | Normals.RADIUS_BITS) - 1;
            memory[angle + i] =
                    (Double.longBitsToDouble((bits << 40 >>> 12) | Normals.ANGLE_BITS) - 1.5) * (Math.PI / 2);
        }
    }

    /** The sine and cosine of the quarter angle come from their Taylor series, and are doubled twice. */
    @Override
    public void polar(double[] memory, int logs, int second, int angle, int count) {
        for (int i = 0; i < count; i++) {
            double h = memory[angle + i];
            double q = h * h;
            double sine = fma(fma(fma(q, -1.0 / 39916800, 1.0 / 362880), q, -1.0 / 5040), q, 1.0 / 120);
            sine = fma(fma(sine, q, -1.0 / 6), q, 1) * h;
            double cosine = fma(fma(fma(q, -1.0 / 3628800, 1.0 / 40320), q, -1.0 / 720), q, 1.0 / 24);
            cosine = fma(fma(cosine, q, -0.5), q, 1);
            double halfSine = sine * cosine * 2;
            double halfCosine = (cosine - sine) * (cosine + sine);
            double radius = Math.sqrt(memory[logs + i] * -2);
            memory[logs + i] = halfSine * halfCosine * 2 * radius;
            memory[second + i] = (halfCosine - halfSine) * (halfCosine + halfSine) * radius;
        }
    }

    @Override
    public void moments(double[] values, int from, int to, double centre, double[] sums) {
        for (int i = from; i < to; i++) {
            double distance = values[i] - centre;
            if (Double.isFinite(distance)) {
                int way = (i - from) % Moments.WAYS;
                sums[way] += distance;
                sums[Moments.WAYS + way] += distance * distance;
            }
        }
    }
}
