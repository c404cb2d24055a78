package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Parts what a deck does after its last estimation into data and a scenario.
 *
 * <p>Values that carry an exogenous series past its data become data, so that source {@code e} can draw
 * around them. Whatever overrides history or an equation goes into the scenario, and the placeholders
 * that EXTRAPOLATE gives the endogenous variables are dropped.
 */
final class Baseline {
    private final Interpreter deck;
    private final Set<String> endogenous;
    private final Map<String, Series> history;
    private final Map<String, Series> data = new LinkedHashMap<>();
    private final List<Statement.Step> steps = new ArrayList<>();

    Baseline(Interpreter deck, Set<String> endogenous, Set<String> used) {
        this.deck = deck;
        this.endogenous = endogenous;
        this.history = deck.equations.estimatedOn.orElseGet(deck.memory::snapshot);
        deck.memory.snapshot().forEach((name, latest) -> data.put(name, part(name, latest, used.contains(name))));
        deck.holds.stream()
                .filter(hold -> endogenous.contains(hold.variable().name()))
                .forEach(hold -> steps.add(set(hold.variable(), hold.span())));
        steps.addAll(deck.steps);
    }

    Map<String, Series> data() {
        return data;
    }

    Optional<Statement> scenario() {
        return Optional.<Statement>of(new Statement.Alternative(
                        Scenario.BASELINE,
                        Optional.of("The deck's forecast settings"),
                        List.copyOf(steps),
                        Place.NOWHERE))
                .filter(unused -> !steps.isEmpty());
    }

    private Series part(String name, Series latest, boolean used) {
        Series known = history.getOrDefault(name, latest);
        if (endogenous.contains(name)) {
            return known;
        }
        Span space = deck.memory.space();
        if (known.equals(latest) && known.span().equals(space)) {
            return known;
        }
        Sample.of(space)
                .filter(period -> used
                        && known.has(period)
                        && latest.has(period)
                        && Math.abs(known.get(period) - latest.get(period)) > 1e-12 * Math.abs(known.get(period))
                        && !isGenerated(name, period))
                .ifPresent(changed -> changed.spans().forEach(span -> steps.add(set(Exprs.name(name), span))));
        return Series.of(space, period -> known.has(period) ? known.get(period) : latest.get(period));
    }

    private boolean isGenerated(String name, Period period) {
        return deck.steps.stream()
                .anyMatch(step -> step.variable().name().equals(name)
                        && step.dates().orElseThrow().span().contains(period));
    }

    private Statement.Step set(Expr.Name variable, Span span) {
        double[] values = deck.memory.get(variable.name()).values(span);
        if (!Vectors.allFinite(values)) {
            throw new BadInputException(
                    variable.place(),
                    Wording.quote(variable) + " is made exogenous over " + span + ", but lacks values there");
        }
        boolean asInData = Arrays.equals(
                values,
                history.getOrDefault(variable.name(), Series.of(span.first(), Double.NaN))
                        .values(span));
        boolean constant = Arrays.stream(values).distinct().count() == 1;
        List<Expr> written = asInData
                ? List.of(variable)
                : Arrays.stream(values)
                        .limit(constant ? 1 : values.length)
                        .mapToObj(Exprs::literal)
                        .toList();
        return new Statement.Step(
                Scenario.Kind.SET, variable, written, Optional.of(new Expr.Dates(span, variable.place())));
    }
}
