package fairweather.lanes;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Has the JVM compile the vector loops. Until it does, they are a hundred times slower and put every vector on the
 * heap. It compiles a method after some thousands of calls, so nearly all of these are given nothing to do. The rest
 * go down every branch, since one that was left out would undo the compilation later.
 */
final class JitWarmUp {
    /** From about 1,500 the JVM may compile a loop before it has seen enough of the real calls, and leave it slow. */
    private static final int EMPTY_CALLS_A_ROUND = 400;

    /** It takes about 150, or 350 on a busy machine. A loop that is still slow after these probably always will be. */
    private static final int PROMPT_ROUNDS = 500;

    private static final int LATE_ROUNDS = 300;

    /** The compiler needs the processor more than the warm-up does. */
    private static final long PROMPT_PAUSE = TimeUnit.MILLISECONDS.toNanos(3);

    private static final long LATE_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

    /** Real work for one loop. */
    record Exercise(Kernel kernel, Consumer<RowMath> work) {}

    private JitWarmUp() {}

    /** Hands over the vector path once it is compiled, or else as much of it as is, and more if more follows. */
    static void run(WideMath vector, Consumer<RowMath> adopt) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean meter)) {
            return;
        }
        List<Exercise> waiting = exercises(new Rows(16, Rows.BLOCK));
        for (int round = 1; !waiting.isEmpty() && round <= PROMPT_ROUNDS + LATE_ROUNDS; round++) {
            boolean progress = waiting.removeIf(exercise -> allocatesNothing(exercise, vector, meter));
            if (waiting.isEmpty() || round == PROMPT_ROUNDS || (round > PROMPT_ROUNDS && progress)) {
                Set<Kernel> slow = EnumSet.noneOf(Kernel.class);
                for (Exercise exercise : waiting) {
                    slow.add(exercise.kernel);
                }
                adopt.accept(vector.without(slow));
            }
            vector.callWithNothingToDo(EMPTY_CALLS_A_ROUND);
            LockSupport.parkNanos(round < PROMPT_ROUNDS ? PROMPT_PAUSE : LATE_PAUSE);
        }
    }

    /** That is the sign that the processor's own instructions are used. */
    private static boolean allocatesNothing(Exercise exercise, RowMath vector, ThreadMXBean meter) {
        long before = meter.getCurrentThreadAllocatedBytes();
        exercise.work.accept(vector);
        return before >= 0 && meter.getCurrentThreadAllocatedBytes() == before;
    }

    /** They read the first three rows, and write the others. */
    static List<Exercise> exercises(Rows rows) {
        for (int i = 0; i < 3 * rows.lanes(); i++) {
            rows.set(i % 3, i / 3, 1 + i % 7);
        }
        Operand a = Operand.fixed(0);
        Operand b = Operand.moving(1);
        Operand target = Operand.fixed(3);
        Tape.Term plain = new Tape.Term(2, a);
        Tape.Term product = new Tape.Term(-1, a, b);
        List<Exercise> exercises = new ArrayList<>();
        exercises.add(exercise(
                Kernel.SUMS,
                rows,
                new Tape.Builder(rows.lanes())
                        .sum(target, 1)
                        .sum(Operand.fixed(4), 1, plain)
                        .sum(Operand.fixed(5), 1, product)
                        .apply(Operation.DIVIDE, target, target, a)
                        .sum(Operand.fixed(6), 1, plain, plain, plain, product, product)));
        for (Operation operation : Instruction.OPERATIONS) {
            Tape.Builder tape = new Tape.Builder(rows.lanes()).apply(operation, target, a, b, Operand.fixed(2));
            Kernel.of(operation).ifPresent(kernel -> exercises.add(exercise(kernel, rows, tape)));
        }
        List<LinearMap.Line> lines = new ArrayList<>();
        for (int i = 0; i < 2 * LinearMap.GROUP; i++) {
            double[] weights = i < LinearMap.GROUP ? new double[0] : new double[] {i, -1, 0.1};
            lines.add(new LinearMap.Line(Operand.fixed(3 + i), i, weights));
        }
        LinearMap map = new LinearMap(lines, 0, rows.lanes());
        Convergence convergence = new Convergence(rows, 4, 5, 3, 2);
        long[] states = new long[rows.lanes()];
        Arrays.setAll(states, Normals::mix);
        double[] sums = new double[2 * Moments.WAYS];
        exercises.add(new Exercise(Kernel.MULTIPLY, math -> map.run(math, rows, 0)));
        exercises.add(new Exercise(Kernel.REVIEW, math -> convergence.review(math, 0, 1)));
        exercises.add(new Exercise(
                Kernel.UNIFORMS, math -> math.uniforms(rows.values, rows.start(3), rows.start(4), states, 1)));
        exercises.add(new Exercise(Kernel.POLAR, math -> {
            rows.fill(3, -0.7);
            math.polar(rows.values, rows.start(3), rows.start(4), rows.start(0), rows.lanes());
        }));
        exercises.add(new Exercise(Kernel.MOMENTS, math -> math.moments(rows.values, 0, rows.lanes(), 1, sums)));
        return exercises;
    }

    private static Exercise exercise(Kernel kernel, Rows rows, Tape.Builder builder) {
        Tape tape = builder.build();
        return new Exercise(kernel, math -> tape.run(math, rows, 0, 0, rows.lanes()));
    }
}
