package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.numerics.Covariance;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.testing.Fixtures;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final int TRIALS = 200_000;
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final String CONSTANT = "sample 1921..1941\nequation i = a\n coefficients a\n";

    private static SimulationResult run(String model, String window, TrialSettings settings) {
        return Simulation.run(Fixtures.estimate(model, Fixtures.klein()), Fixtures.window(window), settings);
    }

    private static TrialSettings drawing(String sources) {
        return TrialSettings.DEFAULT.withSources(sources).withTrials(TRIALS);
    }

    private static void assertVariance(Distribution simulated, double variance) {
        assertThat(Math.pow(simulated.standardError(), 2))
                .isCloseTo(variance, within(4 * variance * Math.sqrt(2.0 / TRIALS)));
    }

    private static void assertProbability(Probability simulated, double p) {
        assertThat(simulated.value()).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / simulated.basis())));
    }

    /** x(t) = (b·x(t − 1) + u_c + u_i + …)/(1 − m), so its variance is a geometric sum. */
    @Test
    void aLinearSimultaneousModelHasItsAnalyticVariances() {
        SimulationResult result = run("""
                sample 1921..1941
                equation c = a + m*x
                    coefficients a, m
                equation i = a + b*x(-1)
                    coefficients a, b
                identity x = c + i + g
                show x
                """, "1937..1941", drawing("u"));
        EstimatedModel estimated = result.forecast().estimated();
        double multiplier =
                1 / (1 - estimated.equations().get(0).estimates().get(1).value());
        double root =
                multiplier * estimated.equations().get(1).estimates().get(1).value();
        Covariance sigma = estimated.errorCovariance();
        double variance = 0;
        for (Distribution period : result.fullest().distributions().get(0)) {
            variance = root * root * variance
                    + multiplier * multiplier * (sigma.get(0, 0) + 2 * sigma.get(0, 1) + sigma.get(1, 1));
            assertVariance(period, variance);
        }
    }

    @Test
    void aDrawnMeanAddsItsSamplingVariance() {
        SimulationResult result = run(CONSTANT, "1941", drawing("u,c,uc"));
        double sigma = result.forecast().estimated().errorCovariance().get(0, 0);
        double[] shares = {1, 1 / 21.0, 1 + 1 / 21.0};
        for (int i = 0; i < shares.length; i++) {
            assertVariance(result.bySources().get(i).distributions().get(0).get(0), shares[i] * sigma);
        }
    }

    @Test
    void exogenousDrawsFollowTheirAutoregression() {
        SimulationResult result =
                run("errors 1925..1941\nidentity q = g\nexogenous g: level", "1940..1941", drawing("e"));
        ExogenousEquation equation =
                ExogenousEquation.estimate(result.forecast().estimated(), "g", 4);
        Distribution second = result.fullest().distributions().get(0).get(1);
        assertVariance(second, Math.pow(equation.standardError(), 2) * (1 + Math.pow(equation.lagWeights()[0], 2)));
        assertThat(second.mean()).isCloseTo(13.8, within(4 * second.standardError() / Math.sqrt(TRIALS)));
    }

    @Test
    void studentErrorsHaveTheTailsOfTheirDistribution() {
        SimulationResult result = run(
                CONSTANT + "event tail = any(i > 10)",
                "1941",
                drawing("u").withErrors(ErrorDistribution.parse("student:5")));
        double scale = Math.sqrt(result.forecast().estimated().errorCovariance().get(0, 0) * 3 / 5);
        assertProbability(
                result.fullest().probabilities().get(0),
                new TDistribution(5).cumulativeProbability((mean(result) - 10) / scale));
    }

    private static double mean(SimulationResult result) {
        return result.forecast()
                .estimated()
                .equations()
                .get(0)
                .estimates()
                .get(0)
                .value();
    }

    private static double below(SimulationResult result, double level) {
        return NORMAL.cumulativeProbability((level - mean(result))
                / Math.sqrt(result.forecast().estimated().errorCovariance().get(0, 0)));
    }

    @Test
    void givenRestsOnTheTrialsThatMeetIt() {
        SimulationResult result = run(CONSTANT + "event deep = any(i < -3) given any(i < 0)", "1941", drawing("u"));
        Probability deep = result.fullest().probabilities().get(0);
        assertProbability(deep, below(result, -3) / below(result, 0));
        assertThat((double) deep.basis() / TRIALS).isCloseTo(below(result, 0), within(0.005));
    }

    @Test
    void trialsThatDoNotSolveAreCountedAndExplained() {
        String model = CONSTANT + "identity q = log(i)\nevent big = any(q > 1)";
        SimulationResult result = run(model, "1941", drawing("u"));
        SourceResult drawn = result.fullest();
        assertThat((double) drawn.failed() / TRIALS).isCloseTo(below(result, 0), within(0.005));
        assertProbability(drawn.probabilities().get(0), (1 - below(result, Math.E)) / (1 - below(result, 0)));
        assertThat(result.notes().toString()).contains("warning", "`q` in 1941", "had no discarded trial met it");
        assertThatThrownBy(() -> new Simulation(result.forecast(), result.settings())
                        .replay(drawn.sources(), drawn.discards().get(0).firstTrial()))
                .hasMessageContaining("`log(i)` takes the log of a negative number");
    }

    @Test
    void aSingularCovarianceStillDraws() {
        SimulationResult result = run(
                CONSTANT + "series twin = 2*i\nequation twin = a\n coefficients a\nshow twin - 2*i\nshow i",
                "1941",
                drawing("uc"));
        assertThat(result.fullest().distributions().get(0).get(0).standardError())
                .isLessThan(1e-9);
        assertThat(result.fullest().distributions().get(1).get(0).standardError())
                .isGreaterThan(3);
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() {
        TrialSettings settings = TrialSettings.DEFAULT.withTrials(20_000);
        Function<Integer, List<SourceResult>> run =
                threads -> Simulation.run(Fixtures.us1990(), ForecastSettings.DEFAULT, settings.withThreads(threads))
                        .bySources();
        assertThat(run.apply(2)).isEqualTo(run.apply(1)).isEqualTo(run.apply(5));
    }

    @Test
    void setsOfSourcesShareTheirDraws() {
        Forecast forecast =
                Forecast.forSimulation(Fixtures.estimate(CONSTANT, Fixtures.klein()), Fixtures.window("1941"));
        Simulation simulation = new Simulation(forecast, drawing("u,c,uc"));
        ToDoubleFunction<String> deviation = sources ->
                simulation.replay(Sources.parse(sources), 77).get(0).solution().values()[0]
                        - forecast.series().get(0).solution().values()[0];
        assertThat(deviation.applyAsDouble("uc"))
                .isNotZero()
                .isCloseTo(deviation.applyAsDouble("u") + deviation.applyAsDouble("c"), within(1e-12));
    }

    @Test
    void aCancelledRunEqualsAShorterOne() {
        Forecast forecast = Forecast.forSimulation(Fixtures.us1990(), ForecastSettings.DEFAULT);
        AtomicLong seen = new AtomicLong();
        SimulationResult partial = new Simulation(forecast, drawing("uce"))
                .run((done, total, snapshot) -> seen.set(done), () -> seen.get() > 3000);
        SimulationResult shorter = new Simulation(forecast, drawing("uce").withTrials((int) partial.trials()))
                .run(ProgressListener.none(), CancelSignal.NEVER);
        assertThat(partial.isComplete()).isFalse();
        assertThat(partial.fullest().probabilities())
                .isEqualTo(shorter.fullest().probabilities());
    }

    /** Newcombe (1998), table II: 81 of 263. */
    @Test
    void intervalsAreWilsons() {
        Probability probability = new Probability(81, 263, 263, 0);
        assertThat(new double[] {probability.low(), probability.high()})
                .containsExactly(new double[] {0.2553, 0.3662}, within(5e-5));
    }
}
