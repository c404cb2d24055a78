package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.files.BundledSample;
import fairweather.ui.common.Widgets;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The offers that every screen makes while it has nothing to show. */
@API(status = INTERNAL)
public final class BuildButton {
    private BuildButton() {}

    /** Each button is there only while it is the way on. */
    public static Node of(Workspace workspace) {
        ObservableValue<Boolean> nothing = workspace.snapshot().map(unused -> workspace.isEmpty());
        HBox row = Widgets.row(
                Widgets.shownWhen(nothing, sample("See the US outlook", BundledSample.US_TODAY, workspace)),
                Widgets.shownWhen(
                        nothing,
                        Widgets.button(
                                "Open…",
                                Feather.FOLDER,
                                () -> workspace.build(new Building(Building.What.OPEN, Optional.empty())))),
                Widgets.shownWhen(
                        workspace.openings().map(unused -> !workspace.hasModel()),
                        Widgets.withId(
                                "build-model",
                                Widgets.button(
                                        "Build a model",
                                        Feather.ZAP,
                                        () -> workspace.build(Building.MODEL),
                                        Styles.ACCENT))),
                Widgets.shownWhen(
                        workspace
                                .loading()
                                .result()
                                .map(found -> found.filter(
                                                loaded -> loaded.file().isPresent()
                                                        && loaded.estimated().isEmpty()
                                                        && !loaded.lacking().isEmpty())
                                        .isPresent()),
                        Widgets.withId(
                                "offer-data",
                                Widgets.button(
                                        "Add data…",
                                        Feather.DATABASE,
                                        () -> workspace.build(new Building(Building.What.DATA, Optional.empty())),
                                        Styles.ACCENT))));
        row.setAlignment(Pos.CENTER);
        return row;
    }

    static Button sample(String text, BundledSample sample, Workspace workspace) {
        return Widgets.button(
                text,
                Feather.PLAY,
                () -> workspace.build(new Building(Building.What.SAMPLE, Optional.of(sample.id()))));
    }

    /** The content, or in its place a line that says what to do, with the offer beneath it. */
    public static Node unless(ObservableValue<String> hint, Node content, Workspace workspace) {
        Label line = Widgets.paragraph("", "empty-state");
        line.textProperty().bind(hint);
        VBox empty = new VBox(line, of(workspace));
        empty.getStyleClass().add("empty-page");
        empty.visibleProperty().bind(line.textProperty().isNotEmpty());
        content.visibleProperty().bind(line.textProperty().isEmpty());
        StackPane stack = new StackPane(empty, content);
        stack.setMinSize(0, 0);
        return stack;
    }
}
