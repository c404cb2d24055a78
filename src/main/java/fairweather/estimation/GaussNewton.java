package fairweather.estimation;

import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import java.util.Arrays;

/** Minimises the sum of squares of some errors, to the limit that rounding allows. */
final class GaussNewton {
    private static final int MOST_ITERATIONS = 2000;
    private static final double SHORTEST_STEP = 1e-10;
    /** A gain below this share of the objective is lost in its rounding, though the step is still accurate. */
    private static final double UNMEASURABLE_GAIN = 1e-10;

    /** Where a search ended. */
    record Fit(double[] coefficients, double objective, boolean converged) {}

    /** Errors that depend on some coefficients. */
    interface Errors {
        double[] errors(double[] alpha);

        /** Minus the derivative of the errors by each of the coefficients that are listed. */
        double[][] slopes(double[] alpha, int[] coefficients);
    }

    private GaussNewton() {}

    /** Only the coefficients listed as free move. */
    static Fit minimise(Errors function, double[] start, int[] free, CancelSignal cancel) {
        double[] alpha = start.clone();
        double[] errors = function.errors(alpha);
        double noise = 1e-26 * Vectors.sumOfSquares(errors);
        double previousGain = Double.POSITIVE_INFINITY;
        double share = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            cancel.throwIfCancelled();
            double objective = Vectors.sumOfSquares(errors);
            double[][] slopes = function.slopes(alpha, free);
            if (!Double.isFinite(objective) || !Arrays.stream(slopes).allMatch(Vectors::allFinite)) {
                return new Fit(alpha, Double.NaN, false);
            }
            ThinQr qr = ThinQr.of(slopes);
            double gain = Vectors.sumOfSquares(qr.project(errors));
            boolean polishing = gain <= UNMEASURABLE_GAIN * objective + noise;
            if (polishing && (gain >= previousGain || gain <= 1e-28 * objective)) {
                return new Fit(alpha, objective, true);
            }
            double[] step = qr.solve(errors);
            share = polishing ? share : 1;
            double[] next = moved(alpha, free, step, share);
            errors = function.errors(next);
            while (!polishing && !(Vectors.sumOfSquares(errors) <= objective - share * gain / 2)) {
                share /= 2;
                if (share < SHORTEST_STEP) {
                    return new Fit(alpha, objective, isAtRoundingLimit(alpha, free, step) || gain <= 1e-6 * objective);
                }
                next = moved(alpha, free, step, share);
                errors = function.errors(next);
            }
            alpha = next;
            previousGain = gain;
        }
        return new Fit(alpha, Vectors.sumOfSquares(errors), false);
    }

    /** An exactly identified equation has a minimum of zero, so only the size of the step can tell. */
    private static boolean isAtRoundingLimit(double[] alpha, int[] free, double[] step) {
        return Vectors.sumOfSquares(step)
                <= 1e-16
                        * Arrays.stream(free)
                                .mapToDouble(j -> alpha[j] * alpha[j])
                                .sum();
    }

    static double[] moved(double[] alpha, int[] free, double[] step, double share) {
        double[] next = alpha.clone();
        for (int i = 0; i < free.length; i++) {
            next[free[i]] += share * step[i];
        }
        return next;
    }
}
