package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.Widgets;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The offer that every screen makes while there is no model. */
@API(status = INTERNAL)
public final class BuildButton {
    private BuildButton() {}

    public static Node of(Workspace workspace) {
        return Widgets.shownWhen(
                workspace.openings().map(unused -> !workspace.hasModel()),
                Widgets.withId(
                        "build-model",
                        Widgets.button(
                                "Build a model", Feather.ZAP, () -> workspace.build(Building.MODEL), Styles.ACCENT)));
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
