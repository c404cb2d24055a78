package fairweather.progress;

import java.util.concurrent.CancellationException;

/** Asked often, from any thread, whether the work should stop. */
@FunctionalInterface
public interface CancelSignal {
    CancelSignal NEVER = () -> false;

    boolean isCancelled();

    /** For work that has no partial result to give. */
    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
