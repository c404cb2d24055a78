package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Against closed forms for independent normal draws. */
class BehindTheEventTest {
    private static final int TRIALS = 20_000;
    private static final EstimatedModel NOISE = Fixtures.estimate(
            """
            equation y = a + g
              coefficients a
            event UP = any(y > 0)
            scenario higher
              adjust y by 1 in 2010..2012
            """,
            Dataset.of(Map.of(
                    "y", Series.of(Span.parse("2000..2009"), period -> period.index() % 2 == 0 ? 1 : -1),
                    "g", Series.of(Span.parse("2000..2012"), period -> 0))));

    private static SimulationResult run(String scenario) {
        return new Simulation(
                        Forecast.forSimulation(
                                NOISE, Fixtures.window("2010..2012").withScenario(scenario)),
                        TrialSettings.DEFAULT
                                .withSources(Sources.parseList("u"))
                                .withTrials(TRIALS))
                .keepingTrials()
                .againstBaseline()
                .run(ProgressListener.none(), CancelSignal.NEVER);
    }

    private static double error(double share) {
        return Math.sqrt(share * (1 - share) / TRIALS);
    }

    @Test
    void theTimingIsGeometricAndAddsUpToTheProbability() {
        SimulationResult result = run(Scenario.BASELINE);
        double[] timing =
                EventDetail.of(result.kept().orElseThrow(), 0).orElseThrow().timing();
        assertThat(timing).containsExactly(new double[] {0.5, 0.25, 0.125}, within(4 * error(0.5)));
        assertThat(Arrays.stream(timing).sum())
                .isCloseTo(result.fullest().probabilities().get(0).value(), within(1e-12));
    }

    @Test
    void aScenarioIsComparedOnTheSameDraws() {
        // A trial can only gain the event, so the change is itself a binomial share.
        double expected = 0.125 - Math.pow(new NormalDistribution().cumulativeProbability(-1), 3);
        Change change = run("higher").comparison().orElseThrow().changes().get(0);
        assertThat(change.difference()).isCloseTo(expected, within(4 * error(expected)));
        assertThat(change.margin()).isCloseTo(1.96 * error(expected), withinPercentage(5));
    }
}
