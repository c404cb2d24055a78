package fairweather.diagnostics;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A failure that is not a fault of the program. Its diagnostics are all that the user needs to see. */
public abstract sealed class ProblemException extends RuntimeException
        permits BadInputException, AnalysisFailedException {
    private final transient List<Diagnostic> diagnostics;

    ProblemException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
