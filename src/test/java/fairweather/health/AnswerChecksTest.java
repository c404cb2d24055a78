package fairweather.health;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.files.BundledSample;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of the question and of the answer, as against those of the equations. */
class AnswerChecksTest {
    private static final String GROWTH = """
        equation growth(gdpc1)
            regressors 1, growth(gdpc1(-1))
            sample 1960Q1..2019Q4
        event A "Recession" = consecutive(growth(gdpc1) < 0) >= 2
        """;

    @TempDir
    Path folder;

    private List<Row> findings(Hazard hazard, String model, Object... options) {
        return Run.table(
                        "health",
                        "simulate",
                        Fixtures.write(folder, "m.model", model),
                        "--data",
                        Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                        "--trials=2000",
                        List.of(options))
                .stream()
                .filter(row -> row.text("check").equals(hazard.toString()))
                .toList();
    }

    private static String given(String error) {
        return "equation unrate = 0.5 + 0.9*unrate(-1)\n std " + error + "\nshow unrate\n";
    }

    @ParameterizedTest
    @CsvSource({"3, far too wide", "0.01, far too narrow"})
    void aSpreadUnlikeTheSeriesOwnIsImplausible(String error, String effect) {
        assertThat(findings(Hazard.IMPLAUSIBLE, given(error))).singleElement().satisfies(row -> {
            assertThat(row.text("finding")).containsPattern("standard error of [\\d.]+ .* missed by about 0\\.\\d+");
            assertThat(row.text("effect")).contains(effect);
        });
        assertThat(findings(Hazard.IMPLAUSIBLE, given("0.3"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"e-9, 0", "e-1, 1"})
    void aZeroStoredWithRoundingHasNoRangeToLeave(String scale, int warnings) {
        String history = IntStream.range(0, 40)
                .mapToObj(t -> (1980 + t) + "," + (t * 7 % 5 - 2) + scale)
                .collect(Collectors.joining("\n", "year,gap\n", "\n"));
        assertThat(Run.table(
                        "health",
                        "simulate",
                        Fixtures.write(folder, "gap.model", "equation gap = 90" + scale + "\n std 1" + scale),
                        "--data",
                        Fixtures.write(folder, "gap.csv", history)))
                .filteredOn(row -> row.text("finding").contains("has always lain between"))
                .hasSize(warnings);
    }

    @Test
    void soIsAMeanFarOutsideHistoryUnlessItIsAssumed() {
        assertThat(findings(Hazard.IMPLAUSIBLE, given("0.3").replace("0.5", "9")))
                .singleElement()
                .satisfies(row -> assertThat(row.text("finding")).contains("has always lain between"));
        assertThat(findings(Hazard.IMPLAUSIBLE, given("0.3") + "scenario baseline\n assume unrate = 30"))
                .isEmpty();
    }

    @Test
    void soIsALikelyEventThatHasNeverHappened() {
        String model = given("0.3").replace("0.5", "3") + "event A = last(unrate) > 13.5";
        assertThat(findings(Hazard.IMPLAUSIBLE, model))
                .anyMatch(row ->
                        row.text("finding").matches("event `A` has a probability of .* none of \\d+ past windows"));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"FAIR_1993", "RIVALS_1990", "PREDICTABILITY", "HANSEN"})
    void noSampleIsImplausible(BundledSample sample) {
        assertThat(Run.table("health", "check", "sample:" + sample.id()))
                .noneMatch(row -> row.text("check").equals("implausible"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fminput.txt", "fm1989.txt"})
    void norIsFairsDeck(String deck) {
        assertThat(Run.table("health", "check", Fixtures.outside("fair-us/" + deck)))
                .noneMatch(row -> row.text("check").equals("implausible"));
    }

    /** The errors have a standard deviation of 1, and one wild period must not hide that. */
    @Test
    void aSeriesOwnErrorIsRobustToAnOutlier() {
        SplittableRandom random = new SplittableRandom(5);
        double[] values = new double[1000];
        for (int t = 1; t < values.length; t++) {
            values[t] = 0.5 * values[t - 1] + random.nextGaussian() + (t == 990 ? 60 : 0);
        }
        Period first = Period.parse("1940M1");
        OwnHistory past = new OwnHistory(Series.of(first, values), first.plus(values.length));
        assertThat(past.recentError()).isCloseTo(1, within(4 / Math.sqrt(2 * 240)));
        assertThat(past.trends()).isFalse();
    }

    /** Output fell in 2022Q1, and rose in 2021Q4. */
    @Test
    void aRunUnderWayIsFoundAndItsMendIsMeasured() {
        assertThat(findings(Hazard.RUN_UNDER_WAY, GROWTH, "--from=2022Q1")).isEmpty();
        assertThat(findings(Hazard.RUN_UNDER_WAY, GROWTH.replace("consecutive", "streak"), "--from=2022Q2"))
                .isEmpty();
        assertThat(findings(Hazard.RUN_UNDER_WAY, GROWTH, "--from=2022Q2"))
                .singleElement()
                .satisfies(row -> assertThat(row.text("finding")).contains("already holds in 2022Q1"));

        String model = GROWTH + "window 2022Q2..2023Q1\n";
        List<String> percents = Stream.of(model, model.replace("consecutive", "streak"))
                .map(text -> Simulation.run(
                        Fixtures.estimate(text, Fixtures.us()),
                        ForecastSettings.DEFAULT,
                        TrialSettings.DEFAULT.withTrials(10_000)))
                .map(result -> Decimals.fixed(
                        100 * result.fullest().probabilities().get(0).value(), 1))
                .toList();
        assertThat(Run.of(
                                "check",
                                Fixtures.write(folder, "m.model", model),
                                "--data",
                                Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                                "--table=health")
                        .out())
                .contains("“Recession” from %s%% to %s%%".formatted(percents.get(0), percents.get(1)));
    }

    @ParameterizedTest
    @CsvSource({"1990Q1, 0", "2022Q3, 1", "2022Q4, 0"})
    void aWindowThatLooksAheadFromAPublishedPeriodIsStale(String from, int expected) {
        assertThat(findings(Hazard.STALE_WINDOW, GROWTH, "--from=" + from)).hasSize(expected);
    }

    @ParameterizedTest
    @CsvSource({"2014Q1, 2, warning", "2010Q1, 3, warning", "2011Q1, 1, note", "1980Q1, 4, ''"})
    void aShortSampleIsFound(String first, int lags, String severity) {
        String model = "sample %s..2019Q4\nvar growth(gdpc1), unrate, tb3ms, growth(pcectpi)\n lags %d\nshow unrate"
                .formatted(first, lags);
        assertThat(findings(Hazard.SHORT_SAMPLE, model).stream()
                        .map(row -> row.text("severity"))
                        .collect(joining()))
                .isEqualTo(severity);
    }

    @Test
    void aVarThatBreaksAnExactRelationIsFound() {
        String model = "series sum = unrate + tb3ms\nvar unrate, tb3ms, sum\nshow sum";
        assertThat(findings(Hazard.EXACT_RELATION, model))
                .singleElement()
                .satisfies(row -> assertThat(row.text("finding")).contains("`sum`", "`tb3ms`", "`unrate`"));
        assertThat(findings(Hazard.EXACT_RELATION, model.replace("+", "*"))).isEmpty();
    }
}
