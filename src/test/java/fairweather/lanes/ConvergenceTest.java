package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private static final int OPEN = 2;
    private static final int LIMIT = 3;

    private final Rows rows = new Rows(4, 3);
    private final Convergence convergence = new Convergence(rows, OPEN, LIMIT, 0.01, 10);

    @BeforeEach
    void open() {
        rows.fill(OPEN, 1);
        rows.fill(LIMIT, Double.MAX_VALUE);
    }

    private Convergence.State review(double... errors) {
        IntStream.range(0, errors.length).forEach(lane -> rows.set(lane % 2, lane, errors[lane]));
        return convergence.review(0, 1);
    }

    private IntStream strays() {
        return IntStream.range(0, rows.lanes()).filter(convergence::hasStrayed);
    }

    @Test
    void aLaneThatHasSettledStaysClosed() {
        assertThat(review(0.01, 1, 0)).isEqualTo(Convergence.State.OPEN);
        assertThat(IntStream.range(0, 3).filter(convergence::isOpen)).containsExactly(1);
        assertThat(review(500, 0.001, 500)).isEqualTo(Convergence.State.SETTLED);
        assertThat(convergence.isAnyOpen()).isFalse();
    }

    @Test
    void aLaneStraysFromTheLeastErrorThatItHasHad() {
        review(1, 1, 1);
        assertThat(review(9, 9, 9)).isEqualTo(Convergence.State.OPEN);
        assertThat(review(10, 11, Double.NaN)).isEqualTo(Convergence.State.STRAYING);
        assertThat(strays()).containsExactly(1, 2);
    }

    @Test
    void atTheLastChanceALaneSettlesOrStrays() {
        convergence.lastChance();
        assertThat(review(0.001, 0.02, 0)).isEqualTo(Convergence.State.STRAYING);
        assertThat(strays()).containsExactly(1);
    }
}
