package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.project.Loaded;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import fairweather.ui.common.Job;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;

class BuilderWindowTest extends WindowFixture {
    /** A file manager's part is played by a label over the window, from which the robot drags. */
    private void drop(Path file) throws TimeoutException {
        Label source = new Label("A file");
        StackPane root = (StackPane) lookup("#open").query().getScene().getRoot();
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile()))));
        StackPane.setAlignment(source, Pos.TOP_RIGHT);
        interact(() -> root.getChildren().add(source));
        drag(source).moveBy(-60, 60).moveBy(-200, 200).drop();
        interact(() -> root.getChildren().remove(source));
        await(() -> main.workspace.current().getValue().isPresent());
    }

    private void awaitNode(String query) throws TimeoutException {
        await(() -> lookup(query).tryQuery().isPresent());
    }

    private String text() {
        return main.workspace.text().getValue();
    }

    @Test
    void threeClicksGoFromADroppedFileToProbabilitiesAndATrackRecord() throws Exception {
        drop(Fixtures.HAZARDS.resolve("ragged-edge/d.csv"));
        clickOn("#build-model");
        awaitNode(".part");
        clickOn("#confirm");
        awaitState(main.probabilities, Job.State.DONE);
        assertThat(textOf("#probability-0")).matches("\\d+\\.\\d%");
        clickOn("#go-track-record");
        awaitState(main.track, Job.State.DONE);
        assertThat(textOf("#verdict")).matches("Over \\d+ windows, .* wins: .*luck.*");
        assertThat(main.track.job().result().getValue().orElseThrow().outOfSample())
                .isTrue();
        assertThat(dialogs.asked).isEmpty();

        Path model = folder.resolve("mine.model");
        Path project = folder.resolve("mine.fairweather");
        dialogs.targets.addAll(List.of(project, model));
        double shown = main.probabilities
                .job()
                .result()
                .getValue()
                .orElseThrow()
                .bySources()
                .get(0)
                .probabilities()
                .get(0)
                .value();
        interact(main.saving::save);
        assertThat(Run.table("probabilities/probabilities", "run", project, "--only=probabilities")
                        .get(0)
                        .number("probability"))
                .isEqualTo(shown);
        interact(main.saving::saveModelAs);
        assertThat(Run.table("probabilities", "simulate", model, "--sources=u")
                        .get(0)
                        .number("probability"))
                .isEqualTo(shown);
    }

    @Test
    void anEquationAndAnIdentityAreBuiltFromLists() throws Exception {
        dialogs.files.add(List.of(Fixtures.SAMPLES.resolve("klein.csv")));
        clickOn("#open");
        await(() -> main.workspace.current().getValue().isPresent());
        clickOn("#go-probabilities").clickOn("#build-model");
        awaitNode(".part");
        clickOn("#write-equations");
        awaitNode("#add-term");
        clickOn("#add-term");
        search("#series-of-term-1", "x");
        enter("#lag-of-term-1", "0");
        choose("#method", "Two-stage least squares");
        await(() -> from(lookup("#trial-estimates"))
                .lookup(".panel-title")
                .queryLabeled()
                .getText()
                .contains("2SLS"));
        clickOn("#confirm");
        await(() ->
                main.workspace.current().getValue().flatMap(Loaded::estimated).isPresent());
        assertThat(text())
                .contains("equation c\n    regressors 1, c(-1), x\n    instruments 1, c(-1), c(-2), x(-1), x(-2)");

        clickOn("#add-identity");
        awaitNode("#add-term");
        clickOn("#add-term").clickOn("#add-term");
        search("#series-of-term-1", "i");
        search("#series-of-term-2", "g");
        await(() -> lookup("It holds in the data.").tryQuery().isPresent());
        clickOn("#confirm");
        assertThat(text()).contains("identity x = c + i + g");

        clickOn("#page-estimates");
        await(() -> main.workspace.current().getValue().isPresent());
        clickOn("#change-equation");
        awaitNode("#add-term");
        clickOn("A trend").clickOn("#confirm");
        assertThat(text())
                .contains("regressors 1, time, c(-1), x\n    instruments 1, time, c(-1)")
                .containsOnlyOnce("equation");
    }
}
