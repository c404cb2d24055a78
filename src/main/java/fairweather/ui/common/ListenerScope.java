package fairweather.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The listeners that {@link Watch} adds while a dialog is built. What they listen to may outlive the dialog, and would
 * keep it in memory and at work.
 */
final class ListenerScope {
    private static final ThreadLocal<@Nullable ListenerScope> OPEN = new ThreadLocal<>();

    private final List<Runnable> removals = new ArrayList<>();

    /** Listens until the scope that is collecting on this thread is closed; with none, for as long as the value lives. */
    static <T> void listen(ObservableValue<T> value, ChangeListener<T> listener) {
        value.addListener(listener);
        ListenerScope scope = OPEN.get();
        if (scope != null) {
            scope.removals.add(() -> value.removeListener(listener));
        }
    }

    <T> T collect(Supplier<T> builder) {
        ListenerScope outer = OPEN.get();
        OPEN.set(this);
        try {
            return builder.get();
        } finally {
            OPEN.set(outer);
        }
    }

    void close() {
        removals.forEach(Runnable::run);
        removals.clear();
    }
}
