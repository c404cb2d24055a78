package fairweather.ui.common;

import fairweather.report.Caption;
import fairweather.report.Chart;
import fairweather.report.ChartPainter;
import fairweather.report.ChartTheme;
import fairweather.report.Interval;
import fairweather.report.Look;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/**
 * Shows a chart, with values on hover and zoom by dragging or scrolling. It is drawn in the background, so that
 * no chart can hold up the window.
 */
public final class ChartPane extends Region {
    private static final double SHORTEST_DRAG = 12;
    private static final double SCROLL_ZOOM = 0.8;

    /** In a presentation, type grows with the screen as if that were only this tall. */
    private static final double PRESENTED_HEIGHT = 560;

    private record Wanted(
            Chart chart,
            Look look,
            Optional<Interval> zoom,
            double width,
            double height,
            double scale,
            double density) {}

    private record Drawn(Image image, ChartPainter.Frame frame, double width, double height) {}

    private final Services services;
    private final ObservableValue<Optional<Chart>> chart;
    private final ImageView picture = new ImageView();
    private final Rectangle marker = new Rectangle();
    private final Label readout = Widgets.label("", "readout");
    private final HBox tools = Widgets.row();
    private final ObjectProperty<Optional<Interval>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ChartPainter.Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Interval>> held = new SimpleObjectProperty<>(Optional.empty());
    private DoubleConsumer onClick = x -> {};
    private double dragStart;

