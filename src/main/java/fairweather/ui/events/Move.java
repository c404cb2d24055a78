package fairweather.ui.events;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One line of the scenario editor: "[Raise] [pe] by [40] percent from [1990Q3] to [1991Q1]".
 *
 * @param values one, or for a path one for each period
 */
record Move(Action action, String variable, List<Double> values, Span span) {
    /** What is done to the variable. */
    enum Action {
        SCALE("Raise"),
        ADD("Add to"),
        HOLD("Hold fixed"),
        PATH("Give a path to"),
        ADJUST("Shock the equation of");

        final String label;

        Action(String label) {
            this.label = label;
        }
    }

    /** A path that is too short holds its last value. */
    Move {
        if (span.length() > Limits.HORIZON) {
            throw new BadInputException("a change can last at most " + Wording.count(Limits.HORIZON, "period"));
        }
        List<Double> given = values;
        values = IntStream.range(0, action == Action.PATH ? span.length() : 1)
                .mapToObj(i -> given.get(Math.min(i, given.size() - 1)))
                .toList();
    }

    Statement.Step step() {
        Expr.Name name = Exprs.name(variable);
        double value = values.get(0);
        List<Expr> written = switch (action) {
            case SCALE ->
                List.of(Exprs.binary(
                        Exprs.literal(BigDecimal.valueOf(value)
                                .movePointLeft(2)
                                .add(BigDecimal.ONE)
                                .doubleValue()),
                        Operator.MULTIPLY,
                        name));
            case ADD ->
                List.of(Exprs.binary(
                        name, value < 0 ? Operator.SUBTRACT : Operator.ADD, Exprs.number(Math.abs(value))));
            default -> values.stream().map(Exprs::literal).toList();
        };
        return new Statement.Step(
                action == Action.ADJUST ? Scenario.Kind.ADJUST : Scenario.Kind.SET,
                name,
                written,
                Optional.of(new Expr.Dates(span, Place.NOWHERE)));
    }

    /** Empty if the drop-downs cannot say it. */
    static Optional<Move> read(Statement.Step step) {
        List<Double> numbers = step.values().stream()
                .flatMap(value -> Exprs.valueOf(value).stream())
                .toList();
        String variable = step.variable().name();
        boolean set = step.kind() == Scenario.Kind.SET;
        return step.dates()
                .map(Expr.Dates::span)
                .filter(span -> span.length() <= Limits.HORIZON)
                .flatMap(span -> {
                    if (numbers.size() == step.values().size()
                            && (numbers.size() == 1 || (set && numbers.size() == span.length()))) {
                        return Optional.of(new Move(
                                !set ? Action.ADJUST : numbers.size() == 1 ? Action.HOLD : Action.PATH,
                                variable,
                                numbers,
                                span));
                    }
                    return set
                                    && step.values().size() == 1
                                    && step.values().get(0) instanceof Expr.Chain chain
                                    && chain.links().size() == 1
                            ? relative(variable, chain, span)
                            : Optional.empty();
                });
    }

    private static Optional<Move> relative(String variable, Expr.Chain chain, Span span) {
        Expr.Link link = chain.links().get(0);
        boolean leads = chain.first().toString().equals(variable);
        Optional<Double> number = leads
                ? Exprs.valueOf(link.operand())
                : Exprs.valueOf(chain.first())
                        .filter(unused -> link.operand().toString().equals(variable));
        return switch (link.operator()) {
            case MULTIPLY ->
                number.map(factor -> new Move(
                        Action.SCALE,
                        variable,
                        List.of(BigDecimal.valueOf(factor)
                                .subtract(BigDecimal.ONE)
                                .movePointRight(2)
                                .doubleValue()),
                        span));
            case ADD -> number.map(amount -> new Move(Action.ADD, variable, List.of(amount), span));
            case SUBTRACT ->
                number.filter(unused -> leads).map(amount -> new Move(Action.ADD, variable, List.of(-amount), span));
            default -> Optional.empty();
        };
    }

    Move withValues(List<Double> others) {
        return new Move(action, variable, others, span);
    }

    /** The other end moves too, if it has to. */
    Move startingIn(Period first) {
        return new Move(
                action,
                variable,
                values,
                new Span(
                        first,
                        first.frequency() == span.frequency() && first.isAfter(span.last()) ? first : span.last()));
    }

    Move endingIn(Period last) {
        return new Move(action, variable, values, new Span(span.first(), last));
    }

    /** Cells from a spreadsheet's row or column, from one period on. The path grows to take them all. */
    Move pasting(int from, String cells) {
        List<Double> path = new ArrayList<>(values.subList(0, Math.min(from, values.size())));
        Arrays.stream(cells.strip().split("[\\s;]+", -1))
                .map(Decimals::parseTyped)
                .forEach(path::add);
        values.stream().skip(path.size()).forEach(path::add);
        return new Move(action, variable, path, Span.of(span.first(), path.size()));
    }
}
