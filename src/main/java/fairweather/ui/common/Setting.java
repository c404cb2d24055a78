package fairweather.ui.common;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;

/**
 * One thing that the user can set. It is usually a part of an immutable settings record.
 *
 * @param change may refuse a value with a {@link BadInputException}, which the control then shows
 */
public record Setting<T>(ObservableValue<T> value, Consumer<T> change) {
    public static <T> Setting<T> of(Property<T> property) {
        return new Setting<>(property, property::setValue);
    }

    public T get() {
        return value.getValue();
    }

    public void set(T other) {
        if (!other.equals(get())) {
            change.accept(other);
        }
    }

    /** A part of this setting, which also follows whatever else the reader depends on. */
    public <P> Setting<P> part(Function<T, P> read, BiFunction<T, P, T> write, ObservableValue<?>... others) {
        return new Setting<>(
                Watch.computed(() -> read.apply(get()), Watch.all(value, others)),
                part -> set(write.apply(get(), part)));
    }
}
