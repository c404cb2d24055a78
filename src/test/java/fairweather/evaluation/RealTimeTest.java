package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.present.Caveats;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Philadelphia;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the Philadelphia Fed's vintages, against values from NumPy. */
class RealTimeTest {
    private static final Path FOLDER = Fixtures.REFERENCE.resolve("nowcast");
    private static final int TRIALS = 4000;

    @TempDir
    Path folder;

    @Test
    void eachWindowSeesWhatWasPublishedAndIsScoredOnWhatCameNext() {
        Path model = Philadelphia.model(folder, "show 400*dlog(routput)\nevent fall = at(growth(routput), 1) < 0\n");
        Loaded loaded = Loader.load(Project.of(Location.of(model)));
        EstimatedModel now = loaded.requireEstimates();
        RealTimeData archive = Reestimation.archiveOf(now);
        assertThat(Row.read(FOLDER.resolve("ragged-edges.csv"))).hasSize(12).allSatisfy(row -> {
            Dataset then = archive.asOf(LocalDate.parse(row.text("date")));
            assertThat(then.get("routput").observed().orElseThrow().last()).hasToString(row.text("routput"));
            for (String name : List.of("employ", "ruc", "ipt", "hstarts", "tb3ms")) {
                assertThat(then.setAside(name)
                                .map(Span::last)
                                .orElseGet(() -> new Period(
                                        Frequency.MONTHLY,
                                        3
                                                        * then.get(name)
                                                                .observed()
                                                                .orElseThrow()
                                                                .last()
                                                                .index()
                                                + 2)))
                        .hasToString(row.text(name));
            }
        });

        Span starts = Span.parse("2008Q1..2008Q4");
        for (Outcomes outcomes : Outcomes.values()) {
            BacktestSettings settings = BacktestSettings.DEFAULT
                    .withForecast(ForecastSettings.DEFAULT.withFrom(starts.first()))
                    .withTo(starts.last())
                    .withTrials(TrialSettings.DEFAULT.withSources("u").withTrials(TRIALS))
                    .withReestimation(Reestimation.NONE.inRealTime(outcomes));
            List<Prediction> predictions = new Backtest(now, settings)
                    .run(ProgressListener.none(), CancelSignal.NEVER)
                    .events()
                    .get(0)
                    .tracks()
                    .get(0)
                    .predictions();
            assertThat(predictions).hasSize(starts.length()).allSatisfy(prediction -> {
                double chance =
                        row("forecasts.csv", "origin", prediction.start()).number("probability");
                assertThat(prediction.probability())
                        .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / TRIALS)));
                assertThat(prediction.outcome())
                        .contains(row("outcomes.csv", "period", prediction.start())
                                        .number(outcomes.toString())
                                < 0);
            });
        }

        // The shutdown of 1995 held back the fourth quarter's GDP, which the reference forecasts with the rest.
        Period shutdown = Period.parse("1996Q1");
        TrackRecord late = new Backtest(
                        now,
                        BacktestSettings.DEFAULT
                                .withForecast(ForecastSettings.DEFAULT.withFrom(shutdown))
                                .withTo(shutdown)
                                .withTrials(
                                        TrialSettings.DEFAULT.withSources("u").withTrials(TRIALS))
                                .withReestimation(Reestimation.NONE.inRealTime(Outcomes.FIRST)))
                .run(ProgressListener.none(), CancelSignal.NEVER);
        double chance = row("forecasts.csv", "origin", shutdown).number("probability");
        assertThat(late.events().get(0).tracks().get(0).predictions().get(0).probability())
                .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / TRIALS)));
    }

    private static Row row(String file, String column, Period period) {
        return Row.read(FOLDER.resolve(file)).stream()
                .filter(row -> row.text(column).equals(period.toString()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDayBeforeTheFirstVintageIsRefused() {
        Fixtures.write(folder, "y.csv", "DATE,Y99Q4\n1999:Q1,1\n1999:Q2,2\n1999:Q3,4");
        Run.of(
                        "estimate",
                        Fixtures.write(folder, "m.model", "vintages \"y.csv\"\nequation y\n    regressors 1"),
                        "--as-of=1999-11-14")
                .refused(2, "`y` has no vintage by 1999-11-14; its first is of 1999-11-15");
    }

    @Test
    void theChoiceIsSavedAsAWord() {
        for (Reestimation how : List.of(
                Reestimation.NONE.inRealTime(Outcomes.FIRST), new Reestimation(80).inRealTime(Outcomes.LATEST))) {
            assertThat(Reestimation.parse(how.toString())).isEqualTo(how);
        }
    }

    @Test
    void oneForecastInRealTimeIsThatOfItsDayAndSaysSo() {
        ProbabilitySettings settings = ProbabilitySettings.DEFAULT
                .withForecast(ForecastSettings.DEFAULT.withFrom(Period.parse("2000Q1")))
                .withTrials(TrialSettings.DEFAULT.withSources("u").withTrials(100))
                .withReestimation(Reestimation.NONE.inRealTime(Outcomes.LATEST));
        Fixtures.write(
                folder,
                "y.csv",
                "DATE,Y00Q1,Y00Q3\n1999:Q1,1,1\n1999:Q2,2,2\n1999:Q3,4,4\n1999:Q4,5,50\n2000:Q1,,60\n2000:Q2,,70");
        Path model =
                Fixtures.write(folder, "m.model", "vintages \"y.csv\"\nequation diff(y)\n    regressors 1\nshow y");
        Forecast forecast = settings.run(
                        Loader.load(Project.of(Location.of(model))).requireEstimates(),
                        ProgressListener.none(),
                        CancelSignal.NEVER)
                .forecast();
        assertThat(forecast.series().get(0).solution().get(Period.parse("2000Q1")))
                .isCloseTo(5 + 4 / 3.0, within(1e-12));
        assertThat(Caveats.of(forecast)).contains("on the data as published by 2000-02-15");
    }

    @Test
    void theBenchmarkMayBeASeriesThatTheModelDefines() {
        assertThat(Run.table(
                        "scores",
                        "backtest",
                        "sample:us-latest",
                        "--real-time",
                        "--from=2005Q1",
                        "--to=2005Q2",
                        "--trials=20",
                        "--benchmark=y"))
                .filteredOn(row -> row.text("model").equals("ar"))
                .isNotEmpty()
                .allMatch(row -> row.number("n") == 2);
    }

    @Test
    void aRecordWithoutVintagesSaysSoInItsMethod() {
        assertThat(Run.of("backtest", "sample:us-var", "--real-time", "--from=2005Q1", "--to=2005Q2", "--trials=20")
                        .succeeded()
                        .out())
                .containsIgnoringWhitespaces("no series has vintages, so these are today's revised figures");
    }

    /** Vintages to 2008 in which x is the noise that y follows, and a last one in which x is turned upside down and y rebased. */
    private Path revisedLater(String name, boolean revised) {
        Random random = new Random(3);
        double[] x = random.doubles(80).map(u -> u - 0.5).toArray();
        double[] y = new double[x.length];
        for (int t = 1; t < y.length; t++) {
            y[t] = x[t - 1] + 0.3 * random.nextGaussian();
        }
        StringBuilder rows = new StringBuilder("series,period,vintage,value\n");
        Period first = Period.parse("1990Q1");
        for (int vintage = 60; vintage <= x.length; vintage++) {
            boolean last = revised && vintage == x.length;
            for (int t = 0; t < vintage; t++) {
                rows.append("x,%s,%s,%s%ny,%1$s,%2$s,%s%n"
                        .formatted(first.plus(t), first.plus(vintage), last ? -x[t] : x[t], last ? y[t] + 100 : y[t])
                        .replace("\r", ""));
            }
        }
        Fixtures.write(folder, name + ".csv", rows.toString());
        return Fixtures.write(
                folder,
                name + ".model",
                "vintages \"" + name
                        + ".csv\"\nequation y\n regressors 1, x(-1)\nshow y\nhorizon 1\nevent low = first(y) < 0\n");
    }

    @Test
    void aLaterRevisionMovesNeitherTheProbitNorTheFans() {
        List<Object> options = List.of(
                "--real-time",
                "--outcomes=first",
                "--from=2005Q2",
                "--to=2007Q4",
                "--trials=200",
                "--sources=u",
                "--probit=x");
        for (String table : List.of("probabilities", "coverage")) {
            assertThat(Run.table(table, "backtest", revisedLater("revised", true), options))
                    .isNotEmpty()
                    .isEqualTo(Run.table(table, "backtest", revisedLater("plain", false), options));
        }
    }

    @Test
    void aProjectKeepsItsDayAndRunTakesAnother() {
        Path model = revisedLater("y", true);
        Path file = folder.resolve("p.fairweather");
        ProbabilitySettings settings = ProbabilitySettings.DEFAULT.withTrials(
                TrialSettings.DEFAULT.withSources("u").withTrials(500));
        Project project = Project.of(Location.of(model))
                .with(Analyses.PROBABILITIES, settings)
                .withAsOf(Optional.of(LocalDate.parse("2006-02-15")));
        ProjectFile.write(project, file);
        assertThat(ProjectFile.read(Location.of(file)).asOf()).isEqualTo(project.asOf());
        assertThat(Run.table("forecast", "run", file))
                .isEqualTo(
                        Run.table("forecast", "simulate", model, "--as-of=2006-02-15", "--sources=u", "--trials=500"));
        assertThat(Run.table("forecast", "run", file, "--as-of=2007-05-15")
                        .get(0)
                        .text("period"))
                .isEqualTo("2007Q2");
        Run.of("run", file, "--as-of=15.5.2007").refused(2, "is not a day");
    }

    @Test
    void anImportIsCutOffAtItsDay() {
        Run.of("import", Fixtures.outside("fair-us/fminput.txt"), "--as-of=2000-02-15", "--out", folder)
                .succeeded();
        assertThat(Fixtures.data(folder.resolve("fminput.csv")).span().last()).hasToString("1999Q4");
        assertThat(Fixtures.text(folder.resolve("fminput.model"))).doesNotContainPattern("sample .*20[012]");
    }
}
