package fairweather.lanes;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Has the JVM compile the vector loops. Until it does, they are a hundred times slower and put every vector on the
 * heap. It compiles a method after some thousands of calls, so nearly all of these are given nothing to do. The rest
 * go down every branch, since one that was left out would undo the compilation later.
 */
final class Rehearsal {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);
    /** From about 1,500 the JVM may compile a loop before it has seen enough of the real calls, and leave it slow. */
    private static final int EMPTY_CALLS_A_ROUND = 400;

    private Rehearsal() {}

    /** Whether each loop has come to run without allocating, as it does once the processor's instructions are used. */
    static boolean succeeds(RowMath vector) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean meter)) {
            return false;
        }
        List<Consumer<RowMath>> waiting = exercises(new Rows(16, Rows.BLOCK));
        long start = System.nanoTime();
        while (!waiting.isEmpty() && System.nanoTime() - start < PATIENCE) {
            waiting.removeIf(exercise -> {
                long before = meter.getCurrentThreadAllocatedBytes();
                exercise.accept(vector);
                return before >= 0 && meter.getCurrentThreadAllocatedBytes() == before;
            });
            vector.callWithNothingToDo(EMPTY_CALLS_A_ROUND);
            // The compiler needs the processor more than this does.
            LockSupport.parkNanos(3_000_000);
        }
        return waiting.isEmpty();
    }

    /** They read the first three rows, and write the others. */
    static List<Consumer<RowMath>> exercises(Rows rows) {
        Operand a = Operand.fixed(0);
        Operand b = Operand.moving(1);
        Operand target = Operand.fixed(3);
        IntStream.range(0, 3 * rows.lanes()).forEach(i -> rows.set(i % 3, i / 3, 1 + i % 7));
        Tape.Term plain = new Tape.Term(2, a);
        Tape.Term product = new Tape.Term(-1, a, b);
        List<Tape> tapes = new ArrayList<>(List.of(new Tape.Builder(rows.lanes())
                .sum(target, 1)
                .sum(target, 1, plain)
                .sum(target, 1, product)
                .sum(target, 1, plain, plain, plain, product, product)
                .apply(Operation.DIVIDE, target, target, a)
                .sum(target, 1, new Tape.Term(1, target))
                .build()));
        for (Operation operation : EnumSet.complementOf(EnumSet.of(Operation.POWER))) {
            tapes.add(new Tape.Builder(rows.lanes())
                    .apply(operation, target, a, b, Operand.fixed(2))
                    .build());
        }
        LinearMap map = new LinearMap(
                IntStream.range(0, 8)
                        .mapToObj(i -> new LinearMap.Line(Operand.fixed(3 + i), i, new double[3 * (i / 4)]))
                        .toList(),
                0,
                rows.lanes());
        Convergence convergence = new Convergence(rows, 4, 5, 1, 2);
        long[] states = new long[rows.lanes()];
        double[] sums = new double[2 * Moments.WAYS];
        List<Consumer<RowMath>> exercises = new ArrayList<>(List.of(
                math -> map.run(math, rows, 0),
                math -> convergence.review(math, 0, 1),
                math -> Normals.fill(math, rows, 3, 2, states),
                math -> math.moments(rows.values, 0, rows.lanes(), 1, sums)));
        tapes.forEach(tape -> exercises.add(math -> tape.run(math, rows, 0, 0, rows.lanes())));
        return exercises;
    }
}
