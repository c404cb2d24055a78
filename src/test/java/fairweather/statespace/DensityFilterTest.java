package fairweather.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DensityFilterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void itGivesTheFullFiltersDensitiesWithGapsAndVaryingMatrices(int diffuseStates) {
        Random random = new Random(diffuseStates);
        Supplier<double[]> row = () -> random.doubles(4, -0.4, 0.4)
                .map(value -> Math.abs(value) < 0.1 ? 0 : value)
                .toArray();
        List<Dynamics> dynamics = Stream.generate(() -> new Dynamics(
                        row.get(),
                        Stream.generate(row).limit(4).toArray(double[][]::new),
                        Stream.generate(row).limit(4).toArray(double[][]::new)))
                .limit(3)
                .toList();
        Measurement measurement =
                new Measurement(new double[] {1, -2}, new double[][] {row.get(), row.get()}, new double[] {0, 0.3});
        LinearSystem system = new LinearSystem(t -> dynamics.get(t / 5 % 3), t -> measurement);
        double[][] signals = Stream.generate(() -> random.doubles(2)
                        .map(value -> value < 0.2 ? Double.NaN : value)
                        .toArray())
                .limit(40)
                .toArray(double[][]::new);
        boolean[] diffuse = new boolean[4];
        Arrays.fill(diffuse, 0, diffuseStates, true);
        double[] expected = KalmanFilter.run(system, diffuse, signals).logDensities();
        assertThat(Vectors.allFinite(expected)).isTrue();
        assertThat(DensityFilter.logDensities(system, diffuse, signals)).containsExactly(expected, within(1e-9));
    }

    @Test
    void aSearchCountsItsStarts() {
        List<Long> counted = new ArrayList<>();
        Likelihood peak = new Likelihood(
                values -> new double[] {-values[0] * values[0]},
                List.of(new Likelihood.Unknown(OptionalDouble.empty(), -5, 5, 1)));
        new Search(3, Search.StandardErrors.HESSIAN)
                .run(
                        peak,
                        new ProgressListener<Object>() {
                            @Override
                            public void advanced(long done, long total, Supplier<Object> snapshot) {}

                            @Override
                            public void counted(long done, long total) {
                                counted.add(10 * done + total);
                            }
                        },
                        CancelSignal.NEVER);
        assertThat(counted).containsExactly(13L, 23L, 33L);
    }
}
