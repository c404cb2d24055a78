package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.language.ModelText;
import fairweather.language.StatementPrinter;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ControlTest {

    private static final Path REFERENCE = Fixtures.REFERENCE.resolve("system");
    private static final List<Object> STEER = List.of(
            REFERENCE.resolve("control.model"), "--data", Fixtures.SAMPLES.resolve("klein.csv"), "--scenario=steer");

    private static Forecast steered(String clauses) {
        return Forecast.solve(
                Fixtures.estimate("identity y = 10*log(g) + 0.5*x(-1)\nshow y\n" + clauses, Fixtures.klein()),
                Fixtures.window("1937..1939").withScenario("s"));
    }

    @Test
    void aQuadraticLossHasItsExactMinimum() {
        List<Row> paths = Run.table("responses", "solve", STEER, "--show=g", "--show=t", "--show=x");
        assertThat(Row.read(REFERENCE.resolve("control-paths.csv")))
                .filteredOn(row -> Set.of("g", "t", "x").contains(row.text("series")))
                .hasSize(15)
                .allSatisfy(
                        row -> assertThat(row.matchIn(paths, "series", "period").number("scenario"))
                                .isCloseTo(row.number("scenario"), within(1e-6)));
        List<Row> losses = Run.table("loss", "simulate", STEER, "--trials=100");
        assertThat(Row.read(REFERENCE.resolve("control-loss.csv")))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.matchIn(losses, "scenario").number("loss"))
                        .isCloseTo(row.number("loss"), within(1e-7 * row.number("loss"))));
    }

    @Test
    void everyTrialKeepsThePaths() {
        assertThat(Run.table("forecast", "simulate", STEER, "--trials=200", "--sources=uce", "--show=g"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.number("std_error")).isLessThan(1e-9));
    }

    /** g − 10 log g is least at 10. The baseline's own path gives way, but only within the span. */
    @Test
    void aNonlinearLossHasItsClosedForm() {
        Control control = steered(
                        "scenario baseline\n    set g = 3\nscenario s\n    minimise g - y in 1938..1939 using g")
                .control()
                .orElseThrow();
        assertThat(control.paths().get(0).chosen().values()).containsExactly(new double[] {3, 10, 10}, within(1e-3));
        assertThat(control.paths().get(0).baseline().values()).containsOnly(3);
    }

    @Test
    void whatCannotBeSteeredIsSaid() {
        assertThatThrownBy(() -> steered("scenario s\n    minimise -g using g"))
                .hasMessageContaining("did not converge");
        assertThatThrownBy(() -> steered("scenario s\n    minimise y^2 using y"))
                .hasMessageContaining("only exogenous");
        assertThat(steered("scenario s\n    minimise (y - 50)^2 using g, t").notes())
                .anyMatch(note -> note.message().contains("moving `t` does not lower"));
    }

    @Test
    void itPrintsAsItIsWritten() {
        String text = "scenario s\n    shock y by 1 in 1938\n    minimise y^2 in 1938..1939 using g, t\n";
        assertThat(StatementPrinter.print(ModelText.parse("", text).statements()))
                .isEqualTo(text);
    }

    @Test
    void itMeetsItsTargetOnTopOfABaselineThatSetsAndAssumes() {
        Forecast forecast = Forecast.solve(
                Fixtures.estimate("""
                equation c
                    regressors 1, x, c(-1)
                identity x = c + i + g
                show x
                show g
                scenario baseline
                    set g = g + 2
                    assume c = 60 in 1937
                scenario s
                    set g = 1 in 1939
                    minimise (x - 80)^2 using g
                """, Fixtures.klein()),
                Fixtures.window("1937..1939").withScenario("s"));
        assertThat(Arrays.stream(forecast.series().get(0).solution().values())
                        .map(x -> (x - 80) * (x - 80))
                        .sum())
                .isCloseTo(forecast.control().orElseThrow().least(), within(1e-7));
        assertThat(forecast.series().get(1).solution().get(Period.parse("1939")))
                .isEqualTo(1);
    }
}
