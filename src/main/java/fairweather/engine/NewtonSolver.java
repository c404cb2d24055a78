package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.lanes.Rows;
import fairweather.numerics.DampedNewton;
import fairweather.numerics.Vectors;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one loop in one lane and one period, by damped Newton with the lane's own Jacobian. */
record NewtonSolver(Loop loop, Rows rows, int step, int lane) {
    /** Multiples of last period's values, tried in turn as starts for the deterministic solution. */
    private static final double[] STARTS = {1, 1.05, 0.95, 1.5, 0.5, 10, 0.1, -1};
    /** How many periods of history show the size of a variable. */
    private static final int RECENT = 8;

    /** For a trial that the chord method has lost. Null if it is solved. */
    @Nullable
    Failure solveStray(Solution base, double[] typical) {
        DampedNewton newton = newton(typical);
        double[] deterministic = Arrays.stream(loop.guesses())
                .mapToDouble(slot -> base.value(slot, step))
                .toArray();
        DampedNewton.Outcome outcome = new DampedNewton.Undefined();
        for (double[] start : List.of(guesses(step), guesses(step - 1), deterministic)) {
            outcome = Vectors.allFinite(start) ? newton.solveFrom(start) : outcome;
            if (outcome instanceof DampedNewton.Solved) {
                return null;
            }
        }
        return failure(outcome);
    }

    /** For the deterministic path, whose Jacobian the trials then share. Null if it fails. */
    @Nullable
    ChordStep solveDeterministic(Solution start, Consumer<Failure> onFailure) {
        double[] previous = guesses(step - 1);
        double[] typical = new double[previous.length];
        double[] atLeastOne = new double[previous.length];
        Span recent = Span.of(start.window().first().plus(-RECENT), RECENT);
        for (int j = 0; j < previous.length; j++) {
            previous[j] = Double.isFinite(previous[j]) ? previous[j] : 1;
            double largest = Math.abs(previous[j]);
            for (double value : start.data().get(loop.block().feedback().get(j)).values(recent)) {
                largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
            }
            typical[j] = largest > 0 ? largest : 1;
            atLeastOne[j] = Math.max(typical[j], 1);
        }
        DampedNewton.Outcome first = null;
        for (int attempt = 0; attempt <= STARTS.length; attempt++) {
            double[] sizes = attempt < STARTS.length ? typical : atLeastOne;
            double[] from = attempt < STARTS.length ? Vectors.scaled(previous, STARTS[attempt]) : atLeastOne;
            DampedNewton.Outcome outcome = newton(sizes).solveFrom(from);
            if (outcome instanceof DampedNewton.Solved solved) {
                return ChordStep.of(loop, rows, step, solved.inverseJacobian(), sizes);
            }
            first = first == null ? outcome : first;
        }
        residualsAt(previous);
        onFailure.accept(failure(requireNonNull(first)));
        return null;
    }

    private DampedNewton newton(double[] typical) {
        return new DampedNewton(this::residualsAt, typical, loop.fixedPoint());
    }

    private double[] residualsAt(double[] x) {
        for (int j = 0; j < x.length; j++) {
            rows.set(loop.guesses()[j].row(step), lane, x[j]);
        }
        loop.sweep().run(rows, step, lane, lane + 1);
        return residuals();
    }

    private double[] residuals() {
        double[] values = new double[loop.guesses().length];
        for (int j = 0; j < values.length; j++) {
            values[j] = rows.get(AndersonAcceleration.RESIDUALS + j, lane);
        }
        return values;
    }

    private double[] guesses(int when) {
        double[] values = new double[loop.guesses().length];
        for (int j = 0; j < values.length; j++) {
            values[j] = rows.get(loop.guesses()[j].row(when), lane);
        }
        return values;
    }

    private Failure failure(DampedNewton.Outcome outcome) {
        List<String> feedback = loop.block().feedback();
        if (outcome instanceof DampedNewton.Diverged diverged) {
            return new Failure(feedback.get(diverged.unknown()), step, Failure.Kind.DIVERGED);
        }
        if (outcome instanceof DampedNewton.Singular) {
            return new Failure(feedback.get(0), step, Failure.Kind.SINGULAR);
        }
        double[] residuals = residuals();
        int undefined = IntStream.range(0, residuals.length)
                .filter(j -> !Double.isFinite(residuals[j]))
                .findFirst()
                .orElse(0);
        return new Failure(feedback.get(undefined), step, Failure.Kind.UNDEFINED);
    }
}
