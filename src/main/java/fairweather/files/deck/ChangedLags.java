package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries a change to history into the periods that read it as a lag.
 *
 * <p>The data must stay as they were estimated on, and a scenario sets nothing before its window. So each relation gets
 * the add factor f(new lags) − f(lags), where a lag is new only if it still has the data's value. That is zero in any
 * window that starts early enough to include the change itself.
 */
final class ChangedLags {
    private final Baseline baseline;
    private final Memory memory;

    ChangedLags(Baseline baseline, Memory memory) {
        this.baseline = baseline;
        this.memory = memory;
    }

    /** The periods in which any of these terms reads a changed lag. */
    List<Period> periods(List<? extends Expr> formulas) {
        if (baseline.changed.isEmpty()) {
            return List.of();
        }
        Set<Period> periods = new TreeSet<>();
        formulas.forEach(formula -> References.forEachPart(formula, part -> {
            if (part instanceof Expr.Name term) {
                Stream.ofNullable(baseline.changed.get(term.name()))
                        .flatMap(changed -> changed.periods().stream())
                        .map(period -> period.plus(term.lag()))
                        .filter(period -> baseline.carries(term, period))
                        .forEach(periods::add);
            }
        }));
        return List.copyOf(periods);
    }

    /** The formula as it is to be read in a period. */
    Expr in(Period period, Expr formula) {
        if (formula instanceof Expr.Name term && baseline.carries(term, period)) {
            Period then = period.plus(-term.lag());
            Expr old =
                    Exprs.literal(requireNonNull(baseline.data.get(term.name())).get(then));
            return Exprs.call(
                    Builtin.IF,
                    Exprs.binary(term, Operator.EQUAL, old),
                    Exprs.literal(memory.get(term.name()).get(then)),
                    term);
        }
        return formula.mapChildren(child -> in(period, child));
    }

    List<Statement.Step> ofIdentity(Definition identity) {
        return periods(List.of(identity.value())).stream()
                .map(period -> adjust(
                        identity.variable(), Exprs.minus(in(period, identity.value()), identity.value()), period))
                .toList();
    }

    /** The estimate is asked for only if there is something to carry. */
    List<Statement.Step> ofEquation(Specification specification, Supplier<Est> estimate) {
        List<Expr.Name> terms = IntStream.rangeClosed(0, specification.order())
                .boxed()
                .flatMap(lag -> specification.terms().stream().map(term -> Est.lagged(term, lag)))
                .toList();
        return periods(terms).stream()
                .map(period -> adjust(
                        specification.dependent().orElseThrow(),
                        Exprs.sum(estimate.get().prediction().stream()
                                .filter(one -> baseline.carries(one.term(), period))
                                .map(one -> RhoIteration.link(
                                        one.weight(), Exprs.minus(in(period, one.term()), one.term())))
                                .toList()),
                        period))
                .toList();
    }

    private static Statement.Step adjust(Expr.Name variable, Expr amount, Period period) {
        return Baseline.step(Scenario.Kind.ADJUST, variable, List.of(amount), Span.of(period, 1));
    }
}
