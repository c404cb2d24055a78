package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary models whose data invite a wrong answer, each beside the right one. */
class RightResultsTest {
    @TempDir
    Path folder;

    private static Path hazard(String name) {
        return Fixtures.HAZARDS.resolve(name);
    }

    private static double[] column(List<Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    private static List<Row> where(List<Row> rows, String column, String text) {
        return rows.stream().filter(row -> row.text(column).equals(text)).toList();
    }

    /** From least squares in statsmodels. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void seasonsGoOnPastTheData(boolean byFunction) {
        String model = Fixtures.text(hazard("seasonal-dummies/m.model"));
        Path file = Fixtures.write(folder, "m.model", byFunction ? model.replaceAll("m(\\d+)", "season($1)") : model);
        assertThat(column(
                        Run.table("paths", "solve", file, "--data", hazard("seasonal-dummies/d.csv"), "--horizon=12"),
                        "value"))
                .containsExactly(
                        new double[] {486.3, 480.5, 552.8, 541.2, 545.4, 622.5, 697.7, 698.2, 610.3, 537.0, 469.8, 531.8
                        },
                        within(0.051));
    }

    @Test
    void seasonalDummiesAddNoUncertaintyToABacktest() {
        List<Row> rows = Run.table(
                "probabilities",
                "backtest",
                hazard("seasonal-dummies/m.model"),
                "--horizon=2",
                "--from=1959M1",
                "--to=1959M12",
                "--trials=1000",
                "--reestimate=expanding");
        assertThat(column(where(rows, "model", "uce"), "probability"))
                .containsExactly(column(where(rows, "model", "uc"), "probability"));
        assertThat(where(where(rows, "model", "uce"), "start", "1959M9").get(0).number("probability"))
                .isCloseTo(0.96, within(0.025));
    }

    @Test
    void aDummysFutureIsNotKnown() {
        Row row = Run.table(
                        "probabilities",
                        "simulate",
                        hazard("dummy-leak/m.model"),
                        "--from=2008Q1",
                        "--reestimate=expanding",
                        "--exogenous=predicted",
                        "--sources=uce",
                        "--trials=5000")
                .get(0);
        assertThat(row.number("probability")).isCloseTo(0.019, within(0.008));
    }

    @Test
    void aShortEquationLeavesTheOthersVariancesAlone() {
        Path model = hazard("short-common-sample/m.model");
        assertThat(Run.table("probabilities", "simulate", model, "--sources=u", "--trials=20000")
                        .get(0)
                        .number("probability"))
                .isCloseTo(0.163, within(0.015));
        for (String errors : List.of("normal", "historical")) {
            assertThat(Run.table("forecast", "simulate", model, "--sources=u", "--trials=20000", "--errors", errors)
                            .get(0)
                            .number("std_error"))
                    .isCloseTo(3.17, within(0.1));
        }
        assertThat(Run.table("coefficients", "estimate", model).get(1).number("joint_std_error"))
                .isCloseTo(0.0618 * Math.sqrt(238 / 240.0), within(1e-4));
    }

    @Test
    void aStatedErrorSampleIsObeyed() {
        Path model = Fixtures.write(
                folder, "m.model", Fixtures.text(hazard("short-common-sample/m.model")) + "errors 2017Q1..2019Q4\n");
        assertThat(Run.table(
                                "forecast",
                                "simulate",
                                model,
                                "--data",
                                hazard("short-common-sample/d.csv"),
                                "--sources=u",
                                "--trials=20000")
                        .get(0)
                        .number("std_error"))
                .isCloseTo(0.95, within(0.03));
    }

    @Test
    void aTieMeetsItsThresholdInOutcomesAndInTrials() {
        assertThat(Run.table("probabilities", "simulate", hazard("threshold-tie/m.model"), "--trials=100")
                        .get(0)
                        .number("outcome"))
                .isEqualTo(1);
        Path model = Fixtures.write(folder, "m.model", Fixtures.text(hazard("threshold-tie/m.model")) + """
        event over = any(diff(u) > 0.3)
        event just = any(diff(u) >= 0.3000001)
        scenario baseline
            set u = 6.1
        """);
        List<Row> rows = Run.table(
                "probabilities",
                "simulate",
                model,
                "--data",
                hazard("threshold-tie/d.csv"),
                "--sources=u",
                "--trials=100");
        assertThat(column(rows, "probability")).containsExactly(1, 0, 0);
        assertThat(column(rows, "outcome")).containsExactly(1, 0, 0);
    }

    @Test
    void resolutionIsASumOfSquaresAndThePartsAddUp() {
        Row row =
                Run.table("scores", "score", hazard("murphy-resolution/s.csv")).get(0);
        assertThat(row.number("resolution")).isCloseTo(0, within(1e-12));
        assertThat(row.number("calibration") + row.number("uncertainty") + row.number("within_bins"))
                .isCloseTo(row.number("qps"), within(1e-12));
    }

    @Test
    void eightForecastsGetTheSmallSampleCorrectionAndACaveat() {
        Run run = Run.of("score", hazard("dm-small-sample/s.csv"), "--table=comparisons")
                .succeeded();
        Row row = Row.parse(run.out()).get(0);
        double statistic =
                row.number("qps_difference") / row.number("std_error") * Math.sqrt((8 + 1 - 2 * 5 + 5 * 4 / 8.0) / 8);
        assertThat(row.number("p_value"))
                .isCloseTo(2 * new TDistribution(7).cumulativeProbability(-Math.abs(statistic)), within(1e-9))
                .isGreaterThan(0.04);
        assertThat(run.err()).contains("too few for the tests");
    }

    @Test
    void aRateNearZeroIsNotLogged() {
        List<Row> rows = Run.table(
                "forecast",
                "simulate",
                hazard("log-exogenous-rate/m.model"),
                "--sources=uce",
                "--trials=20000",
                "--horizon=8");
        assertThat(rows.get(0).number("std_error")).isCloseTo(0.30, within(0.015));
        assertThat(rows.get(4).number("std_error")).isCloseTo(1.16, within(0.04));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sample 2025M2..\n"})
    void aMissingMonthIsLeftOutWithANote(String sample) {
        Path model =
                Fixtures.write(folder, "m.model", sample + Fixtures.text(hazard("gap-in-default-sample/in.model")));
        Run run = Run.of("estimate", model, "--data", hazard("gap-in-default-sample/in.csv"), "--table=equations")
                .succeeded();
        assertThat(Row.parse(run.out()).get(0).number("observations")).isEqualTo(9);
        assertThat(run.err()).contains("leaves out 2025M7..2025M8");
    }

    @Test
    void aStationaryModelsDrawsStayStationary() {
        assertThat(Run.table(
                        "forecast",
                        "simulate",
                        "sample:unemployment-gnp",
                        "--sources=uc",
                        "--trials=2000",
                        "--show=du"))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(row.number("q95") - row.number("q05")).isLessThan(60));
    }

    @Test
    void explosiveDrawsCanBeRejected() {
        List<Object> command = List.of("simulate", hazard("explosive-draws/m.model"), "--sources=uc", "--trials=4000");
        assertThat(Run.table("forecast", command).get(39).number("std_error")).isGreaterThan(20);
        assertThat(Run.table("forecast", command, "--reject-explosive").get(39).number("std_error"))
                .isLessThan(3);
        assertThat(Run.table("forecast", command, "--reject-explosive", "--threads=1"))
                .isEqualTo(Run.table("forecast", command, "--reject-explosive", "--threads=3"));
    }

    @Test
    void aBacktestThatSeesTheExogenousFutureIsCalledConditional() {
        List<Object> command = List.of(
                "backtest",
                hazard("uc-backtest-label/m.model"),
                "--reestimate=expanding",
                "--from=2005Q1",
                "--to=2010Q4",
                "--trials=50");
        assertThat(Run.of(command).succeeded().out())
                .contains("uc conditional on actual exogenous values")
                .doesNotContain("out of sample");
        assertThat(column(Run.table("scores", command), "conditional")).containsExactly(1, 0, 0);
        assertThat(Run.of(command, "--sources=uce").succeeded().out()).contains("out of sample");
    }

    @Test
    void monteCarloRowsSayWhatTheyDraw() {
        assertThat(Run.of(
                                "state-space",
                                hazard("state-space-unlabelled/m.model"),
                                "--trials=200",
                                "--sources=u,uc",
                                "--starts=2")
                        .succeeded()
                        .out())
                .contains("Monte Carlo (uc)", "Theory (u)");
    }

    @Test
    void aSolutionIsSetAgainstTheBaseline() {
        Row first = Run.table("responses", "solve", hazard("set-endogenous/m.model"), "--scenario=fix2")
                .get(0);
        assertThat(first.number("baseline")).isCloseTo(48.23, within(0.005));
        assertThat(first.number("change")).isCloseTo(47.85 - 48.23, within(0.01));
    }

    @Test
    void theSamplesPublishedNamesFollowTheModel() {
        List<Row> rows = Run.table(
                "probabilities",
                "simulate",
                "sample:us-1990",
                "--sources=u",
                "--trials=5000",
                "--event=raw=any(unrate > 6.5)",
                "--event=own=any(u > 6.5)");
        assertThat(rows.get(3).number("probability")).isCloseTo(rows.get(4).number("probability"), within(0.02));
    }

    @Test
    void residualTestsAndRootsAgreeWithStatsmodels() {
        Path reference = Fixtures.REFERENCE.resolve("diagnostics");
        List<Object> command = List.of(
                "estimate",
                reference.resolve("diagnostics.model"),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"));
        List<Row> coefficients = Run.table("coefficients", command);
        Row.read(reference.resolve("coefficients.csv"))
                .forEach(row ->
                        Tolerance.assertSame(row.matchIn(coefficients, "equation", "name"), row, "hac_std_error"));
        List<Row> equations = Run.table("equations", command);
        Row.read(reference.resolve("equations.csv"))
                .forEach(row -> Tolerance.assertSame(
                        row.matchIn(equations, "equation"),
                        row,
                        "breusch_godfrey",
                        "breusch_godfrey_p",
                        "jarque_bera",
                        "jarque_bera_p",
                        "aic",
                        "bic"));
        List<Row> roots = Run.table("stability", command);
        Row.read(reference.resolve("stability.csv"))
                .forEach(row -> Tolerance.assertSame(row.matchIn(roots, "statistic"), row, "value"));
    }
}
