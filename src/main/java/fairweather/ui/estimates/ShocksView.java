package fairweather.ui.estimates;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The Shocks page of the Estimates screen. */
final class ShocksView {

    private ShocksView() {}

    static ToggleButton addTo(Tabs outer, ShocksViewModel model, Services services) {
        Form form = new Form();
        Tabs tabs = new Tabs(SeriesPicker.above("Responding series", model.variable));
        tabs.getStyleClass().add("inner-tabs");
        Supplier<Node> periods = () -> Widgets.row(
                new Label("Periods"), Widgets.sized("Periods traced", 80, form.count(Setting.of(model.periods))));
        tabs.add(
                "Responses",
                model.impulses.awaited(all -> List.of(), new ChartGrid(services, model.responses()).scrolling()),
                periods.get());
        tabs.add(
                "Variance shares",
                model.impulses.awaited(
                        all -> List.of(),
                        Widgets.columns(
                                List.of(48, 52),
                                new ChartPane(services, model.shares()),
                                Widgets.withId("responses", new TablePane(services, model.table())))),
                periods.get());
        ToggleButton past =
                tabs.add("History", model.history.awaited(all -> List.of(), new ChartPane(services, model.past())));
        ToggleButton page = outer.add(
                "Shocks",
                new VBox(
                        6,
                        Widgets.shownWhen(model.order().map(names -> names.size() > 1), order(model, services)),
                        Widgets.growing(tabs)));
        model.impulses.wanted.bind(page.selectedProperty()
                .and(tabs.sceneProperty().isNotNull())
                .and(past.selectedProperty().not()));
        model.history.wanted.bind(
                page.selectedProperty().and(tabs.sceneProperty().isNotNull()).and(past.selectedProperty()));
        return page;
    }

    /** A button for each variable, which is dragged onto another, or moved with Ctrl and an arrow. */
    private static Node order(ShocksViewModel model, Services services) {
        FlowPane row = Widgets.withId("order", new FlowPane(6, 4));
        Watch.value(model.order(), names -> {
            row.getChildren().setAll(new Label("Order, from the slowest to react"));
            for (String name : names) {
                Button button = Widgets.explained(
                        Widgets.withId("order-" + name, new Button(name)),
                        "Its shock moves only itself and those after it on impact. Drag it to another place, or press Ctrl and an arrow.");
                button.setMnemonicParsing(false);
                button.getStyleClass().add(Styles.SMALL);
                button.setCursor(Cursor.OPEN_HAND);
                IntConsumer moveTo = place -> services.banner()
                        .attempt(() -> model.move(name, names.get(Math.max(0, Math.min(names.size() - 1, place)))));
                button.setOnDragDetected(event -> button.startFullDrag());
                button.setOnMouseDragEntered(event -> button.setUnderline(true));
                button.setOnMouseDragExited(event -> button.setUnderline(false));
                button.setOnMouseDragReleased(event -> {
                    if (event.getGestureSource() instanceof Button dragged) {
                        services.banner().attempt(() -> model.move(dragged.getText(), name));
                    }
                });
                button.setOnKeyPressed(event -> {
                    if (event.isShortcutDown()
                            && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
                        moveTo.accept(names.indexOf(name) + (event.getCode() == KeyCode.LEFT ? -1 : 1));
                    }
                });
                row.getChildren().add(button);
            }
        });
        return row;
    }
}
