package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A request for one of the builders, or for something to open.
 *
 * @param variable the one whose equation is to be changed, or the sample
 */
@API(status = INTERNAL)
public record Building(What what, Optional<String> variable) {
    public static final Building MODEL = new Building(What.MODEL, Optional.empty());
    public static final Building EQUATION = new Building(What.EQUATION, Optional.empty());
    public static final Building IDENTITY = new Building(What.IDENTITY, Optional.empty());

    /** What is to be built. */
    public enum What {
        MODEL,
        EQUATION,
        /** The open model, in the builder that made it. */
        SAME_MODEL,
        /** The first equation of a new model, whatever model is open. */
        FIRST_EQUATION,
        IDENTITY,
        OPEN,
        DATA,
        SAMPLE
    }
}
