package fairweather.ui.project;

import atlantafx.base.theme.Styles;
import fairweather.report.design.Composition;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The briefing's charts, tables and paragraphs, to tick and put in order. The space bar ticks, and Ctrl with an arrow moves. */
final class PartList extends VBox {
    private final ComposerViewModel model;
    private final ListView<ComposerViewModel.Row> list = Widgets.withId("parts", new ListView<>());
    private final TextArea paragraph = Widgets.withId("paragraph", new TextArea());
    private boolean following;

    PartList(ComposerViewModel model) {
        super(6);
        this.model = model;
        list.setAccessibleText("Charts, tables and paragraphs");
        list.getStyleClass().add("check-list");
        list.setPrefHeight(200);
        list.setCellFactory(unused -> new PartCell());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        paragraph.setAccessibleText("Your paragraph");
        paragraph.setPromptText("Your own words. At the top of the list, they open the first page.");
        paragraph.setWrapText(true);
        paragraph.setPrefRowCount(4);
        paragraph.setMinHeight(USE_PREF_SIZE);
        ObservableValue<Boolean> writing = list.getSelectionModel()
                .selectedItemProperty()
                .map(row -> row.part().isParagraph())
                .orElse(false);
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.withId(
                                        "move-up",
                                        Widgets.iconButton("Move up (Ctrl+Up)", Feather.ARROW_UP, () -> move(-1))),
                                Widgets.withId(
                                        "move-down",
                                        Widgets.iconButton("Move down (Ctrl+Down)", Feather.ARROW_DOWN, () -> move(1))),
                                Widgets.withId(
                                        "add-paragraph",
                                        Widgets.button("Paragraph", Feather.PLUS, this::addParagraph, Styles.SMALL)),
                                Widgets.shownWhen(
                                        writing,
                                        Widgets.iconButton(
                                                "Delete this paragraph",
                                                Feather.TRASH_2,
                                                () -> chosen().ifPresent(model::remove))),
                                Widgets.growing(new Region()),
                                Widgets.iconButton(
                                        "Go back to the usual charts and tables",
                                        Feather.ROTATE_CCW,
                                        model::useTheUsual)),
                        Widgets.growing(list),
                        paragraph);
        Watch.value(model.rows(), this::show);
        Watch.value(list.getSelectionModel().selectedItemProperty(), unused -> follow());
        Watch.changes(
                () -> chosen().filter(row -> !following && row.part().isParagraph())
                        .ifPresent(row -> model.write(row, paragraph.getText())),
                paragraph.textProperty());
    }

    private Optional<ComposerViewModel.Row> chosen() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void show(List<ComposerViewModel.Row> rows) {
        int selected = list.getSelectionModel().getSelectedIndex();
        following = true;
        list.getItems().setAll(rows);
        list.getSelectionModel().select(selected);
        following = false;
        follow();
    }

    /** The field is left alone while the list is being filled, or typing in it would lose the caret. */
    private void follow() {
        if (following) {
            return;
        }
        Optional<Composition.Part> part =
                chosen().map(ComposerViewModel.Row::part).filter(Composition.Part::isParagraph);
        paragraph.setVisible(part.isPresent());
        paragraph.setManaged(part.isPresent());
        following = true;
        part.map(Composition.Part::text)
                .filter(text -> !text.equals(paragraph.getText()))
                .ifPresent(paragraph::setText);
        following = false;
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.SPACE) {
            chosen().ifPresent(row -> model.include(row, !row.part().included()));
        } else if (event.isShortcutDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            move(event.getCode() == KeyCode.UP ? -1 : 1);
            event.consume();
        }
    }

    private void move(int by) {
        int target = list.getSelectionModel().getSelectedIndex() + by;
        chosen().filter(unused -> target >= 0 && target < list.getItems().size())
                .ifPresent(row -> {
                    model.swap(row, list.getItems().get(target));
                    list.getSelectionModel().select(target);
                    list.scrollTo(Math.max(0, target - 4));
                });
    }

    private void addParagraph() {
        int position = Math.max(0, list.getSelectionModel().getSelectedIndex());
        model.addParagraph(chosen());
        list.getSelectionModel().select(position);
        paragraph.requestFocus();
    }

    private final class PartCell extends ListCell<ComposerViewModel.Row> {
        @Override
        protected void updateItem(ComposerViewModel.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setText(row == null ? null : row.title());
            setGraphic(row == null ? null : marks(row));
        }

        private Node marks(ComposerViewModel.Row row) {
            CheckBox box = new CheckBox();
            box.setSelected(row.part().included());
            box.setFocusTraversable(false);
            box.setOnAction(event -> model.include(row, box.isSelected()));
            return Widgets.row(
                    box,
                    new FontIcon(
                            row.part().isParagraph()
                                    ? Feather.ALIGN_LEFT
                                    : row.part().item().contains("/chart/") ? Feather.TRENDING_UP : Feather.GRID));
        }
    }
}
