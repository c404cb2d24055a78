package fairweather.ui.probabilities;

import fairweather.application.Pin;
import fairweather.numerics.Decimals;
import fairweather.report.ChartPainter;
import fairweather.series.Period;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The dots on a fan chart's mean path, which are dragged or moved with the arrow keys. */
final class PinHandles extends Group {
    private static final double SIZE = 18;
    private static final PseudoClass PINNED = PseudoClass.getPseudoClass("pinned");

    private final ChartPane chart;
    private final PinsViewModel model;
    private final ObservableValue<Integer> series;
    private final ObservableValue<List<PinsViewModel.Point>> points;
    private final List<Label> dots = new ArrayList<>();
    private final Label reading = Widgets.label("", "readout");

    private PinHandles(ChartPane chart, PinsViewModel model, ObservableValue<Integer> series) {
        this.chart = chart;
        this.model = model;
        this.series = series;
        this.points = model.points(series);
        reading.setMouseTransparent(true);
        reading.setVisible(false);
        getChildren().add(reading);
        Watch.changes(this::place, points, chart.frame());
    }

    static ChartPane on(ChartPane chart, PinsViewModel model, ObservableValue<Integer> series) {
        chart.addOverlay(new PinHandles(chart, model, series));
        return chart;
    }

    private void place() {
        List<PinsViewModel.Point> all = points.getValue();
        while (dots.size() < all.size()) {
            dots.add(dot(dots.size()));
            getChildren().add(dots.get(dots.size() - 1));
        }
        dots.stream()
                .skip(chart.frame().getValue().isPresent() ? all.size() : 0)
                .forEach(dot -> dot.setVisible(false));
        chart.frame()
                .getValue()
                .ifPresent(frame -> IntStream.range(0, all.size()).forEach(i -> {
                    PinsViewModel.Point point = all.get(i);
                    Label dot = dots.get(i);
                    dot.setVisible(frame.x().contains(point.period().index()));
                    dot.setId("pin-" + series.getValue() + "-" + point.period());
                    dot.setAccessibleText((point.pinned() ? "Assumed in " : "Mean in ") + point.period() + ": "
                            + Decimals.significant(point.value(), 4));
                    dot.pseudoClassStateChanged(PINNED, point.pinned());
                    dot.relocate(
                            frame.pixelOfX(point.period().index()) - SIZE / 2,
                            frame.pixelOfY(AxisSteps.inside(frame, point.value())) - SIZE / 2);
                }));
    }

    /** Tab stops at the first alone, and the left and right arrows reach the others. */
    private Label dot(int index) {
        Label dot = Widgets.explained(
                Widgets.label("", "pin"),
                "Drag this point to assume another value, and watch the rest follow. Double-click a pin, or press Delete, to let it go.");
        dot.setMinSize(SIZE, SIZE);
        dot.setMaxSize(SIZE, SIZE);
        dot.setFocusTraversable(index == 0);
        dot.setAccessibleRole(AccessibleRole.SLIDER);
        dot.addEventHandler(MouseEvent.ANY, event -> {
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                dot.requestFocus();
            } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && !event.isStillSincePress()) {
                chart.frame()
                        .getValue()
                        .ifPresent(frame -> pull(
                                index,
                                frame,
                                AxisSteps.rounded(
                                        frame,
                                        frame.yAt(chart.sceneToLocal(event.getSceneX(), event.getSceneY())
                                                .getY()))));
            } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                release();
            } else if (event.getEventType() == MouseEvent.MOUSE_CLICKED
                    && event.isStillSincePress()
                    && (event.getClickCount() == 2 || event.getButton() == MouseButton.SECONDARY)) {
                remove(index);
            }
            event.consume();
        });
        dot.setOnKeyPressed(event -> chart.frame().getValue().ifPresent(frame -> {
            KeyCode key = event.getCode();
            AxisSteps.afterKey(frame, points.getValue().get(index).value(), key)
                    .ifPresent(value -> pull(index, frame, value));
            if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
                dots.get(Math.floorMod(
                                index + (key == KeyCode.LEFT ? -1 : 1),
                                points.getValue().size()))
                        .requestFocus();
            } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
                remove(index);
            }
            if (key.isArrowKey()) {
                event.consume();
            }
        }));
        dot.setOnKeyReleased(event -> release());
        return dot;
    }

    private void pull(int index, ChartPainter.Frame frame, double value) {
        if (index < points.getValue().size()) {
            Period period = points.getValue().get(index).period();
            chart.holdAxis(true);
            model.dragTo(new Pin(series.getValue(), period, value));
            reading.setText(period + ": " + Decimals.exact(value));
            reading.autosize();
            reading.relocate(
                    frame.pixelOfX(period.index()) - SIZE - reading.getWidth(),
                    frame.pixelOfY(value) - reading.getHeight() / 2);
            reading.setVisible(true);
            reading.toFront();
        }
    }

    private void release() {
        reading.setVisible(false);
        chart.holdAxis(false);
        model.release();
    }

    private void remove(int index) {
        model.remove(series.getValue(), points.getValue().get(index).period());
    }
}
