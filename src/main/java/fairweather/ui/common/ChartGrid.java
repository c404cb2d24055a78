package fairweather.ui.common;

import fairweather.report.Chart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;

/** Small multiples: as many charts as there are, in a grid that is about as wide as it is high. */
public final class ChartGrid extends GridPane {
    private final List<ChartPane> panes = new ArrayList<>();

    public ChartGrid(Services services, ObservableValue<List<Chart>> charts) {
        setHgap(10);
        setVgap(10);
        setMinSize(0, 0);
        Watch.value(charts.map(List::size), count -> {
            for (int i = panes.size(); i < count; i++) {
                int index = i;
                panes.add(new ChartPane(
                        services, charts.map(all -> all.stream().skip(index).findFirst())));
            }
            arrange(count);
        });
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
