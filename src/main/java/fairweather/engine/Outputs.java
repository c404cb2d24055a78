package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.language.Ties;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The code that reads solved paths. Window functions may be nested, so it works in passes: each
 * computes some paths over the whole window, then reduces them to values that later passes use.
 *
 * @param last computes the summaries from the results of the window functions
 */
record Outputs(List<Pass> passes, Tape last, List<Slot> series, List<Slot> summaries) {
    /** Code to run in each period, and the reductions that follow. */
    record Pass(Tape paths, List<Reduction> reductions) {
        void run(Rows rows, Solution base, int periods) {
            for (int step = 0; step < periods; step++) {
                paths.take(base.numbers(step));
                paths.run(rows, step);
            }
        }
    }

    /** Schedules the request. The result may be compiled once the layout is closed. */
    static Supplier<Outputs> plan(Request request, Frequency frequency, Layout layout) {
        Map<String, Reduction> reductions = new LinkedHashMap<>();
        request.summaries().forEach(summary -> findReductions(summary, layout, reductions));
        Supplier<Lowering> newLowering = () -> new Lowering(
                layout,
                frequency,
                request.staticLags(),
                Map.of(),
                CarriedLogs.none(),
                call -> requireNonNull(reductions.get(call.toString())).result());
        List<Slot> series =
                request.series().stream().map(unused -> layout.newPath()).toList();
        List<Slot> summaries =
                request.summaries().stream().map(unused -> layout.newValue()).toList();
        Map<Integer, List<Reduction>> byDepth =
                reductions.values().stream().collect(Collectors.groupingBy(reduction -> depth(reduction.call())));
        List<Supplier<Pass>> passes = new ArrayList<>();
        for (int depth = 1; depth <= Math.max(1, byDepth.size()); depth++) {
            Lowering lowering = newLowering.get();
            Schedule schedule = new Schedule(layout);
            Schedule.Routine routine = schedule.newRoutine(Slot.AFTERWARDS);
            if (depth == 1) {
                store(request.series(), series, lowering, routine);
            }
            List<Reduction> own = byDepth.getOrDefault(depth, List.of());
            own.forEach(reduction -> routine.store(
                    reduction.path(), lowering.lower(reduction.call().argument())));
            schedule.placePassingValues();
            passes.add(() -> new Pass(routine.compile().build(), own));
        }
        Schedule schedule = new Schedule(layout);
        Schedule.Routine last = schedule.newRoutine(Slot.AFTERWARDS);
        store(request.summaries(), summaries, newLowering.get(), last);
        schedule.placePassingValues();
        return () -> new Outputs(
                passes.stream().map(Supplier::get).toList(), last.compile().build(), series, summaries);
    }

    /** The margin of a comparison may have window functions of its own. */
    private static void findReductions(Expr summary, Layout layout, Map<String, Reduction> reductions) {
        References.forEachPart(summary, part -> {
            if (part instanceof Expr.Call call && call.isWindowFunction()) {
                reductions.computeIfAbsent(
                        call.toString(), unused -> new Reduction(call, layout.newPath(), layout.newValue()));
            } else if (part instanceof Expr.Chain chain) {
                Ties.margin(chain).ifPresent(margin -> findReductions(margin, layout, reductions));
            }
        });
    }

    private static void store(List<Expr> expressions, List<Slot> slots, Lowering lowering, Schedule.Routine routine) {
        for (int i = 0; i < slots.size(); i++) {
            routine.store(slots.get(i), lowering.lower(expressions.get(i)));
        }
    }

    private static int depth(Expr expression) {
        int deepest = 0;
        for (Expr child : expression.children()) {
            deepest = Math.max(deepest, depth(child));
        }
        return deepest + (expression instanceof Expr.Call call && call.isWindowFunction() ? 1 : 0);
    }

    /** Each pass's reductions, which depend on the window's dates and on the data before it. */
    List<Tape> reductions(Layout layout, Span window, Dataset data) {
        return passes.stream()
                .map(pass -> {
                    Tape.Builder tape = new Tape.Builder(layout.lanes());
                    pass.reductions().forEach(reduction -> reduction.write(tape, window, data));
                    return tape.build();
                })
                .toList();
    }

    /** With tapes that one batch may give its own numbers. */
    Outputs forOneThread() {
        return new Outputs(
                passes.stream()
                        .map(pass -> new Pass(pass.paths.forOneThread(), pass.reductions))
                        .toList(),
                last.forOneThread(),
                series,
                summaries);
    }

    void run(Rows rows, Solution base) {
        for (int i = 0; i < passes.size(); i++) {
            passes.get(i).run(rows, base, base.window().length());
            base.reductions().get(i).run(rows, 0);
        }
        last.take(base.numbers(0));
        last.run(rows, 0);
    }
}
