package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunningDistributionTest {
    static Stream<ToDoubleFunction<Random>> shapes() {
        return Stream.of(
                Random::nextGaussian,
                random -> 1e9 + random.nextGaussian(),
                random -> Math.exp(2 * random.nextGaussian()),
                random -> Math.max(0, random.nextGaussian() - 1),
                random -> random.nextGaussian() + (random.nextInt(10) == 0 ? 50 : 0));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void streamedSummariesAgreeWithThoseOfAllTheValues(ToDoubleFunction<Random> shape) {
        Random random = new Random(7);
        double[] values = DoubleStream.generate(() -> shape.applyAsDouble(random))
                .limit(200_000)
                .toArray();
        RunningDistribution running = new RunningDistribution();
        running.add(values, values.length);
        Distribution streamed = running.snapshot();
        double deviation = Math.sqrt(org.apache.commons.math3.stat.StatUtils.populationVariance(values));
        assertThat(streamed.standardError()).isCloseTo(deviation, within(1e-9 * deviation));
        Arrays.sort(values);
        for (double level : Distribution.LEVELS) {
            assertThat(streamed.quantile(level))
                    .isCloseTo(values[(int) (level * values.length)], within(0.01 * deviation));
        }
    }
}
