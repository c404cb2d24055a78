package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Tails;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportCardTest {

    private static final EstimatedModel MODEL = Fixtures.estimate("""
            sample 1960Q1..2007Q4
            equation log(pcecc96) = a + b*log(pcecc96(-1)) + c*log(dpic96) + d*tb3ms
                coefficients a, b, c, d
            """, Fixtures.us());
    private static final EstimatedEquation EQUATION = MODEL.equations().get(0);

    private static Row expected(String test) {
        return new Row(Map.of("test", test)).matchIn(Row.read(Fixtures.REFERENCE.resolve("system/tests.csv")), "test");
    }

    private static void agrees(String test, double statistic, int count, double p) {
        Row row = expected(test);
        assertThat(statistic).as(test).isCloseTo(row.number("statistic"), within(1e-6 * Math.abs(statistic)));
        assertThat(count).as(test).isEqualTo((int) row.number("df"));
        if (!row.text("p").isEmpty()) {
            assertThat(p).as(test).isCloseTo(row.number("p"), within(1e-7));
        }
    }

    @Test
    void theTestsAgreeWithStatsmodels() {
        assertThat(Stream.concat(
                        ReportCard.of(MODEL, EQUATION, ReportCard.Settings.USUAL, CancelSignal.NEVER).stream(),
                        Stream.of(ReportCard.wald(MODEL, EQUATION, "b + c = 1, d = 0"))))
                .filteredOn(test -> Set.of("lags", "trend", "white", "arch", "engle-granger", "wald")
                        .contains(test.kind().toString()))
                .hasSize(6)
                .allSatisfy(test ->
                        agrees(test.kind().toString(), test.statistic(), test.degreesOfFreedom(), test.pValue()));
    }

    @Test
    void unitRootsAgreeWithStatsmodels() {
        UnitRoot level =
                UnitRoot.of(Fixtures.us().get("unrate").values(), false).orElseThrow();
        agrees("adf", level.statistic(), level.lags(), level.pValue());
        UnitRoot trend = UnitRoot.of(Fixtures.us().get("gdpc1").map(Math::log).values(), true)
                .orElseThrow();
        agrees("adf-trend", trend.statistic(), trend.lags(), trend.pValue());
        assertThat(UnitRoot.of(new double[50], false)).isEmpty();
        assertThat(UnitRoot.of(IntStream.range(0, 50).asDoubleStream().toArray(), false))
                .isEmpty();
    }

    @Test
    void theChartsAgreeWithStatsmodels() {
        agrees("autocorrelation", ReportCard.correlogram(EQUATION)[2], 3, Double.NaN);
        RecursiveEstimates found =
                RecursiveEstimates.of(MODEL, EQUATION, CancelSignal.NEVER).orElseThrow();
        agrees(
                "cusum",
                found.cusum().get(Period.parse("2007Q4")),
                found.cusum().observed().orElseThrow().length(),
                Double.NaN);
        Period hundredth = Period.parse("1984Q4");
        agrees(
                "recursive",
                found.paths().get(2).values().get(hundredth),
                100,
                found.paths().get(2).standardErrors().get(hundredth));
    }

    /** With Hildreth and Lu's grid, an AR(1) error needs no search. */
    @Test
    void oneMoreRhoIsTheGainOverAGrid() {
        double[][] x = Stream.of("1", "log(pcecc96(-1))", "log(dpic96)", "tb3ms", "log(pcecc96)")
                .map(term -> MODEL.history()
                        .evaluator()
                        .values(MODEL.model().parseShown("", term).value(), Span.parse("1959Q4..2007Q4")))
                .toArray(double[][]::new);
        double least = IntStream.range(-9000, 9000)
                .mapToDouble(step -> {
                    double[][] filtered = Arrays.stream(x)
                            .map(own -> IntStream.range(1, own.length)
                                    .mapToDouble(t -> own[t] - step / 1e4 * own[t - 1])
                                    .toArray())
                            .toArray(double[][]::new);
                    return Vectors.sumOfSquares(
                            ThinQr.of(Arrays.copyOf(filtered, 4)).residuals(filtered[4]));
                })
                .min()
                .orElseThrow();
        assertThat(new AddedTerms(EQUATION, MODEL.history(), CancelSignal.NEVER)
                        .rho()
                        .orElseThrow()
                        .statistic())
                .isCloseTo((EQUATION.fit().sumOfSquares() - least) / (least / (192 - 5)), within(1e-5));
    }

    @Test
    void fairsFourAgreeWithHisProgram() {
        List<Row> ours = Run.table(
                "tests",
                "estimate",
                Fixtures.outside("fair-examples/is.model"),
                "--breaks=1970Q1..1979Q4",
                "--end-from=1995Q1");
        assertThat(Row.read(Fixtures.outside("fair-examples/expected.csv")))
                .filteredOn(row -> Set.of("test", "p").contains(row.text("method")))
                .hasSize(6)
                .allSatisfy(row -> {
                    Row own = new Row(Map.of("equation", row.text("equation"), "test", row.text("name")))
                            .matchIn(ours, "equation", "test");
                    boolean isP = row.text("method").equals("p");
                    assertThat(own.number(isP ? "p" : "statistic"))
                            .isCloseTo(row.number("value"), within(isP ? 1e-6 : 0.005));
                });
    }

    /** At one date the statistic is half a χ². Over the middle 70%, Andrews and Ploberger's 5% points are 2.06 for one coefficient and 3.22 for two. */
    @Test
    void theStabilityTestHasItsKnownTails() {
        assertThat(BreakTests.tail(2, 3, new double[] {0.4})).isCloseTo(Tails.chiSquared(4, 3), within(0.018));
        double[] middle =
                IntStream.range(60, 340).mapToDouble(t -> (t + 0.5) / 400).toArray();
        assertThat(BreakTests.tail(2.06, 1, middle)).isCloseTo(0.05, within(0.012));
        assertThat(BreakTests.tail(3.22, 2, middle)).isCloseTo(0.05, within(0.012));
    }

    @Test
    void whatCannotBeTestedIsRefused() {
        assertThatThrownBy(() -> ReportCard.wald(MODEL, EQUATION, "z = 1"))
                .hasMessageContaining("`z` is not a coefficient");
        assertThatThrownBy(() -> ReportCard.wald(MODEL, EQUATION, "b = b")).hasMessageContaining("cannot be tested");
        Run.of("estimate", "sample:klein", "--breaks=1980..1990").refused(2, "outside every sample");
        Run.of("estimate", "sample:klein", "--wald", "a1 = 0").refused(2, "its equation and a colon");
    }
}
