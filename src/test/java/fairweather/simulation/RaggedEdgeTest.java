package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaggedEdgeTest {
    private static final Path CASES = Fixtures.HAZARDS.resolve("ragged-edge");

    @TempDir
    Path folder;

    private List<Object> knowing(String name) {
        return List.of(
                Fixtures.write(folder, name, Fixtures.text(CASES.resolve(name)) + "scenario baseline\n assume known\n"),
                "--data",
                CASES.resolve("d.csv"));
    }

    @Test
    void theSampleStartsFromTheKnownBillRate() {
        assertThat(Run.table("forecast", "simulate", "sample:us-latest", "--trials=500", "--show=rs"))
                .filteredOn(row -> row.text("period").equals("2022Q3"))
                .hasSize(3)
                .allMatch(row -> row.number("q05") == 2.6633 && row.number("q95") == 2.6633);
    }

    @Test
    void whatHasHappenedIsCertainAndHistoryIsLeftAlone() {
        assertThat(Run.table("probabilities", "simulate", knowing("m.model"), "--trials=2000"))
                .hasSize(6)
                .allMatch(row -> row.number("probability") == 1);
        assertThat(Run.table("paths", "solve", knowing("m.model"), "--from=2022Q1"))
                .isEqualTo(Run.table("paths", "solve", CASES.resolve("m.model"), "--from=2022Q1"));
    }

    /** The filter, which takes in the known signal before a window that starts a quarter later, is the check on the periods after it. */
    @Test
    void aStateSpaceModelNowcastsOneSignalFromAnother() {
        List<Row> rows = Run.table(
                "forecast", "state-space", knowing("ss.model"), "--trials=20000", "--horizon=3", "--show=gnpc96");
        assertThat(rows.get(0).text("period")).isEqualTo("2022Q3");
        assertThat(new double[] {rows.get(0).number("theory_mean"), rows.get(0).number("theory_std_error")})
                .containsExactly(new double[] {2.53, 0.44}, within(0.03));
        assertThat(rows.subList(0, 6)).allSatisfy(row -> {
            assertThat(row.number("mean"))
                    .isCloseTo(
                            row.number("theory_mean"),
                            within(1e-8 + 4 * row.number("theory_std_error") / Math.sqrt(20_000)));
            assertThat(row.number("std_error"))
                    .isCloseTo(
                            row.number("theory_std_error"),
                            within(1e-8 + 4 * row.number("theory_std_error") / Math.sqrt(40_000)));
        });
        assertThat(Run.table("forecast", "state-space", CASES.resolve("ss.model"), "--trials=10", "--horizon=2"))
                .hasSize(4)
                .allSatisfy(row -> Tolerance.assertSame(
                        row.matchIn(rows, "series", "period"), row, "theory_mean", "theory_std_error"));
    }
}
