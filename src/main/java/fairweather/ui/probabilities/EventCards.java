package fairweather.ui.probabilities;

import fairweather.language.Event;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** The headline: a card for each event, in as few rows as fit. Clicking one chooses its event. */
final class EventCards extends ScrollPane {
    private static final double NARROWEST_CARD = 200;
    private static final int FEWEST_COLUMNS = 3;

    /** Of the window's height. More cards than that holds are scrolled to. */
    private static final double LARGEST_SHARE = 0.42;

    private final ProbabilitiesViewModel model;
    private final Services services;
    private final GridPane grid = new GridPane(8, 8);
    private final List<EventCard> cards = new ArrayList<>();

    EventCards(ProbabilitiesViewModel model, Services services) {
        this.model = model;
        this.services = services;
        setId("cards");
        setContent(grid);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        ObservableValue<Number> windowHeight =
                sceneProperty().flatMap(Scene::heightProperty).orElse(0.0);
        // The grid gets its height during a layout, which would not be run again for a change made within it.
        Watch.changes(
                () -> Platform.runLater(() -> setPrefHeight(Math.min(
                        grid.getHeight() + 2,
                        LARGEST_SHARE * windowHeight.getValue().doubleValue()))),
                grid.heightProperty(),
                windowHeight);
        Watch.changes(this::show, model.cards.cards(), model.event().label(), widthProperty());
        show();
    }

    private void show() {
        List<CardsViewModel.Card> all = model.cards.cards().getValue();
        while (cards.size() < all.size()) {
            cards.add(card(cards.size()));
        }
        arrange(all.size());
        for (int i = 0; i < all.size(); i++) {
            cards.get(i).show(all.get(i), i == model.event().indexIn(all));
        }
    }

    private EventCard card(int index) {
        Supplier<Event> event = () -> model.cards.cards().getValue().get(index).event();
        return new EventCard(
                index, () -> model.selectEvent(index), ProbabilitiesForm.eventTools(this, model, services, event));
    }

    /** The rows are filled evenly: six cards stand three and three. */
    private void arrange(int count) {
        int most = Math.max(FEWEST_COLUMNS, (int) ((getWidth() + grid.getHgap()) / (NARROWEST_CARD + grid.getHgap())));
        int rows = Math.max(1, (count + most - 1) / most);
        int columns = Math.max(FEWEST_COLUMNS, (count + rows - 1) / rows);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("crowded"), count > FEWEST_COLUMNS);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("one-row"), rows == 1);
        if (grid.getChildren().size() == count && grid.getColumnConstraints().size() == columns) {
            return;
        }
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, column));
        grid.getChildren().clear();
        for (int i = 0; i < count; i++) {
            grid.add(cards.get(i), i % columns, i / columns);
        }
    }
}
