package fairweather.evaluation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.language.ModelText;
import fairweather.series.Frequency;
import fairweather.series.Span;
import fairweather.series.UsRecessions;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The survey as a rival, the NBER as a judge, and the events that they speak to. */
class FallsTest {

    private static final String MODEL = "equation y: dlog(y)\n regressors 1\nseries y = gdpc1\nsample 1960Q1..\n";

    @TempDir
    Path folder;

    private Path model(String events) {
        return Fixtures.write(folder, "m.model", MODEL + events);
    }

    private List<Row> backtest(String table, String events, Object... options) {
        return Run.table(
                table,
                "backtest",
                model(events),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                "--sources=u",
                "--trials=50",
                List.of(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            any(growth(y) < 0)               | true
            streak(dlog(y) < 0) >= 2         | true
            at(growth(y) < 0, 2)             | true
            count(growth(y) < 0) <= 1        | false
            not any(growth(y) < 0)           | false
            any(growth(y) < 1)               | false
            any(growth(y) > 0)               | false
            any(y < 0)                       | false
            """)
    void onlyAFallInOutputIsOne(String condition, boolean fall) {
        assertThat(Falls.among(
                        ModelText.parse("", MODEL + "event A = " + condition).check(Fixtures.us())))
                .hasSize(fall ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prob.xlsx", "recess.csv"})
    void theSurveyIsReadAsItIsPublished(String name) {
        Object[] options = {"--from=1969Q2", "--to=1969Q2", "--rival", Fixtures.outside("real-time/" + name)};
        List<Row> rows = backtest(
                        "probabilities",
                        "event now = first(growth(y)) < 0\nevent third = at(growth(y), 3) < 0\nevent A = any(growth(y) < 0)\n",
                        options)
                .stream()
                .filter(row -> row.text("model").equals(name))
                .toList();
        assertThat(rows).extracting(row -> row.text("event")).containsExactly("now", "third");
        assertThat(rows.get(0).number("probability")).isCloseTo(0.005172, within(1e-12));
        assertThat(rows.get(1).number("probability")).isCloseTo(0.13, within(1e-12));
    }

    @Test
    void theSurveyNeedsAnEventThatItAsksAbout() {
        Run.of(
                        "backtest",
                        model("event A = any(growth(y) < 0)"),
                        "--data",
                        Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                        "--rival",
                        Fixtures.outside("real-time/recess.csv"))
                .refused(2, "recess.csv", "A fall in each quarter");
    }

    @Test
    void theNberDatesScoreFallsAndNothingElse() {
        // The recession of 2001 ran from its second quarter to its fourth, though GDP rose in both of those.
        List<Row> rows = backtest(
                "probabilities",
                "event second = at(growth(y), 2) < 0\nevent A = any(growth(y) < 0)\nevent boom = any(growth(y) > 30)\n",
                "--from=2000Q3",
                "--to=2002Q1",
                "--horizon=2",
                "--nber");
        Map<String, String> outcomes = rows.stream()
                .filter(row -> row.text("model").equals("u"))
                .collect(Collectors.groupingBy(
                        row -> row.text("event"), Collectors.mapping(row -> row.text("outcome"), joining())));
        assertThat(outcomes).isEqualTo(Map.of("second", "0011100", "A", "0011110", "boom", "0000000"));
    }

    @Test
    void monthsAndYearsAreDatedToo() {
        assertThat(UsRecessions.indicator(Frequency.MONTHLY).values(Span.parse("2020M2..2020M5")))
                .containsExactly(0, 1, 1, 0);
        assertThat(UsRecessions.indicator(Frequency.ANNUAL).values(Span.parse("2007..2010")))
                .containsExactly(0, 1, 1, 0);
        assertThat(UsRecessions.indicator(Frequency.ANNUAL)
                        .has(UsRecessions.KNOWN.last().plus(1)))
                .isFalse();
    }

    @Test
    void theMeanOverThePeriodsAheadIsThatOfTheirScores() {
        String events = "event one = first(growth(y)) < 0\nevent two = at(growth(y), 2) < 0\n";
        double mean = backtest("contest", events, "--from=1990Q1", "--to=1993Q4").stream()
                .filter(row -> row.text("model").equals("u"))
                .mapToDouble(row -> row.number("qps"))
                .average()
                .orElseThrow();
        assertThat(backtest("by-period", events, "--from=1990Q1", "--to=1993Q4")
                        .get(0)
                        .number("Mean"))
                .isCloseTo(mean, within(1e-12));
    }
}
