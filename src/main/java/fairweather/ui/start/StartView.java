package fairweather.ui.start;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.project.Opening;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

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
        Function<List<BundledSample>, Node[]> cards = samples -> samples.stream()
                .map(sample ->
                        card("sample-" + sample.id(), sample.title(), sample.description(), () -> opening.open(sample)))
                .toArray(Node[]::new);
        VBox page = new VBox(
                Widgets.label("Fairweather", "start-title"),
                Widgets.paragraph(
                        "What is the chance of a recession next year? Solve a model of the economy many times, and count.",
                        "start-lead"),
                Widgets.columns(
                        List.of(2, 3),
                        group(
                                "See today's outlook",
                                cards.apply(List.of(BundledSample.US_VAR, BundledSample.US_LATEST))),
                        group(
                                "Use your own data or model",
                                card(
                                        "open",
                                        "Open…",
                                        "Data, a project, or a model of ours or from FRB/US, EViews, bimets or Fair-Parke.",
                                        opening::choose),
                                card(
                                        "new-model",
                                        "Build a model…",
                                        "From a file of your data to probabilities and a track record, without typing.",
                                        opening::newModel),
                                card(
                                        "start-download",
                                        "Download data…",
                                        "Series from FRED, Eurostat, the ECB, the OECD, the IMF and others.",
                                        () -> download.accept(hint)))),
                group(
                        "Test forecasts against history",
                        cards.apply(List.of(
                                BundledSample.US_1990,
                                BundledSample.FAIR_1993,
                                BundledSample.RIVALS_1990,
                                BundledSample.TERM_SPREAD,
                                BundledSample.GNP_AR))),
                group(
                        "Learn the methods",
                        cards.apply(List.of(
                                BundledSample.KLEIN,
                                BundledSample.UNEMPLOYMENT_GNP,
                                BundledSample.TREND_CYCLE,
                                BundledSample.PREDICTABILITY,
                                BundledSample.HANSEN))),
                Widgets.row(recent(opening, preferences), Widgets.growing(new Region()), hint));
        page.getStyleClass().add("start");
        page.setMaxSize(WIDTH + 40, Region.USE_PREF_SIZE);
        ScrollPane scrolling = Widgets.scrolling(new StackPane(page));
        scrolling.setFitToHeight(true);
        return scrolling;
    }

    private static Node group(String purpose, Node... cards) {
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
        description.setPrefWidth(184);
        Button card = Widgets.withId(id, new Button("", new VBox(3, Widgets.label(title, "panel-title"), description)));
        card.setAccessibleText(title);
        card.getStyleClass().add("sample-card");
        card.setMaxWidth(Double.MAX_VALUE);
        card.setOnAction(event -> open.run());
        return card;
    }
}
