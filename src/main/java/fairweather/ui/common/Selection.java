package fairweather.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A choice among labels that come and go. It is the first of them while the chosen one is not there. */
public final class Selection {
    private final ObservableValue<List<String>> labels;
    private final StringProperty chosen = new SimpleStringProperty("");
    private final ObservableValue<String> label;

    /** Labels that repeat are numbered. */
    public Selection(ObservableValue<List<String>> given) {
        this.labels = Watch.computed(() -> distinct(given.getValue()), given);
        this.label = Watch.computed(
                () -> labels.getValue().isEmpty() ? "" : labels.getValue().get(index()), labels, chosen);
    }

    private static List<String> distinct(List<String> given) {
        Map<String, Integer> seen = new HashMap<>();
        return given.stream()
                .map(text -> seen.merge(text, 1, Integer::sum) == 1 ? text : text + " (" + seen.get(text) + ")")
                .toList();
    }

    public int index() {
        return Math.max(0, labels.getValue().indexOf(chosen.get()));
    }

    /** The chosen one of a list that is in the order of the labels. */
    public <T> Optional<T> of(List<T> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(indexIn(items)));
    }

    /** The labels may be a moment behind the list. */
    public int indexIn(List<?> items) {
        return index() < items.size() ? index() : 0;
    }

    public void select(int index) {
        chosen.set(labels.getValue().get(index));
    }

    public ObservableValue<String> label() {
        return label;
    }

    public ObservableValue<List<String>> labels() {
        return labels;
    }

    public Setting<String> setting() {
        return new Setting<>(label, chosen::set);
    }
}
