package fairweather.lanes;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, in nanoseconds for each value. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Rows.BLOCK)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class KernelBenchmark {
    @Param({"scalar", "vector"})
    public String path;

    private final Rows rows = new Rows(256, Rows.BLOCK);
    private final long[] states =
            LongStream.range(0, Rows.BLOCK).map(Normals::mix).toArray();
    private final Tape.Term term = new Tape.Term(0.5, Operand.fixed(0), Operand.fixed(1));
    private final Tape sum = new Tape.Builder(Rows.BLOCK)
            .sum(Operand.fixed(2), 1, term, term, term, term)
            .build();
    private final Tape exp = tape(Operation.EXP);
    private final Tape log = tape(Operation.LOG);
    private RowMath math;

    @Setup
    public void fill() {
        Processor.skipChecksOnEachVector();
        math = path.equals("vector") ? Processor.vectorMath().orElseThrow() : ScalarMath.INSTANCE;
        IntStream.range(0, 2 * Rows.BLOCK).forEach(i -> rows.set(i % 2, i / 2, 1 + i / 10.0));
    }

    private static Tape tape(Operation operation) {
        return new Tape.Builder(Rows.BLOCK)
                .apply(operation, Operand.fixed(2), Operand.fixed(0))
                .build();
    }

    @Benchmark
    public void exp() {
        exp.run(math, rows, 0, 0, Rows.BLOCK);
    }

    @Benchmark
    public void log() {
        log.run(math, rows, 0, 0, Rows.BLOCK);
    }

    @Benchmark
    public void sumOfFourProducts() {
        sum.run(math, rows, 0, 0, Rows.BLOCK);
    }

    @Benchmark
    public void pairOfNormals() {
        Normals.fill(math, rows, 3, 2, states);
    }
}
