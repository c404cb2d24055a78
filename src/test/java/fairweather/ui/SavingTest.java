package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.files.SafeWriter;
import fairweather.language.Event;
import fairweather.report.ChartSize;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing is lost. */
class SavingTest extends ViewModelFixture {
    private Path model;
    private Path data;
    private Path project;
    private String original;

    @BeforeEach
    void openOwnFiles() {
        original = ("# My  notes,\twith odd   spacing\n\n\n" + Fixtures.text(Fixtures.SAMPLES.resolve("klein.model")))
                .replace("\n", "\r\n");
        model = Fixtures.write(folder, "mine.model", original);
        data = Fixtures.write(folder, "klein.csv", Fixtures.text(Fixtures.SAMPLES.resolve("klein.csv")));
        project = folder.resolve("work.fairweather");
        open(model, data);
        main.probabilities
                .trials()
                .set(main.probabilities.trials().get().withTrials(2000).withSeed(7));
    }

    private void save() {
        dialogs.targets.add(project);
        assertThat(main.saving.save()).as(banner()).isTrue();
    }

    private double probability() {
        return simulated().fullest().probabilities().get(0).value();
    }

    @Test
    void savingKeepsTheModelsCommentsLayoutAndLineEnds() {
        main.probabilities.addEvent("last(x) > 80");
        save();
        assertThat(model).hasBinaryContent((original + "event A = last(x) > 80\r\n").getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aProjectThatMovesWithItsFilesGivesTheSameNumbersInTheWindowAndInRun() throws IOException {
        double before = probability();
        save();
        Path moved = Files.createDirectory(folder.resolve("elsewhere"));
        for (Path file : List.of(model, data, project)) {
            Files.move(file, moved.resolve(file.getFileName()));
        }
        launch();
        open(moved.resolve("work.fairweather"));
        assertThat(probability()).isEqualTo(before);
        assertThat(Run.table("probabilities", "run", moved.resolve("work.fairweather"))
                        .get(4)
                        .number("probability"))
                .isEqualTo(before);
    }

    @Test
    void aMovedFileIsLocated() throws IOException {
        double before = probability();
        save();
        Path moved = Files.move(data, folder.resolve("renamed.csv"));
        launch();
        dialogs.answers.add("Locate…");
        dialogs.files.add(List.of(moved));
        open(project);
        assertThat(dialogs.asked).containsExactly("klein.csv cannot be found.");
        assertThat(probability()).isEqualTo(before);
        assertThat(main.saving.unsaved().getValue()).isTrue();
    }

    @Test
    void aFileChangedOnDiskOffersAReload() {
        Fixtures.write(folder, "mine.model", original + "event Z = last(x) > 1\r\n");
        main.saving.tick();
        assertThat(banner()).contains("mine.model has changed on disk");
        takeOffer();
        assertThat(simulated().forecast().events()).extracting(Event::name).contains("Z");
    }

    @Test
    void soDoesOneThatAnEditHasIncluded() {
        Fixtures.write(folder, "more.model", "series twice = 2*x\n");
        main.workspace.edit(text -> text.text() + "include \"more.model\"\n");
        tasks.finish();
        Fixtures.write(folder, "more.model", "series twice = 2.5*x\n");
        main.saving.tick();
        assertThat(banner()).contains("more.model has changed on disk");
    }

    @Test
    void anEditCanStillBeUndoneAfterTheDataAreReloaded() {
        String before = main.workspace.text().getValue();
        main.probabilities.addEvent("last(x) > 80");
        Fixtures.write(folder, "klein.csv", Fixtures.text(data) + "\n");
        main.saving.tick();
        takeOffer();
        main.workspace.history().undo();
        assertThat(main.workspace.text().getValue()).isEqualTo(before);
    }

    @Test
    void closingAsksFirstAndAFailedSaveKeepsTheWorkOpen() {
        assertThat(main.saving.mayClose()).isFalse();
        dialogs.answers.add("Save");
        dialogs.targets.add(data.resolve("inside-a-file.fairweather"));
        assertThat(main.saving.mayClose()).isFalse();
        assertThat(banner()).contains("cannot be written");
        save();
        assertThat(main.saving.mayClose()).isTrue();
        assertThat(dialogs.asked).hasSize(2);
    }

    @Test
    void aWriteThatStopsMidwayLeavesTheOldFileWhole() {
        assertThatThrownBy(() -> SafeWriter.write(model, out -> {
                    out.write(new byte[100_000]);
                    // A kill at this moment would leave the disk as it now is.
                    assertThat(Fixtures.text(model)).isEqualTo(original);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(Fixtures.text(model)).isEqualTo(original);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void unsavedWorkIsRecoveredAfterACrash() throws IOException {
        main.probabilities.addEvent("last(x) > 80");
        main.saving.tick();
        tasks.finish();
        Path copies = folder.resolve("home/recovery");
        // No program has this process number.
        Files.move(copies.toFile().listFiles()[0].toPath(), copies.resolve("999999999-1.fairweather"));
        launch();
        main.opening.offerRecovery();
        dialogs.answers.add("Recover");
        takeOffer();
        assertThat(text()).endsWith("event A = last(x) > 80\n");
        assertThat(simulated().settings().seed()).isEqualTo(7);
        assertThat(Fixtures.text(model)).isEqualTo(original);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"format\": 1, \"model\": \"mi | cut short",
                "{\"format\": 4} | from a newer Fairweather",
                "[1, 2] | no `format` number",
                "{\"format\": 1, \"data\": 3} | `data` has a value of the wrong kind",
                "{\"format\": 1, \"analyses\": {\"probabilities\": {\"trials\": {\"trials\": -5}}}} | trials"
            })
    void aDamagedProjectGetsAMessageAndLeavesTheOpenWorkAlone(String json, String message) {
        double before = probability();
        dialogs.answers.add("Don't save");
        open(Fixtures.write(folder, "bad.fairweather", json));
        assertThat(banner()).contains("bad.fairweather", message);
        assertThat(probability()).isEqualTo(before);
    }

    @Test
    void damagedPreferencesGetAMessageAndKeepWhatIsSound() throws IOException {
        Fixtures.write(
                Files.createDirectories(folder.resolve("home")),
                "preferences.properties",
                "dark=true\nchartSize=wide\n");
        launch();
        assertThat(banner()).contains("preferences.properties", "damaged");
        assertThat(preferences.dark().get()).isTrue();
        assertThat(preferences.chartSize().get()).isEqualTo(ChartSize.DEFAULT);
    }
}
