package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VectorMathTest {
    private static final double[] AWKWARD = {
        0,
        -0.0,
        1,
        -1,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        709.5,
        -740
    };

    private static double[] after(int exercise, RowMath math, long seed) {
        Rows rows = new Rows(16, Rows.BLOCK);
        Consumer<RowMath> run = JitWarmUp.exercises(rows).get(exercise).work();
        Random random = new Random(seed);
        for (int i = 0; i < 6 * Rows.BLOCK; i++) {
            boolean awkward = seed % 2 == 0 && random.nextInt(3) == 0;
            rows.set(
                    i % 6,
                    i / 6,
                    awkward ? AWKWARD[random.nextInt(AWKWARD.length)] : Math.exp(2 * random.nextGaussian()));
        }
        run.accept(math);
        return rows.values;
    }

    @Test
    void everyInnerLoopGivesTheScalarPathsBits() {
        Assumptions.assumeTrue(Elementary.FUSED, "the vector path needs a fused multiply-add");
        WideMath vector = Processor.vectorMath().orElseThrow();
        assertScalarBits(vector);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void soDoTheOthersWhenOneIsLeftOnTheScalarPath(Kernel slow) {
        Assumptions.assumeTrue(Elementary.FUSED, "the vector path needs a fused multiply-add");
        assertScalarBits(Processor.vectorMath().orElseThrow().without(Set.of(slow)));
    }

    @Test
    void normalDrawsHaveTheScalarPathsBits() {
        Assumptions.assumeTrue(Elementary.FUSED, "the vector path needs a fused multiply-add");
        assertThat(normals(Processor.vectorMath().orElseThrow())).isEqualTo(normals(ScalarMath.INSTANCE));
    }

    private static double[] normals(RowMath math) {
        Rows rows = new Rows(Normals.rowsFor(21), Rows.BLOCK);
        Normals.fill(math, rows, 0, 21, new Random(1).longs(Rows.BLOCK).toArray());
        return rows.values;
    }

    @Test
    void everyKernelIsWarmedUp() {
        assertThat(JitWarmUp.exercises(new Rows(16, Rows.BLOCK)))
                .extracting(JitWarmUp.Exercise::kernel)
                .contains(Kernel.values());
    }

    private static void assertScalarBits(RowMath vector) {
        for (int exercise = 0;
                exercise < JitWarmUp.exercises(new Rows(16, Rows.BLOCK)).size();
                exercise++) {
            for (long seed = 0; seed < 40; seed++) {
                assertThat(Arrays.mismatch(after(exercise, vector, seed), after(exercise, ScalarMath.INSTANCE, seed)))
                        .as("first difference in loop %s with seed %s", exercise, seed)
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void aTapeRefusesRowsThatItWouldOverrun() {
        Tape tape = new Tape.Builder(Rows.BLOCK).sum(Operand.moving(2), 1).build();
        Rows rows = new Rows(4, Rows.BLOCK);
        tape.run(rows, 1);
        assertThat(rows.get(3, 0)).isOne();
        assertThatThrownBy(() -> tape.run(rows, 2)).hasMessageContaining("not laid out");
        assertThatThrownBy(() -> tape.run(rows, -3)).hasMessageContaining("not laid out");
        assertThatThrownBy(() -> tape.run(new Rows(400, 8), 0)).hasMessageContaining("not laid out");
    }
}
