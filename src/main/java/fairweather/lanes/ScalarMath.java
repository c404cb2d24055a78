package fairweather.lanes;

import static fairweather.lanes.Elementary.fma;

/** The inner loops for any Java on any processor. They define the digits that the vector path must give. */
final class ScalarMath implements RowMath {
    static final ScalarMath INSTANCE = new ScalarMath();

    private ScalarMath() {}

    @Override
    public void sum(
            double[] memory, int[] code, int at, double[] numbers, int number, int shift, int first, int count) {
        int lane = first;
        for (; lane + 4 <= first + count; lane += 4) {
            sumFour(memory, code, at, numbers, number, shift, lane);
        }
        for (; lane < first + count; lane++) {
            double sum = numbers[number];
            int next = at + 3;
            int weight = number + 1;
            for (int i = 0; i < code[at + 1]; i++) {
                sum = fma(memory[lane + Operand.decode(code[next++], shift)], numbers[weight++], sum);
            }
            for (int i = 0; i < code[at + 2]; i++) {
                sum = fma(
                        memory[lane + Operand.decode(code[next++], shift)]
                                * memory[lane + Operand.decode(code[next++], shift)],
                        numbers[weight++],
                        sum);
            }
            memory[lane + Operand.decode(code[at], shift)] = sum;
        }
    }

    private static void sumFour(
            double[] memory, int[] code, int at, double[] numbers, int number, int shift, int lane) {
        double s0 = numbers[number];
        double s1 = s0;
        double s2 = s0;
        double s3 = s0;
        int next = at + 3;
        int weight = number + 1;
        for (int end = next + code[at + 1]; next < end; next++) {
            int a = lane + Operand.decode(code[next], shift);
            double w = numbers[weight++];
            s0 = fma(memory[a], w, s0);
            s1 = fma(memory[a + 1], w, s1);
            s2 = fma(memory[a + 2], w, s2);
            s3 = fma(memory[a + 3], w, s3);
        }
        for (int end = next + 2 * code[at + 2]; next < end; next += 2) {
            int a = lane + Operand.decode(code[next], shift);
            int b = lane + Operand.decode(code[next + 1], shift);
            double w = numbers[weight++];
            s0 = fma(memory[a] * memory[b], w, s0);
            s1 = fma(memory[a + 1] * memory[b + 1], w, s1);
            s2 = fma(memory[a + 2] * memory[b + 2], w, s2);
            s3 = fma(memory[a + 3] * memory[b + 3], w, s3);
        }
        int target = lane + Operand.decode(code[at], shift);
        memory[target] = s0;
        memory[target + 1] = s1;
        memory[target + 2] = s2;
        memory[target + 3] = s3;
    }

    @Override
    public void apply(Operation operation, double[] memory, int target, int a, int b, int c, int count) {
        switch (operation) {
            case LOG -> log(memory, target, a, count);
            case EXP -> exp(memory, target, a, count);
            case DIVIDE -> divide(memory, target, a, b, count);
            default -> other(operation, memory, target, a, b, c, count);
        }
    }

    private static void log(double[] memory, int target, int a, int count) {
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
        memory[lane + Operand.decode(code[at + 1], shift)] = s0;
        memory[lane + Operand.decode(code[at + 2], shift)] = s1;
        memory[lane + Operand.decode(code[at + 3], shift)] = s2;
        memory[lane + Operand.decode(code[at + 4], shift)] = s3;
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
