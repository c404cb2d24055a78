package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynareTest {

    /** Each price is its dividend over 1 − βρ. */
    private static final String PRICES = """
            /* Two prices,
               by a loop. */
            @#define names = ["a", "b"]
            @#for n in names
            var p_@{n} ${p}$ (long_name='price of @{n}, in %'), d_@{n};
            varexo e_@{n};
            @#endfor
            parameters beta rho;
            half = 0.5 % no semicolon
            title = 'Prices';
            @#if length(names) == 2 && !defined(other)
            beta = half;
            @#else
            beta = 0.9;
            @#endif
            model(linear);
            # discount = beta;
            @#for n in names
            [name='price'] p_@{n} = discount*p_@{n}(1) + d_@{n};
            d_@{n} - rho*d_@{n}(-1) - e_@{n};
            @#endfor
            end;
            steady_state_model; rho = 0.8; end;
            shocks; var e_a = 4; var e_b; stderr 3; corr e_a, e_b = 0.5; end;
            check;
            stoch_simul;
            system('never run');
            """;

    @TempDir
    Path folder;

    private Path file(String text) {
        return Fixtures.write(folder, "m.mod", text);
    }

    private static double value(List<Row> rows, String variable, String shock, int period) {
        return new Row(Map.of("variable", variable, "shock", shock, "period", String.valueOf(period)))
                .matchIn(rows, "variable", "shock", "period")
                .number("value");
    }

    @Test
    void macrosLocalsAndCorrelatedShocksAreRead() {
        List<Row> responses = Run.table("impulses", "impulses", file(PRICES));
        assertThat(value(responses, "p_a", "e_a", 2)).isCloseTo(2 * 0.8 / 0.6, within(1e-12));
        assertThat(value(responses, "p_b", "e_a", 1)).isCloseTo(1.5 / 0.6, within(1e-12));
        assertThat(value(responses, "p_b", "e_b", 1)).isCloseTo(3 * Math.sqrt(0.75) / 0.6, within(1e-12));
        assertThat(Run.of("impulses", file(PRICES)).err()).contains("order 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\n"})
    void aCommentEndsWithItsLineHoweverThatEnds(String end) {
        assertThat(Run.table("impulses", "impulses", file(("// Prices\n" + PRICES).replace("\n", end))))
                .isEqualTo(Run.table("impulses", "impulses", file(PRICES)));
    }

    @Test
    void itsTranslationGivesTheSameResults() {
        Run.of("import", file(PRICES), "--out", folder).succeeded();
        assertThat(Run.table("impulses", "impulses", folder.resolve("m.model")))
                .isEqualTo(Run.table("impulses", "impulses", file(PRICES)));
    }

    @Test
    void aPathLeavesOneSteadyStateForAnother() {
        List<Row> path = Run.table("path", "impulses", file("""
                var k K; varexo g; predetermined_variables k;
                model; k(+1) = 0.5*k + g; K = 0.5*K(+1) + g; end;
                initval; g = 1; end; steady;
                endval; g = 2; end; steady;
                shocks; var g; periods 2; values (2 + 4); end;
                perfect_foresight_setup(periods=50); perfect_foresight_solver;
                """));
        assertThat(value(path, "k", "initial", 0)).isCloseTo(2, within(1e-9));
        assertThat(value(path, "k", "path", 2)).isCloseTo(0.5 * 3 + 6, within(1e-9));
        assertThat(value(path, "k_2", "path", 1)).isCloseTo(4 + 0.5 * 4, within(1e-9));
    }

    @Test
    void aRepeatedUnitRootIsStable() {
        List<Row> responses = Run.table(
                "impulses",
                "impulses",
                file(
                        "var g; varexo v; model(linear); g = 2*g(-1) - g(-2) + v; end; shocks; var v = 1; end; stoch_simul(order=1);"));
        assertThat(value(responses, "g", "v", 20)).isCloseTo(20, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check;|ramsey_model;|m.mod:25|optimal policy",
                "check;|for i = 1:3|m.mod:25|MATLAB",
                "half = 0.5|half = fsolve(1, 2)|m.mod:9|`fsolve`",
                "[name='price']|[mcp='p>0']|m.mod:19|`mcp`",
                "rho = 0.8;|d_a = 0;|m.mod:8|`rho` is given no value",
                "half = 0.5|@#include \"m.mod\"|m.mod:|nest",
                "check;|@#include \"/etc/passwd\"|m.mod:25|relative names",
                "names = [|names = 1:99999 + [|m.mod:3|macro"
            })
    void whatCannotBeFollowedIsRefusedByLine(String old, String other, String place, String reason) {
        Run.of("impulses", file(PRICES.replace(old, other))).refused(2, place, reason);
    }

    @Test
    void aSteadyStateInMatlabIsRefused() {
        Fixtures.write(folder, "m_steadystate.m", "");
        Run.of("impulses", file(PRICES)).refused(2, "m_steadystate.m", "never executed");
    }
}
