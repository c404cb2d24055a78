package fairweather.engine;

import fairweather.diagnostics.Place;
import fairweather.estimation.Undefined;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solution that failed, with the cause traced to a term. */
public final class UnsolvedException extends Exception {
    private final transient Place place;
    private final transient @Nullable Undefined cause;

    UnsolvedException(Place place, String message, @Nullable Undefined cause) {
        super(message);
        this.place = place;
        this.cause = cause;
    }

    public Place place() {
        return place;
    }

    /** The term that had no value, if that is what happened. The message then leads up to its reason. */
    public Optional<Undefined> undefined() {
        return Optional.ofNullable(cause);
    }
}
