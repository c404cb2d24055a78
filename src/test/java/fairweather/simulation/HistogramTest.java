package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Matrices;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
    private static List<Double> streamed(double[] values) {
        Histogram histogram =
                Histogram.of(Arrays.stream(values).limit(100).sorted().toArray());
        Arrays.stream(values).skip(100).forEach(histogram::add);
        return histogram.quantiles(Distribution.LEVELS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void quantilesAreThoseOfTheSortedValuesWhateverTheUnitsAndOutliers(double unit) {
        double[] values = Arrays.stream(Matrices.random(1, 50_000, 3).getRow(0))
                .map(z -> unit * (7 + z))
                .toArray();
        values[500] = unit * 1e15;
        values[501] = -unit * 1e15;
        List<Double> found = streamed(values);
        Arrays.sort(values);
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i))
                    .isCloseTo(values[(int) (Distribution.LEVELS.get(i) * values.length)], within(0.002 * unit));
        }
    }

    @Test
    void aFloorThatHoldsMostTrialsIsExact() {
        List<Double> found = streamed(Arrays.stream(Matrices.random(1, 5000, 4).getRow(0))
                .map(z -> Math.max(1, z))
                .toArray());
        assertThat(found.subList(0, 6)).containsOnly(1.0);
        assertThat(found.get(7)).isCloseTo(1.645, within(0.12));
    }
}
