package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairweather.accuracy.EquationTest;
import fairweather.accuracy.HoldOut;
import fairweather.estimation.DummyRegression;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTestTest {
    private static final Path FOLDER = Fixtures.REFERENCE.resolve("forecast-test");
    private static final List<Object> US = List.of("--data", Fixtures.SAMPLES.resolve("us-quarterly.csv"));
    private static final List<Object> SPREAD = List.of("forecast-test", FOLDER.resolve("spread.model"), US);

    @Test
    void errorsAndTestsAreTheReferences() {
        List<Row> errors = Run.table("errors", SPREAD, "--equation=gdpc1", "--holdout=2008Q1..2009Q4");
        assertThat(errors).hasSize(8);
        Row.read(FOLDER.resolve("errors.csv"))
                .forEach(row -> Tolerance.assertSame(
                        row.matchIn(errors, "period"), row, "actual", "forecast", "error", "std_error"));
        List<Row> tests = Run.table("tests", SPREAD, "--holdout=2008Q1..2009Q4");
        for (Row row : Row.read(FOLDER.resolve("tests.csv"))) {
            Tolerance.assertSame(
                    row.matchIn(tests, "statistic"),
                    row,
                    row.text("p_value").isEmpty() ? new String[] {"value"} : new String[] {"value", "p_value"});
        }
    }

    @Test
    void theTextbooksExample() {
        List<Object> model = List.of(
                Fixtures.outside("stock-watson/ar1.model"),
                "--data",
                Fixtures.outside("stock-watson/us_macro_quarterly.csv"));
        assertThat(Run.table("coefficients", "estimate", model))
                .extracting(row -> Decimals.fixed(row.number("estimate"), 3))
                .containsExactly("1.991", "0.344");
        Row next =
                Run.table("errors", "forecast-test", model, "--forecast=2013Q1").get(0);
        assertThat(next.number("forecast")).isCloseTo(2.04, within(0.005));
        assertThat(next.number("actual")).isCloseTo(1.14, within(0.005));
        assertThat(Run.table("tests", "forecast-test", model, "--forecast=2013Q1")
                        .get(0)
                        .number("value"))
                .isCloseTo(3.157, within(0.0005));
    }

    /** Two periods are fewer than the coefficients, and lie inside the sample. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "method ols",
                "ar 2",
                "instruments 1, gs10(-1), gs10(-2), tb3ms(-1), tb3ms(-2), unrate(-1)",
                "ar 1\n instruments 1, gs10(-1), gs10(-2), tb3ms(-1), tb3ms(-2), unrate(-1)"
            })
    void theDummiesGiveWhatLeavingThePeriodsOutDoes(String clauses) {
        String text = "sample %s\nequation gs10 = a + b*tb3ms + c*gs10(-1)\n coefficients a, b, c\n " + clauses;
        HoldOut test = new EquationTest(
                        Optional.empty(), Optional.of(Span.parse("1980Q1..1980Q2")), Optional.of(Span.parse("2000Q1")))
                .run(
                        Fixtures.estimate(text.formatted("1960Q1..1999Q4"), Fixtures.us()),
                        ProgressListener.none(),
                        CancelSignal.NEVER);
        EstimatedModel without = Fixtures.estimate(text.formatted("1960Q1..1979Q4, 1980Q3..1999Q4"), Fixtures.us());
        assertThat(test.points()).hasSize(3);
        for (DummyRegression.Point point : test.points()) {
            assertThat(point.error()).isCloseTo(error(without, point.period()), within(1e-7));
            double[] slopes = without.coefficients().stream()
                    .mapToDouble(one ->
                            (error(without, point.period(), one, 1e-6) - error(without, point.period(), one, -1e-6))
                                    / 2e-6)
                    .toArray();
            double added = 0;
            for (int i = 0; i < slopes.length * slopes.length; i++) {
                added += slopes[i / slopes.length]
                        * slopes[i % slopes.length]
                        * without.coefficientCovariance().get(i / slopes.length, i % slopes.length);
            }
            // V divides by T, and the standard errors by T − k.
            assertThat(point.standardError())
                    .isCloseTo(
                            test.ser()
                                    * Math.sqrt(1
                                            + added / without.errorCovariance().get(0, 0)),
                            within(1e-7));
        }
        assertThat(test.chowF()).isCloseTo(test.z() / 2, withinPercentage(25));
        Period second = Period.parse("1980Q2");
        assertThat(test.heldOut().get(1).actual() - test.recursive().get(1))
                .isCloseTo(
                        error(Fixtures.estimate(text.formatted("1960Q1..1980Q1"), Fixtures.us()), second),
                        within(1e-7));
    }

    private static double error(EstimatedModel estimated, Period period) {
        return error(estimated, period, null, 0);
    }

    private static double error(EstimatedModel estimated, Period period, Expr.Coefficient moved, double step) {
        Equation equation = estimated.model().equations().get(0);
        return estimated
                .history()
                .evaluator()
                .withCoefficients(one -> estimated.value(one) + (one.equals(moved) ? step : 0))
                .value(Exprs.minus(equation.gap(), Exprs.sum(equation.carriedErrors())), period);
    }

    @Test
    void aForecastPastTheDataNeedsOnlyItsRightSide() {
        Row next = Run.table("errors", SPREAD, "--forecast=2022Q3").get(0);
        Row solved = Run.table(
                        "paths",
                        "solve",
                        FOLDER.resolve("spread.model"),
                        US,
                        "--from=2022Q3",
                        "--horizon=1",
                        "--show=400*dlog(gdpc1)")
                .get(0);
        assertThat(next.number("forecast")).isCloseTo(solved.number("value"), within(1e-7));
        Run.of(SPREAD, "--forecast=2022Q3..2023Q4").refused(2, "gdpc1", "its data end in");
    }

    @Test
    void aModelThatIsTheBenchmarkScoresAsItDoesAndARandomWalkHasAUOfOne(@TempDir Path folder) {
        String head = "sample 1960Q1..1999Q4\nshow unrate\n";
        Path same = Fixtures.write(
                folder,
                "ar.model",
                head + "equation unrate\n regressors 1, unrate(-1), unrate(-2), unrate(-3), unrate(-4)");
        assertThat(Run.table("rmsfe", "forecast-test", same, US, "--whole-model"))
                .hasSize(5)
                .allSatisfy(row -> {
                    assertThat(row.number("n")).isEqualTo(80);
                    assertThat(row.number("rmsfe")).isCloseTo(row.number("ar_rmsfe"), within(1e-8));
                });
        Path walk = Fixtures.write(folder, "walk.model", head + "equation unrate = unrate(-1)");
        assertThat(Run.table("rmsfe", "forecast-test", walk, US, "--whole-model"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.number("theil_u")).isCloseTo(1, within(1e-12)));
    }

    /** Hamilton gives a mean of 2.9 and a standard deviation of 4, on the data of his day. */
    @Test
    void outsideForecastsAndHistoryStandBesideTheModels() {
        List<Row> rows = Run.table(
                        "forecasts", "forecast-test", "sample:us-1990", "--outside=sample:rivals-1990", "--trials=2000")
                .stream()
                .filter(row -> row.text("period").equals("1991Q1"))
                .toList();
        assertThat(rows)
                .extracting(row -> row.text("forecaster"))
                .containsExactly("This model", "Minnesota", "NBER survey", "History");
        assertThat(rows.get(1).number("std_error")).isEqualTo(4.5);
        assertThat(rows.get(3).number("std_error")).isCloseTo(4, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"0.9, true", "0.1, false"})
    void aLooseForecastThatIsCentredElsewhereIsFlagged(double shift, boolean flagged, @TempDir Path folder) {
        Path model = Fixtures.write(
                folder,
                "m.model",
                "sample 1960Q1..1999Q4\nequation unrate = a + " + shift
                        + "*1.5*during(2000Q1..2001Q4)\n coefficients a");
        assertThat(Run.of("forecast-test", model, US, "--history", "--from=2000Q1", "--trials=5000")
                        .succeeded()
                        .err()
                        .contains("hardly tighter than history"))
                .isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--equation=gdp | choose from `gdpc1`",
                "--holdout=2008..2009 | the data are quarterly",
                "--holdout=1950Q1..2009Q4 | nothing is left",
                "--holdout=2030Q1 | its data end in",
                "--holdout=2008Q1 --forecast=2008Q1 | overlap",
                "--horizon=3 | does not apply",
                "--whole-model --holdout=1990..1995 | the data are quarterly",
                "--whole-model --holdout=1000Q1..3000Q1 | at most 5,000",
                "--outside=sample:rivals-1990 | none is for the window"
            })
    void aFaultIsNamed(String options, String cause) {
        Run.of(SPREAD, List.of(options.split(" "))).refused(2, cause);
    }
}
