package fairweather.ui.events;

import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.present.PathFormat;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.SolvedSeries;
import fairweather.ui.common.Watch;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetView;

/** A scenario's values by periods, each row above its series' last actual value and baseline. */
final class ScenarioGrid extends SpreadsheetView {
    private static final double ROW_HEIGHT = 26;

    private final ScenarioViewModel model;
    private final Consumer<Runnable> guard;
    private boolean showing;

    /** The guard runs each edit, and shows why if that is refused. */
    ScenarioGrid(ScenarioViewModel model, Consumer<Runnable> guard) {
        super(new GridBase(0, 0));
        this.model = model;
        this.guard = guard;
        setId("scenario-grid");
        setAccessibleText("The scenario's values, by period");
        setRowHeaderWidth(190);
        setFixingColumnsAllowed(false);
        setFixingRowsAllowed(false);
        setContextMenu(null);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (getEditingCell() == null
                    && event.isShortcutDown()
                    && (event.getCode() == KeyCode.C || event.getCode() == KeyCode.V)) {
                event.consume();
                if (event.getCode() == KeyCode.C) {
                    copyClipboard();
                } else {
                    pasteClipboard();
                }
            }
        });
        // The editor has no skin when it first opens, and would drop the key that opened it.
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getTarget() instanceof TextField editor && editor.getSkin() == null) {
                editor.applyCss();
                editor.selectAll();
            }
        });
        Watch.changes(this::show, model.rows(), model.preview());
        show();
    }

    /** With room for the headings and a scroll bar. */
    static double heightFor(int moves) {
        return (2 * moves + 1.6) * ROW_HEIGHT;
    }

    /** The cells stay while the shape does, and so does the selection. */
    private void show() {
        List<Move> moves = model.rows().getValue();
        Span span = model.columns();
        List<String> headers = moves.stream()
                .flatMap(move -> Stream.of(move.words(), "its baseline"))
                .toList();
        List<String> periods = Stream.concat(
                        Stream.of("Last actual"), span.periods().stream().map(Period::toString))
                .toList();
        showing = true;
        if (!getGrid().getRowHeaders().equals(headers)
                || !getGrid().getColumnHeaders().equals(periods)) {
            setGrid(emptyGrid(headers, periods));
            getColumns().forEach(column -> column.setPrefWidth(76));
        }
        for (int row = 0; row < moves.size(); row++) {
            Move move = moves.get(row);
            Optional<SolvedSeries> baseline = model.baselineOf(move);
            int places = baseline.map(PathFormat::places).orElse(0);
            showFixed(2 * row, 0, Double.NaN, places);
            showFixed(2 * row + 1, 0, model.lastActual(move), places);
            for (int step = 0; step < span.length(); step++) {
                Period period = span.get(step);
                getGrid()
                        .getRows()
                        .get(2 * row)
                        .get(step + 1)
                        .setItem(Optional.ofNullable(move.values().get(period))
                                .map(Decimals::exact)
                                .orElse(""));
                showFixed(
                        2 * row + 1,
                        step + 1,
                        baseline.map(own -> own.solution().get(period)).orElse(Double.NaN),
                        places);
            }
        }
        showing = false;
    }

    private void showFixed(int row, int column, double value, int places) {
        SpreadsheetCell cell = getGrid().getRows().get(row).get(column);
        cell.setEditable(true);
        cell.setItem(Double.isNaN(value) ? "" : Cell.fixed(value, places).text());
        cell.setEditable(false);
    }

    private GridBase emptyGrid(List<String> headers, List<String> periods) {
        GridBase grid = new GridBase(headers.size(), periods.size());
        grid.setRowHeightCallback(row -> ROW_HEIGHT);
        grid.getRowHeaders().setAll(headers);
        grid.getColumnHeaders().setAll(periods);
        grid.setRows(IntStream.range(0, headers.size())
                .mapToObj(row -> FXCollections.observableArrayList(IntStream.range(0, periods.size())
                        .mapToObj(column -> cell(row, column))
                        .toList()))
                .toList());
        return grid;
    }

    private SpreadsheetCell cell(int row, int column) {
        SpreadsheetCell cell = SpreadsheetCellType.STRING.createCell(row, column, 1, 1, "");
        cell.getStyleClass().add(row % 2 == 0 && column > 0 ? "given" : "baseline");
        cell.itemProperty().addListener((unused, before, typed) -> {
            if (!showing) {
                // The editor has yet to close, and a refusal puts the old value back.
                Platform.runLater(() -> fill(row, column, Objects.toString(typed, "")));
            }
        });
        return cell;
    }

    private void fill(int row, int column, String cells) {
        guard.accept(() -> model.paste(row / 2, model.columns().get(Math.max(0, column - 1)), cells));
        show();
    }

    /** The selected cells, from left to right and then downwards. */
    private List<SpreadsheetCell> selected() {
        return getSelectionModel().getSelectedCells().stream()
                .map(place -> getGrid().getRows().get(place.getRow()).get(place.getColumn()))
                .sorted(Comparator.comparingInt(SpreadsheetCell::getRow).thenComparingInt(SpreadsheetCell::getColumn))
                .toList();
    }

    /** One value fills all the selected cells. ControlsFX's own method reads only its own format. */
    @Override
    public void pasteClipboard() {
        String cells = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (cells.strip().matches("[^\\s;]+")) {
            fillSelected(cells.strip());
        } else if (!cells.isBlank()) {
            selected().stream().findFirst().ifPresent(cell -> fill(cell.getRow(), cell.getColumn(), cells));
        }
    }

    @Override
    public void copyClipboard() {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        String.join(
                                "\n",
                                selected().stream()
                                        .collect(Collectors.groupingBy(
                                                SpreadsheetCell::getRow,
                                                TreeMap::new,
                                                Collectors.mapping(SpreadsheetCell::getText, Collectors.joining("\t"))))
                                        .values())));
    }

    @Override
    public void deleteSelectedCells() {
        fillSelected("");
    }

    private void fillSelected(String text) {
        Span span = model.columns();
        List<SpreadsheetCell> cells = selected();
        guard.accept(() -> cells.stream()
                .filter(SpreadsheetCell::isEditable)
                .forEach(cell -> model.paste(cell.getRow() / 2, span.get(cell.getColumn() - 1), text)));
    }
}
