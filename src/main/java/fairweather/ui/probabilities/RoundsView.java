package fairweather.ui.probabilities;

import fairweather.evaluation.Attribution;
import fairweather.report.present.ChangeReport;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pages of the Probabilities screen that look back to the last round. */
final class RoundsView {

    private RoundsView() {}

    static Node keepButton(RoundsViewModel model) {
        Hyperlink keep = Widgets.withId("keep-round", Widgets.link("Keep this round", model::keep));
        keep.setGraphic(new FontIcon(Feather.BOOKMARK));
        keep.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.explained(
                keep,
                "Keep this forecast in the project, with its data, so that next time you can see what has changed.");
    }

    static void addTo(Tabs outer, RoundsViewModel model, Services services) {
        BooleanProperty onShow = new SimpleBooleanProperty();
        onShow.bind(outer.add("Outlook", Widgets.withId("outlook", new TablePane(services, model.outlook(onShow))))
                .selectedProperty());

        Label sentences = Widgets.withId("what-changed", Widgets.paragraph("", "verdict"));
        sentences.textProperty().bind(model.sentences());
        Tabs tabs = new Tabs(
                new Label("Since"),
                Widgets.sized("Since", 150, ChoiceField.of(model.since(), model.names(), name -> name)));
        tabs.getStyleClass().add("inner-tabs");
        ChartPane waterfall = new ChartPane(services, model.waterfall());
        tabs.add(
                "Why",
                Widgets.unless(
                        model.hint(),
                        model.changes.awaited(
                                Attribution::notes,
                                new VBox(
                                        6,
                                        sentences,
                                        Widgets.growing(Widgets.columns(
                                                List.of(62, 38), waterfall, new ChartPane(services, model.fan())))))));
        tabs.add(
                "Every step",
                Widgets.unless(model.hint(), new TablePane(services, model.changes.of(ChangeReport::table))));
        tabs.add("New data", Widgets.unless(model.hint(), new TablePane(services, model.newData())));
        ToggleButton page = outer.onlyWhile(model.hasRounds(), outer.add("What changed", tabs));
        model.changes.wanted.bind(page.selectedProperty());
        page.setSelected(model.rolled().getValue().intValue() > 0 && page.isVisible());
        Watch.changes(() -> page.setSelected(true), model.rolled());
    }
}
