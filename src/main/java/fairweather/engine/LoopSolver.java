package fairweather.engine;

import static java.util.Objects.requireNonNull;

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
 * deterministic path, which all of them share. A trial whose steps stop shrinking gets damped Newton
 * with its own Jacobian before it counts as failed.
 */
final class LoopSolver {
    private static final int MOST_CHORD_STEPS = 30;
    /** The error left is then at most about the last step, which is what the tolerance is applied to. */
    private static final double SLOWEST_CONTRACTION = 0.5;
    /** Multiples of last period's values, tried in turn as starts for the deterministic solution. */
    private static final double[] STARTS = {1, 1.05, 0.95, 1.5, 0.5, 10, 0.1, -1};
    /** How many periods of history show the size of a variable. */
    private static final int RECENT = 8;

    private final Loop loop;
    private final Layout layout;
    private final double[] memory;
    private final int size;
    private final int[] guessOffsets;
    private final int[] residualOffsets;
    private final double[] residuals;
    private final double[] steps;
    private final double[] lastErrors;
    private final int[] active;
    private boolean hadFailures;

    LoopSolver(Loop loop, Layout layout, double[] memory) {
        this.loop = loop;
        this.layout = layout;
        this.memory = memory;
        this.size = loop.guesses().length;
        this.guessOffsets = Arrays.stream(loop.guesses())
                .mapToInt(slot -> layout.offset(slot, 0))
                .toArray();
        this.residualOffsets = Arrays.stream(loop.residuals())
                .mapToInt(slot -> layout.offset(slot, 0))
                .toArray();
        this.residuals = new double[size];
        this.steps = new double[size];
        this.lastErrors = new double[layout.lanes()];
        this.active = new int[layout.lanes()];
    }

    /** Whether a lane failed in the latest call. */
    boolean hadFailures() {
        return hadFailures;
    }

    void solveTrials(Solution base, Guide guide, int step, int lanes, @Nullable Failure[] failures) {
        int shift = step * layout.stride();
        hadFailures = false;
        loop.before().run(memory, shift, 0, lanes);
        guess(base, step, lanes);
        int count = 0;
        for (int lane = 0; lane < lanes; lane++) {
            active[count] = lane;
            count += failures[lane] == null ? 1 : 0;
        }
        Arrays.fill(lastErrors, Double.POSITIVE_INFINITY);
        for (int iteration = 0; count > 0; iteration++) {
            sweep(shift, count);
            int remaining = 0;
            for (int i = 0; i < count; i++) {
                int lane = active[i];
                double error = chordStep(guide, shift, lane);
                if (error <= DampedNewton.TOLERANCE) {
                    continue;
                }
                if (error < SLOWEST_CONTRACTION * lastErrors[lane] && iteration < MOST_CHORD_STEPS) {
                    // The first step often overshoots, as the errors are only then passed round the loop.
                    lastErrors[lane] = iteration == 0 ? 4 * error : error;
                    for (int j = 0; j < size; j++) {
                        memory[guessOffsets[j] + shift + lane] -= steps[j];
                    }
                    active[remaining++] = lane;
                } else {
                    failures[lane] = fallBack(base, guide, step, lane);
                }
            }
            count = remaining;
        }
    }

    /** A trial is likely to be as far from the deterministic path as it was last period. */
    private void guess(Solution base, int step, int lanes) {
        for (int j = 0; j < size; j++) {
            int now = guessOffsets[j] + step * layout.stride();
            double value = base.value(loop.guesses()[j], step);
            if (step == 0) {
                Arrays.fill(memory, now, now + lanes, value);
                continue;
            }
            double change = value - base.value(loop.guesses()[j], step - 1);
            for (int lane = 0; lane < lanes; lane++) {
                memory[now + lane] = memory[now - layout.stride() + lane] + change;
            }
        }
    }

    /** Sweeping a settled lane again changes nothing, so while most are active one call does them all. */
    private void sweep(int shift, int count) {
        int first = active[0];
        int end = active[count - 1] + 1;
        if (4 * count > 3 * (end - first)) {
            loop.sweep().run(memory, shift, first, end);
            return;
        }
        for (int i = 1; i <= count; i++) {
            if (i == count || active[i] != active[i - 1] + 1) {
                loop.sweep().run(memory, shift, first, active[i - 1] + 1);
                first = i < count ? active[i] : first;
            }
        }
    }

    /** Fills in the steps, and returns the largest relative to its variable; NaN if one is undefined. */
    private double chordStep(Guide guide, int shift, int lane) {
        for (int j = 0; j < size; j++) {
            residuals[j] = memory[residualOffsets[j] + lane];
        }
        double largest = 0;
        for (int j = 0; j < size; j++) {
            double[] weights = guide.inverseJacobian()[j];
            double step = 0;
            for (int k = 0; k < size; k++) {
                step += weights[k] * residuals[k];
            }
            steps[j] = step;
            double scale = Math.max(Math.abs(memory[guessOffsets[j] + shift + lane]), guide.typical()[j]);
            largest = Math.max(largest, Math.abs(step) / scale);
        }
        return largest;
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
        loop.before().run(memory, step * layout.stride(), 0, 1);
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
                return new Guide(solved.inverseJacobian(), sizes);
            }
            first = first == null ? outcome : first;
        }
        residualsAt(previous, step, 0);
        failures[0] = failure(requireNonNull(first), step, 0);
        return null;
    }

    private DampedNewton newton(int step, int lane, double[] typical) {
        return new DampedNewton(x -> residualsAt(x, step, lane), typical, loop.fixedPoint());
    }

    private double[] residualsAt(double[] x, int step, int lane) {
        int shift = step * layout.stride();
        for (int j = 0; j < size; j++) {
            memory[guessOffsets[j] + shift + lane] = x[j];
        }
        loop.sweep().run(memory, shift, lane, lane + 1);
        double[] result = new double[size];
        Arrays.setAll(result, j -> memory[residualOffsets[j] + lane]);
        return result;
    }

    private double[] guesses(int step, int lane) {
        double[] values = new double[size];
        Arrays.setAll(values, j -> memory[guessOffsets[j] + step * layout.stride() + lane]);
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
                .filter(j -> !Double.isFinite(memory[residualOffsets[j] + lane]))
                .findFirst()
                .orElse(0);
        return new Failure(feedback.get(undefined), step, Failure.Kind.UNDEFINED);
    }
}
