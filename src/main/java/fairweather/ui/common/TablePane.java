package fairweather.ui.common;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Tweaks;
import fairweather.report.Cell;
import fairweather.report.CsvWriter;
import fairweather.report.Table;
import fairweather.report.TableFormat;
import fairweather.report.briefing.Glossary;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a table. Its columns stay in place while a run changes the figures. */
public final class TablePane extends VBox {
    private static final double ROW_HEIGHT = 22;
    private static final double CELL_PADDING = 12;
    private static final double MOST_SPARE_PER_COLUMN = 36;
    private static final double SCROLL_BAR = 10;
    private static final double WIDEST_COLUMN = 420;
    private static final double LONG_NAME = 200;
    private static final int ROWS_MEASURED = 40;
    private static final Font MEASURE = Font.font("Roboto", 12.5);

    /** Live figures change within each row, since new rows would have the grid build all its cells again. */
    private final TableView<ObjectProperty<List<Cell>>> grid = new TableView<>();

    private final Label title = Widgets.label("", "panel-title");
    private final Label footnote = Widgets.paragraph("", "footnote");
    private List<Table.Column> columns = List.of();

    /** What each column needs. They only ever widen, so that live figures do not make the table tremble. */
    private double[] widths = new double[0];

    public TablePane(Services services, ObservableValue<Optional<Table>> source) {
        ObservableValue<Optional<Table>> table =
                Widgets.whileShown(this, source).map(found -> found.map(Table::forReaders));
        getStyleClass().addAll("panel", "table-pane");
        setMinSize(120, 90);
        grid.setFixedCellSize(ROW_HEIGHT);
        setPrefRows(8);
        grid.setPlaceholder(new Label());
        grid.getStyleClass().add(Tweaks.EDGE_TO_EDGE);

        grid.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                table.getValue().ifPresent(shown -> copy(shown, services, this));
            }
        });
        HBox header = Widgets.row(title, Widgets.growing(new Region()), tools(services, table));
        header.getStyleClass().add("panel-header");
        getChildren()
                .addAll(
                        header,
                        Widgets.growing(grid),
                        Widgets.shownWhen(footnote.textProperty().isNotEmpty(), footnote));
        Watch.changes(this::shareWidth, grid.widthProperty());
        Watch.value(table, shown -> shown.ifPresentOrElse(this::show, this::clear));
    }

    /** The buttons that copy and export a table. */
    @API(status = INTERNAL)
    public static Node tools(Services services, ObservableValue<Optional<Table>> table) {
        HBox tools = new HBox();
        tools.getChildren()
                .addAll(
                        Widgets.iconButton(
                                "Copy table",
                                Feather.COPY,
                                () -> table.getValue().ifPresent(shown -> copy(shown, services, tools))),
                        exportMenu(services, table, tools));
        tools.visibleProperty().bind(table.map(Optional::isPresent));
        return tools;
    }

    public void setPrefRows(int rows) {
        grid.setPrefHeight((rows + 1) * ROW_HEIGHT + 10);
    }

    /** Gets the first cell of each row that the user moves to. */
    public void setOnRowChosen(Consumer<String> action) {
        grid.getSelectionModel().selectedItemProperty().addListener((unused, before, row) -> {
            if (row != null) {
                action.accept(row.get().get(0).text());
            }
        });
    }

    private static void copy(Table table, Services services, Node place) {
        char decimalMark = DecimalFormatSymbols.getInstance().getDecimalSeparator();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, CsvWriter.forClipboard(table, decimalMark)));
        services.banner().say(Caveat.on(place).mark("copied the table"));
    }

    private static Button exportMenu(Services services, ObservableValue<Optional<Table>> table, Node place) {
        ContextMenu menu = new ContextMenu();
        for (TableFormat format : TableFormat.values()) {
            MenuItem item = new MenuItem(format.description() + "…");
            item.setOnAction(
                    event -> table.getValue().ifPresent(shown -> export(shown, format, services, Caveat.on(place))));
            menu.getItems().add(item);
        }
        Button button = Widgets.iconButton("Export table", Feather.DOWNLOAD, menu::hide);
        button.setOnAction(event -> menu.show(button, Side.BOTTOM, 0, 0));
        return button;
    }

    private static void export(Table table, TableFormat format, Services services, Caveat caveat) {
        services.export(
                "Export table",
                table.name(),
                Dialogs.FileKind.of(format.description(), format.extension()),
                out -> format.write(caveat.mark(table), out),
                caveat::warnings);
    }

    private void clear() {
        title.setText("");
        footnote.setText("");
        columns = List.of();
        grid.getItems().clear();
        grid.getColumns().clear();
    }

    private void show(Table table) {
        if (!table.columns().equals(columns)) {
            clear();
            columns = table.columns();
            widths = columns.stream()
                    .mapToDouble(column -> CELL_PADDING + 1.04 * width(column.heading()))
                    .toArray();
            IntStream.range(0, columns.size()).forEach(i -> grid.getColumns().add(column(i)));
        }
        title.setText(table.title());
        grid.setAccessibleText(table.title());
        footnote.setText(table.footnote());
        List<List<Cell>> measured = List.copyOf(
                table.rows().subList(0, Math.min(ROWS_MEASURED, table.rows().size())));
        for (int i = 0; i < columns.size(); i++) {
            fit(grid.getColumns().get(i), i, measured, table.isNumeric(i));
        }
        showRows(table.rows());
        shareWidth();
    }

    private void showRows(List<List<Cell>> rows) {
        List<ObjectProperty<List<Cell>>> shown = grid.getItems();
        if (shown.size() == rows.size()
                && IntStream.range(0, rows.size())
                        .allMatch(i ->
                                shown.get(i).get().get(0).equals(rows.get(i).get(0)))) {
            IntStream.range(0, rows.size()).forEach(i -> shown.get(i).set(rows.get(i)));
        } else {
            grid.getItems().setAll(rows.stream().map(SimpleObjectProperty::new).toList());
        }
    }

    private void shareWidth() {
        double room = grid.getWidth() - SCROLL_BAR - Arrays.stream(widths).sum();
        double spare = room / widths.length;
        if (columns.size() > 1 && room < 0 && widths[0] > LONG_NAME) {
            // A long name is cut short before it pushes the figures out of sight.
            grid.getColumns().get(0).setPrefWidth(Math.max(LONG_NAME, widths[0] + room));
            IntStream.range(1, columns.size())
                    .forEach(i -> grid.getColumns().get(i).setPrefWidth(widths[i]));
            return;
        }
        for (int i = 0; i < columns.size(); i++) {
            grid.getColumns()
                    .get(i)
                    .setPrefWidth(widths[i] + Math.floor(Math.max(0, Math.min(MOST_SPARE_PER_COLUMN, spare))));
        }
    }

    private TableColumn<ObjectProperty<List<Cell>>, String> column(int index) {
        TableColumn<ObjectProperty<List<Cell>>, String> column = new TableColumn<>();
        column.setGraphic(Widgets.explained(
                new Label(columns.get(index).heading()),
                columns.get(index).explanation().isEmpty()
                        ? Glossary.of(columns.get(index).heading())
                        : columns.get(index).explanation()));
        if (index < 2) {
            column.setCellFactory(unused -> new ExplainedCell());
        }
        column.setSortable(false);
        column.setReorderable(false);

        column.setCellValueFactory(
                row -> row.getValue().map(cells -> cells.get(index).text()));
        return column;
    }

    private void fit(
            TableColumn<ObjectProperty<List<Cell>>, ?> column, int index, List<List<Cell>> rows, boolean numeric) {
        String longest = rows.stream()
                .map(row -> row.get(index).text())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        widths[index] = Math.max(widths[index], Math.min(WIDEST_COLUMN, CELL_PADDING + width(longest)));
        if (numeric && !column.getStyleClass().contains("numeric")) {
            column.getStyleClass().add("numeric");
        }
    }

    private static double width(String text) {
        Text measured = new Text(text);
        measured.setFont(MEASURE);
        return Math.ceil(measured.getLayoutBounds().getWidth());
    }

    /** A term such as QPS may head a row as well as a column. */
    private static final class ExplainedCell extends TableCell<ObjectProperty<List<Cell>>, String> {
        ExplainedCell() {
            // A tooltip is slow to make, and the grid reuses its cells whenever it is laid out.
            setOnMouseEntered(event -> Widgets.explained(this, requireNonNullElse(getAccessibleHelp(), "")));
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            setTooltip(null);
            setAccessibleHelp(text == null ? "" : Glossary.of(text));
        }
    }
}
