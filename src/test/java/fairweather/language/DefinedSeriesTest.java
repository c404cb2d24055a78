package fairweather.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.simulation.Forecast;
import fairweather.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An identity that defines the left side of an equation, as inflation is defined in a Phillips curve. */
class DefinedSeriesTest {
    private static final String REST = "sample 1960Q1..2019Q4\nshow pcectpi\n";

    private static double[] prices(String model) {
        return Forecast.solve(Fixtures.estimate(model + REST, Fixtures.us()), Fixtures.window("2000Q1..2001Q4"))
                .series()
                .get(0)
                .solution()
                .values();
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity infl = 400*dlog(pcectpi)", "identity pcectpi: infl = 400*dlog(pcectpi)"})
    void itIsTheEquationWithTheDefinitionWrittenOut(String identity) {
        assertThat(prices("equation infl\n regressors 1, infl(-1), unrate\n" + identity + "\n"))
                .containsExactly(
                        prices("equation 400*dlog(pcectpi)\n regressors 1, 400*dlog(pcectpi(-1)), unrate\n"),
                        within(1e-8));
    }

    @Test
    void whereTheIdentityCouldDetermineSeveralItAsksWhich() {
        assertThatThrownBy(() -> prices("equation spread\n regressors 1, spread(-1)\nidentity spread = gs10 - tb3ms\n"))
                .hasMessageContaining("start one with the name of another variable");
    }
}
