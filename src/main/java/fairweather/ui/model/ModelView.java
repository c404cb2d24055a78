package fairweather.ui.model;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.BuildButton;
import fairweather.ui.workspace.Building;
import fairweather.ui.workspace.TextHistory;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.feather.Feather;

/** The Model screen. */
public final class ModelView {
    private ModelView() {}

    public static Node create(ModelViewModel model, Services services) {
        ModelEditor editor = new ModelEditor(model);
        VirtualizedScrollPane<ModelEditor> scrolling = new VirtualizedScrollPane<>(editor);
        StackPane page = new StackPane(scrolling);
        page.getStyleClass().add("panel");

        TablePane variables = new TablePane(services, model.variables());
        variables.setOnRowChosen(model::reveal);
        Tabs tabs = new Tabs();
        tabs.add("Variables", variables);
        tabs.add("Blocks", new TablePane(services, model.table("structure")));
        tabs.add("Exogenous", new TablePane(services, model.table("treatments")));

        Node content =
                Widgets.columns(List.of(72, 28), new VBox(6, findBar(model, editor), Widgets.growing(page)), tabs);
        ObservableValue<String> hint = model.workspace
                .openings()
                .map(unused -> model.workspace.hasModel()
                        ? ""
                        : "Build a model from your data, open one, or pick a sample on the Start screen.");
        VBox screen = new VBox(
                Widgets.growing(BuildButton.unless(hint, content, model.workspace)),
                Widgets.withId(
                        "problems", new NoticeList(model.notices(), model.workspace::revealer, model.health()::mends)));
        screen.getStyleClass().add("content");
        model.shown().bind(screen.sceneProperty().isNotNull());
        return screen;
    }

    /** The page that walks through the model's variables. */
    @API(status = API.Status.INTERNAL)
    public static Node explorer(ModelViewModel model, Services services) {
        VBox screen = new VBox(Widgets.growing(ExplorerView.create(new ExplorerViewModel(model.workspace), services)));
        screen.getStyleClass().add("content");
        return screen;
    }

    private static Node findBar(ModelViewModel model, ModelEditor editor) {
        TextField field = Widgets.withId("find", new TextField());
        field.setPromptText("Find; Enter for the next");
        field.setAccessibleText("Find");
        field.setPrefWidth(220);
        IntConsumer search = from -> {
            int at = model.find(field.getText(), from);
            field.pseudoClassStateChanged(
                    Styles.STATE_DANGER, at < 0 && !field.getText().isEmpty());
            if (at >= 0) {
                editor.selectRange(at, at + field.getText().length());
                editor.requestFollowCaret();
            }
        };
        Watch.changes(() -> search.accept(editor.getSelection().getStart()), field.textProperty());
        field.setOnAction(event -> search.accept(editor.getSelection().getEnd()));
        Watch.changes(field::requestFocus, model.findRequests());
        TextHistory history = model.workspace.history();
        return Widgets.row(
                field,
                Widgets.iconButton("Undo", Feather.CORNER_UP_LEFT, history::undo),
                Widgets.iconButton("Redo", Feather.CORNER_UP_RIGHT, history::redo),
                Widgets.withId(
                        "add-equation",
                        Widgets.button(
                                "Equation",
                                Feather.PLUS,
                                () -> model.workspace.build(Building.EQUATION),
                                Styles.SMALL)),
                Widgets.withId(
                        "add-identity",
                        Widgets.button(
                                "Identity",
                                Feather.PLUS,
                                () -> model.workspace.build(Building.IDENTITY),
                                Styles.SMALL)),
                Widgets.shownWhen(
                        model.canRebuild(),
                        Widgets.withId(
                                "rebuild",
                                Widgets.button(
                                        "Change in the builder",
                                        Feather.ZAP,
                                        () -> model.workspace.build(
                                                new Building(Building.What.SAME_MODEL, Optional.empty())),
                                        Styles.SMALL))),
                Widgets.growing(new Region()),
                Widgets.label("Tab completes a name; Ctrl+Tab leaves the editor", "footnote"));
    }
}
