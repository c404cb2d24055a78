package fairweather.engine;

import static java.util.Objects.requireNonNull;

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
    private final double[] memory;
    private final LoopSolver[] solvers;
    private final Slot[] solved;
    private final @Nullable Failure[] failures;
    private final double[] probe;
    private @Nullable Solution base;

    Batch(Program program) {
        this.program = program;
        this.layout = program.layout();
        this.memory = new double[layout.rows() * layout.stride()];
        this.failures = new Failure[layout.lanes()];
        this.probe = new double[layout.lanes()];
        this.solvers = program.equations().loops().stream()
                .map(loop -> new LoopSolver(loop, layout, memory))
                .toArray(LoopSolver[]::new);
        this.solved = program.equations().rules().stream()
                .map(rule -> layout.series(rule.variable()))
                .toArray(Slot[]::new);
    }

    /** Gives every lane the solution's history, coefficients, exogenous paths and zero errors. */
    public void reset(Solution solution) {
        base = solution;
        double[] rows = solution.rows();
        for (int row = 0; row < rows.length; row++) {
            Arrays.fill(memory, row * layout.stride(), row * layout.stride() + layout.lanes(), rows[row]);
        }
    }

    /** Sets an input in every lane. It keeps those values until it is set again or the batch is reset. */
    public void write(Slot slot, int step, double[] lanes) {
        System.arraycopy(lanes, 0, memory, layout.offset(slot, step), layout.lanes());
    }

    /** Copies the first lanes of a result to the target, starting at an offset there. */
    public void read(Slot slot, int step, int lanes, double[] target, int offset) {
        System.arraycopy(memory, layout.offset(slot, step), target, offset, lanes);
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
        program.outputs().run(memory, layout, guide.window(), lanes);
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
        program.outputs().run(memory, layout, start.window(), 1);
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
        program.equations().after().run(memory, step * layout.stride(), 0, lanes);
        // Zero times a value is zero unless the value is infinite or NaN.
        Arrays.fill(probe, 0);
        for (Slot slot : solved) {
            int offset = layout.offset(slot, step);
            for (int lane = 0; lane < lanes; lane++) {
                probe[lane] += 0 * memory[offset + lane];
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (Double.isNaN(probe[lane]) && failures[lane] == null) {
                failures[lane] = firstUndefined(step, lane, null);
            }
        }
    }

    private Failure firstUndefined(int step, int lane, @Nullable String latest) {
        List<Rule> rules = program.equations().rules();
        int i = 0;
        while (Double.isFinite(memory[layout.offset(solved[i], step) + lane])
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
        double[] rows = new double[layout.lastingRows()];
        Arrays.setAll(rows, row -> memory[row * layout.stride() + lane]);
        return rows;
    }
}
