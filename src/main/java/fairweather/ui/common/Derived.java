package fairweather.ui.common;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A value that follows an input but is computed in the background. While one computation is under way, any
 * number of changes lead to just one more, so it keeps up with a drag or a live run.
 */
public final class Derived<I, O> {
    private final TaskRunner tasks;
    private final ObservableValue<Optional<I>> input;
    private final Function<I, Optional<O>> compute;
    private final ObjectProperty<Optional<O>> output = new SimpleObjectProperty<>(Optional.empty());
    private boolean computing;

    private Derived(TaskRunner tasks, ObservableValue<Optional<I>> input, Function<I, Optional<O>> compute) {
        this.tasks = tasks;
        this.input = input;
        this.compute = compute;
    }

    public static <I, O> ObservableValue<Optional<O>> from(
            TaskRunner tasks, ObservableValue<Optional<I>> input, Function<I, Optional<O>> compute) {
        Derived<I, O> derived = new Derived<>(tasks, input, compute);
        Watch.value(input, unused -> derived.start());
        return derived.output;
    }

    private void start() {
        I current = input.getValue().orElse(null);
        if (current == null) {
            output.set(Optional.empty());
        } else if (!computing) {
            computing = true;
            tasks.inBackground(() -> run(current));
        }
    }

    private void run(I current) {
        try {
            Optional<O> found = compute.apply(current);
            tasks.inForeground(
                    () -> output.set(found.filter(unused -> input.getValue().isPresent())));
        } finally {
            tasks.inForeground(() -> {
                computing = false;
                if (!input.getValue().equals(Optional.of(current))) {
                    start();
                }
            });
        }
    }
}
