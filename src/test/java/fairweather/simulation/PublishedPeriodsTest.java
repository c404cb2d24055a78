package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.report.present.Caveats;
import fairweather.report.present.DriverReport;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events that count what is published, on independent standard normal draws, each of which is negative half the time. */
class PublishedPeriodsTest {
    private static final int TRIALS = 40_000;
    private static final String NOISE = "equation y = 0\n std 1\nequation z = 0\n std 1\n";

    /** The last of the values is that of 2026Q2. */
    private static Series endingIn2026Q2(String values) {
        double[] numbers = Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Series.of(Period.parse("2026Q2").plus(1 - numbers.length), numbers);
    }

    private static SimulationResult run(String published, int horizon, String statements) {
        Dataset data = Dataset.of(Map.of("y", endingIn2026Q2(published), "z", endingIn2026Q2(published)));
        return run(data, horizon, statements);
    }

    private static SimulationResult run(Dataset data, int horizon, String statements) {
        return Simulation.run(
                Fixtures.estimate(NOISE + statements, data),
                ForecastSettings.DEFAULT.withHorizon(horizon),
                TrialSettings.DEFAULT.withSources("u").withTrials(TRIALS));
    }

    private static void assertChance(SimulationResult result, int event, double exact) {
        assertThat(result.fullest().probabilities().get(event).value())
                .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / TRIALS)));
    }

    /** Each figure counts the equally likely patterns of signs that meet the event. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 1 1    | 3 | streak(y < 0) >= 2                    | 0.375
            1 1 1 -1   | 3 | consecutive(y < 0) >= 2               | 0.375
            1 1 1 -1   | 3 | streak(y < 0) >= 2                    | 0.625
            1 1 -1 1   | 3 | streak(y < 0) >= 2                    | 0.375
            1 1 -1 -1  | 1 | streak(y < 0) >= 2                    | 0.5
            1 -1 -1 -1 | 2 | streak(y < 0) >= 5                    | 0.25
            1 1 1 -1   | 1 | count(y < 0) >= 2 over 2026           | 0.75
            1 1 1 1    | 1 | all(y < 0) over 2027                  | 0.0625
            1 1 1 1    | 9 | all(y < 0) over 2027                  | 0.0625
            1 1 1 1    | 1 | streak(y < 0) >= 2 over 2027          | 0.59375
            1 1 1 1    | 1 | consecutive(y < 0) >= 2 over 2027     | 0.5
            1 1 -1 1   | 1 | average(y) < 0 over 2026              | 0.5
            1 1 1 1    | 1 | at(y, 2) < 0 over 2026Q2..2026Q4      | 0.5
            1 1 1 -1   | 1 | all(y < 0) given last(y) < 0 over 2026Q2..2026Q4 | 0.5
            """)
    void theyAgreeWithCounting(String published, int horizon, String event, double exact) {
        SimulationResult result = run(published, horizon, "event A = " + event);
        Probability found = result.fullest().probabilities().get(0);
        assertThat(found.value()).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / found.basis())));
        assertThat(result.forecast().decided(result.forecast().events().get(0))).isEmpty();
    }

    @Test
    void theWindowGrowsForADatedEventAndTheOthersKeepTheirs() {
        SimulationResult result = run("1 1 1 1", 2, "event soon = any(y < 0)\nevent later = any(y < 0) over 2027");
        assertThat(result.forecast().window()).isEqualTo(Span.parse("2026Q3..2027Q4"));
        assertChance(result, 0, 0.75);
        assertChance(result, 1, 0.9375);
        assertThat(Caveats.footnote(result))
                .contains("Events without dates are over 2026Q3–2026Q4", "later: over 2027");
    }

    @Test
    void aRunThatHasBegunIsSaidBesideItsProbability() {
        SimulationResult result = run("1 1 -1 -1", 4, "event A = streak(y < 0) >= 2\nevent B = streak(y > 0) >= 2");
        assertThat(result.caveats(0)).containsExactly("A run has begun in 2026Q1–2026Q2, which counts.");
        assertThat(result.caveats(1)).isEmpty();
    }

    @Test
    void whatDrivesAnEventIsToldOverItsOwnDates() {
        List<String> sentences = Stream.of("", "\nevent later = any(y < 0) over 2029")
                .map(other -> run("1 1", 2, "show y\nevent A = all(y < 0)" + other))
                .map(result -> DriverReport.sentence(
                        Drivers.of(result, result.settings().fullest(), CancelSignal.NEVER), 0, 0))
                .toList();
        // The mean of a standard normal below zero is −√(2/π) = −0.80.
        assertThat(sentences)
                .allMatch(sentence -> sentence.matches(".* averages 0\\.(79|80)\\d* below .* over 2026Q3–2026Q4.*"));
    }

    @Test
    void aPinnedSecondFallCompletesARecession() {
        SimulationResult result =
                run("1 1 1 -1", 4, "event A = streak(y < 0) >= 2\nscenario baseline\n assume y = -1 in 2026Q3");
        assertChance(result, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "any(y < 0) over 2026, true",
        "all(y > 0) over 2026, false",
        "count(y < 0) >= 4 over 2026, false",
        "lowest(y) < -0.5 over 2026, true",
        "streak(y < 0) >= 2 over 2025Q3..2026Q1, false",
        "any(y < 0) or any(z > 9) over 2026, true"
    })
    void anEventThatTheDataHaveDecidedSaysSo(String event, boolean happened) {
        SimulationResult result = run("1 1 1 -1", 4, "event A = " + event);
        assertChance(result, 0, happened ? 1 : 0);
        assertThat(result.forecast().decided(result.forecast().events().get(0))).contains(happened);
        assertThat(result.caveats(0)).singleElement().asString().containsIgnoringCase("already");
    }

    @Test
    void aValueAtTheRaggedEdgeCanDecideOne() {
        Dataset data =
                Dataset.of(Map.of("y", Series.of(Period.parse("2026Q1"), 1, -1, -1), "z", endingIn2026Q2("1 1")));
        SimulationResult result = run(data, 4, "event A = streak(y < 0) >= 2\nscenario baseline\n assume known");
        assertThat(result.forecast().decided(result.forecast().events().get(0))).contains(true);
    }

    @Test
    void aProbabilityThatRestsOnFewTrialsSaysHowFew() {
        SimulationResult result = run("1 1", 1, "event rare = any(y < 0) given any(z > 3.5)\nevent plain = any(y < 0)");
        long basis = result.fullest().probabilities().get(0).basis();
        assertThat(basis).isBetween(1L, 30L);
        assertThat(result.caveats(0)).singleElement().asString().contains(basis + " trials");
        assertThat(result.caveats(1)).isEmpty();
        assertThat(result.notes())
                .anyMatch(note -> note.severity() == Diagnostic.Severity.WARNING
                        && note.message().contains("`rare`"));
    }

    @Test
    void aForecastFromHistorySaysSo() {
        EstimatedModel estimated = Fixtures.us1990();
        assertThat(Caveats.of(Forecast.solve(estimated, ForecastSettings.DEFAULT)))
                .containsExactly("a forecast from a date in history", "exogenous series taken from the data");
        assertThat(Caveats.of(Forecast.solve(estimated, ForecastSettings.DEFAULT.followingData(estimated))))
                .containsExactly("exogenous series predicted once their data end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            event A = any(y < 0) in 2027             | `over`
            event A = any(y < 0) over 2027M1..2027M5 | quarterly
            event A = any(y < 0) over 2001           | 2001Q1
            event A = streak(y < average(y)) >= 2    | `streak`
            scenario s\\n assume y > 4 in 2027Q1      | `given any(y > 4)`
            """)
    void whatCannotBeAskedIsRefusedInWords(String statement, String word) {
        assertThatThrownBy(() -> run("1 1 1 1", 4, statement.replace("\\n", "\n")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(word);
    }
}
