package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.project.Opening;
import fairweather.ui.project.Saving;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What one view model needs to be tested alone: a workspace, with no window and no other screen. */
public abstract class WorkspaceFixture {
    private final QueuedTasks tasks = new QueuedTasks();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected Services services;
    protected Workspace workspace;
    protected Opening opening;

    @TempDir
    protected Path folder;

    @BeforeEach
    void makeWorkspace() {
        services = new Services(tasks, dialogs, new Preferences(folder.resolve("home")));
        workspace = new Workspace(services);
        opening = new Opening(workspace, services, new Saving(workspace, services));
    }

    protected void open(BundledSample sample) {
        opening.open(sample);
        finish();
    }

    protected void open(Path... files) {
        opening.open(Arrays.stream(files).map(Location::of).toList());
        finish();
    }

    protected void edit(UnaryOperator<String> change) {
        workspace.edit(text -> change.apply(text.text()));
        finish();
    }

    protected String text() {
        return workspace.text().getValue();
    }

    /** The user's answer to the next question about a file to open, or to write. */
    protected Path willChoose(Path file) {
        dialogs.files.add(List.of(file));
        dialogs.targets.add(file);
        return file;
    }

    protected void finish() {
        tasks.finish();
    }

    /** Its value once the background work is done. */
    protected <T> T settled(ObservableValue<Optional<T>> value) {
        value.getValue();
        finish();
        return value.getValue().orElseThrow();
    }

    /** Puts the screen on show, and gives its result. */
    protected <R> R shown(AnalysisViewModel<?, R> screen) {
        screen.setShown(true);
        finish();
        assertThat(screen.job().stale().getValue())
                .as("%s", screen.notices().getValue())
                .isFalse();
        return screen.job().result().getValue().orElseThrow();
    }
}
