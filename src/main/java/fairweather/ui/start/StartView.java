package fairweather.ui.start;

import atlantafx.base.theme.Styles;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.project.Opening;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The first screen. One click on a sample gives moving charts. */
public final class StartView {
    private static final int COLUMNS = 4;
    private static final int MOST_RECENT = 4;

    private StartView() {}

    public static Node create(Opening opening, Preferences preferences) {
        GridPane samples = new GridPane();
        samples.setHgap(10);
        samples.setVgap(10);
        int count = 0;
        for (BundledSample sample : BundledSample.inOrder()) {
            samples.add(card(sample, () -> opening.open(sample)), count % COLUMNS, count / COLUMNS);
            count++;
        }
        Label hint = Widgets.label("", Styles.TEXT_MUTED);
        hint.textProperty()
                .bind(
                        opening.busy()
                                .map(
                                        busy -> busy
                                                ? "Reading…"
                                                : "You can also drop data, a project, or a model from FRB/US, EViews, bimets or Fair-Parke here."));
        VBox page = new VBox(
                Widgets.label("Fairweather", "start-title"),
                Widgets.paragraph(
                        "What is the chance of a recession next year? Solve a model of the economy many times, and count.",
                        "start-lead"),
                Widgets.label("Start from a sample", "form-heading"),
                samples,
                Widgets.label("Or from your own work", "form-heading"),
                Widgets.row(
                        Widgets.withId("open", Widgets.button("Open…", Feather.FOLDER, opening::choose)),
                        Widgets.button("Build a model…", Feather.ZAP, opening::newModel),
                        hint),
                recent(opening, preferences));
        page.getStyleClass().add("start");
        page.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        ScrollPane scrolling = Widgets.scrolling(new StackPane(page));
        scrolling.setFitToHeight(true);
        return scrolling;
    }

    private static Node recent(Opening opening, Preferences preferences) {
        HBox row = Widgets.row();
        row.setMaxWidth(1000);
        Watch.value(preferences.recent(), files -> {
            row.getChildren().setAll(Widgets.label(files.isEmpty() ? "" : "Recent:", Styles.TEXT_MUTED));
            files.stream()
                    .limit(MOST_RECENT)
                    .forEach(file -> row.getChildren()
                            .add(Widgets.explained(
                                    Widgets.link(
                                            String.valueOf(file.getFileName()),
                                            () -> opening.open(List.of(Location.of(file)))),
                                    file.toString())));
        });
        return row;
    }

    private static Button card(BundledSample sample, Runnable open) {
        Label description = Widgets.paragraph(sample.description(), Styles.TEXT_MUTED);
        description.setPrefWidth(232);
        Button card = new Button("", new VBox(3, Widgets.label(sample.title(), "panel-title"), description));
        card.setId("sample-" + sample.id());
        card.setAccessibleText(sample.title());
        card.getStyleClass().add("sample-card");
        card.setOnAction(event -> open.run());
        return card;
    }
}
