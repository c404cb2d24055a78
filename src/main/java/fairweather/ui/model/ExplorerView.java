package fairweather.ui.model;

import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The page that walks through a model's variables. */
final class ExplorerView {
    private ExplorerView() {}

    static Node create(ExplorerViewModel model, Services services) {
        Setting<String> chosen = model.chosen();
        Form top = new Form();
        top.getStyleClass().add("inner");
        Button back = Widgets.withId("back", Widgets.iconButton("Back", Feather.ARROW_LEFT, model::back));
        back.disableProperty().bind(model.atStart());
        top.add(Widgets.row(
                back,
                Widgets.sized("Variable", 620, SeriesPicker.in(top, chosen, model.variables(), model::entry)),
                Widgets.link("Show it in the text", model::reveal)));
        Label title = Widgets.withId("variable-title", Widgets.paragraph("", "panel-title"));
        Label equation = Widgets.withId("variable-equation", Widgets.paragraph("", "formula"));
        DependencyGraph graph = new DependencyGraph(chosen::set);
        ScrollPane neighbours = Widgets.scrolling(graph);
        Watch.value(
                model.focus(),
                found -> found.ifPresent(focus -> {
                    title.setText(focus.variable().entry());
                    equation.setText(focus.equation());
                    graph.show(focus);
                    neighbours.setVvalue(0);
                }));
        VBox about = new VBox(6, title, Widgets.growing(Widgets.scrolling(equation)));
        VBox links = new VBox(
                4,
                Widgets.growing(neighbours),
                Widgets.label("Click a variable to go to it. A dashed link acts only with a lag.", "footnote"));
        List.of(about, links).forEach(panel -> {
            panel.getStyleClass().addAll("panel", "padded");
            panel.setPrefHeight(260);
        });
        GridPane upper = Widgets.columns(List.of(1, 1), about, new ChartPane(services, model.history()));
        upper.setPrefHeight(260);
        return new VBox(8, top, Widgets.growing(upper), Widgets.growing(links));
    }
}
