package fairweather.engine;

import fairweather.lanes.Convergence;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.numerics.DampedNewton;
import org.jspecify.annotations.Nullable;

/**
 * Solves simultaneous blocks in a batch's memory.
 *
 * <p>Trials use the chord method: Newton steps on the feedback variables with the Jacobian of the deterministic path,
 * which all of them share, improved by {@link Secant}. A trial that strays or takes too long gets damped Newton with
 * its own Jacobian before it counts as failed.
 */
final class LoopSolver {
    private static final int MOST_CHORD_STEPS = 16;

    /** A trial has strayed if its squared error is so many times the least that it had. */
    private static final double STRAYING = 100;

    private static final double SETTLED = DampedNewton.TOLERANCE * DampedNewton.TOLERANCE;

    private final Rows rows;
    private final @Nullable Failure[] failures;
    private final Convergence convergence;

    /** It notes each lane's failure in the array. */
    LoopSolver(Rows rows, @Nullable Failure[] failures) {
        this.rows = rows;
        this.failures = failures;
        this.convergence = new Convergence(rows, Work.OPEN.row(), Work.LIMIT.row(), SETTLED, STRAYING);
    }

    /** Solves the lanes that are alive, and tells whether all of them settled. */
    boolean solveTrials(Loop loop, Guide guide, Solution base, int step) {
        boolean settled = true;
        guide.guess().run(rows, step);
        for (int iteration = 0; ; iteration++) {
            // Sweeping a settled lane again changes nothing.
            loop.sweep().run(rows, step);
            guide.newton().run(rows, iteration % 2);
            loop.secant().in(iteration).run(rows, step);
            if (iteration == MOST_CHORD_STEPS) {
                convergence.lastChance();
            }
            Convergence.State state = convergence.review(Secant.CHORD_SQUARE + iteration % 2, Secant.STEP_SQUARE);
            if (state == Convergence.State.STRAYING) {
                settled &= rescue(loop, guide, base, step);
                state = convergence.isAnyOpen() ? Convergence.State.OPEN : Convergence.State.SETTLED;
            }
            if (state == Convergence.State.SETTLED) {
                return settled;
            }
            guide.advance().run(rows, step);
        }
    }

    /** Closes the lanes that have strayed, solving each that was open on its own; false if one of those fails. */
    private boolean rescue(Loop loop, Guide guide, Solution base, int step) {
        boolean solved = true;
        for (int lane = 0; lane < rows.lanes(); lane++) {
            if (convergence.hasStrayed(lane)) {
                if (convergence.isOpen(lane)) {
                    failures[lane] = new LaneSolver(loop, rows, step, lane).solveStray(base, guide.typical());
                    solved &= failures[lane] == null;
                }
                for (Operand move : loop.secant().steps()) {
                    rows.set(move.row(), lane, 0);
                }
                convergence.close(lane);
            }
        }
        return solved;
    }

    /** Solves lane 0 from last period's values, with nothing to guide it; null if that fails. */
    @Nullable
    Guide solveAlone(Loop loop, Solution start, int step) {
        return new LaneSolver(loop, rows, step, 0).solveUnguided(start, failure -> failures[0] = failure);
    }
}
