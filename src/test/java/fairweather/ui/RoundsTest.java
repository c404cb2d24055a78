package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Loader;
import fairweather.evaluation.Round;
import fairweather.files.Location;
import fairweather.files.project.ProjectFile;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RoundsTest extends ViewModelFixture {

    private static final String DATA = "period,y\n2000Q1,3\n2000Q2,0\n2000Q3,1\n2000Q4,2\n";

    private Path project;

    @BeforeEach
    void openAndSave() {
        open(
                Fixtures.write(
                        folder,
                        "m.model",
                        "data \"old.csv\"\nequation y = 0.5*y(-1)\n std 1\nevent low = any(y < 0)\n"),
                Fixtures.write(folder, "old.csv", DATA));
        main.probabilities.trials().set(TrialSettings.DEFAULT.withTrials(200));
        simulated();
        project = folder.resolve("p.fairweather");
        dialogs.targets.add(project);
        assertThat(main.saving.save()).isTrue();
    }

    private void drop(String name, String data) {
        dialogs.answers.add("Update the data");
        open(Fixtures.write(folder, name, data));
    }

    private List<Round> onDisk() {
        return ProjectFile.read(Location.of(project)).rounds().all();
    }

    @Test
    void aNewerFileKeepsARoundOnDiskAndRollsTheForecastOn() {
        double before = simulated().fullest().probabilities().get(0).value();
        main.screen.set(Screen.DATA);
        drop("new.csv", DATA.replace("Q4,2", "Q4,2.5") + "2001Q1,-1\n");
        assertThat(main.screen.get()).isEqualTo(Screen.PROBABILITIES);
        assertThat(simulated().forecast().window().first()).hasToString("2001Q2");
        assertThat(main.workspace.sources())
                .extracting(source -> source.location().fileName())
                .containsExactly("new.csv");
        assertThat(onDisk())
                .singleElement()
                .matches(round -> round.events().get(0).probability() == before);
        assertThat(main.navigation.available().getValue()).contains(Screen.ROUNDS);
    }

    @Test
    void aFileOfJustTheLatestFiguresLosesNoHistory() {
        drop("latest.csv", "period,y\n2000Q4,2.5\n2001Q1,-1\n");
        assertThat(simulated().forecast().estimated().history().data().get("y").values())
                .containsExactly(3, 0, 1, 2.5, -1);
        assertThat(main.saving.save()).isTrue();
        assertThat(Loader.load(ProjectFile.read(Location.of(project)))
                        .requireData()
                        .get("y")
                        .values())
                .containsExactly(3, 0, 1, 2.5, -1);
    }

    @Test
    void aFileThatChangesOnDiskIsKeptAsItWasReadAndOpensSo() {
        Fixtures.write(folder, "old.csv", DATA + "2001Q1,-1\n");
        main.saving.tick();
        takeOffer();
        assertThat(simulated().forecast().window().first()).hasToString("2001Q2");
        dialogs.answers.add("Don't save");
        main.rounds.open();
        assertThat(simulated().forecast().window().first()).hasToString("2001Q1");
        assertThat(simulated().fullest().probabilities().get(0).value())
                .isEqualTo(onDisk().get(0).events().get(0).probability());
    }

    @Test
    void aRoundThatCannotBeWrittenStaysInTheWindowAndInTheCopyForRecovery() throws IOException {
        Files.delete(project);
        Files.createDirectory(project);
        drop("new.csv", DATA + "2001Q1,-1\n");
        assertThat(banner()).contains("p.fairweather");
        assertThat(main.workspace.rounds().get().all()).hasSize(1);
        try (Stream<Path> copies = Files.list(preferences.folder().resolve("recovery"))) {
            assertThat(ProjectFile.read(Location.of(copies.findFirst().orElseThrow()))
                            .rounds()
                            .all())
                    .hasSize(1);
        }
    }

    @Test
    void savingKeepsARoundThatACommandAddedMeanwhile() {
        Run.of("run", project, "--keep=Scripted").succeeded();
        assertThat(main.saving.save()).isTrue();
        assertThat(onDisk()).extracting(Round::name).containsExactly("Scripted");
    }
}
