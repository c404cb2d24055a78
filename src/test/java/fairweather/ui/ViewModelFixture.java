package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The window's view models, with no window. */
abstract class ViewModelFixture {
    final QueuedTasks tasks = new QueuedTasks();
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final Preferences preferences = new Preferences();
    final MainViewModel main = new MainViewModel(new Services(tasks, dialogs, preferences));

    @TempDir
    Path folder;

    void open(BundledSample sample) {
        main.start.open(sample);
        tasks.finish();
    }

    SimulationResult simulated() {
        tasks.finish();
        assertThat(main.probabilities.job().stale().getValue())
                .as(main.probabilities.notices().getValue().toString())
                .isFalse();
        return main.probabilities.job().result().getValue().orElseThrow();
    }
}
