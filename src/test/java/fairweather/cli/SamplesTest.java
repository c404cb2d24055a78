package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"us-1990", "us-latest", "klein", "gnp-ar"})
    void everySampleFitsItsDataAndSimulatesWithoutFailures(String id) {
        assertThat(Run.table("violations", "check", "sample:" + id)).isEmpty();
        assertThat(Run.table("probabilities", "simulate", "sample:" + id, "--trials=2000"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("trials")).isEqualTo(2000));
    }

    @Test
    void theTwoUsSamplesHaveTheSameEquations() {
        UnaryOperator<String> body = name -> {
            String text = Fixtures.text(Fixtures.SAMPLES.resolve(name));
            return text.substring(text.indexOf("# ---- Data"), text.indexOf("# ---- Results"));
        };
        assertThat(body.apply("us-latest.model")).isEqualTo(body.apply("us-1990.model"));
    }

    @Test
    void theWindowStartsAfterTheEndogenousData() {
        assertThat(Run.table("paths", "solve", "sample:us-latest").get(0).text("period"))
                .isEqualTo("2022Q3");
    }

    @Test
    void outWritesTablesAndCharts(@TempDir Path folder) throws IOException {
        Run.of("simulate", "sample:klein", "--trials=500", "--out", folder).succeeded();
        assertThat(Row.read(folder.resolve("probabilities.csv"))).hasSize(6);
        assertThat(ImageIO.read(folder.resolve("convergence.png").toFile()).getWidth())
                .isGreaterThan(1000);
    }
}
