package fairweather.evaluation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Loader;
import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.language.StatementPrinter;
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
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the Philadelphia Fed's vintages, against values from NumPy. */
class RealTimeTest {
    private static final Path FOLDER = Fixtures.REFERENCE.resolve("nowcast");
    private static final int TRIALS = 4000;

    @TempDir
    Path folder;

    /** The sample us-today, under the Philadelphia Fed's names. */
    private Path model() {
        Function<String, String> quoted = name -> StatementPrinter.quoted(
                Fixtures.outside("real-time/" + name).toAbsolutePath().toString());
        return Fixtures.write(
                folder,
                "m.model",
                Fixtures.text(Fixtures.SAMPLES.resolve("us-today.model"))
                                .replaceAll("(?m)^(data|event|show| +sample) .*\\n", "")
                                .replace("payems", "employ")
                                .replace("unrate", "ruc")
                                .replace("indpro", "ipt")
                                .replace("houst", "hstarts")
                                .replace("gdpc1", "routput")
                        + "vintages "
                        + Stream.of("routputMvQd", "employMvMd", "rucQvMd", "iptMvMd", "hstartsMvMd")
                                .map(name -> quoted.apply(name + ".xlsx"))
                                .collect(joining(", "))
                        + "\ndata " + quoted.apply("rates.csv")
                        + "\npublished employ 10, ipt 18, hstarts 20\nsample 1955Q1..\nshow 400*dlog(routput)\nevent fall = at(growth(routput), 1) < 0\n");
    }

    @Test
    void eachWindowSeesWhatWasPublishedAndIsScoredOnWhatCameNext() {
        Path model = model();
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
}
