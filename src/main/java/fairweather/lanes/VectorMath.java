package fairweather.lanes;

import static fairweather.lanes.VectorLoops.WIDTH;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends each inner loop to its vector form, or else to its scalar one. It is immutable. */
final class VectorMath implements WideMath {
    private static final ScalarMath SCALAR = ScalarMath.INSTANCE;

    /** So much of a matrix's code is run on a few lanes before the next few, so that both stay in the cache. */
    private static final int TILE = 32 * (LinearMap.GROUP + 1);

    /** By kind of instruction. */
    private final @Nullable VectorFunction[] functions = new VectorFunction[Instruction.OPERATIONS.size()];

    private final boolean wideSums;
    private final boolean wideReview;
    private final boolean wideMultiply;
    private final boolean wideUniforms;
    private final boolean widePolar;
    private final boolean wideMoments;

    VectorMath() {
        this(Set.of());
    }

    private VectorMath(Set<Kernel> slow) {
        for (Operation operation : Instruction.OPERATIONS) {
            Kernel kernel = Kernel.of(operation).orElse(null);
            if (kernel != null && !slow.contains(kernel)) {
                functions[Instruction.kind(operation)] = VectorFunction.valueOf(kernel.name());
            }
        }
        wideSums = !slow.contains(Kernel.SUMS);
        wideReview = !slow.contains(Kernel.REVIEW);
        wideMultiply = !slow.contains(Kernel.MULTIPLY);
        wideUniforms = !slow.contains(Kernel.UNIFORMS);
        widePolar = !slow.contains(Kernel.POLAR);
        wideMoments = !slow.contains(Kernel.MOMENTS);
    }

    @Override
    public WideMath without(Set<Kernel> slow) {
        return new VectorMath(slow);
    }

    @Override
    public void callWithNothingToDo(int times) {
        double[] memory = {};
        long[] words = {};
        int[] code = {};
        VectorFunction[] all = VectorFunction.values();
        for (int i = 0; i < times; i++) {
            VectorTape.sums(memory, words, 0, 0, 0);
            for (VectorFunction function : all) {
                function.run(Operation.ABS, memory, 0, 0, 0, 0, 0);
            }
            VectorLoops.review(memory, 0, 0, 0, 0, 0, 0, 0);
            VectorLoops.multiplyGroup(memory, code, 0, memory, 0, 0, 0, 0, 0);
            VectorLoops.uniforms(memory, 0, 0, words, 0);
            VectorLoops.polar(memory, 0, 0, 0, 0);
            VectorLoops.moments(memory, 0, 0, 0, memory);
        }
    }

    @Override
    public void run(double[] memory, long[] code, int shift, int first, int count) {
        if (wideSums) {
            VectorTape.run(functions, memory, code, shift, first, count);
        } else {
            SCALAR.run(memory, code, shift, first, count);
        }
    }

    @Override
    public void log(double[] memory, int target, int a, int count) {
        VectorFunction.apply(functions, Instruction.LOG, memory, target, a, a, a, count);
    }

    @Override
    public long review(
            double[] memory, int errors, int others, int open, int limit, double settled, double leeway, int count) {
        return wideReview
                ? VectorLoops.review(memory, errors, others, open, limit, settled, leeway, count)
                : SCALAR.review(memory, errors, others, open, limit, settled, leeway, count);
    }

    @Override
    public void multiply(
            double[] memory, int[] code, double[] numbers, int source, int stride, int shift, int first, int count) {
        if (!wideMultiply) {
            SCALAR.multiply(memory, code, numbers, source, stride, shift, first, count);
            return;
        }
        for (int tile = 0, next = 0; tile < code.length; tile += TILE) {
            int firstNumber = next;
            for (int lane = first; lane != first + count; lane += 2 * WIDTH) {
                next = firstNumber;
                for (int at = tile; at < Math.min(code.length, tile + TILE); at += LinearMap.GROUP + 1) {
                    VectorLoops.multiplyGroup(memory, code, at, numbers, next, source, stride, shift, lane);
                    next += LinearMap.GROUP * (1 + code[at]);
                }
            }
        }
    }

    @Override
    public void uniforms(double[] memory, int uniform, int angle, long[] states, long increment) {
        if (wideUniforms) {
            VectorLoops.uniforms(memory, uniform, angle, states, increment);
        } else {
            SCALAR.uniforms(memory, uniform, angle, states, increment);
        }
    }

    @Override
    public void polar(double[] memory, int logs, int second, int angle, int count) {
        if (widePolar) {
            VectorLoops.polar(memory, logs, second, angle, count);
        } else {
            SCALAR.polar(memory, logs, second, angle, count);
        }
    }

    @Override
    public void moments(double[] values, int from, int to, double centre, double[] sums) {
        if (wideMoments) {
            VectorLoops.moments(values, from, to, centre, sums);
        } else {
            SCALAR.moments(values, from, to, centre, sums);
        }
    }
}
