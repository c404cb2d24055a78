package fairweather.diagnostics;

import java.util.List;

/** The model, the data or a setting is at fault. */
public final class BadInputException extends ProblemException {
    public BadInputException(List<Diagnostic> diagnostics) {
        super(diagnostics);
    }

    public BadInputException(Place place, String message) {
        this(List.of(Diagnostic.error(place, message)));
    }

    /** For a setting, which has no place in a file. */
    public BadInputException(String message) {
        this(Place.NOWHERE, message);
    }
}
