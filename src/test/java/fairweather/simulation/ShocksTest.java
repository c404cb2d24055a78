package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Overrides;
import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShocksTest {

    private static final String VAR = """
            sample 1960Q1..2007Q4
            window 2008Q1..2009Q4
            var 400*dlog(gdpc1), unrate, tb3ms
                lags 2
                prior none
                order tb3ms, gdpc1
            show 400*dlog(gdpc1)
            show tb3ms
            scenario growth
                shock gdpc1 by 2 in 2008Q1
            """;

    @TempDir
    Path folder;

    private List<Row> ofVar(String table, Object... command) {
        return Run.table(
                table,
                List.of(command),
                Fixtures.write(folder, "v.model", VAR),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"));
    }

    @Test
    void aVarsResponsesAndSharesAgreeWithStatsmodels() {
        List<Row> responses = ofVar("impulses", "impulses", "--periods=8");
        List<Row> shares = ofVar("variance-shares", "impulses", "--periods=8", "--trials=1");
        assertThat(Row.read(Fixtures.REFERENCE.resolve("system/shocks.csv")))
                .hasSize(27)
                .allSatisfy(row -> {
                    assertThat(row.matchIn(responses, "variable", "shock", "period")
                                    .number("value"))
                            .isCloseTo(row.number("value"), within(1e-8));
                    assertThat(row.matchIn(shares, "variable", "shock", "period")
                                    .number("share"))
                            .isCloseTo(row.number("share"), within(1e-8));
                });
    }

    /** An AR(1)'s second response is σ times its coefficient, which is normal. */
    @Test
    void theBandIsThatOfTheCoefficients() {
        EstimatedModel estimated = Fixtures.estimate("equation unrate\n    regressors 1, unrate(-1)", Fixtures.us());
        Impulses.Path path = Impulses.of(
                        estimated,
                        new Impulses.Settings(ForecastSettings.DEFAULT, 2, TrialSettings.DEFAULT.withTrials(40_000)),
                        ProgressListener.none(),
                        CancelSignal.NEVER)
                .responses()
                .get(0)
                .get(0);
        double spread = path.values()[0]
                * estimated.jointStandardError(estimated.coefficients().get(1));
        assertThat(path.high()[1]).isCloseTo(path.values()[1] + 1.645 * spread, within(0.045 * spread));
        assertThat(path.low()[1]).isCloseTo(path.values()[1] - 1.645 * spread, within(0.045 * spread));
    }

    @Test
    void aScenariosShockIsTheResponseScaled() {
        List<Row> responses = ofVar("impulses", "impulses", "--trials=1").stream()
                .filter(row -> row.text("shock").equals("gdpc1"))
                .toList();
        double scale = 2 / responses.get(0).number("value");
        assertThat(ofVar("responses", "solve", "--scenario=growth")).hasSize(16).allSatisfy(row -> {
            String step = String.valueOf(1 + Period.parse(row.text("period")).since(Period.parse("2008Q1")));
            Row response = new Row(Map.of("variable", row.text("series"), "period", step))
                    .matchIn(responses, "variable", "period");
            assertThat(row.number("change")).isCloseTo(scale * response.number("value"), within(1e-8));
        });
    }

    @Test
    void inASimultaneousModelAShockAllowsForItsFeedback() {
        EstimatedModel estimated = Fixtures.estimate(
                Fixtures.text(Fixtures.SAMPLES.resolve("klein.model")) + "\nscenario up\n    shock c by 3 in 1938",
                Fixtures.klein());
        Forecast forecast =
                Forecast.solve(estimated, Fixtures.window("1937..1939").withScenario("up"));
        int last = forecast.series().stream()
                .map(one -> one.shown().text())
                .toList()
                .indexOf("c");
        assertThat(forecast.series().get(last).solution().get(Period.parse("1938")))
                .isCloseTo(
                        forecast.baseline()
                                        .orElseThrow()
                                        .series()
                                        .get(last)
                                        .solution()
                                        .get(Period.parse("1938"))
                                + 3,
                        within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"klein", "gnp-ar", "us-var", "trend-cycle", "unemployment-gnp"})
    void theShocksAccountForThePast(String sample) {
        Loaded loaded = Overrides.NONE.load(
                Optional.of(ModelFile.read(Location.parse("sample:" + sample))),
                ModelFile.read(Location.parse("sample:" + sample)).namedData().stream()
                        .map(DataSource::of)
                        .toList());
        EstimatedModel estimated = loaded.requireEstimates();
        ShockHistory past = ShockHistory.of(estimated, CancelSignal.NEVER);
        Map<String, double[]> parts = past.parts().get(0);
        double[] actual =
                estimated.history().evaluator().values(past.variables().get(0).value(), past.span());
        double[] explained = new double[actual.length];
        parts.forEach((name, part) -> Vectors.addScaled(explained, name.equals(ShockHistory.OTHER) ? 0 : 1, part));
        assertThat(explained).containsExactly(actual, within(1e-4 * Vectors.rootMeanSquare(actual)));
        assertThat(past.span().length()).isGreaterThan(estimated.errorSample().size() - 10);
    }

    /** With no errors the bill rate follows its own equation, and its own shock is all that can move it on impact. */
    @Test
    void thePastsFirstPeriodIsItsResidual() {
        EstimatedModel estimated = Fixtures.estimate(VAR, Fixtures.us());
        Map<String, double[]> parts =
                ShockHistory.of(estimated, CancelSignal.NEVER).parts().get(2);
        assertThat(parts.get("tb3ms")[0]).isCloseTo(estimated.residuals("tb3ms")[0], within(1e-8));
        assertThat(parts.get("gdpc1")[0]).isCloseTo(0, within(1e-8));
        assertThat(parts).doesNotContainKey(ShockHistory.OTHER);
    }

    @Test
    void correlatedErrorsLeaveAShareOfTheVariance() {
        List<Row> shares =
                Run.table("variance-shares", "impulses", "sample:klein", "--periods=1", "--trials=1").stream()
                        .filter(row -> row.text("variable").equals("x"))
                        .toList();
        assertThat(shares).extracting(row -> row.text("shock")).containsExactly("c", "i", "wp", "correlation");
        double variance = Math.pow(
                Run.table("forecast", "simulate", "sample:klein", "--horizon=1", "--sources=u", "--show=x")
                        .get(0)
                        .number("std_error"),
                2);
        double impact = new Row(Map.of("variable", "x", "shock", "c"))
                .matchIn(
                        Run.table("impulses", "impulses", "sample:klein", "--periods=1", "--trials=1"),
                        "variable",
                        "shock")
                .number("value");
        assertThat(shares.get(0).number("share")).isCloseTo(impact * impact / variance, within(0.008));
    }

    @Test
    void badClausesAreRefused() {
        assertThatThrownBy(() -> Fixtures.estimate(VAR.replace("order tb3ms", "order gs10"), Fixtures.us()))
                .hasMessageContaining("`gs10` is not in this `var`");
        assertThatThrownBy(() -> Fixtures.estimate(VAR.replace("shock gdpc1", "shock gs10"), Fixtures.us()))
                .hasMessageContaining("no shock of its own");
        assertThatThrownBy(() -> Fixtures.estimate(VAR.replace(" in 2008Q1\n", "\n"), Fixtures.us()))
                .hasMessageContaining("a number and its period");
    }
}
