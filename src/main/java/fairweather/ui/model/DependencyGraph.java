package fairweather.ui.model;

import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.CubicCurve;
import org.kordamp.ikonli.feather.Feather;

/** A variable between those that it depends on and those that depend on it. Each is a button, and a dashed link acts only with a lag. */
final class DependencyGraph extends Pane {
    private static final double ROW = 30;
    private static final double SIDE_SHARE = 0.37;
    private static final double CENTRE_SHARE = 0.14;

    private final Consumer<String> choose;
    private final List<Runnable> placings = new ArrayList<>();
    private int rows;

    DependencyGraph(Consumer<String> choose) {
        this.choose = choose;
        setId("dependencies");
    }

    void show(ExplorerViewModel.Focus focus) {
        getChildren().clear();
        placings.clear();
        rows = Math.max(1, Math.max(focus.inputs().size(), focus.users().size()));
        setMinHeight((rows + 1) * ROW);
        setPrefHeight(getMinHeight());
        Label centre = Widgets.label(focus.variable().name(), "graph-focus");
        add(
                centre,
                () -> centre.resizeRelocate(
                        getWidth() * (1 - CENTRE_SHARE) / 2, middle() - ROW / 2, getWidth() * CENTRE_SHARE, ROW));
        addSide(focus.inputs(), "Depends on", true);
        addSide(focus.users(), "Used by", false);
    }

    /** Near the top of a long list, so that it shows without scrolling. */
    private double middle() {
        return ROW * (1 + Math.min(rows, 7) / 2.0);
    }

    private void add(Node node, Runnable placing) {
        getChildren().add(node);
        placings.add(placing);
    }

    private void addSide(List<ExplorerViewModel.Neighbour> neighbours, String heading, boolean left) {
        DoubleSupplier x = () -> left ? 0 : getWidth() * (1 - SIDE_SHARE);
        Label title = Widgets.label(
                heading + (neighbours.isEmpty() ? " nothing else" : " " + neighbours.size()), "form-heading");
        add(title, () -> title.resizeRelocate(x.getAsDouble(), 0, getWidth() * SIDE_SHARE, ROW));
        for (int i = 0; i < neighbours.size(); i++) {
            ExplorerViewModel.Neighbour neighbour = neighbours.get(i);
            double y = Math.max(ROW, middle() - neighbours.size() * ROW / 2) + (i + 0.5) * ROW;
            Button button = Widgets.explained(
                    Widgets.button(
                            neighbour.entry(),
                            neighbour.exogenous() ? Feather.DATABASE : Feather.ACTIVITY,
                            () -> choose.accept(neighbour.name()),
                            "graph-node"),
                    neighbour.entry()
                            + (neighbour.exogenous() ? ". Exogenous" : "")
                            + (neighbour.lagged() ? ". Only with a lag" : ""));
            button.setId((left ? "input-" : "user-") + neighbour.name());
            add(
                    button,
                    () -> button.resizeRelocate(x.getAsDouble(), y - ROW / 2 + 2, getWidth() * SIDE_SHARE, ROW - 4));
            CubicCurve link = new CubicCurve();
            link.getStyleClass().addAll("graph-link", neighbour.lagged() ? "lagged" : "current");
            link.setManaged(false);
            add(
                    link,
                    () -> bend(
                            link,
                            getWidth() * (left ? SIDE_SHARE : 1 - SIDE_SHARE),
                            y,
                            getWidth() * (1 + (left ? -CENTRE_SHARE : CENTRE_SHARE)) / 2));
        }
    }

    private void bend(CubicCurve link, double x, double y, double centreX) {
        link.setStartX(x);
        link.setStartY(y);
        link.setControlX1((x + centreX) / 2);
        link.setControlY1(y);
        link.setControlX2((x + centreX) / 2);
        link.setControlY2(middle());
        link.setEndX(centreX);
        link.setEndY(middle());
    }

    @Override
    protected void layoutChildren() {
        placings.forEach(Runnable::run);
    }
}
