package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.lanes.Operand;
import fairweather.lanes.Operation;
import fairweather.lanes.Tape;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A window function: turns the path of its argument into one value, which is NaN if any period that it reads is.
 * Periods before the window take the data, and so are the same in every trial.
 */
record Reduction(Expr.Call call, Slot path, Slot result) {
    /** No loop is running by now, so its rows are free. */
    private static final Operand FIRST_SPARE = WorkRow.OPEN.operand();

    private static final Operand SECOND_SPARE = WorkRow.LIMIT.operand();

    /** Adds its instructions for one window. */
    void write(Tape.Builder tape, Span window, Dataset data) {
        Evaluator history = Evaluator.of(data).withWindow(window);
        Span span = history.spanRead(call);
        requireWithin(span, window);
        int first = span.first().since(window.first());
        int last = span.last().since(window.first());
        IntToDoubleFunction earlier = step -> history.value(call.argument(), window.get(step));
        IntFunction<Operand> valueAt = step -> {
            if (step >= 0) {
                return Operand.fixed(path.row(step));
            }
            tape.sum(FIRST_SPARE, earlier.applyAsDouble(step));
            return FIRST_SPARE;
        };
        switch (call.function()) {
            case AT, FIRST, LAST, TOTAL, AVERAGE -> add(tape, first, last, earlier);
            case HIGHEST -> fold(tape, Operation.MAX, first, last, valueAt);
            case LOWEST -> fold(tape, Operation.MIN, first, last, valueAt);
            case STREAK ->
                tally(tape, first, last, valueAt, history.runBefore(call.argument(), window.get(Math.min(0, first))));
            default -> tally(tape, first, last, valueAt, 0);
        }
    }

    private void requireWithin(Span span, Span window) {
        if (span.last().isAfter(window.last())) {
            throw new BadInputException(
                    call.place(),
                    Wording.quote(call) + " lies past the end of the window, " + window + "; lengthen the horizon");
        }
        if (span.first().isBefore(window.first()) && References.hasWindowFunction(call.argument())) {
            throw new BadInputException(
                    call.place(),
                    Wording.quote(call.function()) + " reads " + span.first()
                            + ", which lies before the window, so it cannot hold another window function");
        }
    }

    private void add(Tape.Builder tape, int first, int last, IntToDoubleFunction earlier) {
        Operand target = result.operand();
        double published = ExpressionGraph.NOTHING;
        List<Tape.Term> terms = new ArrayList<>();
        for (int step = first; step <= last; step++) {
            if (step < 0) {
                published += earlier.applyAsDouble(step);
            } else {
                terms.add(new Tape.Term(1, Operand.fixed(path.row(step))));
            }
        }
        tape.sum(target, published, terms);
        if (call.function() == Builtin.AVERAGE) {
            tape.sum(FIRST_SPARE, last - first + 1).apply(Operation.DIVIDE, target, target, FIRST_SPARE);
        }
    }

    private void fold(Tape.Builder tape, Operation operation, int first, int last, IntFunction<Operand> valueAt) {
        for (int step = first; step <= last; step++) {
            Operand value = valueAt.apply(step);
            tape.apply(operation, result.operand(), step == first ? value : result.operand(), value);
        }
    }

    private void tally(Tape.Builder tape, int first, int last, IntFunction<Operand> valueAt, int runBefore) {
        Operand target = result.operand();
        Operand holds = FIRST_SPARE;
        Operand run = SECOND_SPARE;
        tape.sum(target, call.function() == Builtin.ALL ? 1 : 0).sum(run, runBefore);
        // A streak over a later span may begin in the simulated periods before it.
        for (int step = call.function() == Builtin.STREAK ? Math.min(0, first) : first; step <= last; step++) {
            Operand value = valueAt.apply(step);
            tape.apply(Operation.AND, holds, value, value);
            switch (call.function()) {
                case COUNT -> tape.sum(target, 0, new Tape.Term(1, target), new Tape.Term(1, holds));
                case ANY -> tape.apply(Operation.MAX, target, target, holds);
                case ALL -> tape.apply(Operation.MIN, target, target, holds);
                default -> {
                    tape.sum(run, 0, new Tape.Term(1, holds), new Tape.Term(1, holds, run));
                    if (step >= first) {
                        tape.apply(Operation.MAX, target, target, run);
                    }
                }
            }
        }
    }
}
