package fairweather.ui.probabilities;

import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;

/** The headline: a card for each event, in a row that scrolls if there are many. */
final class EventCards extends ScrollPane {
    private final HBox row = new HBox(10);
    private final List<EventCard> cards = new ArrayList<>();

    EventCards(ObservableValue<Optional<SimulationResult>> result) {
        setContent(row);
        setFitToWidth(true);
        setFitToHeight(true);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        Watch.value(result, latest -> latest.ifPresent(this::show));
    }

    private void show(SimulationResult result) {
        int count = result.forecast().events().size();
        if (count != cards.size() || count == 0) {
            cards.clear();
            IntStream.range(0, count).forEach(i -> cards.add(Widgets.growing(new EventCard(i))));
            row.getChildren()
                    .setAll(
                            count == 0
                                    ? List.of(Widgets.label(
                                            "Add an event on the left to see its probability.", "empty-state"))
                                    : cards);
        }
        cards.forEach(card -> card.show(result));
    }
}
