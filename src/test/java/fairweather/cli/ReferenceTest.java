package fairweather.cli;

import java.util.Arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands against values computed with NumPy, SciPy and statsmodels. */
class ReferenceTest {
    private static final int TRIALS = 200_000;

    enum Case {
        KLEIN("klein", Fixtures.SAMPLES.resolve("klein.csv"), "1937"),
        GNP_AR("gnp-ar", Fixtures.SAMPLES.resolve("us-quarterly.csv"), "1990Q1"),
        SMALL_US("small-us", Fixtures.REFERENCE.resolve("small-us/small-us.csv"), "1990Q1");

        final Path folder;
        final List<Object> model;
        final List<String> window;

        Case(String name, Path data, String from) {
            folder = Fixtures.REFERENCE.resolve(name);
            model = List.of(folder.resolve(name + ".model"), "--data", data);
            window = List.of("--from", from, "--horizon", "5");
        }

        List<Row> expected(String table) {
            List<Row> rows = Row.read(folder.resolve(table + ".csv"));
            assertThat(rows).isNotEmpty();
            return rows;
        }
    }

    private static List<String> showing(List<Row> rows) {
        return rows.stream()
                .map(row -> "--show=" + row.text("series"))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void coefficientsAndBothStandardErrors(Case one) {
        List<Row> actual = Run.table("coefficients", "estimate", one.model);
        assertThat(actual).hasSameSizeAs(one.expected("coefficients"));
        for (Row row : one.expected("coefficients")) {
            Tolerance.assertSame(
                    row.matchIn(actual, "equation", "name"), row, "estimate", "std_error", "joint_std_error");
        }
    }

    @ParameterizedTest
    @EnumSource
    void errorCovariance(Case one) {
        List<Row> actual = Run.table("error-covariance", "estimate", one.model);
        for (Row row : one.expected("error-covariance")) {
            Tolerance.assertSame(row.matchIn(actual, "row", "column"), row, "value");
        }
    }

    @ParameterizedTest
    @EnumSource
    void deterministicPaths(Case one) {
        List<Row> expected = one.expected("paths");
        List<Row> actual = Run.table("paths", "solve", one.model, one.window, showing(expected));
        for (Row row : expected) {
            Row ours = row.matchIn(actual, "series", "period");
            if (row.text("series").startsWith("growth")) {
                Tolerance.assertWithin(ours, row, "value", 1e-5);
            } else {
                Tolerance.assertSame(ours, row, "value");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void simulatedProbabilitiesAndForecasts(Case one) {
        Function<Row, List<String>> options = row -> List.of(
                "--sources", row.text("sources"), "--exogenous", row.text("exogenous"), "--errors", row.text("errors"));
        Map<List<String>, List<Row>> forecasts =
                one.expected("forecast").stream().collect(Collectors.groupingBy(options));
        Map<List<String>, List<Row>> events =
                one.expected("probabilities").stream().collect(Collectors.groupingBy(options));
        assertThat(events.keySet()).isEqualTo(forecasts.keySet());
        forecasts.forEach((settings, expected) -> {
            Object[] command = {"simulate", one.model, one.window, settings, showing(expected), "--trials", TRIALS};
            double theirTrials = events.get(settings).get(0).number("trials");
            List<Row> probabilities = Run.table("probabilities", command);
            events.get(settings)
                    .forEach(row ->
                            Tolerance.assertSameProbability(row.matchIn(probabilities, "event"), row, theirTrials));
            List<Row> spreads = Run.table("forecast", command);
            for (Row row : expected) {
                Row ours = row.matchIn(spreads, "series", "period");
                Tolerance.assertSameMean(ours, TRIALS, row, theirTrials);
if (row.text("errors").equals("historical") && row.text("period").equals(one.window.get(1))) {
    assertQuantilesOfFewValues(command, row, theirTrials);
    assertQuantilesOfFewValues(command, ours, TRIALS);
} else {
    Tolerance.assertSameQuantiles(ours, TRIALS, row, theirTrials);
}
                if (!reachesThePole(row)) {
                    Tolerance.assertSameStandardError(ours, TRIALS, row, theirTrials);
                }
            }
        });
    }

    /**
 * One draw of historical errors has only 144 outcomes, and the median falls on the step between two of
 * them. So the shares of trials on either side of each quantile are compared, and not the values.
 */
private static void assertQuantilesOfFewValues(Object[] command, Row row, double itsTrials) {
    List<String> columns = List.of("q05", "q50", "q95");
    double streaming = 0.01 * row.number("std_error");
    List<String> events = columns.stream()
            .flatMap(column -> Stream.of(
                    "--event=under_%s=first(%s) < %s".formatted(column, row.text("series"), row.number(column) - streaming),
                    "--event=upto_%s=first(%s) < %s".formatted(column, row.text("series"), row.number(column) + streaming)))
            .toList();
    Map<String, Double> shares = Run.table("probabilities", Stream.concat(Arrays.stream(command), Stream.of(events, "--horizon=1")).toArray())
            .stream().collect(Collectors.toMap(event -> event.text("event"), event -> event.number("probability")));
    for (String column : columns) {
        double level = Integer.parseInt(column.substring(1)) / 100.0;
        double error = 4 * Math.sqrt(level * (1 - level) * (1.0 / TRIALS + 1 / itsTrials));
        assertThat(shares.get("under_" + column)).as("%s", row).isLessThan(level + error);
        assertThat(shares.get("upto_" + column)).as("%s", row).isGreaterThan(level - error);
    }
}

private static boolean reachesThePole(Row row) {
        return Stream.of("sources", "exogenous", "series", "period")
                .map(row::text)
                .toList()
                .equals(List.of("uce", "actual", "growth(p)", "1991Q1"));
    }

    /**
     * The price equation divides by unemployment, which a few trials bring near zero by 1991Q1. The
     * normal formula then understates the sampling error of a standard deviation, so it is measured.
     */
    @Test
    void aStandardErrorWithHeavyTails() {
        Case one = Case.SMALL_US;
        Row expected = one.expected("forecast").stream()
                .filter(ReferenceTest::reachesThePole)
                .findFirst()
                .orElseThrow();
        double[] ours = IntStream.rangeClosed(1, 4)
                .mapToObj(seed -> Run.table(
                        "forecast",
                        "simulate",
                        one.model,
                        one.window,
                        "--sources=uce",
                        "--show=growth(p)",
                        "--trials=400000",
                        "--seed=" + seed))
                .mapToDouble(rows -> expected.matchIn(rows, "period").number("std_error"))
                .toArray();
        double variance = Vectors.sumOfSquares(Vectors.demeaned(ours)) / (ours.length - 1);
        assertThat(variance).isLessThan(0.001);
        assertThat(Vectors.mean(ours))
                .isCloseTo(expected.number("std_error"), within(4 * Math.sqrt(variance * (1 + 1.0 / ours.length))));
    }
}
