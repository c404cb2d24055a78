package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestTest {
    private static final int TRIALS = 10_000;
    private static final List<Object> GNP = List.of(
            "backtest",
            Fixtures.REFERENCE.resolve("gnp-ar/gnp-ar.model"),
            "--data",
            Fixtures.SAMPLES.resolve("us-quarterly.csv"),
            "--sources=u",
            "--to=1990Q1");

    private static List<Row> expected(String file) {
        return Row.read(Fixtures.REFERENCE.resolve(file));
    }

    private static List<Row> of(String model, List<Row> rows) {
        return rows.stream().filter(row -> row.text("model").equals(model)).toList();
    }

    @ParameterizedTest
    @CsvSource({"A,.192,.315,.268,.416,.239,.401,.238,.401", "B,.249,.383,.322,.481,.361,.544,.417,.608"})
    void fairsTable34GivesHisTable33(ArgumentsAccessor paper) {
        String event = paper.getString(0);
        List<Row> ours = Run.table("scores", "score", "sample:fair-1993", "--outcome", event);
        for (int i = 0; i < 4; i++) {
            assertThat(ours.get(i).number("qps")).isCloseTo(paper.getDouble(1 + 2 * i), within(0.001));
            assertThat(ours.get(i).number("lps")).isCloseTo(paper.getDouble(2 + 2 * i), within(0.001));
        }
    }

    @Test
    void andTheReferenceScores() {
        List<Row> ours = Run.table("scores", "score", "sample:fair-1993");
        for (Row row : expected("table-3.4/scores.csv")) {
            List.of("n", "mean_probability", "mean_outcome", "qps", "lps", "auc", "shrink_weight", "shrunk_qps")
                    .stream()
                    .filter(column -> !row.text(column).isEmpty())
                    .forEach(column -> Tolerance.assertWithin(
                            row.matchIn(ours, "event", "model"), row, column, 1e-5 * row.number(column)));
        }
    }

    @ParameterizedTest
    @CsvSource({"backtest,1954Q1,none", "backtest-expanding,1975Q1,expanding"})
    void theAutoregression(String file, String from, String reestimation) {
        List<Object> command =
                List.of(GNP, "--from", from, "--reestimate", reestimation, "--trials", TRIALS, "--benchmark=gnpc96");
        List<Row> ours = Run.table("probabilities", command);
        List<Row> expected = expected("gnp-ar/" + file + ".csv");
        for (String model : List.of("u", "ar")) {
            List<Row> own = of(model, ours);
            assertThat(own).hasSameSizeAs(expected);
            expected.forEach(row ->
                    Tolerance.assertSameProbability(row.matchIn(own, "event", "start", "outcome"), row, 400_000));
        }
        List<Row> scores = of("u", Run.table("scores", command));
        for (Row row : expected("gnp-ar/" + file + "-scores.csv")) {
            Tolerance.assertSame(row.matchIn(scores, "event"), row, "n", "mean_outcome");
            // Windows share their draws, so the mean is only as good as one window; QPS has slope below 1 in it.
            List.of("mean_probability", "qps")
                    .forEach(column -> Tolerance.assertWithin(
                            row.matchIn(scores, "event"), row, column, 4 * Math.sqrt(0.2 / TRIALS)));
        }
    }

    @Test
    void theSmallUsModel() {
        Path folder = Fixtures.REFERENCE.resolve("small-us");
        List<Row> ours = Run.table(
                "probabilities",
                "backtest",
                folder.resolve("small-us.model"),
                "--data",
                folder.resolve("small-us.csv"),
                "--from=1979Q1",
                "--to=1982Q4",
                "--trials",
                TRIALS);
        expected("small-us/backtest.csv")
                .forEach(row -> Tolerance.assertSameProbability(
                        row.matchIn(ours, "event", "start", "outcome", "model"), row, row.number("trials")));
    }

    @ParameterizedTest
    @CsvSource({"expanding,true", "rolling:80,true", "none,false"})
    void nothingLeaksFromTheWindowIntoItsProbability(String reestimation, boolean sealed) {
        Period start = Period.parse("1985Q1");
        Dataset data = Fixtures.us();
        Map<String, Series> changed = new HashMap<>();
        data.asMap()
                .forEach((name, series) -> changed.put(
                        name,
                        Series.of(
                                data.span(),
                                period -> series.get(period)
                                        * (period.isBefore(start) ? 1 : 1.02 + 0.01 * (period.index() % 3)))));
        BacktestSettings settings = new BacktestSettings(
                ForecastSettings.DEFAULT.withFrom(start),
                Optional.of(start),
                TrialSettings.DEFAULT.withSources("uce").withTrials(2000),
                Optional.of("y"),
                Reestimation.parse(reestimation));
        Function<Dataset, List<Double>> probabilities = given -> new Backtest(
                        Fixtures.estimate(Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model")), given), settings)
                .run(ProgressListener.none(), CancelSignal.NEVER).events().stream()
                        .flatMap(event -> event.tracks().stream())
                        .map(track -> track.predictions().get(0).probability())
                        .toList();
        assertThat(probabilities.apply(data).equals(probabilities.apply(Dataset.of(changed))))
                .isEqualTo(sealed);
    }

    @Test
    void aWindowThatCannotBeEstimatedIsReportedAndPassedOver() {
        Run run = Run.of(
                        GNP,
                        "--from=1955Q1",
                        "--to=1956Q4",
                        "--reestimate=expanding",
                        "--trials=100",
                        "--table=probabilities")
                .succeeded();
        assertThat(run.err()).contains("3 windows could not be run", "1955Q1", "observations");
        assertThat(of("u", Row.parse(run.out()))).hasSize(2 * 5);
        Run.of(GNP, "--from=1955Q1", "--to=1955Q2", "--reestimate=expanding").refused(2, "observations");
    }

    @Test
    void aWindowWithNoOutcomeYetHasAProbabilityAndNoScore() {
        List<Object> command = List.of(GNP, "--from=2021Q1", "--to=2022Q2", "--trials=100");
        assertThat(of("u", Run.table("probabilities", command))).hasSize(2 * 6);
        assertThat(Run.table("scores", command).get(0).number("n")).isEqualTo(2);
    }

    @Test
    void theTestOfTwoScoresByHand(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "p.csv", "year,r,a,b\n2001,1,1,0.5\n2002,0,0.5,0\n2003,1,1,0\n");
        Row test = Run.table("comparisons", "score", file, "--outcome=r", "--horizon=1")
                .get(0);
        // The gaps are −1/2, 1/2 and −2, so their deviations are 1/6, 7/6 and −8/6.
        assertThat(test.number("qps_difference")).isCloseTo(-2.0 / 3, within(1e-12));
        assertThat(test.number("std_error")).isCloseTo(Math.sqrt((1 + 49 + 64 + 7 - 56) / 36.0) / 3, within(1e-12));
        Run.of("score", file, "--outcome=a").refused(2, "`a` is 0.5 in 2002");
        Run.of("score", file, "--probability=c").refused(2, "no column `c`");
    }
}
