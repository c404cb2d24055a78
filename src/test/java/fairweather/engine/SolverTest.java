package fairweather.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.series.Period;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static double solved(String model) {
        Forecast forecast = Forecast.solve(Fixtures.estimate(model, Fixtures.klein()), Fixtures.window("1941"));
        return forecast.series().get(0).solution().get(Period.parse("1941"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log(x)",
                "sqrt(x)",
                "growth(x)",
                "dlog(x)",
                "5 - 2/x",
                "movavg(x, 3)",
                "x^3 + x",
                "x*log(x)",
                "exp(x/50) - x(-1)"
            })
    void anyLeftSideIsSolvedForItsVariable(String left) {
        Expr side = ModelText.parse("test", "identity q = g")
                .check(Fixtures.klein())
                .parseShown("test", left)
                .value();
        double target = Evaluator.of(Fixtures.klein()).value(side, Period.parse("1941"));
        assertThat(solved("identity x: " + left + " = " + target)).isCloseTo(88.4, within(1e-6));
    }

    @Test
    void aLoopThatGaussSeidelCannotSolveIsSolved() {
        assertThat(solved("identity c = 3*x + 1\nidentity x = 2*c + 3")).isCloseTo(-2, within(1e-9));
    }

    @Test
    void kleinsModelHasOneFeedbackVariable() {
        Model model = ModelText.parse("klein", Fixtures.text(Fixtures.SAMPLES.resolve("klein.model")))
                .checkWithoutData();
        assertThat(Block.of(model))
                .filteredOn(Block::isSimultaneous)
                .singleElement()
                .satisfies(block -> {
                    assertThat(block.feedback()).hasSize(1);
                    assertThat(block.variables()).containsExactlyInAnyOrder("c", "i", "wp", "x", "p");
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theOrderOfTheTextChangesNoDigit(int seed) {
        String text = Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model"));
        Map<Boolean, List<Statement>> parts = ModelText.parse("us", text).statements().stream()
                .collect(Collectors.partitioningBy(
                        statement -> statement instanceof Statement.Show || statement instanceof Statement.Occurrence));
        List<Statement> shuffled = new ArrayList<>(parts.get(false));
        Collections.shuffle(shuffled, new Random(seed));
        shuffled.addAll(parts.get(true));
        Function<String, SimulationResult> run = model -> Simulation.run(
                Fixtures.estimate(model, Fixtures.us()),
                ForecastSettings.DEFAULT,
                TrialSettings.DEFAULT.withTrials(300));
        SimulationResult expected = run.apply(text);
        SimulationResult actual = run.apply(StatementPrinter.print(shuffled));
        assertThat(actual.forecast().series().get(0).solution())
                .isEqualTo(expected.forecast().series().get(0).solution());
        assertThat(actual.bySources()).isEqualTo(expected.bySources());
    }

    /** Far from the deterministic path the shared Jacobian is useless, so these trials need the fallback. */
    @Test
    void trialsThatStallAreSolvedByNewtonsMethod() {
        EstimatedModel estimated = Fixtures.estimate("""
                sample 1921..1941
                equation i = a
                    coefficients a
                identity q: q^3 + q = 20*(i - 1.2)
                event exact = all(abs(q^3 + q - 20*(i - 1.2)) < 1e-5)
                """, Fixtures.klein());
        Probability exact = Simulation.run(
                        estimated,
                        Fixtures.window("1940..1941"),
                        TrialSettings.DEFAULT.withSources("u").withTrials(5000))
                .fullest()
                .probabilities()
                .get(0);
        assertThat(exact.hits()).isEqualTo(5000);
    }
}
