package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowsTest {
    private static final int COUNT = 400;

    @Test
    void releasedMemoryIsUsedOnceMoreAndComesBackEmpty() {
        Rows used = new Rows(COUNT, Rows.BLOCK);
        used.fill(COUNT - 1, 7);
        used.release();
        Rows next = new Rows(COUNT, Rows.BLOCK);

        assertThat(next.values).isSameAs(used.values).containsOnly(0);
        assertThat(new Rows(COUNT, Rows.BLOCK).values).isNotSameAs(used.values);
    }
}
