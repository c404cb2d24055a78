package fairweather.ui.probabilities;

import fairweather.numerics.Decimals;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line across the fan chart, which is dragged or moved with the arrow keys. */
final class ThresholdHandle extends StackPane {
    private static final double HEIGHT = 20;

    private final ChartPane chart;
    private final ObservableValue<Optional<Double>> level;
    private final Label grip = Widgets.label("", "threshold-grip");

    ThresholdHandle(ChartPane chart, ThresholdViewModel model) {
        this.chart = chart;
        this.level = model.level();
        Region line = new Region();
        line.getStyleClass().add("threshold-line");
        grip.setId("threshold");
        grip.setGraphic(new FontIcon(Feather.MOVE));
        grip.setFocusTraversable(true);
        grip.setAccessibleRole(AccessibleRole.SLIDER);
        getChildren()
                .addAll(
                        line,
                        Widgets.explained(
                                grip,
                                "The event's threshold. Drag it, or use the arrow keys, and watch the probability follow."));
        setAlignment(Pos.CENTER_LEFT);
        setCursor(Cursor.V_RESIZE);
        setPickOnBounds(false);
        setOnMousePressed(event -> {
            grip.requestFocus();
            event.consume();
        });
        setOnMouseDragged(event -> {
            chart.frame()
                    .getValue()
                    .ifPresent(frame -> model.dragTo(AxisSteps.rounded(
                            frame,
                            frame.yAt(chart.sceneToLocal(event.getSceneX(), event.getSceneY())
                                    .getY()))));
            event.consume();
        });
        setOnMouseReleased(event -> {
            model.release();
            event.consume();
        });
        setOnKeyPressed(event -> chart.frame()
                .getValue()
                .flatMap(frame -> level.getValue().flatMap(now -> AxisSteps.afterKey(frame, now, event.getCode())))
                .ifPresent(next -> {
                    model.dragTo(next);
                    event.consume();
                }));
        setOnKeyReleased(event -> model.release());
        Watch.changes(this::place, level, chart.frame());
        place();
    }

    private void place() {
        setVisible(level.getValue().isPresent() && chart.frame().getValue().isPresent());
        level.getValue()
                .ifPresent(value -> chart.frame().getValue().ifPresent(frame -> {
                    grip.setText(Decimals.exact(value));
                    resizeRelocate(
                            frame.left(),
                            frame.pixelOfY(AxisSteps.inside(frame, value)) - HEIGHT / 2,
                            frame.width(),
                            HEIGHT);
                }));
    }
}
