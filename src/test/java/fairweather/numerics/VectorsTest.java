package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void dividesInPlace() {
        double[] target = {6, 1, 0};
        Vectors.divide(target, new double[] {-3, 0, 0});

        assertThat(target).containsExactly(-2, Double.POSITIVE_INFINITY, Double.NaN);
    }

    @Test
    void takesLogsInPlace() {
        double[] values = {1, Math.E, 0, -1};

        assertThat(Vectors.toLogs(values)).isSameAs(values).containsExactly(0, 1, Double.NEGATIVE_INFINITY, Double.NaN);
    }

    @Test
    void theLargestSizeIgnoresSigns() {
        assertThat(Vectors.largestSize(new double[] {2, -5, 3})).isEqualTo(5);
    }
}
