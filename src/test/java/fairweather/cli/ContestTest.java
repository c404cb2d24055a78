package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Analyses;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.TrackSettings;
import fairweather.files.BundledSample;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.language.ModelText;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
    private static final String MODEL = """
        sample 1960Q1..2019Q4
        equation growth(gdpc1)
            regressors 1, growth(gdpc1(-1))
        event A = consecutive(growth(gdpc1) < 0) >= 2
        event B = count(growth(gdpc1) < 0) >= 2
        """;

    @TempDir
    Path folder;

    private List<Object> backtest(Object... more) {
        return List.of(
                "backtest",
                Fixtures.write(folder, "m.model", MODEL),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                "--reestimate=expanding",
                "--from=2005Q1",
                "--to=2010Q4",
                "--trials=500",
                "--sources=uc",
                List.of(more));
    }

    private static List<Double> of(List<Row> rows, String event, String model) {
        return rows.stream()
                .filter(row ->
                        row.text("event").equals(event) && row.text("model").equals(model))
                .map(row -> row.number("probability"))
                .toList();
    }

    private Path survey(String columns, Function<Period, String> cells) {
        return Fixtures.write(
                folder,
                "survey.csv",
                Span.parse("2005Q1..2009Q4").periods().stream()
                        .map(period -> period + "," + cells.apply(period))
                        .collect(Collectors.joining("\n", "date," + columns + "\n", "")));
    }

    @Test
    void aRivalModelGetsTheProbabilitiesOfItsOwnBacktest() {
        Path rival = Fixtures.write(
                folder,
                "curve.model",
                "sample 1960Q1..2019Q4\nvar dlog(gdpc1), tb3ms\nevent a = consecutive(dlog(gdpc1) < 0) >= 2\n");
        List<Object> alone = new ArrayList<>(backtest());
        alone.set(1, rival);
        List<Row> together = Run.table("probabilities", backtest("--rival", rival));
        assertThat(of(together, "A", "curve.model"))
                .hasSize(24)
                .isEqualTo(of(Run.table("probabilities", alone), "a", "uc"));
        assertThat(of(together, "B", "curve.model")).isEmpty();
    }

    @Test
    void outsideProbabilitiesJoinThePoolWhileTheyLast() {
        Run run = Run.of(backtest("--rival", survey("A,B", period -> "20,40"), "--pool", "--table=probabilities"))
                .succeeded();
        List<Row> rows = Row.parse(run.out());
        assertThat(of(rows, "B", "survey.csv")).hasSize(20).containsOnly(0.4);
        assertThat(of(rows, "A", "pool").get(0)).isCloseTo((of(rows, "A", "uc").get(0) + 0.2) / 2, within(1e-12));
        assertThat(of(rows, "A", "pool").get(23)).isEqualTo(of(rows, "A", "uc").get(23));
        assertThat(run.err()).contains("read as percentages", "in 4 windows a member of the pool has no probability");
    }

    @Test
    void theWinnerIsNamedOverTheWindowsThatAllShare() {
        Series happened = Fixtures.estimate(MODEL, Fixtures.us())
                .history()
                .outcomes(
                        ModelText.parse("", MODEL).checkWithoutData().events().get(0), Span.parse("2005Q1..2009Q4"), 5);
        Path seer = survey("A_seer", period -> happened.get(period) == 1 ? "0.9" : "0.1");
        assertThat(Run.of(backtest("--rival", seer)).succeeded().out().replace('\n', ' '))
                .contains("2 quarters running: Over 20 windows, “survey.csv” wins: its QPS of 0.020 is");
    }

    @Test
    void theLastRowIsEachContendersProbabilityNow() {
        List<Row> now = Run.table("now", backtest("--probit=gs10 - tb3ms", "--pool"));
        assertThat(now).extracting(row -> row.text("start")).containsOnly("2022Q4");
        assertThat(of(now, "A", "probit"))
                .isEqualTo(of(
                        Run.table("probabilities", backtest("--probit=gs10 - tb3ms", "--from=2022Q4", "--to=2022Q4")),
                        "A",
                        "probit"))
                .hasSize(1);
        List<Row> contest = Run.table("contest-a", backtest());
        assertThat(contest.get(contest.size() - 1).cells().values()).contains("Probability now, from 2022Q4");
    }

    /** The data come from the model itself, so each band holds its share of 600 independent outcomes. */
    @Test
    void theFansOfATrueModelHoldTheirShares() {
        Random random = new Random(7);
        Path data = Fixtures.write(
                folder,
                "noise.csv",
                Span.of(Period.parse("1900M1"), 600).periods().stream()
                        .map(period -> period + "," + random.nextGaussian())
                        .collect(Collectors.joining("\n", "date,x\n", "")));
        Row row = Run.table(
                        "coverage",
                        "backtest",
                        Fixtures.write(folder, "n.model", "equation x\n    regressors 1\nevent A = any(x > 0)"),
                        "--data",
                        data,
                        "--horizon=1",
                        "--sources=u",
                        "--trials=1000")
                .get(0);
        assertThat(row.number("n")).isEqualTo(600);
        for (int share : List.of(50, 70, 90)) {
            double p = share / 100.0;
            assertThat(row.number("within_" + share)).isCloseTo(p, within(3 * Math.sqrt(p * (1 - p) / 600)));
        }
    }

    @Test
    void aContenderThatCannotTakePartIsNamed() {
        Run.of(backtest("--rival", survey("x,y", period -> "0.1,0.2")))
                .refused(2, "survey.csv", "no column is named after an event");
        Run.of(backtest("--rival", survey("A", period -> "-1"))).refused(2, "no probability");
        Run.of(backtest("--rival", "sample:klein")).refused(2, "this rival is annual");
        Run.of(backtest("--rival", Fixtures.write(folder, "r.model", "var unrate\nevent Z = any(unrate > 9)")))
                .refused(2, "no event called `A` or `B`");
        Run.of(backtest("--probit=sprad")).refused(2, "--probit", "no series `sprad`");
        assertThat(Run.of(backtest("--probit=1")).succeeded().err()).contains("indicator is constant");
        assertThat(Run.of(backtest(
                                "--rival", Fixtures.write(folder, "r.model", "var unrate\nevent A = any(unrate > 9)")))
                        .succeeded()
                        .err())
                .contains("came out otherwise");
    }

    @Test
    void aProjectKeepsItsRivalsWhenItsFolderMoves() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        Path rival = Files.move(survey("A", period -> "0.2"), first.resolve("survey.csv"));
        BacktestSettings usual = BacktestSettings.DEFAULT;
        ProjectFile.write(
                Project.of(BundledSample.GNP_AR)
                        .with(
                                Analyses.TRACK_RECORD,
                                TrackSettings.DEFAULT.withBacktest(
                                        usual.withForecast(usual.forecast().withFrom(Period.parse("2005Q1")))
                                                .withTo(Period.parse("2005Q2"))
                                                .withContest(Contest.NONE.withRivals(List.of(rival.toString()))))),
                first.resolve("p.fairweather"));
        Path moved = Files.move(first, folder.resolve("second")).resolve("p.fairweather");
        assertThat(Fixtures.text(moved)).contains("\"format\": 2");
        assertThat(of(Run.table("track-record/probabilities", "run", moved), "A", "survey.csv"))
                .containsExactly(0.2, 0.2);
    }
}
