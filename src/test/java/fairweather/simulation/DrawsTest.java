package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** What each kind of draw puts into a trial, against the distribution that it is meant to have. */
class DrawsTest {
    private static final int TRIALS = 20_000;
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final String MEAN = "sample 1921..1941\nequation i = a\n coefficients a\n";
    private static final TrialSettings ERRORS =
            TrialSettings.DEFAULT.withSources("u").withTrials(TRIALS);
    private static final TrialSettings HISTORICAL = ERRORS.withErrors(ErrorDistribution.parse("historical"));

    private static SimulationResult run(String model, String window, TrialSettings settings) {
        return Simulation.run(Fixtures.estimate(model, Fixtures.klein()), Fixtures.window(window), settings);
    }

    private static void assertChance(Probability simulated, double p) {
        assertThat(simulated.value()).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / TRIALS)));
    }

    @Test
    void historicalErrorsAreWholeYearsDrawnAfreshInEachPeriod() {
        double[] i = Fixtures.klein().get("i").values(Span.parse("1921..1941"));
        double[] c = Fixtures.klein().get("c").values(Span.parse("1921..1941"));
        double negative = Arrays.stream(i).filter(value -> value < 0).count() / 21.0;
        double both = IntStream.range(0, 21).filter(t -> i[t] < 0 && c[t] < 50).count() / 21.0;
        List<Probability> found = run(
                        MEAN
                                + "equation c = a\n coefficients a\nevent twice = all(i < 0)\nevent both = at(i < 0 and c < 50, 1940)",
                        "1940..1941",
                        HISTORICAL)
                .fullest()
                .probabilities();
        assertChance(found.get(0), negative * negative);
        assertChance(found.get(1), both);
    }

    @Test
    void aLongerSamplesErrorsAreAllDrawnThoughTheOverlapIsShort() {
        double[] i = Fixtures.klein().get("i").values(Span.parse("1921..1941"));
        Probability found = run(
                        MEAN + "equation c = a\n coefficients a\n sample 1936..1941\nevent deep = any(i < -2.5)",
                        "1941",
                        HISTORICAL)
                .fullest()
                .probabilities()
                .get(0);
        assertChance(found, Arrays.stream(i).filter(value -> value < -2.5).count() / 21.0);
    }

    @Test
    void anExogenousSeriesInLogsIsLognormalAboutItsPath() {
        SimulationResult result = run(
                "errors 1925..1941\nidentity q = g\nexogenous g: log\nevent high = any(q > 16)",
                "1941",
                ERRORS.withSources("e"));
        double spread = ExogenousEquation.estimate(result.forecast().estimated(), "g", 4)
                .standardError();
        assertChance(
                result.fullest().probabilities().get(0), NORMAL.cumulativeProbability(Math.log(13.8 / 16) / spread));
    }

    /** On the same draws only the trials that cross the line differ, so the change is one binomial share. */
    @Test
    void aScenarioIsComparedWithTheBaselineTrialByTrial() {
        EstimatedModel estimated = Fixtures.estimate(
                MEAN + "event fall = any(i < 0)\nshow i\nscenario slump\n adjust i by -1", Fixtures.klein());
        Comparison comparison = new Simulation(
                        Forecast.forSimulation(
                                estimated, Fixtures.window("1941").withScenario("slump")),
                        ERRORS)
                .againstBaseline()
                .run(ProgressListener.none(), CancelSignal.NEVER)
                .comparison()
                .orElseThrow();
        NormalDistribution investment = new NormalDistribution(
                estimated.equations().get(0).estimates().get(0).value(),
                Math.sqrt(estimated.errorCovariance().get(0, 0)));
        Change change = comparison.changes().get(0);
        assertThat(change.difference()).isCloseTo(investment.probability(0, 1), within(4 * change.standardError()));
        assertThat(change.standardError())
                .isCloseTo(Math.sqrt(change.difference() * (1 - change.difference()) / TRIALS), within(1e-6));
        assertThat(comparison.responses().get(0).get(0).difference().mean()).isCloseTo(-1, within(1e-9));
    }

    /** Two errors that share a scale are both beyond x with the chance E[Φ(−x/s)²], where s² is 3 over a χ² with 5 degrees. */
    @Test
    void tailsGiveATrialOneScale() {
        List<Probability> found = run(
                        "tails 5\nequation i = 0\n std 1\nevent once = first(i) < -1\nevent twice = all(abs(i) > 2)",
                        "1940..1941",
                        ERRORS)
                .fullest()
                .probabilities();
        assertChance(found.get(0), new TDistribution(5).cumulativeProbability(-Math.sqrt(5.0 / 3)));
        var chiSquared = new ChiSquaredDistribution(5);
        var normal = new NormalDistribution();
        assertChance(
                found.get(1),
                IntStream.range(0, 4000)
                        .mapToDouble(i -> (i + 0.5) / 100)
                        .map(q -> chiSquared.density(q)
                                / 100
                                * Math.pow(2 * normal.cumulativeProbability(-2 * Math.sqrt(q / 3)), 2))
                        .sum());
    }
}
