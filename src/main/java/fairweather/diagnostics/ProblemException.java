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

    /** Every fault that was found, each with its place and its cause in plain words. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** What to tell the user about any failure, expected or not. */
    public static List<Diagnostic> explain(Throwable failure) {
        if (failure instanceof ProblemException problem) {
            return problem.diagnostics;
        }
        return List.of(Diagnostic.error(
                Place.NOWHERE,
                failure instanceof OutOfMemoryError
                        ? "there is not enough memory; show fewer series, shorten the horizon, or give Java more with -Xmx"
                        : "Fairweather has a fault of its own (" + failure
                                + "); the command line's --debug gives the details to report"));
    }
}
