package fairweather.engine;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.series.Span;

/** A window function: turns the path of its argument into one value, which is NaN if any period that it reads is. */
record Reduction(Expr.Call call, Slot path, Slot result) {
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

    void run(double[] memory, Layout layout, Span window, int lanes) {
        int target = layout.offset(result, 0);
        Builtin function = call.function();
        if (function == Builtin.AT || function == Builtin.FIRST || function == Builtin.LAST) {
            int step = step(window);
            if (step >= 0) {
                System.arraycopy(memory, layout.offset(path, step), memory, target, lanes);
            }
            return;
        }
        int first = layout.offset(path, 0);
        int end = first + layout.horizon() * layout.stride();
        for (int lane = 0; lane < lanes; lane++) {
            memory[target + lane] = function.countsPeriods()
                    ? tally(memory, first + lane, end, layout.stride(), layout.horizon())
                    : combine(memory, first + lane, end, layout.stride(), layout.horizon());
        }
    }

    private double tally(double[] memory, int first, int end, int stride, int periods) {
        int count = 0;
        int run = 0;
        int longest = 0;
        for (int at = first; at < end; at += stride) {
            if (Double.isNaN(memory[at])) {
                return Double.NaN;
            }
            int holds = memory[at] != 0 ? 1 : 0;
            count += holds;
            run = (run + 1) * holds;
            longest = Math.max(longest, run);
        }
        return switch (call.function()) {
            case COUNT -> count;
            case CONSECUTIVE -> longest;
            case ANY -> Math.min(count, 1);
            default -> count == periods ? 1 : 0;
        };
    }

    private double combine(double[] memory, int first, int end, int stride, int periods) {
        Builtin function = call.function();
        double value = memory[first];
        for (int at = first + stride; at < end; at += stride) {
            value = function == Builtin.HIGHEST
                    ? Math.max(value, memory[at])
                    : function == Builtin.LOWEST ? Math.min(value, memory[at]) : value + memory[at];
        }
        return function == Builtin.AVERAGE ? value / periods : value;
    }
}
