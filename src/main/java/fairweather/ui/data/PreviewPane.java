package fairweather.ui.data;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import fairweather.files.data.Axes;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A file's first cells, with its periods and names marked. The user can point at them where they were missed. */
final class PreviewPane extends VBox {
    private static final String PERIODS = "-fx-background-color: -color-accent-muted;";
    private static final String NAMES = "-fx-background-color: -color-success-muted;";
    private static final String CHOSEN =
            "-fx-border-color: -color-accent-emphasis; -fx-border-width: 2; -fx-padding: 0 0 0 6;";

    private final TableView<List<Cell>> grid = Widgets.withId("preview", new TableView<>());
    private final Label title = Widgets.label("", "panel-title");
    private final ObjectProperty<Optional<ReadOptions.Position>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Axes> axes = Optional.empty();

    PreviewPane(DataViewModel model, Services services) {
        getStyleClass().addAll("panel", "table-pane");
        grid.setFixedCellSize(22);
        grid.setPlaceholder(new Label());
        grid.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        grid.getSelectionModel().setCellSelectionEnabled(true);
        grid.getSelectionModel().getSelectedCells().addListener((InvalidationListener)
                unused -> chosen.set(selection()));
        Button names = pointer("names-here", "", Feather.TAG, model::pointAtNames);
        names.textProperty().bind(model.across().map(across -> "Names in this " + (across ? "column" : "row")));
        Button forget = Widgets.withId(
                "forget-pointing",
                Widgets.iconButton(
                        "Find the periods and names automatically", Feather.ROTATE_CCW, model::forgetPointing));
        forget.disableProperty()
                .bind(model.options()
                        .value()
                        .map(own -> own.firstPeriod().isEmpty() && own.header().isEmpty()));
        FlowPane tools = new FlowPane(
                8,
                6,
                new Label("Click a cell, then say what it is:"),
                pointer(
                        "periods-down",
                        "First period, going down",
                        Feather.ARROW_DOWN,
                        cell -> model.pointAtPeriods(cell, ReadOptions.Direction.DOWN)),
                pointer(
                        "periods-across",
                        "First period, going across",
                        Feather.ARROW_RIGHT,
                        cell -> model.pointAtPeriods(cell, ReadOptions.Direction.ACROSS)),
                names,
                forget);
        tools.setPadding(new Insets(6, 10, 6, 10));
        HBox header = Widgets.row(
                title,
                Widgets.growing(new Region()),
                key("Periods", PERIODS),
                key("Names", NAMES),
                TablePane.tools(services, model.reading().map(found -> found.map(Reading::preview))));
        header.getStyleClass().add("panel-header");
        getChildren().addAll(header, Widgets.growing(grid), tools);
        Watch.value(model.reading(), reading -> reading.ifPresent(this::show));
    }

    private static Label key(String text, String style) {
        Label key = new Label(text);
        key.setStyle(style + "-fx-padding: 1 8;");
        return key;
    }

    private Button pointer(String id, String text, Feather icon, Consumer<ReadOptions.Position> action) {
        Button button =
                Widgets.withId(id, Widgets.button(text, icon, () -> chosen.get().ifPresent(action), Styles.SMALL));
        button.disableProperty().bind(chosen.map(Optional::isEmpty));
        return button;
    }

    /** The first column holds the rows' numbers, and is no cell of the file. */
    private Optional<ReadOptions.Position> selection() {
        for (TablePosition<?, ?> cell : grid.getSelectionModel().getSelectedCells()) {
            if (cell.getColumn() > 0
                    && cell.getRow() >= 0
                    && cell.getRow() < grid.getItems().size()) {
                return Optional.of(
                        new ReadOptions.Position(line(grid.getItems().get(cell.getRow())), cell.getColumn()));
            }
        }
        return Optional.empty();
    }

    private static int line(List<Cell> row) {
        return Integer.parseInt(row.get(0).text().replaceAll("\\D", ""));
    }

    /** The same cells stay where they were scrolled to, so that the names can be pointed at after the periods. */
    private void show(Reading reading) {
        Table table = reading.preview();
        axes = reading.axes();
        title.setText(table.title());
        grid.setAccessibleText(table.title());
        if (!table.rows().equals(grid.getItems())) {
            grid.getSelectionModel().clearSelection();
            grid.getItems().clear();
            grid.getColumns()
                    .setAll(IntStream.range(0, table.columns().size())
                            .mapToObj(index -> column(table, index))
                            .toList());
            grid.getItems().setAll(table.rows());
        }
        grid.refresh();
    }

    private TableColumn<List<Cell>, String> column(Table table, int index) {
        TableColumn<List<Cell>, String> column =
                new TableColumn<>(table.columns().get(index).heading());
        int longest = table.rows().stream()
                .mapToInt(row -> row.get(index).text().length())
                .max()
                .orElse(0);
        column.setPrefWidth(Math.max(48, Math.min(200, 16 + 7.5 * longest)));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(
                row -> new SimpleStringProperty(row.getValue().get(index).text().replaceAll("\\s+", " ")));
        column.setCellFactory(unused -> new MarkedCell(index));
        return column;
    }

    private final class MarkedCell extends TableCell<List<Cell>, String> {
        private final int column;

        MarkedCell(int column) {
            this.column = column;
            selectedProperty().addListener(unused -> mark());
            indexProperty().addListener(unused -> mark());
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            mark();
        }

        private void mark() {
            boolean inFile = column > 0
                    && getIndex() >= 0
                    && getIndex() < grid.getItems().size();
            int row = inFile ? line(grid.getItems().get(getIndex())) : 0;
            setStyle(axes.filter(unused -> inFile)
                            .map(found -> found.hasPeriodAt(row, column)
                                    ? PERIODS
                                    : found.hasNameAt(row, column) ? NAMES : "")
                            .orElse("")
                    + (isSelected() ? CHOSEN : ""));
        }
    }
}
