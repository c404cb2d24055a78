package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.ui.common.Job;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.workspace.AnalysisViewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, worked by a robot. */
abstract class WindowFixture extends ApplicationTest {
    /** Only a hang should ever reach this. */
    private static final int PATIENCE_SECONDS = 120;

    final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    Path folder;

    MainViewModel main;

    @Override
    public void start(Stage stage) {
        main = WorkbenchApplication.show(
                stage, new Services(TaskRunner.forWindow(), dialogs, new Preferences(folder.resolve("home"))));
    }

    void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                PATIENCE_SECONDS,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(condition).get());
        WaitForAsyncUtils.waitForFxEvents();
    }

    void awaitState(AnalysisViewModel<?, ?> analysis, Job.State state) throws TimeoutException {
        await(() -> analysis.job().state().getValue() == state);
    }

    /** One of those behind the link on the Start screen. */
    void openOtherSample(String id) {
        if (!lookup("#sample-" + id).query().getParent().getParent().getParent().isVisible()) {
            clickOn("#more-samples");
        }
        clickOn("#sample-" + id);
    }

    String textOf(String query) {
        return lookup(query).queryLabeled().getText();
    }

    void enter(String query, String text) {
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0).push(KeyCode.ENTER);
    }

    /** Picks from a drop-down by the text that the user sees. */
    void choose(String query, String text) {
        ComboBox<Object> box = lookup(query).query();
        List<String> names =
                box.getItems().stream().map(box.getConverter()::toString).toList();
        assertThat(names).contains(text);
        int moves = names.indexOf(text) - box.getSelectionModel().getSelectedIndex();
        clickOn(box)
                .type(moves > 0 ? KeyCode.DOWN : KeyCode.UP, Math.abs(moves))
                .type(KeyCode.ENTER);
    }

    /** Types into a series picker, and takes what it offers first. */
    void search(String query, String text) {
        clickOn(query).write(text).type(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
    }
}
