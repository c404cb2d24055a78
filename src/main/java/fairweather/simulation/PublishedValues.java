package fairweather.simulation;

import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.language.Assumption;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What {@code assume known} takes from the ragged edge of the data: values that are published though others of their period are not. */
final class PublishedValues {
    private final EstimatedModel estimated;

    /** From the first incomplete period to the last in which any variable is published; empty if nothing is taken. */
    private final Optional<Span> edge;

    private final List<Assumption> assumptions = new ArrayList<>();

    /** There are none for a window in history, or without {@code assume known}. */
    PublishedValues(EstimatedModel estimated, List<Scenario> applying, Period start) {
        this.estimated = estimated;
        Optional<Scenario> knowing =
                applying.stream().filter(Scenario::assumesKnown).findFirst();
        if (knowing.isPresent() && !start.isBefore(ForecastSettings.afterData(estimated))) {
            collect(start, knowing.get().place());
        }
        this.edge = assumptions.stream()
                .flatMap(known -> known.span().stream())
                .reduce(Span::hull)
                .map(span -> new Span(start, span.last()));
    }

    /** The variables of equations come first, so that an identity which the data miss by rounding is the one to give way. */
    private void collect(Period start, Place place) {
        List<String> observed = estimated.model().relations().stream()
                .sorted(Comparator.comparing((Relation relation) -> !(relation instanceof Equation))
                        .thenComparing(Relation::variable))
                .map(Relation::variable)
                .filter(ModelKind.of(estimated)::isObserved)
                .toList();
        for (Period period = start; !period.isAfter(estimated.history().past().last()); period = period.plus(1)) {
            for (String name : observed) {
                double value = estimated.history().data().get(name).get(period);
                if (!Double.isNaN(value)) {
                    assumptions.add(new Assumption(
                            Exprs.name(name), Exprs.literal(value), Optional.of(Span.of(period, 1)), List.of(), place));
                }
            }
        }
    }

    /** One for each value, in the order of their periods. */
    List<Assumption> assumptions() {
        return assumptions;
    }

    /** Whether the forecast takes this value from the data as one that has been published. */
    boolean has(Expr subject, Period period) {
        return edge.filter(span -> span.contains(period)).isPresent() && isInData(estimated, subject, period);
    }

    /** A parameter, a calendar dummy and a filtered state have values too, but nobody publishes them. */
    static boolean isInData(EstimatedModel estimated, Expr subject, Period period) {
        Model model = estimated.model();
        for (String name : References.names(subject)) {
            boolean measured = model.relation(name).isPresent()
                    ? ModelKind.of(estimated).isObserved(name)
                    : model.calendarFormula(name).isEmpty();
            if (!measured) {
                return false;
            }
        }
        return Double.isFinite(estimated.history().actual().value(subject, period));
    }

    /** The periods of a clause that names none: those after its subject's last published one. Empty if it has none at the edge. */
    Optional<Span> after(Expr subject) {
        return edge.flatMap(span -> Sample.of(span).filter(period -> has(subject, period)))
                .map(published -> Span.from(published.hull().last().plus(1)));
    }
}
