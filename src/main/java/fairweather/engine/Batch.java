package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Rows;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Memory for a batch of trials, one to a lane, and the means to solve them. It is for one thread.
 *
 * <p>No lane's result depends on its neighbours, so any trial can be replayed alone to the last digit.
 */
public final class Batch {
    private final Program program;
    private final Layout layout;
    private final Rows rows;
    private final LoopSolver[] solvers;
    private final Slot[] solved;
    private final @Nullable Failure[] failures;

    private @Nullable Solution base;

    Batch(Program program, int spareRows) {
        this.program = program;
        this.layout = program.layout();
        this.rows = new Rows(layout.rows() + spareRows, layout.lanes());
        this.failures = new Failure[layout.lanes()];

        this.solvers = program.equations().loops().stream()
                .map(loop -> new LoopSolver(loop, layout, rows))
                .toArray(LoopSolver[]::new);
        this.solved = program.equations().rules().stream()
                .map(rule -> layout.series(rule.variable()))
                .toArray(Slot[]::new);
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
        Solution guide = requireNonNull(base);
        Arrays.fill(failures, null);
        for (int step = 0; step < layout.horizon(); step++) {
            for (int i = 0; i < solvers.length; i++) {
                solvers[i].solveTrials(guide, guide.guide(step, i), step, lanes, failures);
                blameEarlierFaults(step, lanes, i);
            }
            finishPeriod(step, lanes);
        }
        program.outputs().run(rows, guide.reductions(), layout.horizon());
    }

    /** Solves lane 0 by Newton's method alone, and records the guides. */
    void solveExactly(Guide[][] guides) {
        Solution start = requireNonNull(base);
        for (int step = 0; step < layout.horizon() && !failed(0); step++) {
            for (int i = 0; i < solvers.length; i++) {
                Guide guide = solvers[i].solveAlone(start, step, failures);
                if (guide == null) {
                    blameEarlierFaults(step, 1, i);
                    return;
                }
                guides[step][i] = guide;
            }
            finishPeriod(step, 1);
        }
        program.outputs().run(rows, start.reductions(), layout.horizon());
    }

    /** A loop cannot settle if an equation before it, or in it, has no value; that one is the culprit. */
    private void blameEarlierFaults(int step, int lanes, int loop) {
        for (int lane = 0; solvers[loop].hadFailures() && lane < lanes; lane++) {
            Failure failure = failures[lane];
            if (failure != null && failure.step() == step && failure.kind() == Failure.Kind.UNDEFINED) {
                failures[lane] = firstUndefined(step, lane, failure.variable());
            }
        }
    }

    private void finishPeriod(int step, int lanes) {
        program.equations().after().run(rows, step);
        program.equations().probe().run(rows, step);
        int probe = layout.work(0).row();
        for (int lane = 0; lane < lanes; lane++) {
            if (Double.isNaN(rows.get(probe, lane)) && failures[lane] == null) {
                failures[lane] = firstUndefined(step, lane, null);
            }
        }
    }

    private Failure firstUndefined(int step, int lane, @Nullable String latest) {
        List<Rule> rules = program.equations().rules();
        int i = 0;
        while (Double.isFinite(rows.get(solved[i].row(step), lane))
                && !rules.get(i).variable().equals(latest)) {
            i++;
        }
        return new Failure(rules.get(i).variable(), step, Failure.Kind.UNDEFINED);
    }

    public boolean failed(int lane) {
        return failures[lane] != null;
    }

    public @Nullable Failure failure(int lane) {
        return failures[lane];
    }

    /** Why a lane failed, in words. */
    public UnsolvedException explain(int lane) {
        return new Postmortem(program, requireNonNull(base), lane(lane)).explain(requireNonNull(failures[lane]));
    }

    double[] lane(int lane) {
        double[] values = new double[layout.lastingRows()];
        Arrays.setAll(values, row -> rows.get(row, lane));
        return values;
    }
}
