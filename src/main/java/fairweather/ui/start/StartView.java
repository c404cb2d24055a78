package fairweather.ui.start;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.project.Opening;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first screen. One click on a sample gives moving charts. */
public final class StartView {
    private static final double WIDTH = 1060;
    private static final int MOST_RECENT = 4;

    private StartView() {}

    public static Node create(Opening opening, Preferences preferences) {
        return create(opening, preferences, owner -> {});
    }

    /** The last step opens the dialog for downloads over the node that it is given. */
    @API(status = INTERNAL)
    public static Node create(Opening opening, Preferences preferences, Consumer<Node> download) {
        Label hint = Widgets.label("", Styles.TEXT_MUTED);
        hint.textProperty()
                .bind(opening.busy().map(busy -> busy ? "Reading…" : "You can also drop any file on this window."));
        BooleanProperty unfolded = new SimpleBooleanProperty();
        Hyperlink more = Widgets.withId("more-samples", Widgets.link("", () -> unfolded.set(!unfolded.get())));
        more.textProperty()
                .bind(
                        unfolded.map(
                                open -> open
                                        ? "Back to the three choices"
                                        : "More samples: Fair's track record, Klein, state space, Stock and Watson, Diebold and Kilian"));
        VBox page = new VBox(
                Widgets.label("Fairweather", "start-title"),
                Widgets.paragraph(
                        "What is the chance of a recession next year? Solve a model of the economy many times, and count.",
                        "start-lead"),
                Widgets.shownWhen(unfolded.not(), choices(opening, () -> download.accept(hint))),
                Widgets.shownWhen(unfolded, samples(opening)),
                Widgets.row(more, Widgets.growing(new Region()), hint),
                recent(opening, preferences));
        page.getStyleClass().add("start");
        page.setMaxSize(WIDTH + 40, Region.USE_PREF_SIZE);
        ScrollPane scrolling = Widgets.scrolling(new StackPane(page));
        scrolling.setFitToHeight(true);
        return scrolling;
    }

    private static Node choices(Opening opening, Runnable download) {
        Node outlook = choice(
                Feather.SUN,
                card(
                        "sample-" + BundledSample.US_TODAY.id(),
                        "See today's outlook",
                        "The chance of a US recession, from the latest monthly figures. One click brings its data up to today.",
                        () -> opening.open(BundledSample.US_TODAY)));
        Node own = choice(
                Feather.FOLDER,
                card(
                        "open",
                        "Use your own data or model",
                        "Open a spreadsheet, a project, or a model from FRB/US, EViews, bimets or Fair-Parke.",
                        opening::choose));
        Node fair = choice(
                Feather.CLOCK,
                card(
                        "sample-" + BundledSample.US_1990.id(),
                        "Repeat Fair's 1990 experiment",
                        "At the end of 1989, how likely was the recession that came? Draw each source of uncertainty in turn.",
                        () -> opening.open(BundledSample.US_1990)));
        HBox otherWays = Widgets.row(
                Widgets.withId("new-model", Widgets.link("Build a model…", opening::newModel)),
                Widgets.withId("start-download", Widgets.link("Download data…", download)));
        otherWays.setAlignment(Pos.CENTER);
        otherWays.setSpacing(24);
        Node row = Widgets.columns(List.of(1, 1, 1), outlook, new VBox(4, own, otherWays), fair);
        row.getStyleClass().add("choices");
        return row;
    }

    private static Node choice(Feather icon, Button card) {
        ((VBox) card.getGraphic()).getChildren().add(0, new FontIcon(icon));
        GridPane.setValignment(card, javafx.geometry.VPos.TOP);
        return card;
    }

    private static Node samples(Opening opening) {
        return new VBox(
                6,
                group("Forecast", opening, BundledSample.US_LATEST, BundledSample.US_VAR, BundledSample.GNP_AR),
                group(
                        "Test forecasts against history",
                        opening,
                        BundledSample.FAIR_1993,
                        BundledSample.RIVALS_1990,
                        BundledSample.TERM_SPREAD),
                group(
                        "Learn the methods",
                        opening,
                        BundledSample.KLEIN,
                        BundledSample.UNEMPLOYMENT_GNP,
                        BundledSample.TREND_CYCLE,
                        BundledSample.PREDICTABILITY,
                        BundledSample.HANSEN,
                        BundledSample.NEW_KEYNESIAN));
    }

    private static Node group(String purpose, Opening opening, BundledSample... samples) {
        Node[] cards = Arrays.stream(samples)
                .map(sample ->
                        card("sample-" + sample.id(), sample.title(), sample.description(), () -> opening.open(sample)))
                .toArray(Node[]::new);
        return new VBox(
                5,
                Widgets.label(purpose, "form-heading"),
                Widgets.columns(Collections.nCopies(cards.length, 1), cards));
    }

    private static Node recent(Opening opening, Preferences preferences) {
        HBox row = Widgets.row();
        row.setMaxWidth(760);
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

    private static Button card(String id, String title, String text, Runnable open) {
        Label description = Widgets.paragraph(text, Styles.TEXT_MUTED, "card-text");

        Button card = Widgets.withId(id, new Button("", new VBox(3, Widgets.label(title, "panel-title"), description)));
        card.setAccessibleText(title);
        card.getStyleClass().add("sample-card");
        card.setMaxWidth(Double.MAX_VALUE);
        card.setOnAction(event -> open.run());
        return card;
    }
}
