package fairweather.ui.probabilities;

import fairweather.language.Event;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;

/** The headline: a card for each event, in a row that scrolls if there are many. Clicking one chooses its event. */
final class EventCards extends ScrollPane {
    private final ProbabilitiesViewModel model;
    private final HBox row = new HBox(10);
    private final List<EventCard> cards = new ArrayList<>();

    EventCards(ProbabilitiesViewModel model) {
        this.model = model;
        setContent(row);
        setFitToWidth(true);
        setFitToHeight(true);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        Runnable update = () -> model.job().result().getValue().ifPresent(this::show);
        Watch.changes(
                update,
                model.job().result(),
                model.event().label(),
                model.threshold().preview());
        update.run();
    }

    private void show(SimulationResult result) {
        List<Event> events = result.forecast().events();
        if (events.size() != cards.size() || events.isEmpty()) {
            cards.clear();
            IntStream.range(0, events.size())
                    .forEach(i -> cards.add(Widgets.growing(new EventCard(i, () -> model.selectEvent(i)))));
            row.getChildren()
                    .setAll(
                            events.isEmpty()
                                    ? List.of(Widgets.label(
                                            "Add an event with + on the left, to see its probability.", "empty-state"))
                                    : cards);
        }
        for (int i = 0; i < cards.size(); i++) {
            String name = events.get(i).name();
            cards.get(i).show(result, i == model.event().indexIn(events));
            model.threshold()
                    .preview()
                    .getValue()
                    .filter(preview -> preview.moved().event().name().equals(name))
                    .ifPresent(cards.get(i)::show);
        }
    }
}
