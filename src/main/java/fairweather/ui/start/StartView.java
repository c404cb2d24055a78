package fairweather.ui.start;

import atlantafx.base.theme.Styles;
import fairweather.files.BundledSample;
import fairweather.ui.common.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The first screen. One click on a sample gives moving charts. */
public final class StartView {
    private static final int COLUMNS = 2;

    private StartView() {}

    public static Node create(StartViewModel model) {
        GridPane samples = new GridPane();
        samples.setHgap(12);
        samples.setVgap(12);
        int count = 0;
        for (BundledSample sample : BundledSample.values()) {
            samples.add(card(sample, () -> model.open(sample)), count % COLUMNS, count / COLUMNS);
            count++;
        }
        VBox page = new VBox(
                Widgets.label("Fairweather", "start-title"),
                Widgets.paragraph(
                        "What is the chance of a recession next year? Solve a model of the economy many times, and count.",
                        "start-lead"),
                Widgets.label("Start from a sample", "form-heading"),
                samples,
                Widgets.label("Or from your own work", "form-heading"),
                Widgets.row(
                        Widgets.withId("open", Widgets.button("Open…", Feather.FOLDER, model::chooseModel)),
                        Widgets.label("You can also drop a model and its data on this window.", Styles.TEXT_MUTED)));
        page.getStyleClass().add("start");
        page.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        ScrollPane scrolling = Widgets.scrolling(new StackPane(page));
        scrolling.setFitToHeight(true);
        return scrolling;
    }

    private static Button card(BundledSample sample, Runnable open) {
        Label description = Widgets.paragraph(sample.description(), Styles.TEXT_MUTED);
        description.setPrefWidth(340);
        Button card = new Button("", new VBox(3, Widgets.label(sample.title(), "panel-title"), description));
        card.setId("sample-" + sample.id());
        card.setAccessibleText(sample.title());
        card.getStyleClass().add("sample-card");
        card.setOnAction(event -> open.run());
        return card;
    }
}
