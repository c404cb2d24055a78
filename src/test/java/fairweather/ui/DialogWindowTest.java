package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.report.design.Composition;
import fairweather.ui.common.Form;
import fairweather.ui.common.Job;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Watch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class DialogWindowTest extends WindowFixture {
    @Test
    void aClosedDialogStopsListeningToWhatOutlivesIt() {
        List<Boolean> heard = new ArrayList<>();
        BooleanProperty lasting = new SimpleBooleanProperty();
        Node owner = lookup("#open").query();
        interact(() -> Sheets.show(
                owner,
                main.services,
                "Title",
                () -> {
                    Watch.value(Watch.computed(lasting::get, lasting), heard::add);
                    return new Form();
                },
                "Cancel",
                "Do",
                () -> {}));
        interact(() -> lasting.set(true));
        clickOn("#dismiss");
        interact(() -> lasting.set(false));

        assertThat(heard).containsExactly(false, true);
    }

    @Test
    void aQuestionIsAskedWithinTheWindowAndShortcutsWaitForIt() throws Exception {
        Node owner = lookup("#open").query();
        Future<Optional<String>> answer =
                WaitForAsyncUtils.asyncFx(() -> Sheets.ask(owner, "Which?", "Detail", List.of("One", "Two")));
        await(() -> lookup("#answer-two").tryQuery().isPresent());
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(main.screen.get()).isEqualTo(Screen.START);
        clickOn("#answer-two");
        assertThat(answer.get()).contains("Two");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(main.screen.get()).isEqualTo(Screen.DATA);
    }

    @Test
    void theReportHoldsWhatIsTicked() throws Exception {
        openOtherSample("klein");
        awaitState(main.probabilities, Job.State.DONE);
        clickOn("#go-track-record").clickOn("#page-forecast-tests");
        awaitState(main.forecastTests, Job.State.DONE);
        Path file = folder.resolve("report.pdf");
        dialogs.targets.add(file);

        clickOn("_File")
                .clickOn("_Export report…")
                .clickOn("#tab-analyses")
                .clickOn("#report-estimates")
                .clickOn("#remove-probabilities")
                .clickOn("#confirm");
        await(() -> Files.exists(file));

        try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Forecast tests")
                    .doesNotContain("Event probabilities", "stochastic equations");
        }
    }

    @Test
    void aDialogsChartIsExportedFromADialogOverIt() throws Exception {
        openOtherSample("klein");
        awaitState(main.probabilities, Job.State.DONE);
        clickOn("#add-an-event");
        await(() -> lookup(".sheet .chart-tools").query().isVisible());
        clickOn((Node) lookup(".sheet")
                .lookup((Node node) -> "Edit or export chart…".equals(node.getAccessibleText()))
                .query());
        assertThat(lookup(".veil").<Node>queryAll())
                .extracting(Node::isDisabled)
                .containsExactly(true, false);

        type(KeyCode.ESCAPE);
        assertThat(textOf(".sheet-title")).isEqualTo("Event");
        assertThat(lookup(".frame").query().isDisabled()).isTrue();
    }

    @Test
    void theComposersListAnswersTheKeyboard() throws Exception {
        openOtherSample("klein");
        awaitState(main.probabilities, Job.State.DONE);
        clickOn("_File").clickOn("_Export report…");
        ListView<?> parts = lookup("#parts").query();
        await(() -> parts.getItems().size() > 2);
        interact(() -> {
            parts.requestFocus();
            parts.getSelectionModel().select(0);
        });
        type(KeyCode.DOWN, KeyCode.SPACE, KeyCode.ESCAPE);
        assertThat(lookup(".veil").<Node>queryAll()).isEmpty();
        assertThat(main.workspace
                        .snapshot()
                        .getValue()
                        .design()
                        .briefing()
                        .parts()
                        .subList(0, 2))
                .extracting(Composition.Part::included)
                .containsExactly(true, false);
    }
}
