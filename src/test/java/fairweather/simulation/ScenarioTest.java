package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Vectors;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final String MODEL = """
            sample 1921..1941
            equation c: c = a + b*x
                coefficients a, b
            identity x = c + i + g
            show x
            show c
            show g
            """;
    private static final ForecastSettings WINDOW = Fixtures.window("1937..1939");

    private final EstimatedModel plain = Fixtures.estimate(MODEL, Fixtures.klein());
    private final double multiplier =
            1 / (1 - plain.equations().get(0).estimates().get(1).value());

    private static double[] path(String scenarios, String name, int series) {
        return Forecast.solve(Fixtures.estimate(MODEL + scenarios, Fixtures.klein()), WINDOW.withScenario(name))
                .series()
                .get(series)
                .solution()
                .values();
    }

    private static void assertMoves(String scenarios, int series, double... changes) {
        double[] moved = path(scenarios, "s", series);
        Vectors.addScaled(moved, -1, path("", "baseline", series));
        assertThat(moved).containsExactly(changes, within(1e-7));
    }

    @Test
    void anExogenousChangeAndAnAddFactorHaveTheMultiplier() {
        assertMoves("scenario s\n  set g = g + 1 in 1938", 0, 0, multiplier, 0);
        assertMoves("scenario s\n  adjust c by 1, -2 in 1938..1939", 0, 0, multiplier, -2 * multiplier);
    }

    @Test
    void aScenarioGoesOnTopOfTheBaseline() {
        assertMoves(
                "scenario s\n  set g = g + 1 in 1938..1939\nscenario baseline\n  set g = g + 2 in 1937..1938",
                2,
                2,
                3,
                1);
    }

    @Test
    void anEndogenousVariablesOwnNameIsItsData() {
        double[] data = Fixtures.klein().get("c").values(Span.parse("1937..1939"));
        assertThat(path("scenario s\n  set c = c", "s", 1)).containsExactly(data);
        assertThat(path("scenario s\n  set c = 1, 2, 3 in 1937..1939", "s", 1)).containsExactly(1, 2, 3);
    }

    @Test
    void aRuleForAnExogenousSeriesIsSolvedWithTheModel() {
        String rule = "scenario s\n  set g = 0.1*x";
        assertThat(path(rule, "s", 2)).containsExactly(Vectors.scaled(path(rule, "s", 0), 0.1), within(1e-6));
    }

    @Test
    void scenariosShareTheirDrawsEvenIfOneReadsAnotherSeries() {
        EstimatedModel model = Fixtures.estimate(MODEL + "scenario s\n  set g = g + 1 + 0*t", Fixtures.klein());
        TrialSettings trials = TrialSettings.DEFAULT.withSources("ue").withTrials(200);
        Function<String, Distribution> output = name -> Simulation.run(model, WINDOW.withScenario(name), trials)
                .fullest()
                .distributions()
                .get(0)
                .get(2);
        assertThat(output.apply("s").mean() - output.apply("baseline").mean()).isCloseTo(multiplier, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adjust g by 1 | has no equation to adjust
            set gg = 1 | no series `gg`
            set g = 1, 2 in 1937..1939 | has 3
            set g = 1 in 1937Q1 | the data are annual
            """)
    void faults(String clause, String message) {
        assertThatThrownBy(() -> path("scenario s\n  " + clause, "s", 0))
                .hasMessageContainingAll("test.model:9:", message);
    }

    @Test
    void anUnknownScenarioListsTheKnownOnes() {
        assertThatThrownBy(() -> path("scenario oil\n", "gas", 0)).hasMessageContaining("`oil` and `baseline`");
    }

    @Test
    void numbersAndFormulasAddUpWhereTheyOverlap() {
        assertMoves(
                "parameter k = 4\nscenario s\n  adjust c by 1/k\n  adjust c by 1, 0*g + 2 in 1938..1939\n  adjust c by -3 in 1930..1937",
                0,
                -2.75 * multiplier,
                1.25 * multiplier,
                2.25 * multiplier);
    }

    @Test
    void aLaterPathReplacesAnEarlierOneOnlyInItsOwnPeriods() {
        assertThat(path("scenario s\n  set g = 1, 2, 3 in 1937..1939\n  set g = 0, 10*g in 1938..1939", "s", 2))
                .containsExactly(1, 0, 30);
    }

    @Test
    void aPathIsReadBeforeTheWindowByALaterChange() {
        assertThat(path("scenario s\n  set g = 1, 4, 9 in 1936..1938\n  set g = diff(g) in 1937..1938", "s", 2))
                .startsWith(3, 5);
    }

    @Test
    void aValueThatIsUndefinedIsNamed() {
        assertThatThrownBy(() -> path("scenario s\n  adjust c by 1, log(-1) in 1937..1938", "s", 0))
                .hasMessageContainingAll("1938", "log of a negative number");
    }

    @Test
    void theLengthOfAPathAddsNoCode() {
        ToIntFunction<String> rows = clause -> Forecast.solve(
                        Fixtures.estimate(MODEL + "scenario s\n  " + clause, Fixtures.klein()),
                        Fixtures.window("1932..1941").withScenario("s"))
                .program()
                .firstSpareRow();

        assertThat(rows.applyAsInt("adjust c by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 in 1932..1941"))
                .isEqualTo(rows.applyAsInt("adjust c by 1 in 1932"));
        assertThat(rows.applyAsInt("set g = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 in 1932..1941"))
                .isEqualTo(rows.applyAsInt("set g = 1 in 1932"));
    }
}
