package fairweather.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HealthCheckTest {
    private static final String AR = """
        sample 1960Q1..2007Q4
        window 2008Q1..2009Q1
        equation growth(gdpc1)
            regressors 1, growth(gdpc1(-1))
        event A = any(growth(gdpc1) < 0)
        """;

    private static List<Finding> findings(String model, Dataset data) {
        return HealthCheck.of(Fixtures.estimate(model, data)).findings();
    }

    private static Finding warning(Hazard hazard, String model, Dataset data) {
        List<Finding> all = findings(model, data);
        assertThat(all).anyMatch(finding -> finding.isWarning() && finding.check() == hazard);
        return all.stream()
                .filter(finding -> finding.check() == hazard)
                .findFirst()
                .orElseThrow();
    }

    /** Applies the first mend, which must end the finding. */
    private static String mended(Hazard hazard, String model, Dataset data) {
        String text = ((Mend.Edit) warning(hazard, model, data).mends().get(0))
                .change()
                .apply(ModelText.parse("", model));
        assertThat(findings(text, data)).as(text).noneMatch(finding -> finding.check() == hazard);
        return text;
    }

    private static String model(String name) {
        return Fixtures.text(Fixtures.HAZARDS.resolve(name + ".model"));
    }

    private static Dataset data(String folder) {
        return Fixtures.data(Fixtures.HAZARDS.resolve(folder + "/d.csv"));
    }

    private static List<Double> probabilities(String model, Dataset data, ForecastSettings forecast) {
        return Simulation.run(
                        Fixtures.estimate(model, data),
                        forecast,
                        TrialSettings.DEFAULT.withSources("u").withTrials(20_000))
                .fullest()
                .probabilities()
                .stream()
                .map(Probability::value)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-1990", "klein", "gnp-ar", "trend-cycle", "unemployment-gnp"})
    void aSoundModelHasNoWarnings(String sample) {
        Run run = Run.of("check", "sample:" + sample).succeeded();
        assertThat(run.out()).contains("Health check: no warnings");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void aSeriesMadeFromAnEndogenousOneIsLinkedInOneClick() {
        Dataset data = data("series-link-cut");
        assertThat(warning(Hazard.CUT_LINK, model("series-link-cut/spread"), data)
                        .fact())
                .contains("`sp`", "`tb3ms`");
        String text = mended(Hazard.CUT_LINK, model("series-link-cut/spread"), data);
        assertThat(probabilities(text, data, ForecastSettings.DEFAULT).get(0)).isCloseTo(0.426, within(0.02));
        assertThat(probabilities(text, data, ForecastSettings.DEFAULT.withScenario("up"))
                        .get(0))
                .isCloseTo(0.992, within(0.004));
    }

    @Test
    void soIsTheSourceOfAnEndogenousOne() {
        Dataset data = data("series-link-cut");
        assertThat(warning(Hazard.CUT_LINK, model("series-link-cut/m"), data).fact())
                .contains("`cpiaucsl`", "`pi`");
        List<Double> both = probabilities(
                mended(Hazard.CUT_LINK, model("series-link-cut/m"), data), data, Fixtures.window("2021Q1..2022Q1"));
        assertThat(both.get(0)).isEqualTo(both.get(1)).isCloseTo(0.113, within(0.013));
    }

    @Test
    void thePandemicIsLeftOutInOneClick() {
        Dataset data = data("pandemic-outlier");
        assertThat(warning(Hazard.OUTLIER, model("pandemic-outlier/m"), data).fact())
                .contains("2020M4", "`unrate`");
        String text = mended(Hazard.OUTLIER, model("pandemic-outlier/m"), data);
        assertThat(probabilities(text, data, ForecastSettings.DEFAULT.withHorizon(12))
                        .get(0))
                .isLessThan(0.02);
    }

    @Test
    void knownValuesAtTheRaggedEdgeAreUsedInOneClick() {
        Dataset data = data("ragged-edge");
        assertThat(probabilities(
                        mended(Hazard.RAGGED_EDGE, model("ragged-edge/m"), data), data, ForecastSettings.DEFAULT))
                .containsExactly(1.0, 1.0);
    }

    @Test
    void aViolatedIdentityGetsItsDiscrepancyInOneClick() {
        Dataset data = data("identity-jump");
        assertThat(warning(Hazard.IDENTITY, model("identity-jump/m"), data).fact())
                .contains("286 periods");
        EstimatedModel estimated = Fixtures.estimate(mended(Hazard.IDENTITY, model("identity-jump/m"), data), data);
        assertThat(Forecast.solve(estimated, Fixtures.window("1965Q1"))
                        .series()
                        .get(0)
                        .solution()
                        .values()[0])
                .isBetween(3.0, 12.0);
    }

    /** NumPy finds 49%. */
    @Test
    void theShareOfExplosiveDrawsIsGiven() {
        Finding finding = findings(model("explosive-draws/m"), data("explosive-draws")).stream()
                .filter(one -> one.mends().contains(new Mend.RejectExplosive()))
                .findFirst()
                .orElseThrow();
        assertThat(finding.isWarning()).isTrue();
        assertThat(Integer.parseInt(finding.fact().substring(0, 2))).isBetween(44, 54);
    }

    @Test
    void patternsInTheResidualsAreMended() {
        mended(
                Hazard.SERIAL_CORRELATION,
                "sample 1960Q1..2007Q4\nequation gs10\n    regressors 1, tb3ms\n",
                Fixtures.us());
        mended(Hazard.SEASONALITY, "equation dlog(g)\n    regressors 1\n", data("seasonal-dummies"));
    }

    @Test
    void aThresholdInTheWrongUnitsIsMended() {
        assertThat(mended(Hazard.EVENT, AR + "event B = any(growth(gdpc1) < 0.02)\n", Fixtures.us()))
                .contains("< 2)");
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                Arguments.of(
                        Hazard.CUT_LINK, AR.replace("(-1))", "(-1)), past") + "series past = log(gdpc1(-2))", "`past`"),
                Arguments.of(Hazard.EVENT, AR + "event B = any(unrate > 7)", "does not determine"),
                Arguments.of(Hazard.EVENT, AR + "event B = any(growth(gnpc96) < 0)", "ask about `gdpc1`"),
                Arguments.of(Hazard.EVENT, AR + "event B = count(growth(gdpc1) < 0) >= 6", "can never hold"),
                Arguments.of(Hazard.SCENARIO, AR + "scenario up\n    set tb3ms = 10", "no other equation uses"),
                Arguments.of(
                        Hazard.SCENARIO,
                        AR + "scenario up\n    set gdpc1 = gdpc1 + 1",
                        "the data, and not the baseline"),
                Arguments.of(Hazard.DUMMY, AR.replace("(-1))", "(-1)), during(2008Q4)"), "zero throughout the sample"),
                Arguments.of(
                        Hazard.DUMMY,
                        AR.replace("(-1))", "(-1)), during(1984Q1..2007Q4)"),
                        "ends just where the sample does"),
                Arguments.of(
                        Hazard.GROWTH_RATE,
                        AR + "identity gap = gdpc1 - 1.006*gdpc1(-1)\nshow growth(gap)",
                        "at times negative"),
                Arguments.of(Hazard.FEW_OBSERVATIONS, AR.replace("1960Q1", "2006Q3"), "only 6 observations"),
                Arguments.of(Hazard.JUMP_OFF, AR.replace("2008Q1..2009Q1", "2020Q3..2021Q3"), "starts from 2020Q2"),
                Arguments.of(
                        Hazard.DRIFT,
                        "sample 1960Q1..1969Q4\nwindow 1981Q1..1981Q4\nequation growth(cpiaucsl)\n    regressors 1",
                        "after its sample"),
                Arguments.of(
                        Hazard.EXPLOSIVE,
                        "sample 1950Q1..1981Q4\nwindow 1982Q1..2021Q4\nequation gdp\n    regressors 1, gdp(-1)",
                        "largest root"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void anOrdinaryMistakeIsNamed(Hazard hazard, String model, String words) {
        assertThat(findings(AR, Fixtures.us())).noneMatch(Finding::isWarning);
        assertThat(warning(hazard, model, Fixtures.us()).diagnostic().message()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-999, 0})
    void aCodeForAMissingValueIsNamed(double code) {
        Series own = Fixtures.us().get("unrate");
        Series coded = Series.of(
                Span.parse("1950Q1..2007Q4"), period -> period.equals(Period.parse("1975Q2")) ? code : own.get(period));
        assertThat(warning(
                                Hazard.MISSING_VALUE_CODE,
                                "equation u\n    regressors 1, u(-1)",
                                Dataset.of(Map.of("u", coded)))
                        .fact())
                .contains("1975Q2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "solve", "simulate", "backtest"})
    void everyCommandTellsOfAHazard(String command) {
        List<String> quick = command.equals("backtest")
                ? List.of("--trials=20", "--from=2010Q1", "--to=2010Q2")
                : command.equals("simulate") ? List.of("--trials=20") : List.of();
        Run run = Run.of(command, Fixtures.HAZARDS.resolve("identity-jump/m.model"), quick)
                .succeeded();
        assertThat(run.err()).contains("m.model:5:10: warning: the data violate identity `gdpc1`");
        assertThat(run.out()).containsPattern("Health check: \\d warnings? \\(identity");
    }
}
