package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Overrides;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferredPastTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "observe d\n"})
    void whatAModelFillsInForItselfIsNotWhatHappened(String observe) {
        Fixtures.write(folder, "d.csv", "year,d\n2000,1\n2001,2\n2002,-1\n2003,1\n2004,0.5\n");
        Path model = Fixtures.write(
                folder,
                "m.model",
                "data \"d.csv\"\nwindow 2003..2004\nidentity p = 0.5*p(+1) + d\nequation d = 0.8*d(-1)\n std 1\nshow p\nshow d\nevent hidden = any(p > 0.1)\nevent seen = any(d > 0.1)\n"
                        + observe);
        List<Row> paths = Run.table("paths", "solve", model);
        assertThat(paths.stream().map(row -> row.text("actual"))).containsExactly("", "", "1", "0.5");
        assertThat(Run.table("probabilities", "simulate", model, "--sources=u", "--trials=50").stream()
                        .map(row -> row.text("outcome").isEmpty()))
                .containsExactly(true, false);
        assertThat(Run.of("check", model).succeeded().out()).contains("The data cover 2000–2004");
    }

    @Test
    void aParameterThatOverridesNothingIsPointedOut() {
        Fixtures.write(
                folder,
                "a.mod",
                "var p; varexo e; parameters b k; b = 0.5; k = b/2; model(linear); p = k*p(+1) + e; end; shocks; var e = 1; end; stoch_simul;");
        assertThat(Run.of(
                                "solve",
                                Fixtures.write(
                                        folder, "m.model", "include \"a.mod\"\nparameter b = 0.1\nparameter k = 0.1\n"))
                        .succeeded()
                        .err())
                .contains("nothing reads `b`")
                .doesNotContain("nothing reads `k`");
    }

    @Test
    void aModelWithNoFilesShowsNoData() {
        Loaded loaded =
                Overrides.NONE.load(Optional.of(ModelFile.read(Location.parse("sample:new-keynesian"))), List.of());
        assertThat(loaded.estimated()).isPresent();
        assertThat(loaded.measured()).isEmpty();
    }
}
