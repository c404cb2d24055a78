package fairweather.health;

import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.Residuals;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Dummies that mean one thing in the sample and another in the window. */
final class DummyDoubts {
    private DummyDoubts() {}

    static List<Finding> find(Subject subject) {
        return subject.equations().stream()
                .filter(unused -> subject.hasWindow())
                .flatMap(equation -> Stream.concat(dropped(subject, equation), endedSteps(subject, equation)))
                .toList();
    }

    private static Stream<Finding> dropped(Subject subject, EstimatedEquation equation) {
        return Residuals.droppedRegressors(equation).stream()
                .filter(term -> comesToLife(subject, term))
                .map(term -> Finding.warning(
                        Hazard.DUMMY,
                        equation.equation().place(),
                        "in %s, %s is zero throughout the sample, but not in the window"
                                .formatted(equation.equation().description(), Wording.quote(term)),
                        "its coefficient is held at zero and it has no effect",
                        "give it a known coefficient with `parameter`, or use `adjust` in a scenario"));
    }

    private static boolean comesToLife(Subject subject, Expr term) {
        return Arrays.stream(subject.estimated.history().evaluator().values(term, subject.window))
                        .anyMatch(value -> Math.abs(value) > 0)
                || subject.changes().stream()
                        .anyMatch(change -> change.touches(subject.window)
                                && !change.value().equals(Exprs.ZERO)
                                && term instanceof Expr.Name name
                                && name.name().equals(change.variable()));
    }

    /** A span that ends just where the sample does was probably meant to go on. */
    private static Stream<Finding> endedSteps(Subject subject, EstimatedEquation equation) {
        Period end = equation.sample().hull().last();
        Set<Span> steps = new LinkedHashSet<>();
        References.forEachPart(equation.equation().right(), part -> {
            if (part instanceof Expr.Call call) {
                call.dates()
                        .filter(span -> span.last().equals(end)
                                && span.length() > 2 * end.frequency().periodsPerYear())
                        .ifPresent(steps::add);
            }
        });
        return steps.stream()
                .filter(unused -> subject.window.last().isAfter(end))
                .map(span -> Finding.warning(
                        Hazard.DUMMY,
                        equation.equation().place(),
                        "in %s, `during(%s)` ends just where the sample does"
                                .formatted(equation.equation().description(), span),
                        "the forecast goes back to how things were before " + span.first(),
                        "for a lasting break, write `time >= " + span.first() + "`"));
    }
}
