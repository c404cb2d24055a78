package fairweather.ui.common;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;

/** Keeps something in step with observable values. What a dialog's builder watches is let go when the dialog closes. */
public final class Watch {
    private Watch() {}

    /** Acts now, and on each change. */
    public static <T> void value(ObservableValue<T> value, Consumer<T> action) {
        ListenerScope.listen(value, (unused, before, after) -> action.accept(after));
        action.accept(value.getValue());
    }

    /** Acts on each change of any of them. */
    public static void changes(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            ListenerScope.listen(value, (unused, before, after) -> action.run());
        }
    }

    /** It lives as long as its inputs. JavaFX's own bindings are held weakly, and stop silently once collected. */
    public static <T> ObservableValue<T> computed(Supplier<T> compute, ObservableValue<?>... inputs) {
        ObjectBinding<T> binding = Bindings.createObjectBinding(compute::get);
        changes(binding::invalidate, inputs);
        return binding;
    }

    /** The first, then the others. */
    public static ObservableValue<?>[] all(ObservableValue<?> first, ObservableValue<?>... others) {
        return Stream.concat(Stream.of(first), Arrays.stream(others)).toArray(ObservableValue<?>[]::new);
    }
}
