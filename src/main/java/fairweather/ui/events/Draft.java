package fairweather.ui.events;

import fairweather.diagnostics.UniqueNames;
import fairweather.estimation.EstimatedModel;
import fairweather.series.Frequency;
import fairweather.ui.common.Setting;
import fairweather.ui.workspace.SeriesEntries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * A statement that is being built. Its rows of drop-downs and its text stay in step, whichever is changed.
 *
 * @param <P> what one row says
 */
abstract class Draft<P> {
    final EstimatedModel estimated;
    final Frequency frequency;
    private final StringProperty label = new SimpleStringProperty("");
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<List<P>> rows = new SimpleObjectProperty<>(List.of());

    Draft(EstimatedModel estimated) {
        this.estimated = estimated;
        this.frequency = estimated.model().frequency();
    }

    abstract String write(List<P> parts);

    /** None if the drop-downs cannot say it. It refuses a text that is at fault. */
    abstract List<P> read(String written);

    abstract P newRow();

    /** Writes it into the model, or refuses. */
    abstract void apply();

    final Setting<String> label() {
        return Setting.of(label);
    }

    final Setting<String> text() {
        return new Setting<>(text, typed -> {
            text.set(typed);
            rows.set(read(typed));
        });
    }

    final ObservableValue<List<P>> rows() {
        return rows;
    }

    final void setRows(List<P> parts) {
        rows.set(List.copyOf(parts));
        text.set(write(parts));
    }

    /** Once the row is gone, it keeps its last value and changes nothing. */
    final Setting<P> row(int index) {
        P first = rows.get().get(index);
        return Setting.of(rows).part(all -> index < all.size() ? all.get(index) : first, (all, part) -> {
            if (index < all.size()) {
                change(parts -> parts.set(index, part));
            }
            return rows.get();
        });
    }

    final void addRow() {
        change(parts -> parts.add(newRow()));
    }

    final void removeRow(int index) {
        change(parts -> parts.remove(index));
    }

    private void change(Consumer<List<P>> edit) {
        List<P> parts = new ArrayList<>(rows.get());
        edit.accept(parts);
        setRows(parts);
    }

    /** The endogenous ones, then the exogenous, each in alphabetical order. */
    final List<String> variables() {
        return Stream.concat(estimated.model().endogenous().stream().sorted(), estimated.model().exogenous().stream())
                .toList();
    }

    final String describe(String variable) {
        return SeriesEntries.of(variable, estimated);
    }

    static String freeName(IntFunction<String> names, Stream<String> taken) {
        Set<String> used = taken.map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        return UniqueNames.first(
                number -> names.apply(number - 1), name -> used.contains(name.toLowerCase(Locale.ROOT)));
    }
}
