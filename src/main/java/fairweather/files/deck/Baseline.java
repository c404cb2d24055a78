package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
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
import java.util.stream.IntStream;

/**
 * Parts what a deck does after its last estimation into data and changes.
 *
 * <p>Values that carry an exogenous series past its data become data, so that source {@code e} can draw around them.
 * So do an endogenous variable's, if they are outcomes or the deck's solution starts from them. Whatever overrides
 * history or an equation goes into the scenario.
 */
final class Baseline {
    /** The series that the estimates and every window start from. */
    final Map<String, Series> data = new LinkedHashMap<>();
    /** Where memory has come to differ from those. */
    final Map<String, Sample> changed = new LinkedHashMap<>();

    private final Interpreter deck;
    private final Memory memory;
    private final Set<String> endogenous;
    private final Map<String, Overrides.Own> overrides;

    /** Takes the series that the model or its estimates read, and the overrides by dependent variable. */
    Baseline(Interpreter deck, Set<String> endogenous, Set<String> read, Map<String, Overrides.Own> overrides) {
        this.deck = deck;
        this.memory = deck.memory;
        this.endogenous = endogenous;
        this.overrides = overrides;
        Map<String, Series> history =
                deck.equations.estimatedOn.or(() -> deck.solutions.unsolved).orElse(Map.of());
        memory.snapshot()
                .forEach((name, latest) -> data.put(
                        name,
                        read.contains(name) || endogenous.contains(name)
                                ? part(name, history.getOrDefault(name, latest), latest)
                                : latest));
    }

    private Series part(String name, Series known, Series latest) {
        if (known.equals(latest)) {
            return known;
        }
        Span space = memory.space();
        double[] values = known.values(space);
        double[] now = latest.values(space);
        List<Span> differing = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i] - now[i]) > 1e-12 * Math.abs(values[i])) {
                differing.add(Span.of(space.get(i), 1));
            } else if (Double.isNaN(values[i]) && !Double.isNaN(now[i]) && isData(name, space.get(i))) {
                values[i] = now[i];
            }
        }
        if (IntStream.range(0, now.length).anyMatch(i -> Double.isNaN(now[i]) && !Double.isNaN(values[i]))) {
            deck.notes.add(Diagnostic.warning(
                    Place.of(deck.files.get(0).toString()),
                    "values of " + Wording.quote(name)
                            + " are made missing after the last estimation, but are kept here"));
        }
        if (!differing.isEmpty()) {
            changed.put(name, new Sample(differing));
        }
        return Series.of(space.first(), values);
    }

    private boolean isData(String name, Period period) {
        if (!endogenous.contains(name) || isBeforeWindow(period)) {
            return true;
        }
        return switch (memory.origin(name, period)) {
            case LOADED -> true;
            case SET ->
                !isHeld(name, period)
                        && deck.solutions
                                .window
                                .filter(window -> window.contains(period))
                                .isEmpty();
            case FILLED -> false;
        };
    }

    private boolean isBeforeWindow(Period period) {
        return deck.solutions
                .window
                .filter(window -> period.isBefore(window.first()))
                .isPresent();
    }

    private boolean isHeld(String name, Period period) {
        Overrides.Own own = overrides.get(name);
        return own != null && own.isHeld(period);
    }

    /** Whether a formula that reads this lag in this period is to see memory's value, if the window starts after it. */
    boolean carries(Expr.Name term, Period reading) {
        String name = term.name();
        Period period = reading.plus(-term.lag());
        Sample periods = changed.get(name);
        if (term.lag() == 0 || periods == null || !periods.contains(period)) {
            return false;
        }
        if (!endogenous.contains(name) || isHeld(name, period)) {
            return true;
        }
        // An earlier solution counts only as the start of the deck's last, and residuals would give back the old value.
        return memory.origin(name, period) == Memory.Origin.FILLED
                ? isBeforeWindow(period) && !isBeforeWindow(reading)
                : isBeforeWindow(period) || !deck.overrides.hasResiduals(period);
    }

    /** The values in memory, for the exogenous series that were changed. */
    List<Statement.Step> exogenousSteps() {
        List<Statement.Step> steps = new ArrayList<>();
        changed.forEach((name, periods) -> {
            if (!endogenous.contains(name)) {
                periods.spans().forEach(span -> steps.add(set(Exprs.name(name), span, Optional.empty())));
            }
        });
        return steps;
    }

    /** Gives a variable its values in memory, through any formula that follows its equation. */
    Statement.Step set(Expr.Name variable, Span span, Optional<Expr> then) {
        double[] values = memory.get(variable.name()).values(span);
        if (!Vectors.allFinite(values)) {
            throw new BadInputException(
                    variable.place(),
                    Wording.quote(variable) + " is made exogenous over " + span + ", but lacks values there");
        }
        boolean asInData =
                Arrays.equals(values, requireNonNull(data.get(variable.name())).values(span));
        boolean constant = Arrays.stream(values).distinct().count() == 1;
        List<Expr> written = asInData
                ? List.of(variable)
                : Arrays.stream(values)
                        .limit(constant ? 1 : values.length)
                        .mapToObj(Exprs::literal)
                        .toList();
        return step(
                Scenario.Kind.SET,
                variable,
                written.stream()
                        .map(value -> then.map(formula -> Exprs.substitute(formula, variable.name(), value))
                                .orElse(value))
                        .toList(),
                span);
    }

    static Statement.Step step(Scenario.Kind kind, Expr.Name variable, List<Expr> values, Span span) {
        return new Statement.Step(kind, variable, values, Optional.of(new Expr.Dates(span, variable.place())));
    }
}
