package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicRootsTest {
    private static final Period START = Period.parse("2000");

    /** Each root is that of the characteristic polynomial, where x and y stand at 4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        identity x: 5*x = 2*x(-1)                             | 0.4
        identity x = x(-1) - 0.81*x(-2)                       | 0.9
        identity x: log(x) = 0.7*log(x(-1))                   | 0.7
        identity x = x(-1)^2/10                               | 0.8
        identity x: growth(x) = 0.5*growth(x(-1))             | 1
        identity x = 0.5*y + 0.3*x(-1);identity y = x         | 0.6
        identity x = 4*y(-1);identity y = 0.36*x(-1)          | 1.2
        """)
    void theLargestRoot(String relations, double modulus) {
        Series still = Series.of(Span.of(START, 1).reachingBack(5), period -> 4);
        EstimatedModel estimated =
                Fixtures.estimate(relations.replace(';', '\n'), Dataset.of(Map.of("x", still, "y", still)));
        DynamicRoots.Root root =
                DynamicRoots.before(START, estimated).orElseThrow().largest();
        assertThat(root.modulus()).isCloseTo(modulus, within(1e-7));
        assertThat(root.isExplosive()).isEqualTo(modulus > 1);
    }

    @Test
    void aDrawIsJudgedByItsOwnCoefficients() {
        DynamicRoots roots = DynamicRoots.before(
                        Period.parse("1941"), Fixtures.estimate("equation i\n regressors 1, i(-1)", Fixtures.klein()))
                .orElseThrow();
        assertThat(roots.areExplosive(new double[] {9, 0.99})).isFalse();
        assertThat(roots.areExplosive(new double[] {0, -1.01})).isTrue();
    }
}
