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
 * which all of them share, improved by {@link AndersonAcceleration}. A trial that strays or takes too long gets damped
 * Newton with its own Jacobian before it counts as failed.
 */
final class ChordSolver {
    private static final int MOST_CHORD_STEPS = 16;

    /** A trial has strayed if its squared error is so many times the least that it had. */
    private static final double STRAYING = 100;

    private static final double SETTLED = DampedNewton.TOLERANCE * DampedNewton.TOLERANCE;

    private final Rows rows;
    private final @Nullable Failure[] failures;
    private final Convergence convergence;

    /** It notes each lane's failure in the array. */
    ChordSolver(Rows rows, @Nullable Failure[] failures) {
        this.rows = rows;
        this.failures = failures;
        this.convergence = new Convergence(rows, WorkRow.OPEN.row(), WorkRow.LIMIT.row(), SETTLED, STRAYING);
    }

    /** Solves the lanes that are alive, and tells whether all of them settled. */
    boolean solveTrials(Loop loop, ChordStep chord, Solution base, int step) {
        boolean settled = true;
        chord.guess().run(rows, step);
        for (int iteration = 0; ; iteration++) {
            // Sweeping a settled lane again changes nothing.
            loop.sweep().run(rows, step);
            chord.newton().run(rows, iteration % 2);
            loop.acceleration().in(iteration).run(rows, step);
            if (iteration == MOST_CHORD_STEPS) {
                convergence.lastChance();
            }
            Convergence.State state = convergence.review(
                    AndersonAcceleration.CHORD_SQUARE + iteration % 2, AndersonAcceleration.STEP_SQUARE);
            if (state == Convergence.State.STRAYING) {
                settled &= rescue(loop, chord, base, step);
                state = convergence.isAnyOpen() ? Convergence.State.OPEN : Convergence.State.SETTLED;
            }
            if (state == Convergence.State.SETTLED) {
                return settled;
            }
            chord.advance().run(rows, step);
        }
    }

    /** Closes the lanes that have strayed, solving each that was open on its own; false if one of those fails. */
    private boolean rescue(Loop loop, ChordStep chord, Solution base, int step) {
        boolean solved = true;
        for (int lane = 0; lane < rows.lanes(); lane++) {
            if (convergence.hasStrayed(lane)) {
                if (convergence.isOpen(lane)) {
                    failures[lane] = new NewtonSolver(loop, rows, step, lane).solveStray(base, chord.typical());
                    solved &= failures[lane] == null;
                }
                for (Operand move : loop.acceleration().steps()) {
                    rows.set(move.row(), lane, 0);
                }
                convergence.close(lane);
            }
        }
        return solved;
    }

    /** Solves lane 0 from last period's values, with no Jacobian to start from; null if that fails. */
    @Nullable
    ChordStep solveAlone(Loop loop, Solution start, int step) {
        return new NewtonSolver(loop, rows, step, 0).solveDeterministic(start, failure -> failures[0] = failure);
    }
}
