package fairweather.ui.builder;

import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A list of terms that the user adds to and takes from. */
final class Terms {
    private final ObjectProperty<List<Term>> all = new SimpleObjectProperty<>(List.of());

    ObservableValue<List<Term>> value() {
        return all;
    }

    List<Term> get() {
        return all.get();
    }

    void set(List<Term> terms) {
        all.set(List.copyOf(terms));
    }

    void add(Term term) {
        change(terms -> terms.add(term));
    }

    void remove(int index) {
        change(terms -> terms.remove(index));
    }

    /** Once the row is gone, it keeps its first value and changes nothing. */
    Setting<Term> row(int index) {
        Term first = get().get(index);
        return new Setting<>(Watch.computed(() -> index < get().size() ? get().get(index) : first, all), term -> {
            if (index < get().size()) {
                change(terms -> terms.set(index, term));
            }
        });
    }

    private void change(Consumer<List<Term>> edit) {
        List<Term> terms = new ArrayList<>(get());
        edit.accept(terms);
        set(terms);
    }
}
