package fairweather.engine;

import fairweather.lanes.Operand;
import fairweather.lanes.Operation;
import fairweather.lanes.Tape;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.series.Span;
import java.util.List;
import java.util.stream.IntStream;

/** A window function: turns the path of its argument into one value, which is NaN if any period that it reads is. */
record Reduction(Expr.Call call, Slot path, Slot result) {
    /** No loop is running by now, so its rows are free. */
    private static final Operand FIRST_SPARE = WorkRow.OPEN.operand();

    private static final Operand SECOND_SPARE = WorkRow.LIMIT.operand();

    /** The step that {@code at}, {@code first} or {@code last} reads. It is negative for a date in history. */
    int step(Span window) {
        return switch (call.function()) {
            case LAST -> window.length() - 1;
            case AT ->
                call.arguments().get(1) instanceof Expr.Dates date
                        ? date.span().first().since(window.first())
                        : call.periods() - 1;
            default -> 0;
        };
    }

    /** Adds its instructions for one window. */
    void write(Tape.Builder tape, Span window) {
        Operand target = result.operand();
        List<Operand> periods = IntStream.range(0, window.length())
                .mapToObj(step -> Operand.fixed(path.row(step)))
                .toList();
        switch (call.function()) {
            case AT, FIRST, LAST -> {
                if (step(window) >= 0) {
                    tape.sum(target, ExpressionGraph.NOTHING, new Tape.Term(1, periods.get(step(window))));
                }
            }
            case HIGHEST, LOWEST ->
                fold(tape, call.function() == Builtin.HIGHEST ? Operation.MAX : Operation.MIN, periods);
            case TOTAL, AVERAGE -> {
                tape.sum(
                        target,
                        ExpressionGraph.NOTHING,
                        periods.stream().map(period -> new Tape.Term(1, period)).toList());
                if (call.function() == Builtin.AVERAGE) {
                    tape.sum(FIRST_SPARE, periods.size()).apply(Operation.DIVIDE, target, target, FIRST_SPARE);
                }
            }
            default -> tally(tape, periods);
        }
    }

    private void fold(Tape.Builder tape, Operation operation, List<Operand> periods) {
        Operand sofar = periods.get(0);
        for (Operand period : periods) {
            tape.apply(operation, result.operand(), sofar, period);
            sofar = result.operand();
        }
    }

    private void tally(Tape.Builder tape, List<Operand> periods) {
        Operand target = result.operand();
        Operand holds = FIRST_SPARE;
        Operand run = SECOND_SPARE;
        tape.sum(target, call.function() == Builtin.ALL ? 1 : 0).sum(run, 0);
        for (Operand period : periods) {
            tape.apply(Operation.AND, holds, period, period);
            switch (call.function()) {
                case COUNT -> tape.sum(target, 0, new Tape.Term(1, target), new Tape.Term(1, holds));
                case CONSECUTIVE ->
                    tape.sum(run, 0, new Tape.Term(1, holds), new Tape.Term(1, holds, run))
                            .apply(Operation.MAX, target, target, run);
                case ANY -> tape.apply(Operation.MAX, target, target, holds);
                default -> tape.apply(Operation.MIN, target, target, holds);
            }
        }
    }
}