    public ChartPane(Services services, ObservableValue<Optional<Chart>> source) {
        this.services = services;
        this.chart = Widgets.whileShown(this, source);
        getStyleClass().addAll("panel", "chart-pane");
        setMinSize(120, 120);
        setPrefSize(400, 200);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        marker.getStyleClass().add("chart-marker");
        marker.setMouseTransparent(true);
        readout.setMouseTransparent(true);
        addTools();
        getChildren().addAll(picture, marker, readout, tools);
        hideReadout();
        listenToMouse();
        Watch.changes(() -> zoom.set(Optional.empty()), chart.map(shown -> shown.map(Chart::name)));
        Preferences preferences = services.preferences();
        ObservableValue<Optional<Wanted>> wanted = Watch.computed(
                this::wanted,
                chart,
                zoom,
                held,
                widthProperty(),
                heightProperty(),
                sceneProperty(),
                preferences.dark(),
                preferences.presenting(),
                services.captions(),
                services.design(),
                sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty));
        Watch.value(Derived.from(services.tasks(), wanted, ChartPane::draw), this::show);
    }

    private void addTools() {
        tools.setSpacing(0);
        tools.getStyleClass().add("chart-tools");
        tools.visibleProperty()
                .bind(Watch.computed(
                        () -> chart.getValue().isPresent()
                                && !services.preferences().presenting().get(),
                        chart,
                        services.preferences().presenting()));
        tools.getChildren()
                .addAll(
                        Widgets.shownWhen(
                                zoom.map(Optional::isPresent),
                                Widgets.iconButton("Zoom out", Feather.ZOOM_OUT, () -> zoom.set(Optional.empty()))),
                        Widgets.iconButton(
                                "Copy chart",
                                Feather.COPY,
                                () -> export().ifPresent(export -> export.copy(Pictures::toClipboard))),
                        Widgets.iconButton(
                                "Edit or export chart…",
                                Feather.EDIT,
                                () -> export().ifPresent(export -> ChartExportDialog.show(this, export, services))));
    }

    private Optional<ChartExportViewModel> export() {
        return chart.getValue()
                .map(shown -> new ChartExportViewModel(services, shown.zoomed(zoom.get()), Caveat.on(this)));
    }

    private Optional<Chart> edited() {
        return chart.getValue()
                .map(shown -> services.design()
                        .get()
                        .applyTo(Caption.apply(services.captions().get(), shown)));
    }

    /** Gets the place on the horizontal axis. */
    public void setOnClick(DoubleConsumer action) {
        onClick = action;
        picture.setCursor(Cursor.HAND);
    }

    /** Where the plot is, in this pane's coordinates. */
    public ObservableValue<Optional<ChartPainter.Frame>> frame() {
        return frame;
    }

    /** Keeps the vertical axis still, so that what is dragged stays under the pointer. */
    public void holdAxis(boolean hold) {
        held.set(frame.get().filter(unused -> hold).map(ChartPainter.Frame::y));
    }

    /** A node in front of the chart, which places itself. */
    public void addOverlay(Node node) {
        node.setManaged(false);
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideReadout());
        getChildren().add(node);
    }

    private void listenToMouse() {
        setOnMouseMoved(event -> showReadout(event.getX(), event.getY()));
        setOnMouseExited(event -> hideReadout());
        setOnMousePressed(event -> dragStart = event.getX());
        setOnMouseDragged(event -> mark(Math.min(dragStart, event.getX()), Math.abs(event.getX() - dragStart)));
        setOnMouseReleased(event -> frame.get().ifPresent(shown -> {
            hideReadout();
            if (Math.abs(event.getX() - dragStart) >= SHORTEST_DRAG) {
                zoomTo(shown.xAt(Math.min(dragStart, event.getX())), shown.xAt(Math.max(dragStart, event.getX())));
            } else if (event.getClickCount() == 2) {
                zoom.set(Optional.empty());
            } else if (shown.contains(event.getX(), event.getY())) {
                onClick.accept(shown.xAt(event.getX()));
            }
        }));
        setOnScroll(event -> frame.get().filter(shown -> event.isShortcutDown()).ifPresent(shown -> {
            double centre = shown.xAt(event.getX());
            double factor = event.getDeltaY() > 0 ? SCROLL_ZOOM : 1 / SCROLL_ZOOM;
            zoomTo(
                    centre + factor * (shown.x().low() - centre),
                    centre + factor * (shown.x().high() - centre));
            event.consume();
        }));
    }

    private void zoomTo(double low, double high) {
        edited().ifPresent(shown -> zoom.set(shown.zoom(low, high)));
    }

    private void mark(double left, double width) {
        frame.get().ifPresent(shown -> {
            marker.setX(left);
            marker.setY(shown.top());
            marker.setWidth(width);
            marker.setHeight(shown.height());
            marker.setVisible(true);
        });
    }

    private void showReadout(double x, double y) {
        List<String> lines = frame.get()
                .filter(shown -> shown.contains(x, y))
                .flatMap(shown -> edited().map(current -> current.readout(shown.xAt(x))))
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

    /** Nothing is drawn for a pane that is not on show. The source line is for exports alone. */
    private Optional<Wanted> wanted() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        if (getScene() == null || width < 1 || height < 1) {
            return Optional.empty();
        }
        Preferences preferences = services.preferences();
        return edited().map(shown -> new Wanted(
                shown.withTitles(shown.title(), "").withRange(held.get().or(shown::range)),
                new Look(
                        preferences.dark().get() ? ChartTheme.DARK : ChartTheme.LIGHT,
                        services.design().get().style()),
                zoom.get(),
                width,
                height,
                preferences.presenting().get() ? Math.max(1, getScene().getHeight() / PRESENTED_HEIGHT) : 1,
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX()));
    }

    private static Optional<Drawn> draw(Wanted wanted) {
        ChartPainter.Picture drawn = new ChartPainter(wanted.chart.zoomed(wanted.zoom), wanted.look)
                .picture(wanted.width / wanted.scale, wanted.height / wanted.scale, wanted.scale * wanted.density);
        return Optional.of(new Drawn(
                Pictures.toFx(drawn.image()), drawn.frame().scaled(wanted.scale), wanted.width, wanted.height));
    }

    private void show(Optional<Drawn> drawn) {
        picture.setImage(drawn.map(Drawn::image).orElse(null));
        picture.setFitWidth(drawn.map(Drawn::width).orElse(0.0));
        picture.setFitHeight(drawn.map(Drawn::height).orElse(0.0));
        frame.set(drawn.map(shown -> shown.frame.moved(snappedLeftInset(), snappedTopInset())));
        setAccessibleText(chart.getValue()
                .map(shown -> "Chart: " + shown.title() + ". " + shown.subtitle())
                .orElse(""));
    }

    @Override
    protected void layoutChildren() {
        picture.relocate(snappedLeftInset(), snappedTopInset());
        tools.autosize();
        tools.relocate(getWidth() - tools.getWidth() - 5, 5);
    }
}
