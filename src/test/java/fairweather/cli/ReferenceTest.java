package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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
            boolean resampled = settings.contains("historical");
            if (resampled) {
                assertSharesBelowQuantiles(command, expected, theirTrials);
                assertSharesBelowQuantiles(command, spreads, TRIALS);
            }
            for (Row row : expected) {
                Row ours = row.matchIn(spreads, "series", "period");
                Tolerance.assertSameMean(ours, TRIALS, row, theirTrials);
                if (!resampled) {
                    Tolerance.assertSameQuantiles(ours, TRIALS, row, theirTrials);
                }
                if (!reachesThePole(row)) {
                    Tolerance.assertSameStandardError(ours, TRIALS, row, theirTrials);
                }
            }
        });
    }

    /**
     * Resampled residuals give a lumpy distribution, for which the normal formula for the error of a
     * quantile is wrong. The share of trials below a quantile has a known error whatever the distribution.
     */
    private static void assertSharesBelowQuantiles(Object[] command, List<Row> rows, double theirTrials) {
        List<String> events = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        for (Row row : rows) {
            for (String column : List.of("q05", "q50", "q95")) {
                levels.add(Integer.parseInt(column.substring(1)) / 100.0);
                for (double streaming : new double[] {-0.01, 0.01}) {
                    events.add("--event=q%s=at(%s, %s) < %s"
                            .formatted(
                                    events.size(),
                                    row.text("series"),
                                    row.text("period"),
                                    row.number(column) + streaming * row.number("std_error")));
                }
            }
        }
        Map<String, Double> shares = Run.table("probabilities", List.of(command), events).stream()
                .collect(Collectors.toMap(event -> event.text("event"), event -> event.number("probability")));
        for (int i = 0; i < levels.size(); i++) {
            double level = levels.get(i);
            double error = 4 * Math.sqrt(level * (1 - level) * (1.0 / TRIALS + 1 / theirTrials));
            assertThat(shares.get("q" + 2 * i)).as(events.get(2 * i)).isLessThan(level + error);
            assertThat(shares.get("q" + (2 * i + 1))).as(events.get(2 * i + 1)).isGreaterThan(level - error);
        }
    }

    /**
     * The price equation divides by unemployment, which a few {@code uce} trials bring near zero late in the
     * window. Inflation then has no finite variance, and one trial in a million sets its standard error.
     */
    private static boolean reachesThePole(Row row) {
        return row.text("sources").equals("uce")
                && row.text("series").equals("growth(p)")
                && List.of("1990Q3", "1990Q4", "1991Q1").contains(row.text("period"));
    }

    @Test
    void aStandardErrorThatOneTrialSetsIsFlagged() {
        Case one = Case.SMALL_US;
        // Growth passes through zero, so its reciprocal has a Cauchy distribution's tails.
        Run run = Run.of(
                        "simulate",
                        one.model,
                        one.window,
                        "--sources=u",
                        "--show=1/(growth(p) - 3)",
                        "--table=forecast")
                .succeeded();
        Row last = Row.parse(run.out()).get(4);
        assertThat(last.number("std_error")).isGreaterThan(last.number("q95") - last.number("q05"));
        assertThat(run.err()).contains("extreme trials");
    }
}
