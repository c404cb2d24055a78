package fairweather.simulation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.engine.Program;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.History;
import fairweather.estimation.Undefined;
import fairweather.series.Span;

/** Says why a forecast's path, or something that is read from it, has no value. */
record SolutionFaults(History history, BasePath basePath, Program program) {
    String describe(UnsolvedException unsolved) {
        return unsolved.getMessage() + unsolved.undefined().map(this::describe).orElse("");
    }

    /** Missing data are the input's fault, and anything else is the model's. */
    ProblemException refusal(UnsolvedException unsolved) {
        return unsolved.undefined().flatMap(Undefined::missing).isPresent()
                ? new BadInputException(unsolved.place(), describe(unsolved))
                : new AnalysisFailedException(unsolved.place(), describe(unsolved));
    }

    /**
     * Bad arithmetic on the deterministic path may spare the trials, and so is only a warning.
     *
     * @throws BadInputException if data are missing, which spoils every trial
     */
    Diagnostic warning(Undefined fault, Place place, String subject, Span window) {
        if (fault.missing().isPresent()) {
            throw new BadInputException(
                    fault.placeOr(place), subject + " cannot be evaluated over " + window + ": " + describe(fault));
        }
        return Diagnostic.warning(
                fault.placeOr(place), subject + " has no value on the deterministic path: " + fault.reason());
    }

    private String describe(Undefined fault) {
        boolean pastActual = basePath == BasePath.ACTUAL
                && fault.missing()
                        .filter(program.inputs()::contains)
                        .flatMap(name -> history.data().get(name).observed())
                        .filter(observed -> fault.period().isAfter(observed.last()))
                        .isPresent();
        return history.describe(fault) + (pastActual ? "; add data, or let the exogenous series be predicted" : "");
    }
}
