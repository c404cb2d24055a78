package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Pin;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class WhatIfWindowTest extends WindowFixture {
    private static final String PIN = "#pin-0-1990Q2";

    private SimulationResult settled(String scenario) throws TimeoutException {
        await(() -> main.probabilities.job().isSettled()
                && !main.probabilities.busy().getValue()
                && result().forecast().scenario().name().equals(scenario));
        return result();
    }

    private SimulationResult result() {
        return main.probabilities.job().result().getValue().orElseThrow();
    }

    private void openSample() throws TimeoutException {
        interact(() -> main.opening.open(BundledSample.US_1990));
        settled("baseline");
        await(() -> lookup(PIN).tryQuery().filter(Node::isVisible).isPresent());
    }

    /** Windows sends AltGr as Ctrl and Alt, and on a Polish keyboard AltGr and Z is a letter. */
    @Test
    void altGrAndZIsNoUndo() throws Exception {
        openSample();
        String untouched = main.workspace.text().getValue();
        interact(() -> main.screen.set(Screen.MODEL));
        CodeArea editor = lookup(".code-area").query();
        interact(() -> editor.appendText("# a"));
        for (boolean alt : List.of(true, false)) {
            interact(() ->
                    editor.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "z", KeyCode.Z, false, true, alt, true)));
            assertThat(editor.getText()).isEqualTo(alt ? untouched + "# a" : untouched);
        }
    }

    @Test
    void aDraggedPinMovesTheProbabilityAndSurvivesSaving() throws Exception {
        openSample();
        double before = result().fullest().probabilities().get(0).value();
        String untouched = main.workspace.text().getValue();
        drag(PIN).moveBy(0, 110);
        await(() -> result().trials() == Pin.QUICK_TRIALS
                && result().fullest().probabilities().get(0).value() > before + 0.1);
        assertThat(main.workspace.text().getValue()).isEqualTo(untouched);
        drop();
        List<SourceResult> pinned = settled("whatif").bySources();
        String shown = textOf("#probability-0");
        assertThat(main.workspace.text().getValue()).containsPattern("assume growth\\(y\\) = -[0-9.]+ in 1990Q2");

        interact(main.workspace.history()::undo);
        assertThat(settled("baseline").fullest().probabilities().get(0).value()).isEqualTo(before);
        interact(main.workspace.history()::redo);
        settled("whatif");

        Path project = folder.resolve("pinned.fairweather");
        dialogs.targets.add(project);
        clickOn("_File").clickOn("_Save project");
        openSample();
        interact(() -> main.opening.open(List.of(Location.of(project))));
        assertThat(settled("whatif").bySources()).isEqualTo(pinned);
        assertThat(textOf("#probability-0")).isEqualTo(shown);

        clickOn("#tab-what-drives-it");
        await(() -> textOf("#drivers-sentence").contains("errors in “"));
        clickOn("#tab-all-series");
        await(() -> lookup(PIN).tryQuery().filter(Node::isVisible).isPresent());
        doubleClickOn(PIN);
        settled("baseline");
        assertThat(main.workspace.text().getValue()).doesNotContain("whatif");
    }

    @Test
    void theGridTakesTypedAndPastedValuesBesideTheBaseline() throws Exception {
        openSample();
        clickOn("#add-a-scenario");
        search("#variable-0", "rs");
        choose("#unit-0", "points above its baseline");
        await(() -> lookup("#scenario-grid .baseline").queryAllAs(Labeled.class).stream()
                .anyMatch(cell -> cell.getText() != null && cell.getText().matches("7\\.\\d\\d")));
        Node first = lookup("#scenario-grid .given").queryAll().stream()
                .min(Comparator.comparingDouble(cell -> cell.localToScene(0, 0).getX()))
                .orElseThrow();
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "1\t1\t0,5\t\t\n")));
        clickOn(first).push(KeyCode.SHORTCUT, KeyCode.V).type(KeyCode.RIGHT, KeyCode.DIGIT2, KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
        clickOn("#confirm");
        assertThat(settled("s1")
                        .comparison()
                        .orElseThrow()
                        .responses()
                        .get(3)
                        .get(1)
                        .difference()
                        .mean())
                .isCloseTo(2, within(1e-9));
        assertThat(main.workspace.text().getValue())
                .contains("set rs = baseline + 1, baseline + 2, baseline + 0.5 in 1990Q1..1990Q3");
    }
}
