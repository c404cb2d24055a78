package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.numerics.DampedNewton;
import fairweather.numerics.Vectors;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one simultaneous block in a batch's memory.
 *
 * <p>Trials use the chord method: Newton steps on the feedback variables with the Jacobian of the
 * deterministic path, which all of them share, improved by {@link Secant}. A trial that strays or takes too long gets damped Newton with
 * its own Jacobian before it counts as failed.
 */
final class LoopSolver {
    private static final int MOST_CHORD_STEPS = 16;

    /** A trial has strayed if its squared error is so many times the least that it had. */
    private static final double STRAYING = 100;

    private static final double SETTLED = DampedNewton.TOLERANCE * DampedNewton.TOLERANCE;
    /** Multiples of last period's values, tried in turn as starts for the deterministic solution. */
    private static final double[] STARTS = {1, 1.05, 0.95, 1.5, 0.5, 10, 0.1, -1};
    /** How many periods of history show the size of a variable. */
    private static final int RECENT = 8;

    private final Loop loop;
    private final Layout layout;
    private final Rows rows;
    private final int size;

    /** Squared, like the errors that they are compared with. */
    private final double[] allowedErrors;

    private boolean hadFailures;

    LoopSolver(Loop loop, Layout layout, Rows rows) {
        this.loop = loop;
        this.layout = layout;
        this.rows = rows;
        this.size = loop.guesses().length;
        this.allowedErrors = new double[layout.lanes()];
    }

    /** Whether a lane failed in the latest call. */
    boolean hadFailures() {
        return hadFailures;
    }

    void solveTrials(Solution base, Guide guide, int step, int lanes, @Nullable Failure[] failures) {
        hadFailures = false;
        loop.before().run(rows, step);
        guide.guess().run(rows, step);
        int open = layout.work(Secant.OPEN).row();
        for (int lane = 0; lane < rows.lanes(); lane++) {
            rows.set(open, lane, lane < lanes && failures[lane] == null ? 1 : 0);
        }
        Arrays.fill(allowedErrors, Double.MAX_VALUE);
        for (int iteration = 0; ; iteration++) {
            // Sweeping a settled lane again changes nothing.
            loop.sweep().run(rows, step);
            guide.newton().run(rows, iteration % 2);
            loop.secant().in(iteration).run(rows, step);
            if (!review(base, guide, step, iteration, failures)) {
                loop.finish().run(rows, step);
                return;
            }
            guide.advance().run(rows, step);
        }
    }

    /** Closes the lanes that have settled or stalled, and tells whether any is still open. */
    private boolean review(Solution base, Guide guide, int step, int iteration, @Nullable Failure[] failures) {
        int errors = layout.work(Secant.ERROR).row();
        int open = layout.work(Secant.OPEN).row();
        long anyOpen = 0;
        for (int lane = 0; lane < allowedErrors.length; lane++) {
            double error = rows.get(errors, lane);
            // The sign bit in place of a branch, which the processor could not predict.
            long stillOpen = (long) rows.get(open, lane) & Double.doubleToRawLongBits(SETTLED - error) >>> 63;
            if (!(error * (double) stillOpen <= (iteration < MOST_CHORD_STEPS ? allowedErrors[lane] : 0))) {
                if (rows.get(open, lane) == 1) {
                    failures[lane] = fallBack(base, guide, step, lane);
                }
                for (Operand move : loop.secant().steps()) {
                    rows.set(move.row(), lane, 0);
                }
                stillOpen = 0;
                error = 0;
            }
            allowedErrors[lane] = Math.min(allowedErrors[lane], STRAYING * error);
            rows.set(open, lane, (double) stillOpen);
            anyOpen |= stillOpen;
        }
        return anyOpen != 0;
    }

    private @Nullable Failure fallBack(Solution base, Guide guide, int step, int lane) {
        DampedNewton newton = newton(step, lane, guide.typical());
        double[] deterministic = Arrays.stream(loop.guesses())
                .mapToDouble(slot -> base.value(slot, step))
                .toArray();
        double[] reached = guesses(step, lane);
        DampedNewton.Outcome outcome = new DampedNewton.Undefined();
        for (double[] start : List.of(reached, guesses(step - 1, lane), deterministic)) {
            outcome = Vectors.allFinite(start) ? newton.solveFrom(start) : outcome;
            if (outcome instanceof DampedNewton.Solved) {
                return null;
            }
        }
        return failure(outcome, step, lane);
    }

    /** Solves lane 0 from last period's values, with nothing to guide it; null if that fails. */
    @Nullable
    Guide solveAlone(Solution start, int step, @Nullable Failure[] failures) {
        loop.before().run(rows, step, 0, 1);
        double[] previous = guesses(step - 1, 0);
        double[] typical = new double[size];
        for (int j = 0; j < size; j++) {
            previous[j] = Double.isFinite(previous[j]) ? previous[j] : 1;
            Span recent = Span.of(start.window().first().plus(-RECENT), RECENT);
            double largest = Arrays.stream(
                            start.data().get(loop.block().feedback().get(j)).values(recent))
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(Math.abs(previous[j]), Math::max);
            typical[j] = largest > 0 ? largest : 1;
        }
        double[] atLeastOne =
                Arrays.stream(typical).map(value -> Math.max(value, 1)).toArray();
        DampedNewton.Outcome first = null;
        for (int attempt = 0; attempt <= STARTS.length; attempt++) {
            double[] sizes = attempt < STARTS.length ? typical : atLeastOne;
            double[] from = attempt < STARTS.length ? Vectors.scaled(previous, STARTS[attempt]) : atLeastOne;
            DampedNewton.Outcome outcome = newton(step, 0, sizes).solveFrom(from);
            if (outcome instanceof DampedNewton.Solved solved) {
                loop.finish().run(rows, step, 0, 1);
                return Guide.of(loop, layout, rows, step, solved.inverseJacobian(), sizes);
            }
            first = first == null ? outcome : first;
        }
        residualsAt(previous, step, 0);
        loop.finish().run(rows, step, 0, 1);
        failures[0] = failure(requireNonNull(first), step, 0);
        return null;
    }

    private DampedNewton newton(int step, int lane, double[] typical) {
        return new DampedNewton(x -> residualsAt(x, step, lane), typical, loop.fixedPoint());
    }

    private double[] residualsAt(double[] x, int step, int lane) {
        for (int j = 0; j < size; j++) {
            rows.set(loop.guesses()[j].row(step), lane, x[j]);
        }
        loop.sweep().run(rows, step, lane, lane + 1);
        double[] result = new double[size];
        Arrays.setAll(result, j -> rows.get(loop.residuals()[j].row(0), lane));
        return result;
    }

    private double[] guesses(int step, int lane) {
        double[] values = new double[size];
        Arrays.setAll(values, j -> rows.get(loop.guesses()[j].row(step), lane));
        return values;
    }

    private Failure failure(DampedNewton.Outcome outcome, int step, int lane) {
        hadFailures = true;
        List<String> feedback = loop.block().feedback();
        if (outcome instanceof DampedNewton.Diverged diverged) {
            return new Failure(feedback.get(diverged.unknown()), step, Failure.Kind.DIVERGED);
        }
        if (outcome instanceof DampedNewton.Singular) {
            return new Failure(feedback.get(0), step, Failure.Kind.SINGULAR);
        }
        int undefined = IntStream.range(0, size)
                .filter(j -> !Double.isFinite(rows.get(loop.residuals()[j].row(0), lane)))
                .findFirst()
                .orElse(0);
        return new Failure(feedback.get(undefined), step, Failure.Kind.UNDEFINED);
    }
}
