package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndependentErrorsTest {
    @TempDir
    Path folder;

    private List<Row> probabilities(String clause) {
        String equations = IntStream.range(10, 30)
                .mapToObj(i -> "equation y%d = 0\n std %d\n".formatted(i, i % 7))
                .collect(Collectors.joining());
        String text = "window 2030..2031\nevent a = any(y29 + y11 - y20 > 3)\nevent b = all(y21 + y25 > 1)\n"
                + equations + clause;
        return Run.table(
                "probabilities", "simulate", Fixtures.write(folder, "m.model", text), "--sources=u", "--trials=2000");
    }

    /** A stated correlation, even of zero, takes the general factor. */
    @Test
    void theyGetTheDrawsThatTheWholeFactorWouldGiveThem() {
        assertThat(probabilities(""))
                .isEqualTo(probabilities(" correlation y10 0\n"))
                .allMatch(row -> row.number("probability") > 0.1);
    }
}
