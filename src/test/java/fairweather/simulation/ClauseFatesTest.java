package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.SideBySide;
import fairweather.health.HealthCheck;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.testing.Fixtures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every clause of a scenario is met, or something says why not. The model is y = 0.5y(−1) + u, with y = 0 before the window. */
class ClauseFatesTest {
    private static final String MODEL = "equation y = 0.5*y(-1)\n std 1\nequation r = r(-1)\n std 1\nshow y\nshow r\n";

    /** Output is published to 2026Q2, and the rate a quarter further. */
    private static final Dataset DATA = Dataset.of(Map.of(
            "y", Series.of(Period.parse("2025Q3"), 4, 3, 2, 0),
            "r", Series.of(Period.parse("2025Q3"), 1, 2, 3, 4, 6)));

    private static Forecast solve(String clauses, ForecastSettings settings) {
        return Forecast.solve(
                Fixtures.estimate(MODEL + "scenario baseline\n assume known\nscenario s\n " + clauses, DATA),
                settings.withScenario("s"));
    }

    private static Forecast solve(String clauses) {
        return solve(clauses, ForecastSettings.DEFAULT.withHorizon(2));
    }

    private static double[] path(Forecast forecast, int series) {
        return forecast.series().get(series).solution().values(forecast.window());
    }

    private static List<String> notes(Forecast forecast) {
        return forecast.notes().stream()
                .map(note -> note.severity() + " " + note.message())
                .toList();
    }

    /** E[y₁ | y₃] = y₃·Cov(y₁, y₃)/Var(y₃), where Var(y₃) = 1 + 1/4 + 1/16. */
    @Test
    void anAssumptionPastTheWindowIsNewsAboutIt() {
        Forecast forecast = solve("assume y = 21 in 2027Q1");
        assertThat(path(forecast, 0)).containsExactly(new double[] {4, 10}, within(1e-7));
        assertThat(notes(forecast))
                .anyMatch(note -> note.contains("`assume y` in 2027Q1 lies past the window, and is met"));
    }

    @Test
    void aSeriesOwnNameMeansItsData() {
        Forecast forecast = solve("assume y = y + 1", Fixtures.window("2026Q1..2026Q2"));
        assertThat(path(forecast, 0)).containsExactly(new double[] {3, 1}, within(1e-7));
        assertThatThrownBy(() -> solve("assume y = y + 1")).hasMessageContainingAll("value in the data", "`baseline`");
    }

    @Test
    void aClauseWithoutDatesStartsAtTheFirstUnpublishedPeriod() {
        Forecast forecast = solve("adjust r by 1");
        assertThat(path(forecast, 1)).containsExactly(new double[] {6, 7}, within(1e-7));
        assertThat(notes(forecast)).anyMatch(note -> note.contains("2026Q3 does not apply"));
    }

    @Test
    void oneThatIsDatedOnAPublishedValueIsACounterfactual() {
        Forecast forecast = solve("adjust r by 1 in 2026Q3");
        assertThat(path(forecast, 1)).containsExactly(new double[] {7, 7}, within(1e-7));
        assertThat(notes(forecast)).anyMatch(note -> note.contains("2026Q3 is a counterfactual"));
    }

    @Test
    void oneWithoutDatesSparesAValueThatIsPublishedAfterAGap() {
        Dataset data = DATA.with(Map.of("r", Series.of(Period.parse("2026Q2"), 4, Double.NaN, 6)));
        Forecast forecast = Forecast.solve(
                Fixtures.estimate(MODEL + "scenario baseline\n assume known\nscenario s\n set r = 9", data),
                ForecastSettings.DEFAULT.withHorizon(3).withScenario("s"));
        assertThat(path(forecast, 1)).containsExactly(new double[] {5, 6, 9}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"adjust y by 1, WARNING", "adjust y by 1 in 2026Q3, NOTE"})
    void aChangeThatMovesAnotherPublishedValueSaysSo(String clause, String severity) {
        String model = MODEL.replace("r(-1)", "r(-1) + y") + "scenario baseline\n assume known\nscenario s\n " + clause;
        assertThat(notes(Forecast.solve(Fixtures.estimate(model, DATA), ForecastSettings.DEFAULT.withScenario("s"))))
                .anyMatch(note -> note.startsWith(severity) && note.contains("already published for `r` in 2026Q3"));
    }

    @Test
    void scenariosSideBySideKeepTheirNotesAndSayASharedOneOnce() {
        EstimatedModel estimated = Fixtures.estimate(
                MODEL
                        + "scenario baseline\n assume known\nscenario a\n adjust r by 1 in 2026Q3\nscenario b\n adjust y by 1",
                DATA);
        SideBySide.Settings settings = new SideBySide.Settings(
                ProbabilitySettings.DEFAULT.withTrials(TrialSettings.DEFAULT.withTrials(100)), List.of());
        assertThat(SideBySide.run(estimated, settings, ProgressListener.none(), CancelSignal.NEVER)
                        .notes())
                .extracting(Diagnostic::message)
                .containsExactly(
                        "the forecast takes as given what the data already hold for `r` in 2026Q3",
                        "under `a`, `adjust r` in 2026Q3 is a counterfactual, since that value is already published");
    }

    /** A closed sample would otherwise start the window in 2020. */
    @Test
    void aStateSpaceModelTakesTheEdgeAndAssumptionsOnTheSeriesBehindItsSignals() {
        String model = """
            sample 1960Q1..2019Q4
            shocks v, e
            state f = 0.5*f(-1) + 0.2*v
            signal du: diff(unrate) = f + 0.2*e
            show unrate
            scenario baseline
                assume known
            scenario news
                assume unrate = 5 in 2023Q1
            scenario held
                set unrate = 5
            """;
        EstimatedModel estimated = Fixtures.estimate(model, Fixtures.us());
        Forecast forecast = Forecast.solve(estimated, ForecastSettings.DEFAULT.withScenario("news"));
        assertThat(forecast.startsInHistory()).isFalse();
        assertThat(forecast.series().get(0).solution().get(Period.parse("2023Q1")))
                .isCloseTo(5, within(1e-7));
        assertThat(HealthCheck.of(estimated).findings())
                .anyMatch(finding -> finding.fact().startsWith("`set` holds `unrate`"));
    }

    @ParameterizedTest
    @CsvSource({
        "assume y = 1 in 2026Q1, since the forecast starts in 2026Q3",
        "set y = 1 in 2026Q2..2026Q4, 2026Q2 is left out",
        "assume y = 1 in 2050Q1, over 10 years past the window",
        "adjust y by 1 in 2028Q1, changes nothing"
    })
    void whatIsLeftOutGetsAWarning(String clause, String words) {
        assertThat(notes(solve(clause))).anyMatch(note -> note.startsWith("WARNING") && note.contains(words));
    }
}
