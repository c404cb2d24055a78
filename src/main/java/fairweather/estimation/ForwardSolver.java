package fairweather.estimation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.progress.CancelSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides how a model that looks ahead is to be solved, and refuses one that cannot be. */
final class ForwardSolver {

    /** A larger model that is not closed is solved by its path, with no look at its roots. */
    private static final int MOST_CHECKED = 150;

    private ForwardSolver() {}

    static ForwardModel.Solved solve(Model model, ModelKind estimates, boolean observes, CancelSignal cancel) {
        Expectations stated = model.expectations().orElseThrow();
        SteadyState steady = new SteadyState(model, estimates);
        boolean linear = steady.isLinear();
        Optional<String> opening = opening(model);
        boolean wantsRule = stated.mode().map(Expectations.Mode.LINEAR::equals).orElse(linear);
        Optional<String> against = opening.or(() -> Optional.of("it has estimated coefficients to draw")
                .filter(unused -> !estimates.coefficients().isEmpty()));
        if (against.isPresent() && wantsRule && !linear) {
            throw new BadInputException(
                    stated.place(),
                    "a first-order rule cannot serve this model, since " + against.get()
                            + "; write `expectations path`");
        }
        if (observes && opening.isPresent()) {
            throw new BadInputException(
                    stated.place(), "`observe` needs a model that only its shocks drive, but " + opening.get());
        }
        boolean needed = observes
                || (wantsRule && !linear)
                || model.relations().stream()
                        .flatMap(own -> References.names(own.gap()).stream())
                        .anyMatch(name -> Expectations.steadyOf(name).isPresent())
                || model.endogenous().stream()
                        .allMatch(name ->
                                estimates.history().data().get(name).observed().isEmpty());
        List<Diagnostic> notes = new ArrayList<>();
        Optional<DecisionRule> rule = Optional.empty();
        if (needed || opening.isEmpty() || (model.tracked().isEmpty() && steady.variables.size() <= MOST_CHECKED)) {
            Optional<double[]> found = steady.find(stated.guesses(), cancel);
            if (found.isEmpty()
                    && (needed
                            || (opening.isEmpty()
                                    && !linear
                                    && estimates.coefficients().isEmpty()))) {
                String worst = steady.variables.get(steady.worst);
                throw new AnalysisFailedException(
                        model.placeOf(worst),
                        "no steady state was found; the relation of %s is furthest from holding. Give guesses, as in `steady %s = 1`, or remove any trend"
                                .formatted(Wording.quote(worst), worst));
            }
            boolean binding = needed
                    || linear
                    || (opening.isEmpty() && estimates.coefficients().isEmpty());
            rule = found.flatMap(values ->
                    rule(new FirstOrder(steady, values, stated.place()), binding, notes, stated.place(), cancel));
        }
        if (!observes && !stated.observed().isEmpty()) {
            notes.add(Diagnostic.note(
                    stated.place(),
                    "there are no data for " + Wording.quotedList(stated.observed())
                            + ", so the model starts from its steady state"));
        }
        return new ForwardModel.Solved(
                stated,
                rule,
                opening.isEmpty() && rule.isPresent(),
                linear,
                wantsRule && against.isEmpty() && rule.isPresent(),
                List.copyOf(notes));
    }

    /** A model that may never be near this steady state gets only a warning. */
    private static Optional<DecisionRule> rule(
            FirstOrder first, boolean binding, List<Diagnostic> notes, Place place, CancelSignal cancel) {
        try {
            if (first.size() > FirstOrder.MOST_ELEMENTS) {
                throw new AnalysisFailedException(
                        place,
                        "the model has %s with their lags and leads, and its roots are found for at most %s"
                                .formatted(Wording.count(first.size(), "variable"), FirstOrder.MOST_ELEMENTS));
            }
            return Optional.of(first.solve(cancel));
        } catch (AnalysisFailedException fault) {
            if (binding) {
                throw fault;
            }
            notes.add(Diagnostic.warning(
                    place,
                    "the path may depend on how far ahead it is solved, since with the exogenous series at their last values "
                            + fault.diagnostics().get(0).message()));
            return Optional.empty();
        }
    }

    /** What drives the model besides its shocks, if anything does. */
    private static Optional<String> opening(Model model) {
        Predicate<Expr> dated = expression -> References.contains(
                expression,
                part -> part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.CALENDAR);
        return model.tracked()
                .map(unused -> "it tracks the data")
                .or(() -> model.exogenous().stream()
                        .filter(name -> model.calendarFormula(name)
                                .filter(dated.negate())
                                .isEmpty())
                        .findFirst()
                        .map(name -> Wording.quote(name) + " is exogenous"))
                .or(() -> model.relations().stream()
                        .filter(own -> dated.test(own.gap()))
                        .findFirst()
                        .map(own -> own.description() + " depends on the date"));
    }
}
