package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.simulation.CoefficientSampler;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VarTest {
    private static final Path REFERENCE = Fixtures.REFERENCE.resolve("var");
    private static final Path DATA = Fixtures.SAMPLES.resolve("us-quarterly.csv");
    private static final String SMALL =
            "sample 1960Q1..2007Q4\nwindow 2008Q1..2009Q1\nevent A = any(dlog(gdpc1) < 0)\n";

    @TempDir
    Path folder;

    private List<Object> model(String text) {
        return List.of(Fixtures.write(folder, "m" + text.hashCode() + ".model", text), "--data", DATA);
    }

    private List<Object> reference(String more) {
        return model(Fixtures.text(REFERENCE.resolve("us-var.model")) + more);
    }

    private static List<Row> expected(String file, String kind) {
        return Row.read(REFERENCE.resolve(file)).stream()
                .filter(row -> row.text("case").equals(kind))
                .toList();
    }

    @Test
    void theTightnessTheLikelihoodAndSigmaAreTheReferences() {
        List<Row> statistics = Run.table("var", "estimate", reference(""));
        Row.read(REFERENCE.resolve("var.csv"))
                .forEach(row -> Tolerance.assertSame(row.matchIn(statistics, "statistic"), row, "value"));
        List<Row> sigma = Run.table("error-covariance", "estimate", reference(""));
        Row.read(REFERENCE.resolve("error-covariance.csv"))
                .forEach(row -> Tolerance.assertWithin(
                        row.matchIn(sigma, "row", "column"), row, "value", 1e-4 * Math.abs(row.number("value"))));
    }

    @ParameterizedTest
    @CsvSource({
        "baseline, '', baseline",
        "volatility, volatility 0.94, baseline",
        "news, '', news",
        "policy, '', policy"
    })
    void soAreItsForecastsAndProbabilities(String kind, String statement, String scenario) {
        List<Object> command = List.of("simulate", reference(statement), "--trials=200000", "--scenario", scenario);
        List<Row> forecast = Run.table("forecast", command, "--sources=u");
        assertThat(expected("forecast.csv", kind)).isNotEmpty().allSatisfy(row -> {
            Row ours = row.matchIn(forecast, "series", "period");
            assertThat(ours.number("deterministic")).isCloseTo(row.number("mean"), within(1e-4));
            if (row.number("std_error") < 1e-6) {
                assertThat(ours.number("std_error")).isZero();
            } else {
                Tolerance.assertSameStandardError(ours, 200_000, row, Double.POSITIVE_INFINITY);
            }
        });
        List<Row> probabilities = Run.table("probabilities", command, "--sources=u,uc");
        expected("probabilities.csv", kind)
                .forEach(row -> Tolerance.assertSameProbability(
                        row.matchIn(probabilities, "sources", "event"), row, row.number("trials")));
    }

    /** A contribution is a mean over the trials that meet the event, and varies no more than its series does. */
    @Test
    void andWhatDrivesAnEvent() {
        List<Object> command = List.of("simulate", reference(""), "--trials=400000", "--sources=u");
        List<Row> ours = Run.table("drivers", command);
        double hits = Run.table("probabilities", command).get(2).number("hits");
        List<Row> forecast = expected("forecast.csv", "baseline");
        assertThat(Row.read(REFERENCE.resolve("drivers.csv")))
                .isNotEmpty()
                .allSatisfy(row -> Tolerance.assertWithin(
                        row.matchIn(ours, "event", "series", "period", "driver"),
                        row,
                        "contribution",
                        4 * row.matchIn(forecast, "series", "period").number("std_error") / Math.sqrt(hits)));
        assertThat(ours)
                .filteredOn(row -> row.text("driver").equals("other"))
                .isNotEmpty()
                .allMatch(row -> Math.abs(row.number("contribution")) < 1e-6);
    }

    @Test
    void andItsContestWithTheYieldCurve() {
        List<Object> command = List.of(
                "backtest",
                reference(""),
                "--reestimate=expanding",
                "--from=1975Q1",
                "--to=2018Q4",
                "--probit=spread",
                "--pool",
                "--sources=uc",
                "--trials=4000");
        List<Row> ours = Run.table("probabilities", command);
        for (Row row : Row.read(REFERENCE.resolve("backtest.csv"))) {
            Row own = row.matchIn(ours, "event", "start", "model");
            assertThat(own.number("outcome")).isEqualTo(row.number("outcome"));
            switch (row.text("model")) {
                case "uc" -> Tolerance.assertSameProbability(own, row, row.number("trials"));
                case "probit" -> Tolerance.assertSame(own, row, "probability");
                default ->
                    assertThat(own.number("probability"))
                            .isCloseTo(
                                    ours.stream()
                                            .filter(one -> one.text("event").equals(row.text("event"))
                                                    && one.text("start").equals(row.text("start"))
                                                    && one.text("model").matches("uc|probit"))
                                            .mapToDouble(one -> one.number("probability"))
                                            .average()
                                            .orElseThrow(),
                                    within(1e-12));
            }
        }
    }

    @Test
    void theSampleBeatsTheConstantByAFifth() {
        assertThat(Run.table(
                        "contest",
                        "backtest",
                        "sample:us-var",
                        "--reestimate=expanding",
                        "--from=1975Q1",
                        "--to=2018Q4",
                        "--sources=uc",
                        "--trials=2000"))
                .filteredOn(row -> row.text("model").equals("uc"))
                .hasSize(2)
                .allMatch(row -> row.number("gain") >= 0.2 && row.number("n") == 176);
    }

    @Test
    void noPriorIsLeastSquares() {
        List<Object> together = model(SMALL + "var dlog(gdpc1), unrate\n    lags 1\n    prior none\n");
        List<Object> apart = model(
                SMALL
                        + "equation dlog(gdpc1)\n    regressors 1, dlog(gdpc1(-1)), unrate(-1)\nequation unrate\n    regressors 1, dlog(gdpc1(-1)), unrate(-1)\n");
        for (Map.Entry<String, String> column : Map.of(
                        "coefficients", "estimate", "error-covariance", "value", "coefficient-covariance", "value")
                .entrySet()) {
            Iterator<Row> theirs = Run.table(column.getKey(), "estimate", apart).iterator();
            Run.table(column.getKey(), "estimate", together)
                    .forEach(row -> Tolerance.assertSame(row, theirs.next(), column.getValue()));
            assertThat(theirs).isExhausted();
        }
    }

    @Test
    void drawsThroughTheFactorsHaveTheCovarianceV() {
        EstimatedModel estimated = Fixtures.estimate(
                SMALL + "var unrate, dlog(gdpc1)\n    lags 2\nequation tb3ms\n    regressors 1, tb3ms(-1), unrate\n",
                Fixtures.us());
        CoefficientSampler sampler = new CoefficientSampler(estimated, 1);
        Covariance v = estimated.coefficientCovariance();
        int count = 20_000;
        double[][] products = new double[v.size()][v.size()];
        for (int trial = 0; trial < count; trial++) {
            double[] drawn = sampler.draw(trial, 0);
            Arrays.setAll(
                    drawn,
                    i -> (drawn[i] - estimated.value(estimated.coefficients().get(i)))
                            / estimated.jointStandardError(
                                    estimated.coefficients().get(i)));
            Squares.addOuter(products, 1.0 / count, drawn, drawn);
        }
        IntStream.range(0, v.size())
                .forEach(i -> IntStream.range(0, v.size())
                        .forEach(j -> assertThat(products[i][j])
                                .isCloseTo(v.correlation(i, j), within(4 * Math.sqrt(2.0 / count)))));
    }

    @Test
    void theOrderOfItemsAndTheThreadsLeaveTheEstimatesAndDigitsAlone() {
        List<Object> one = model(SMALL + "var dlog(gdpc1), unrate\n");
        assertThat(Run.table("var", "estimate", model(SMALL + "var unrate, dlog(gdpc1)\n"))
                        .get(1)
                        .number("value"))
                .isCloseTo(Run.table("var", "estimate", one).get(1).number("value"), within(1e-7));
        assertThat(Run.table("forecast", "simulate", one, "--trials=3000", "--threads=1"))
                .isEqualTo(Run.table("forecast", "simulate", one, "--trials=3000", "--threads=3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "solve --static",
                "simulate --trials=100 --errors=historical",
                "simulate --trials=100 --reject-explosive",
                "backtest --trials=20 --reestimate=rolling:40 --from=2005Q1 --benchmark=gdpc1",
                "forecast-test",
                "forecast-test --whole-model",
                "forecast-test --history --trials=100",
                "predictability"
            })
    void everyAnalysisTakesAVarBesideOtherRelations(String command) {
        List<String> words = List.of(command.split(" "));
        assertThat(Run.of(
                                words.get(0),
                                model(
                                        SMALL
                                                + "var dlog(gdpc1), unrate\n    regressors season(1), dlog(gcec1)\nequation diff(tb3ms)\n    regressors 1, diff(unrate)\nidentity gap = gdpc1/gdppot\nshow growth(gdpc1)\n"),
                                words.subList(1, words.size()))
                        .succeeded()
                        .out())
                .isNotBlank();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "var gdpc1/gdppot|say which one",
                "var unrate, unrate|determined twice",
                "var unrat|did you mean `unrate`",
                "var unrate;lags 0|whole number from 1",
                "var unrate;prior flat|`minnesota` or `none`",
                "var unrate;prior none;tightness 1|has no `tightness`",
                "var unrate;regressors diff(unrate)|this period's value",
                "var unrate, 0*tb3ms|is constant",
                "var unrate;sample 2000Q1..2000Q2|only 2 observations",
                "var unrate, tb3ms;prior none;sample 2000Q1..2001Q4|remove `prior none`",
                "var log(gs10 - 5)|log of a negative",
                "volatility 1|between 0 and 1",
                "horizon 4|already sets the horizon"
            })
    void aFaultIsNamed(String statement, String words) {
        Run.of("estimate", model(SMALL + "identity z = gdpc1\n" + statement.replace(";", "\n    ")))
                .refused(2, words);
    }

    @Test
    void seriesMayHaveTheNewWordsForNames() {
        String text =
                "series var = unrate\nseries restrict = tb3ms\nseries horizon = gs10\nequation var\n    regressors 1,\n    restrict, horizon\n";
        assertThat(Run.table("coefficients", "estimate", model(text)))
                .extracting(row -> row.text("name"))
                .containsExactly("constant", "restrict", "horizon");
    }

    /** Substituting the restriction in gives the same estimates by another road. */
    @ParameterizedTest
    @ValueSource(
            strings = {"", "    ar 1\n", "    instruments 1, gs10(-1), gs10(-2), tb3ms(-1), tb3ms(-2), unrate(-1)\n"})
    void aRestrictedEquationEqualsItsSubstitutedForm(String clause) {
        String sample = "sample 1960Q1..2007Q4\n";
        List<Row> free = Run.table(
                "coefficients",
                "estimate",
                model(sample + "equation gs10 = a + b*gs10(-1) + (1 - b)*tb3ms\n    coefficients a, b\n" + clause));
        for (String form : List.of(
                "equation gs10 = a + b*gs10(-1) + c*tb3ms\n    coefficients a, b, c\n    restrict 2*b = 2 - 2*c\n",
                "equation gs10\n    regressors 1, gs10(-1), tb3ms\n    restrict gs10(-1) + tb3ms = 1\n")) {
            List<Row> restricted = Run.table("coefficients", "estimate", model(sample + form + clause));
            Tolerance.assertSame(restricted.get(0), free.get(0), "estimate", "std_error");
            Tolerance.assertSame(restricted.get(1), free.get(1), "estimate", "std_error", "joint_std_error");
            Tolerance.assertSame(restricted.get(2), free.get(1), "std_error");
            assertThat(restricted.get(1).number("estimate") + restricted.get(2).number("estimate"))
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void aRestrictionHoldsInEveryDraw() {
        List<Object> model = model(
                "sample 1960Q1..2007Q4\nwindow 2008Q1\nequation gs10 = a*tb3ms + b*tb3ms(-1) + c\n    coefficients a, b, c\n    restrict a + b = 1\n    restrict c = 1.5\nscenario baseline\n    set tb3ms = 4\nshow gs10");
        Row second = Run.table("forecast", "simulate", model, "--sources=c", "--trials=500", "--horizon=2")
                .get(1);
        assertThat(second.number("mean")).isCloseTo(5.5, within(1e-6));
        assertThat(second.number("std_error")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a*b = 1|not linear", "d = 1|not a coefficient", "a = 1;restrict 2*a = 3|cannot hold"})
    void aFaultyRestrictionIsNamed(String restriction, String words) {
        Run.of(
                        "estimate",
                        model("equation gs10 = a + b*tb3ms\n    coefficients a, b\n    restrict "
                                + restriction.replace(";", "\n    ")))
                .refused(2, words);
    }

    @Test
    void recentVolatilityScalesAStateSpaceModelsTheoryAndPathsAlike() {
        Path file = Fixtures.write(
                folder,
                "s.model",
                Fixtures.text(Fixtures.HAZARDS.resolve("state-space-unlabelled/m.model")) + "volatility 0.8\n");
        List<Object> command = List.of(
                "--data", Fixtures.HAZARDS.resolve("state-space-unlabelled/nile.csv"), "--trials=40000", "--starts=2");
        Row scaled = Run.table("forecast", "state-space", file, command).get(4);
        assertThat(scaled.number("std_error") / scaled.number("theory_std_error"))
                .isCloseTo(1, within(4 / Math.sqrt(80_000)));
        assertThat(scaled.number("theory_std_error"))
                .isNotCloseTo(
                        Run.table(
                                        "forecast",
                                        "state-space",
                                        Fixtures.HAZARDS.resolve("state-space-unlabelled/m.model"),
                                        command)
                                .get(4)
                                .number("theory_std_error"),
                        within(2.0));
    }
}
