package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The window's view models, with no window. */
abstract class ViewModelFixture {
    final QueuedTasks tasks = new QueuedTasks();
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    Preferences preferences;
    MainViewModel main;

    @TempDir
    Path folder;

    @BeforeEach
    void launch() {
        preferences = new Preferences(folder.resolve("home"));
        main = new MainViewModel(new Services(tasks, dialogs, preferences));
        preferences.keepInFile(main.services.banner());
    }

    void open(BundledSample sample) {
        main.opening.open(sample);
        tasks.finish();
    }

    void open(Path... files) {
        main.opening.open(Arrays.stream(files).map(Location::of).toList());
        tasks.finish();
    }

    String text() {
        return main.workspace.text().getValue();
    }

    String banner() {
        return main.services
                .banner()
                .message()
                .getValue()
                .map(message -> message.notices().toString())
                .orElse("");
    }

    void takeOffer() {
        main.services
                .banner()
                .message()
                .getValue()
                .orElseThrow()
                .offer()
                .orElseThrow()
                .action()
                .run();
        tasks.finish();
    }

    SimulationResult simulated() {
        tasks.finish();
        assertThat(main.probabilities.job().stale().getValue())
                .as(main.probabilities.notices().getValue() + banner())
                .isFalse();
        return main.probabilities.job().result().getValue().orElseThrow();
    }
}
