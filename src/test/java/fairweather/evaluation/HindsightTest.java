package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HindsightTest {
    private static final String VAR = """
        var 400*dlog(gdpc1), unrate
            lags 1
        event rec = streak(growth(gdpc1) < 0) >= 2
        """;
    private static final Period START = Period.parse("2008Q1");

    @TempDir
    Path folder;

    private static InformationSet known(EstimatedModel full, ForecastSettings settings) {
        return new InformationSet(
                full, settings, Reestimation.EXPANDING, Set.copyOf(full.model().exogenous()), full);
    }

    private static Dataset handed(EstimatedModel full, ForecastSettings settings) {
        return known(full, settings)
                .at(START, Reestimation.EXPANDING.before(START, full, CancelSignal.NEVER))
                .history()
                .data();
    }

    @Test
    void aWindowIsHandedNothingOfItsOwnPeriods() {
        EstimatedModel full = Fixtures.estimate(VAR + "scenario baseline\n assume known", Fixtures.us());
        Dataset data = handed(full, ForecastSettings.DEFAULT);
        assertThat(List.of("gdpc1", "unrate"))
                .allMatch(name ->
                        data.get(name).has(START.plus(-1)) && !data.get(name).has(START));
        assertThat(known(full, ForecastSettings.DEFAULT).hindsight(Span.of(START, 8)))
                .isEmpty();
    }

    @Test
    void aClauseThatReadsOneSeriesIsHandedThatOneAlone() {
        EstimatedModel full = Fixtures.estimate(VAR + "scenario baseline\n set unrate = unrate", Fixtures.us());
        Dataset data = handed(full, ForecastSettings.DEFAULT);
        assertThat(data.get("unrate").has(START)).isTrue();
        assertThat(data.get("gdpc1").has(START)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "scenario baseline\\n set gdpc1 = gdpc1, SCENARIO",
        "scenario baseline\\n assume unrate = unrate, SCENARIO",
        "scenario baseline\\n adjust gdpc1 by -8 in 2008Q4, SCENARIO",
        "scenario baseline\\n adjust gdpc1 by -8*during(2008Q4), DUMMIES",
        "series bad = during(1982Q1) + during(2008Q4)\\nequation tb3ms\\n regressors bad, DUMMIES",
        "equation tb3ms\\n regressors during(2007Q1..2008Q4), DUMMIES",
        "track 1995Q1.., TRACKING",
        "equation pcectpi\\n regressors tb3ms, EXOGENOUS"
    })
    void whateverReadsFurtherIsNamed(String statement, Hindsight given) {
        EstimatedModel full = Fixtures.estimate(VAR + statement.replace("\\n", "\n"), Fixtures.us());
        assertThat(known(full, ForecastSettings.DEFAULT).hindsight(Span.of(START, 8)))
                .containsExactly(given);
    }

    /** Such a dummy is zero until its window, and so has no coefficient to forecast with. */
    @Test
    void aDummyForOnePeriodOrForABreakTellsNothing() {
        EstimatedModel full = Fixtures.estimate(
                VAR + "series late = during(2009Q1..2100Q4)\nequation tb3ms\n regressors 1, during(2008Q4), late",
                Fixtures.us());
        assertThat(known(full, ForecastSettings.DEFAULT).hindsight(Span.of(START, 8)))
                .isEmpty();
    }

    @Test
    void aProbitOnDatesIsConditional() {
        assertThat(Run.table("scores", backtest(VAR, "--probit=unrate + during(2008Q1..2008Q4)")))
                .filteredOn(row -> row.number("conditional") == 1)
                .extracting(row -> row.text("model"))
                .containsExactly("probit");
    }

    private List<Object> backtest(String model, Object... more) {
        return List.of(
                "backtest",
                Fixtures.write(folder, "m.model", model),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                List.of("--reestimate=expanding", "--from=2006Q1", "--to=2010Q4", "--trials=200", "--sources=uc"),
                List.of(more));
    }

    @Test
    void heldActualsAreNotCalledOutOfSample() {
        Run run = Run.of(backtest(VAR + "scenario actual\n set gdpc1 = gdpc1", "--scenario=actual"))
                .succeeded();
        assertThat(run.out()).contains("conditional", "actual").doesNotContain("(uc) wins");
        assertThat(run.err()).contains("warning");
    }

    @Test
    void aRivalWithHindsightMarksItselfAndThePoolAndCannotWin() {
        Path rival = Fixtures.write(folder, "tracked.model", VAR + "track 1995Q1..");
        List<Object> contest = backtest(VAR, "--rival", rival, "--pool");
        assertThat(Run.table("scores", contest))
                .filteredOn(row -> row.number("conditional") == 1)
                .extracting(row -> row.text("model"))
                .containsExactly("tracked.model", "pool");
        assertThat(Run.of(contest).out()).doesNotContain("tracked.model wins", "pool wins");
    }

    @ParameterizedTest
    @ValueSource(strings = {"any(unrate > 6) over 2023", "at(unrate, 2023Q2) > 6"})
    void aDatedEventIsPassedOverAndTheOthersAreScored(String dated) {
        List<Row> alone = Run.table("scores", backtest(VAR));
        List<Object> both = backtest(VAR + "event dated = " + dated);
        assertThat(Run.table("scores", both)).isNotEmpty().isEqualTo(alone);
        assertThat(Run.of(both).err()).contains("`dated` is tied to dates");
        Run.of(backtest(VAR.replaceFirst("streak.*", dated))).refused(2, "`rec` is tied to dates");
    }

    @Test
    void theSameLettersOnOtherBasePathsComeWithOtherWords() {
        assertThat(Run.of("simulate", "sample:us-1990", "--sources=uce", "--trials=200")
                        .out())
                .contains("exogenous series taken from the data");
        assertThat(Run.of("backtest", "sample:us-1990", "--sources=uce", "--trials=20", "--from=1989Q1")
                        .out())
                .contains("exogenous series predicted")
                .doesNotContain("series taken from the data");
    }
}
