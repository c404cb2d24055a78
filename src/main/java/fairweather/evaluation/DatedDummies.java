package fairweather.evaluation;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.Operator;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the dates that {@code during} writes into a model. Whoever wrote a date that is now history knew what happened then. */
final class DatedDummies {
    private final Model model;
    private final Set<Expr.Coefficient> estimated;

    /** The periods in which a dummy's value changes, as far as estimates from earlier data can make that count. */
    private final Set<Period> switches = new HashSet<>();

    private DatedDummies(EstimatedModel estimated) {
        this.model = estimated.model();
        this.estimated = Set.copyOf(estimated.coefficients());
    }

    /** Whether a dummy in these formulas is switched on or off within the periods. */
    static boolean switchWithin(Span periods, Stream<Expr> formulas, EstimatedModel estimated) {
        DatedDummies dummies = new DatedDummies(estimated);
        formulas.forEach(dummies::search);
        return dummies.switches.stream().anyMatch(periods::contains);
    }

    private void search(Expr formula) {
        Optional<Span> dates = datesOf(formula);
        if (dates.isPresent()) {
            switches.add(dates.get().first());
            switches.add(dates.get().last().plus(1));
        } else if (formula instanceof Expr.Name name) {
            model.calendarFormula(name.name()).ifPresent(this::search);
        } else if (hasOwnCoefficient(formula)) {
            formula.children().forEach(this::searchFactor);
        } else {
            formula.children().forEach(this::search);
        }
    }

    /** Until it is switched on, its coefficient cannot be estimated. So only the end of a longer spell tells anything. */
    private void searchFactor(Expr factor) {
        Optional<Span> dates = datesOf(factor);
        if (dates.isEmpty()) {
            search(factor);
        } else if (dates.get().length() > 1) {
            switches.add(dates.get().last().plus(1));
        }
    }

    private boolean hasOwnCoefficient(Expr term) {
        return term instanceof Expr.Chain chain
                && chain.binding() == Operator.Binding.PRODUCT
                && chain.children().stream()
                        .anyMatch(factor -> factor instanceof Expr.Coefficient && estimated.contains(factor));
    }

    /** Empty unless the formula is one {@code during}, or a series that is just that. */
    private Optional<Span> datesOf(Expr formula) {
        if (formula instanceof Expr.Name name) {
            return model.calendarFormula(name.name()).flatMap(this::datesOf);
        }
        if (formula instanceof Expr.Call call
                && call.function() == Builtin.DURING
                && call.argument() instanceof Expr.Dates dates) {
            return Optional.of(dates.span());
        }
        return Optional.empty();
    }
}
