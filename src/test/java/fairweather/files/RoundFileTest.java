package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.evaluation.Round;
import fairweather.files.project.ProjectFile;
import fairweather.files.project.RoundFile;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundFileTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"us-today", "klein", "unemployment-gnp"})
    void aRoundOpensWholeAndGivesItsFiguresAgain(String sample) {
        Path file = folder.resolve("r.round");
        List<Row> kept = Run.table(
                "forecast", "simulate", "sample:" + sample, "--trials=100", "--seed=7", "--horizon=3", "--keep", file);
        assertThat(Run.table("forecast", "run", file)).containsAll(kept);
        Round round = RoundFile.read(Location.of(file));
        RoundFile.write(round, folder.resolve("again.round"));
        assertThat(folder.resolve("again.round")).hasSameTextualContentAs(file);
    }

    @Test
    void aRoundIsNeverReplacedAndDamageIsNamed() {
        Path file = folder.resolve("r.round");
        List<Object> command = List.of("simulate", "sample:klein", "--trials=50");
        Run.of(command, "--event", "never = any(x > 0) given any(x < -1e9)", "--keep", file)
                .succeeded();
        String text = Fixtures.text(file);
        assertThat(RoundFile.read(Location.of(file))
                        .event("never")
                        .orElseThrow()
                        .probability())
                .isNaN();
        Run.of(command, "--keep", file).refused(2, "never replaces");
        assertThat(file).hasContent(text);
        Map.of(
                        text.substring(0, text.length() / 2),
                        "cut short",
                        text.replace("\"trials\": 50,\n  \"events", "\"events"),
                        "is damaged",
                        text.replace("\"round\": 1", "\"round\": 2"),
                        "please upgrade",
                        text.replace("\"values\": \"1920", "\"values\": \"1920Q1"),
                        "is damaged",
                        "[]",
                        "is damaged")
                .forEach((broken, message) -> Run.of(command, "--since", Fixtures.write(folder, "b.round", broken))
                        .refused(2, "b.round", message));
        Run.of("simulate", "sample:us-var", "--trials=50", "--since", file)
                .refused(2, "is annual, but this forecast is quarterly");
    }

    @Test
    void aProjectGainsRoundsAndScoresThoseWhoseOutcomesHaveCome() {
        Path project = Fixtures.write(folder, "p.fairweather", """
                {"format": 1, "model": "sample:us-var.model", "analyses": {"probabilities": {"trials": {"trials": 64, "sources": ["u"]}}}}""");
        Run.of("run", project, "--only=probabilities", "--as-of=2005-02-15", "--keep=Calm")
                .succeeded();
        Run.of("run", project, "--only=probabilities", "--as-of=2008-05-15", "--keep=Storm")
                .succeeded();
        Run.of("run", project, "--keep=Calm").refused(2, "is taken");
        assertThat(ProjectFile.read(Location.of(project)).asOf()).isEmpty();
        assertThat(Run.table("rounds", "run", project, "--only=probabilities"))
                .filteredOn(row -> row.text("event").equals("A"))
                .extracting(row -> row.text("round") + " " + row.text("start") + " " + row.text("outcome"))
                .containsExactly("Calm 2005Q1 0", "Storm 2008Q2 1");
    }

    @Test
    void aNewerFileWinsAndOlderFiguresTakeItsBase() {
        Path model =
                Fixtures.write(folder, "m.model", "data \"old.csv\"\nequation y = y(-6)\n std 1\nshow y\nhorizon 2");
        Fixtures.write(folder, "old.csv", "period,y\n2000Q1,10\n2000Q2,11\n2000Q3,12\n2000Q4,13\n2001Q1,14\n");
        Path newer =
                Fixtures.write(folder, "new.csv", "period,y\n2000Q2,22\n2000Q3,24\n2000Q4,26\n2001Q1,28\n2001Q2,31\n");
        Run run = Run.of("solve", model, "--newer", newer, "--table=paths").succeeded();
        assertThat(Row.parse(run.out())).extracting(row -> row.number("value")).containsExactly(20.0, 22.0);
        assertThat(run.err()).contains("has a new base");
    }
}
