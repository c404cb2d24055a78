package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Memory for a batch of trials, one to a lane, and the means to solve them. It is for one thread.
 *
 * <p>No lane's result depends on its neighbours, so any trial can be replayed alone to the last digit.
 */
public final class Batch {
    private final Program program;
    private final Outputs outputs;
    private final Layout layout;
    private final Rows rows;
    private final Stage[] stages;
    private final ChordSolver solver;
    private final @Nullable Failure[] failures;

    /** For each lane that has failed, what the stage at fault had read and computed. */
    private final @Nullable Trace[] traces;

    /** Why each lane's extended path has failed, if it has. */
    private final Map<Integer, UnsolvedException> reasons = new HashMap<>();

    private @Nullable Solution base;

    Batch(Program program, int spareRows) {
        this.program = program;
        this.layout = program.layout();
        this.rows = new Rows(layout.rows() + spareRows, layout.lanes());
        this.stages =
                program.equations().stages().stream().map(Stage::forOneThread).toArray(Stage[]::new);
        this.outputs = program.outputs().forOneThread();
        this.failures = new Failure[layout.lanes()];
        this.traces = new Trace[layout.lanes()];
        this.solver = new ChordSolver(rows, failures);
    }

    /** Gives every lane the solution's history, coefficients, exogenous paths and zero errors. */
    public void reset(Solution solution) {
        base = solution;
        double[] values = solution.rows();
        for (int row = 0; row < values.length; row++) {
            rows.fill(row, values[row]);
        }
    }

    /** An input that is written there keeps its values until it is written again or the batch is reset. */
    public Rows rows() {
        return rows;
    }

    /** Solves the first lanes over the whole window, and computes their outputs. */
    public void solve(int lanes) {
        solveSteps(lanes, layout.horizon());
        computeOutputs();
    }

    /** Solves the first lanes over just the first periods, and computes the request's series for those. */
    public void solveFirst(int lanes, int periods) {
        solveSteps(lanes, periods);
        outputs.passes().get(0).run(rows, requireNonNull(base), periods);
    }

    /** Computes the outputs from the paths as they stand. */
    public void computeOutputs() {
        outputs.run(rows, requireNonNull(base));
    }

    private void solveSteps(int lanes, int periods) {
        Solution solution = requireNonNull(base);
        Arrays.fill(failures, null);
        for (int lane = 0; lane < rows.lanes(); lane++) {
            rows.set(WorkRow.ALIVE.row(), lane, lane < lanes ? 1 : 0);
        }
        solvePaths(solution, lanes, periods);
        for (int step = 0; step < periods; step++) {
            for (int i = 0; i < stages.length; i++) {
                Stage stage = stages[i];
                Loop loop = stage.loop();
                stage.take(solution.numbers(step));
                stage.before().run(rows, step);
                boolean settled = loop == null || solver.solveTrials(loop, solution.chord(step, i), solution, step);
                stage.finish().run(rows, step);
                if (!settled || !rows.isZero(WorkRow.PROBE.row())) {
                    findFailures(stage, step, lanes);
                }
            }
        }
    }

    /** Solves lane 0 by Newton's method alone, and records the chord steps and the fleeting variables. */
    void solveExactly(@Nullable ChordStep[][] chords, Trace trace) {
        Solution start = requireNonNull(base);
        rows.set(WorkRow.ALIVE.row(), 0, 1);
        solvePaths(start, 1, layout.horizon());
        for (int step = 0; step < layout.horizon(); step++) {
            for (int i = 0; i < stages.length; i++) {
                Stage stage = stages[i];
                Loop loop = stage.loop();
                stage.take(start.numbers(step));
                stage.before().run(rows, step, 0, 1);
                chords[step][i] = loop == null ? null : solver.solveAlone(loop, start, step);
                stage.finish().run(rows, step, 0, 1);
                findFailures(stage, step, 1);
                if (failed(0)) {
                    return;
                }
                trace.note(stage, rows, step, 0);
            }
        }
        outputs.run(rows, start);
    }

    private void solvePaths(Solution solution, int lanes, int periods) {
        reasons.clear();
        solution.extended()
                .ifPresent(path -> IntStream.range(0, lanes)
                        .forEach(lane -> path.solve(rows, lane, periods).ifPresent(fault -> {
                            failures[lane] = fault.failure();
                            reasons.put(lane, fault.reason());
                        })));
    }

    /** A loop cannot settle if an equation before it, or in it, has no value; that one is the culprit. */
    private void findFailures(Stage stage, int step, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            Failure failure = failures[lane];
            if (rows.get(WorkRow.ALIVE.row(), lane) == 0
                    || (failure == null && rows.get(WorkRow.PROBE.row(), lane) == 0)) {
                continue;
            }
            if (failure == null || failure.kind() == Failure.Kind.UNDEFINED) {
                String culprit = stage.firstUndefined(rows, step, lane, failure == null ? null : failure.variable());
                failures[lane] = new Failure(culprit, step, Failure.Kind.UNDEFINED);
            }
            Trace trace = new Trace(layout.horizon());
            trace.note(stage, rows, step, lane);
            traces[lane] = trace;
            rows.set(WorkRow.ALIVE.row(), lane, 0);
        }
    }

    public boolean failed(int lane) {
        return failures[lane] != null;
    }

    public @Nullable Failure failure(int lane) {
        return failures[lane];
    }

    /** Why a lane failed, in words. */
    public UnsolvedException explain(int lane) {
        if (reasons.containsKey(lane)) {
            return requireNonNull(reasons.get(lane));
        }
        return new FailureDiagnosis(program, requireNonNull(base), lane(lane), requireNonNull(traces[lane]))
                .explain(requireNonNull(failures[lane]));
    }

    double[] lane(int lane) {
        double[] values = new double[layout.lastingRows()];
        for (int row = 0; row < values.length; row++) {
            values[row] = rows.get(row, lane);
        }
        return values;
    }
}
