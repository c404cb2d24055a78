package fairweather.ui.common;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that wraps, and gets all the height that it needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Feather icon, Runnable action, String... styles) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button with no text; the name is its tooltip, and what a screen reader says. */
    public static Button iconButton(String name, Feather icon, Runnable action) {
        Button button = button("", icon, action, Styles.FLAT, "tool");
        button.setAccessibleText(name);
        return explained(button, name);
    }

    public static <C extends Control> C explained(C control, String explanation) {
        if (!explanation.isEmpty()) {
            Tooltip tooltip = new Tooltip(explanation);
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(340);
            tooltip.setShowDelay(javafx.util.Duration.millis(350));
            tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
            control.setTooltip(tooltip);
            control.setAccessibleHelp(explanation);
        }
        return control;
    }

    public static <N extends Node> N withId(String id, N node) {
        node.setId(id);
        return node;
    }

    /** It takes no room while hidden. */
    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** It takes the spare room of its row or column. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Side by side, with the width shared in the given proportions. */
    public static GridPane columns(List<Integer> shares, Node... nodes) {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.addRow(0, nodes);
        int total = shares.stream().mapToInt(Integer::intValue).sum();
        for (int share : shares) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 * share / total);
            grid.getColumnConstraints().add(column);
        }
        Arrays.stream(nodes).forEach(node -> GridPane.setVgrow(node, Priority.ALWAYS));
        return grid;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }

    /** "Track record" gives {@code track-record}. */
    public static String idOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    public static <N extends Node> N unlessPresenting(Services services, N node) {
        return shownWhen(services.preferences().presenting().not(), node);
    }

    /** The content, or in its place a line that says what to do, while there is one. */
    public static StackPane unless(ObservableValue<String> hint, Node content) {
        Label empty = paragraph("", "empty-state");
        empty.textProperty().bind(hint);
        content.visibleProperty().bind(empty.textProperty().isEmpty());
        StackPane stack = new StackPane(empty, content);
        stack.setMinSize(0, 0);
        return stack;
    }

    /** The charts take the spare room, and all of it in a presentation. */
    public static VBox chartsOverTables(Services services, Node charts, Node tables) {
        return new VBox(10, growing(charts), unlessPresenting(services, tables));
    }

    /** For results that are out of date. */
    public static void dimmedWhen(ObservableValue<Boolean> stale, Node results) {
        results.getStyleClass().add("results");
        Watch.value(stale, dimmed -> results.pseudoClassStateChanged(PseudoClass.getPseudoClass("stale"), dimmed));
    }

    public static ListView<String> list(String name, Selection selection) {
        ListView<String> list = new ListView<>();
        list.setAccessibleText(name);
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        Runnable follow = () -> {
            if (!list.getItems().equals(selection.labels().getValue())) {
                list.getSelectionModel().clearSelection();
                list.getItems().setAll(selection.labels().getValue());
            }
            list.getSelectionModel().select(selection.index());
        };
        Watch.changes(follow, selection.labels(), selection.label());
        follow.run();
        Watch.changes(
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(selection.setting()::set),
                list.getSelectionModel().selectedItemProperty());
        return list;
    }

    /** A control of a row, with its width, and a name for screen readers and tests. */
    public static <C extends Control> C sized(String name, double width, C control) {
        control.setId(idOf(name));
        control.setAccessibleText(name);
        control.setPrefWidth(width);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    /** Follows the value only while the node is in a scene, so that nothing is worked out for a hidden page. */
    static <T> ObservableValue<T> whileShown(Node node, ObservableValue<T> value) {
        return value.when(node.sceneProperty().map(unused -> true).orElse(false));
    }
}
