package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.accuracy.ModelTest;
import fairweather.evaluation.Reestimation;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A static forecast of any period must be the first step of a dynamic one that starts there. */
class StaticForecastTest {
    private static final List<String> WHOLE =
            List.of("forecast-test", "sample:klein", "--whole-model", "--reestimate=none");

    private static List<Row> atHorizon(int horizon, List<Row> rows) {
        return rows.stream().filter(row -> row.number("horizon") == horizon).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"actual", "predicted"})
    void theModelAndBothBenchmarksLookOneStepAhead(String exogenous) {
        List<Row> later = atHorizon(
                3,
                Run.table("rmsfe", WHOLE, "--exogenous", exogenous, "--static", "--holdout=1930..1936", "--horizon=3"));
        List<Row> first = atHorizon(
                1, Run.table("rmsfe", WHOLE, "--exogenous", exogenous, "--holdout=1932..1938", "--horizon=1"));

        assertThat(later)
                .hasSize(3)
                .allSatisfy(row -> Tolerance.assertSame(
                        row, row.matchIn(first, "series"), "n", "rmsfe", "ar_rmsfe", "no_change_rmsfe", "theil_u"));
    }

    @Test
    void noChangeIsThePeriodBefore() {
        Row row = atHorizon(4, Run.table("rmsfe", WHOLE, "--static", "--holdout=1935", "--show=x"))
                .get(0);
        Series x = Fixtures.klein().get("x");

        assertThat(row.number("no_change_rmsfe"))
                .isCloseTo(Math.abs(x.get(Period.parse("1938")) - x.get(Period.parse("1937"))), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"actual", "predicted"})
    void soDoesASolution(String exogenous) {
        List<String> solve =
                List.of("solve", "sample:us-1990", "--exogenous", exogenous, "--show=growth(y)", "--show=u");
        List<Row> all = Run.table("paths", solve, "--static", "--from=1990Q1", "--horizon=4");

        assertThat(Run.table("paths", solve, "--from=1990Q4", "--horizon=1"))
                .hasSize(2)
                .allSatisfy(row -> Tolerance.assertWithin(row.matchIn(all, "series", "period"), row, "value", 1e-5));
    }

    @Test
    void everyComparisonSaysThatItIsStatic() {
        assertThat(Run.of(WHOLE, "--static").out()).contains("static (one-step)");
        assertThat(Run.of("forecast-test", "sample:klein", "--history", "--static", "--trials=50")
                        .err())
                .contains("is static");
        assertThat(Run.of("backtest", "sample:klein", "--static", "--trials=20").out())
                .contains("static");
    }

    @Test
    void anEventAddsTheSeriesThatItTests() {
        assertThat(Run.table("rmsfe", WHOLE, "--horizon=1", "--event=z=any(diff(p) > 1)"))
                .extracting(row -> row.text("series"))
                .containsExactly("x", "c", "k", "diff(p)");
        Run.of(WHOLE, "--event=z=any(nothing > 1)").refused(2, "--event", "`nothing`");
    }

    @Test
    void theWholeModelTestTakesItsThreads() {
        assertThat(Run.table("rmsfe", WHOLE, "--threads=1")).isEqualTo(Run.table("rmsfe", WHOLE, "--threads=3"));
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        new ModelTest(
                        Optional.of(Span.parse("1988Q1..1988Q4")),
                        ModelTest.DEFAULT.forecast(),
                        Reestimation.EXPANDING,
                        1)
                .run(Fixtures.us1990(), ProgressListener.none(), () -> {
                    workers.add(Thread.currentThread());
                    return false;
                });

        assertThat(workers).containsExactly(Thread.currentThread());
    }
}
