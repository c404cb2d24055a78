package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.language.StatementPrinter;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code track}, {@code std}, {@code history}, {@code include}, and models that have no data. */
class TrackingTest {
    @TempDir
    Path folder;

    private Path klein(String more) {
        return Fixtures.write(
                folder,
                "m.model",
                "include "
                        + StatementPrinter.quoted(Fixtures.SAMPLES
                                .resolve("klein.model")
                                .toAbsolutePath()
                                .toString()) + "\n" + more);
    }

    private static double[] column(List<Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    /** The model is linear, so a scenario's effect is the same around any path. */
    @Test
    void theBaselineIsTheDataAndScenariosMoveAroundIt() {
        String scenarios = "scenario baseline\n set g = g + 1\n set t = g/2\nscenario s\n adjust x by 1 in 1938\n";
        double[] effect = column(Run.table("responses", "solve", klein(scenarios), "--scenario=s"), "change");
        Path tracked = klein(scenarios + "track 1937..\n");
        List<Row> baseline = Run.table("paths", "solve", tracked);
        assertThat(column(baseline, "value")).containsExactly(column(baseline, "actual"), within(1e-8));
        assertThat(column(Run.table("responses", "solve", tracked, "--scenario=s"), "change"))
                .containsExactly(effect, within(1e-8));
        assertThat(Run.of("solve", tracked, "--horizon=6").succeeded().err())
                .contains("cannot be tracked throughout", "1942");
        assertThat(Run.of("backtest", tracked, "--trials=10", "--from=1935", "--sources=u")
                        .succeeded()
                        .err())
                .contains("their scores mean nothing");
        assertThat(Run.of("solve", klein("track 1937..1941\nscenario baseline\n adjust c by 1\n"))
                        .succeeded()
                        .err())
                .contains("`track` keeps the baseline on the data");
    }

    @Test
    void aProjectionIsNeitherEstimatedOnNorScored() {
        Path model = klein("history 1938\nsample 1921..\nhorizon 2\n");
        assertThat(Run.table("equations", "estimate", model))
                .allMatch(row -> row.text("sample").equals("1921..1938"));
        assertThat(Run.table("paths", "solve", model, "--show=x"))
                .extracting(row -> row.text("period") + row.text("actual"))
                .containsExactly("1939", "1940");
    }

    @Test
    void aCalibratedModelNeedsNoData() {
        Path model = Fixtures.write(
                folder,
                "m.model",
                "window 2030Q1..2030Q2\nparameter rho = 0.5\nseries y = 8\nequation y = rho*y(-1) + e\n std 3\nequation e = 0\n std 4\nshow y\n");
        List<Row> rows = Run.table("forecast", "simulate", model, "--sources=uce");
        assertThat(column(rows, "deterministic")).containsExactly(4, 2);
        assertThat(column(rows, "std_error")).containsExactly(new double[] {5, 5 * Math.sqrt(1.25)}, within(0.05));
        Run.of("simulate", model, "--errors=historical").refused(2, "`std` gives");
    }

    @Test
    void aGivenErrorIsIndependentAndLeavesTheEstimatesAlone() {
        String text = "equation c\n regressors 1, x\n%sequation i\n regressors 1, x\n";
        EstimatedModel given = Fixtures.estimate(text.formatted(" std 2\n"), Fixtures.klein());
        EstimatedModel free = Fixtures.estimate(text.formatted(""), Fixtures.klein());
        assertThat(new double[] {
                    given.errorCovariance().get(0, 0),
                    given.errorCovariance().get(0, 1),
                    given.errorCovariance().get(1, 1)
                })
                .containsExactly(4, 0, free.errorCovariance().get(1, 1));
        assertThat(given.coefficientCovariance().get(1, 1))
                .isEqualTo(free.coefficientCovariance().get(1, 1));
        assertThatThrownBy(() -> Fixtures.estimate(
                        "equation c = a + b*x\n coefficients a = 1, b = 1\n covariance 1, 2, 1\n std 1\n",
                        Fixtures.klein()))
                .hasMessageContaining("negative variance");
    }

    @Test
    void theIncludingFileWinsAndItsScenariosGoOnTop() {
        klein("scenario s\n set g = 10\nevent mine = any(x > 0)\n");
        Path outer = Fixtures.write(
                folder,
                "outer.model",
                "include \"m.model\"\ntitle \"Ours\"\nwindow 1939..1939\nscenario s\n set g = g + 1\nevent mine = any(x < 0)\n");
        assertThat(Run.of("solve", outer).succeeded().out()).startsWith("Ours");
        assertThat(column(Run.table("paths", "solve", outer, "--scenario=s", "--show=g"), "value"))
                .containsExactly(11);
        assertThat(Run.table("probabilities", "simulate", outer, "--trials=10")
                        .get(0)
                        .cells())
                .containsEntry("event", "mine")
                .containsEntry("probability", "0");
        Run.of("check", Fixtures.write(folder, "m.model", "include \"outer.model\"\n"))
                .refused(2, "outer.model:1", "would include itself");
        Run.of("check", Fixtures.write(folder, "m.model", "\ninclude \"gone.model\"\n"))
                .refused(2, "m.model:2", "no file");
    }

    @Test
    void aReleasedModelMayHaveSeriesOfTheseNames() {
        assertThat(Fixtures.estimate(
                                "series std = g\nseries track = t\nequation c\n regressors 1,\n std,\n track\n",
                                Fixtures.klein())
                        .coefficients())
                .hasSize(3);
    }
}
