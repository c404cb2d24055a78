package fairweather.ui.common;

import fairweather.report.Chart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import org.apiguardian.api.API;

/** Small multiples: as many charts as there are, in a grid that is about as wide as it is high. */
public final class ChartGrid extends GridPane {
    private static final double FLATTEST = 235;

    private final List<ChartPane> panes = new ArrayList<>();

    public ChartGrid(Services services, ObservableValue<List<Chart>> charts) {
        this(services, charts, (pane, index) -> {});
    }

    /** Each pane is handed over once, with its place in the list, to be given overlays. */
    public ChartGrid(Services services, ObservableValue<List<Chart>> charts, ObjIntConsumer<ChartPane> made) {
        setHgap(10);
        setVgap(10);
        setMinSize(0, 0);
        Watch.value(Widgets.whileShown(this, charts).map(List::size), count -> {
            for (int i = panes.size(); i < count; i++) {
                int index = i;
                panes.add(new ChartPane(
                        services, charts.map(all -> all.stream().skip(index).findFirst())));
                made.accept(panes.get(i), i);
            }
            arrange(count);
        });
    }

    /** In a pane that scrolls, where the charts would otherwise be too flat to read. */
    @API(status = API.Status.INTERNAL)
    public Node scrolling() {
        getRowConstraints().addListener((InvalidationListener)
                unused -> setMinHeight(FLATTEST * getRowConstraints().size()));
        ScrollPane pane = Widgets.scrolling(this);
        pane.setFitToHeight(true);
        setMinHeight(FLATTEST * getRowConstraints().size());
        return pane;
    }

    private void arrange(int count) {
        int across = (int) Math.ceil(Math.sqrt(count));
        int down = count == 0 ? 0 : (count + across - 1) / across;
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / Math.max(1, across));
        RowConstraints row = new RowConstraints();
        row.setPercentHeight(100.0 / Math.max(1, down));
        getColumnConstraints().setAll(Collections.nCopies(across, column));
        getRowConstraints().setAll(Collections.nCopies(down, row));
        getChildren().clear();
        for (int i = 0; i < count; i++) {
            add(panes.get(i), i % across, i / across);
        }
    }
}
