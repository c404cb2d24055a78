package fairweather.lanes;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs every inner loop down every branch until the JVM has compiled it. A branch left out would undo that later. */
final class Rehearsal {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);
    private static final int LANES = Rows.BLOCK;
    private static final int REPEATS = 20;

    /** A compiled loop is at worst about as quick as the scalar one, and one that is not is many times slower. */
    private static final double NEAR = 1.5;

    private Rehearsal() {}

    static boolean provesQuicker(RowMath vector) {
        List<Consumer<RowMath>> waiting = new ArrayList<>(exercises(new Rows(16, LANES)));
        long start = System.nanoTime();
        while (!waiting.isEmpty() && System.nanoTime() - start < PATIENCE) {
            waiting.removeIf(exercise -> time(exercise, vector) < NEAR * time(exercise, ScalarMath.INSTANCE));
            // The compiler needs the processor more than this does.
            LockSupport.parkNanos(1_000_000);
        }

        return waiting.isEmpty();
    }

    /** The least of several, since other threads may interrupt. */
    private static long time(Consumer<RowMath> exercise, RowMath math) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            exercise.accept(math);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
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
        long[] states = new long[rows.lanes()];
        double[] sums = new double[2 * Moments.WAYS];
        List<Consumer<RowMath>> exercises = new ArrayList<>(List.of(
                math -> map.run(math, rows, 0),
                math -> new Convergence(rows, 4, 5, 1, 2).review(math, 0, 1),
                math -> Normals.fill(math, rows, 3, 2, states),
                math -> math.moments(rows.values, 0, 4 * rows.lanes(), 1, sums)));
        tapes.forEach(tape -> exercises.add(math -> tape.run(math, rows, 0, 0, rows.lanes())));
        return exercises;
    }
}
