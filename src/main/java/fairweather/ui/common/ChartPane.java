package fairweather.ui.common;

import fairweather.report.Chart;
import fairweather.report.ChartPainter;
import fairweather.report.ChartTheme;
import fairweather.report.Interval;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;

/**
 * Shows a chart, with values on hover and zoom by dragging or scrolling. It is drawn in the
 * background, so that no chart can hold up the window.
 */
public final class ChartPane extends Region {
    private static final double SHORTEST_DRAG = 12;
    private static final double SCROLL_ZOOM = 0.8;

    private record Drawn(Image image, ChartPainter.Frame frame) {}

    private final Services services;
    private final ObservableValue<Optional<Chart>> chart;
    private final ImageView picture = new ImageView();
    private final Rectangle marker = new Rectangle();
    private final Label readout = Widgets.label("", "readout");
    private final HBox tools = Widgets.row();
    private final ObjectProperty<Optional<Interval>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ChartPainter.Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private boolean drawing;
    private boolean outdated;
    private double dragStart;

    public ChartPane(Services services, ObservableValue<Optional<Chart>> chart, Node... extraTools) {
        this.services = services;
        this.chart = chart;
        getStyleClass().addAll("panel", "chart-pane");
        setMinSize(120, 120);
        setPrefSize(400, 200);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        marker.getStyleClass().add("chart-marker");
        marker.setMouseTransparent(true);
        readout.setMouseTransparent(true);
        tools.setSpacing(2);
        tools.getChildren().addAll(extraTools);
        tools.getChildren()
                .add(Widgets.shownWhen(
                        zoom.map(Optional::isPresent),
                        Widgets.iconButton("Zoom out", Feather.ZOOM_OUT, () -> zoom.set(Optional.empty()))));
        getChildren().addAll(picture, marker, readout, tools);
        hideReadout();
        listenToMouse();
        Watch.changes(() -> zoom.set(Optional.empty()), chart.map(shown -> shown.map(Chart::name)));
        Watch.changes(
                this::draw,
                chart,
                zoom,
                widthProperty(),
                heightProperty(),
                services.preferences().dark());
    }

    private void listenToMouse() {
        picture.setOnMouseMoved(event -> showReadout(event.getX(), event.getY()));
        picture.setOnMouseExited(event -> hideReadout());
        picture.setOnMousePressed(event -> dragStart = event.getX());
        picture.setOnMouseDragged(event -> mark(Math.min(dragStart, event.getX()), Math.abs(event.getX() - dragStart)));
        picture.setOnMouseReleased(event -> frame.get().ifPresent(shown -> {
            if (event.getClickCount() == 2) {
                zoom.set(Optional.empty());
            } else if (Math.abs(event.getX() - dragStart) >= SHORTEST_DRAG) {
                zoomTo(shown.xAt(Math.min(dragStart, event.getX())), shown.xAt(Math.max(dragStart, event.getX())));
            }
            hideReadout();
        }));
        picture.setOnScroll(event -> frame.get()
                .filter(shown -> event.isShortcutDown())
                .ifPresent(shown -> {
                    double centre = shown.xAt(event.getX());
                    double factor = event.getDeltaY() > 0 ? SCROLL_ZOOM : 1 / SCROLL_ZOOM;
                    zoomTo(
                            centre + factor * (shown.x().low() - centre),
                            centre + factor * (shown.x().high() - centre));
                    event.consume();
                }));
    }

    private void zoomTo(double low, double high) {
        chart.getValue().ifPresent(shown -> zoom.set(shown.zoom(low, high)));
    }

    private void mark(double left, double width) {
        frame.get().ifPresent(shown -> {
            marker.setX(left + picture.getLayoutX());
            marker.setY(shown.top() + picture.getLayoutY());
            marker.setWidth(width);
            marker.setHeight(shown.height());
            marker.setVisible(true);
        });
    }

    private void showReadout(double x, double y) {
        List<String> lines = frame.get()
                .filter(shown -> shown.contains(x, y))
                .flatMap(shown -> chart.getValue().map(current -> current.readout(shown.xAt(x))))
                .orElse(List.of());
        hideReadout();
        if (lines.size() > 1) {
            mark(x, 1);
            readout.setText(String.join("\n", lines));
            readout.autosize();
            readout.relocate(
                    x > getWidth() / 2 ? Math.max(0, x - readout.getWidth() - 10) : x + 14,
                    Math.max(0, Math.min(y, getHeight() - readout.getHeight())));
            readout.setVisible(true);
        }
    }

    private void hideReadout() {
        marker.setVisible(false);
        readout.setVisible(false);
    }

    /** While one picture is being drawn, any number of changes lead to just one more. */
    private void draw() {
        Chart shown = chart.getValue().orElse(null);
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        outdated = drawing;
        if (shown == null || width < 1 || height < 1) {
            picture.setImage(null);
            frame.set(Optional.empty());
        } else if (!drawing) {
            drawing = true;
            setAccessibleText("Chart: " + shown.title() + ". " + shown.subtitle());
            ChartTheme theme = services.preferences().dark().get() ? ChartTheme.DARK : ChartTheme.LIGHT;
            ChartPainter painter = new ChartPainter(shown.withTitles(shown.title(), ""), theme, zoom.get());
            double density = getScene() == null || getScene().getWindow() == null
                    ? 1
                    : getScene().getWindow().getRenderScaleX();
            services.tasks().inBackground(() -> {
                try {
                    Drawn drawn = convert(painter.picture(width, height, density));
                    services.tasks().inForeground(() -> show(drawn, width, height));
                } finally {
                    services.tasks().inForeground(this::finishDrawing);
                }
            });
        }
    }

    private static Drawn convert(ChartPainter.Picture drawn) {
        return new Drawn(Pictures.toFx(drawn.image()), drawn.frame());
    }

    private void show(Drawn drawn, double width, double height) {
        picture.setImage(drawn.image());
        picture.setFitWidth(width);
        picture.setFitHeight(height);
        frame.set(Optional.of(drawn.frame()));
    }

    private void finishDrawing() {
        drawing = false;
        if (outdated) {
            draw();
        }
    }

    @Override
    protected void layoutChildren() {
        picture.relocate(snappedLeftInset(), snappedTopInset());
        tools.autosize();
        tools.relocate(getWidth() - tools.getWidth() - 6, 6);
    }
}
