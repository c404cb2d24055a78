package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.testing.Fixtures;
import org.junit.jupiter.api.Test;

class RivalModelsTest {
    /** With an indicator of two values, the probit fits each group's frequency exactly. */
    @Test
    void aProbitOnADummyGivesEachGroupsFrequency() {
        Probit fit = Probit.fit(
                new double[] {3, 3, 3, 3, 8, 8, 8, 8, 8},
                new boolean[] {true, false, false, false, true, true, true, true, false});
        assertThat(fit.probability(3)).isCloseTo(0.25, within(1e-10));
        assertThat(fit.probability(8)).isCloseTo(0.8, within(1e-10));
    }

    @Test
    void aProbitWithNoPeakIsRefused() {
        double[] indicator = {1, 2, 2, 3};
        assertThatThrownBy(() -> Probit.fit(indicator, new boolean[] {false, false, true, true}))
                .hasMessageContaining("parts the windows");
        assertThatThrownBy(() -> Probit.fit(indicator, new boolean[] {true, true, false, false}))
                .hasMessageContaining("parts the windows");
        assertThatThrownBy(() -> Probit.fit(indicator, new boolean[4]))
                .hasMessageContaining("some with the event and some without");
    }

    @Test
    void theBenchmarkIsFairsAutoregressionOfTheSeriesBehindAnEvent() {
        EstimatedModel estimated = Fixtures.estimate("""
            sample 1960Q1..1989Q4
            equation gdpc1
                regressors 1, gdpc1(-1)
            equation unrate
                regressors 1, unrate(-1)
            identity g = growth(gdpc1)
            event fall = any(g < 0)
            event slack = any(unrate > 7)
            """, Fixtures.us());
        assertThat(Autoregression.candidates(estimated.model())).containsExactly("gdpc1", "unrate");
        EstimatedModel benchmark = Autoregression.of(estimated, "GDPC1");
        EstimatedModel written = Fixtures.estimate(
                "sample 1960Q1..1989Q4\nseries z = log(gdpc1)\nequation z\n regressors 1, time, z(-1), z(-2), z(-3), z(-4)",
                Fixtures.us());
        assertThat(benchmark.model().events()).extracting(Event::name).containsExactly("fall");
        assertThat(benchmark.residuals("gdpc1")).containsExactly(written.residuals("z"), within(1e-10));
        assertThatThrownBy(() -> Autoregression.of(estimated, "tb3ms"))
                .hasMessageContaining("no event uses `tb3ms` alone");
    }
}
