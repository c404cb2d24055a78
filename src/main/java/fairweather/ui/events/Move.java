package fairweather.ui.events;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Departure;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.numerics.Decimals;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of the scenario editor: what is done to a series, and its value in each period that has one.
 *
 * @param subject a variable, or for an assumption any expression
 * @param using what may move to meet an assumption; if nothing is named, every equation's errors
 */
record Move(
        Action action, String subject, Departure.Unit unit, NavigableMap<Period, Double> values, List<String> using) {
    /** What is done to the series. */
    enum Action {
        HOLD(
                "Hold",
                "held",
                "Hold fixes the series at your values, and switches off any equation that it has. Use it for a decision."),
        SHOCK(
                "Shock the equation of",
                "shocked",
                "Shock adds your values to the equation, in the units of its left side, and lets the whole model respond."),
        IMPULSE(
                "Move by its own shock",
                "moved",
                "Its own shock is sized to move the left side of its equation by your values at once. In a VAR, the items after it in the order move too."),
        ASSUME(
                "Assume",
                "assumed",
                "Assume takes your values as news: every equation stays, and the errors most likely to produce them are found.");

        final String label;
        final String participle;
        final String explanation;

        Action(String label, String participle, String explanation) {
            this.label = label;
            this.participle = participle;
            this.explanation = explanation;
        }

        /** Whether its values are amounts of a shock, and not levels of the series. */
        boolean shocks() {
            return this == SHOCK || this == IMPULSE;
        }
    }

    Move {
        if (!values.isEmpty() && values.lastKey().since(values.firstKey()) >= Limits.HORIZON) {
            throw new BadInputException("a change can last at most " + Wording.count(Limits.HORIZON, "period"));
        }
        unit = action.shocks() ? Departure.Unit.LEVEL : unit;
        using = action == Action.ASSUME ? using : List.of();
    }

    /** "g held, % above baseline". */
    String words() {
        return subject + " " + action.participle
                + switch (unit) {
                    case LEVEL -> action.shocks() ? " by" : " at";
                    case POINTS -> ", points above";
                    case PERCENT -> ", percent above";
                };
    }

    Move withValues(NavigableMap<Period, Double> others) {
        return new Move(action, subject, unit, others, using);
    }

    Move withUsing(List<String> names) {
        return new Move(action, subject, unit, values, names);
    }

    /** Typed or pasted cells, from one period on. A blank one leaves its period to the model. */
    Move filled(Period first, List<String> cells) {
        NavigableMap<Period, Double> all = new TreeMap<>(values);
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).isBlank()) {
                all.remove(first.plus(i));
            } else {
                all.put(first.plus(i), Decimals.parseTyped(cells.get(i)));
            }
        }
        return withValues(all);
    }

    /** A clause for each run of periods. The baseline of an exogenous series is just that series. */
    List<String> clauses(boolean exogenous) {
        Expr base = Exprs.name(exogenous ? subject : Scenario.BASELINE);
        List<String> clauses = new ArrayList<>();
        for (Period first : values.keySet()) {
            if (!values.containsKey(first.plus(-1))) {
                List<String> run = Stream.iterate(first, values::containsKey, period -> period.plus(1))
                        .map(period -> new Departure(unit, requireNonNull(values.get(period)))
                                .from(base)
                                .toString())
                        .toList();
                clauses.add(switch (action) {
                            case HOLD -> "set " + subject + " = ";
                            case SHOCK -> "adjust " + subject + " by ";
                            case IMPULSE -> "shock " + subject + " by ";
                            case ASSUME -> "assume " + subject + " = ";
                        }
                        + (Set.copyOf(run).size() == 1 ? run.get(0) : String.join(", ", run)) + " in "
                        + Span.of(first, run.size()) + (using.isEmpty() ? "" : " using " + String.join(", ", using)));
            }
        }
        return clauses;
    }

    /** Clauses that differ only in their periods share a row. There are none if the grid cannot say them all. */
    static List<Move> read(Statement.Alternative scenario, Frequency frequency, Predicate<String> exogenous) {
        List<Optional<Move>> read = Stream.concat(
                        scenario.steps().stream()
                                .filter(step -> step.kind() != Scenario.Kind.STEER)
                                .map(step -> read(
                                        step.kind() == Scenario.Kind.SET
                                                ? Action.HOLD
                                                : step.kind() == Scenario.Kind.SHOCK ? Action.IMPULSE : Action.SHOCK,
                                        step.variable().name(),
                                        step.values(),
                                        step.dates(),
                                        exogenous)),
                        scenario.assumed().stream()
                                .map(own -> read(
                                                Action.ASSUME,
                                                own.subject().toString(),
                                                own.values(),
                                                own.dates(),
                                                exogenous)
                                        .map(move -> move.withUsing(own.using().stream()
                                                .map(Expr.Name::name)
                                                .toList()))))
                .toList();
        if (!read.stream()
                .allMatch(move -> move.filter(own -> own.values.firstKey().frequency() == frequency)
                        .isPresent())) {
            return List.of();
        }
        List<Move> rows = new ArrayList<>();
        for (Move move : read.stream().map(Optional::orElseThrow).toList()) {
            // Later clauses apply on top of earlier ones, so only the subject's last row may take it.
            int last = rows.stream().map(Move::subject).toList().lastIndexOf(move.subject);
            if (last >= 0
                    && rows.get(last).withValues(move.values).equals(move)
                    && Collections.disjoint(rows.get(last).values.keySet(), move.values.keySet())) {
                NavigableMap<Period, Double> both = new TreeMap<>(rows.get(last).values);
                both.putAll(move.values);
                rows.set(last, move.withValues(both));
            } else {
                rows.add(move);
            }
        }
        return rows;
    }

    private static Optional<Move> read(
            Action action, String subject, List<Expr> values, Optional<Expr.Dates> dates, Predicate<String> exogenous) {
        Set<String> bases = action.shocks()
                ? Set.of()
                : Set.copyOf(List.of(Scenario.BASELINE, exogenous.test(subject) ? subject : Scenario.BASELINE));
        List<Departure> amounts = values.stream()
                .flatMap(value -> Departure.of(value, base -> bases.contains(base.toString())).stream())
                .toList();
        return dates.map(Expr.Dates::span)
                .filter(span -> span.length() <= Limits.HORIZON
                        && amounts.size() == values.size()
                        && (values.size() == 1 || values.size() == span.length())
                        && amounts.stream().map(Departure::unit).distinct().count() == 1)
                .map(span -> {
                    NavigableMap<Period, Double> path = new TreeMap<>();
                    IntStream.range(0, span.length())
                            .forEach(i -> path.put(
                                    span.get(i),
                                    amounts.get(Math.min(i, amounts.size() - 1)).amount()));
                    return new Move(action, subject, amounts.get(0).unit(), path, List.of());
                });
    }
}
