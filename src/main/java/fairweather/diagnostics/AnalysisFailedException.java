package fairweather.diagnostics;

import java.util.List;

/** The input was well formed, but the analysis has no answer: a model that will not solve, say. */
public final class AnalysisFailedException extends ProblemException {
    public AnalysisFailedException(Place place, String message) {
        super(List.of(Diagnostic.error(place, message)));
    }
}
