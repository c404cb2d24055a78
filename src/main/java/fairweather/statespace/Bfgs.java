package fairweather.statespace;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One search for a peak, by BFGS with finite differences. Commons Math has no quasi-Newton method. */
final class Bfgs {
    private static final int MOST_STEPS = 600;
    private static final double DIFFERENCE = 1e-5;
    private static final double NO_GAIN = 1e-9;

    /** While steps gain more than this, forward differences are accurate enough, at half the cost. */
    private static final double FAR_FROM_PEAK = 1e-4;

    private static final double FORWARD_DIFFERENCE = 1e-7;

    /** A coefficient is put on its bound if that costs no more log likelihood than this. */
    private static final double AS_GOOD = 1e-6;

    private final Likelihood likelihood;
    private final int size;
    private double[] point;
    private double height;

    private Bfgs(Likelihood likelihood, double[] start) {
        this.likelihood = likelihood;
        this.size = start.length;
        this.point = IntStream.range(0, size)
                .mapToDouble(i -> likelihood.unknowns().get(i).placeOf(start[i]))
                .toArray();
        this.height = heightAt(point);
    }

    static Peak from(Likelihood likelihood, double[] start, CancelSignal cancel) {
        Bfgs climb = new Bfgs(likelihood, start);
        boolean converged = Double.isFinite(climb.height) && climb.ascend(cancel);
        double[] found = climb.onBounds();
        return new Peak(found, likelihood.at(found), converged);
    }

    private double[] coefficients(double[] at) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> likelihood.unknowns().get(i).at(at[i]));
        return values;
    }

    private double heightAt(double[] at) {
        return likelihood.at(coefficients(at));
    }

    /** It ends when even a fresh start, up the scaled slope, gains nothing. */
    private boolean ascend(CancelSignal cancel) {
        double[] curvature = new double[size];
        double[] slope = slope(curvature);
        double[][] inverse = fresh(slope, curvature);
        double atFreshStart = height;
        for (int step = 0; step < MOST_STEPS; step++) {
            cancel.throwIfCancelled();
            double before = height;
            double[] move = advance(Squares.times(inverse, slope), slope);
            double[] fall = slope;
            slope = height - before > FAR_FROM_PEAK ? roughSlope().orElseGet(() -> slope(curvature)) : slope(curvature);
            Vectors.addScaled(fall, -1, slope);
            if (height - before > NO_GAIN) {
                revise(inverse, move, fall);
            } else if (height - atFreshStart > 100 * NO_GAIN) {
                inverse = fresh(slope, curvature);
                atFreshStart = height;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Empty at the edge of where there is a likelihood. */
    private Optional<double[]> roughSlope() {
        double[] slope = new double[size];
        for (int i = 0; i < size; i++) {
            double step = FORWARD_DIFFERENCE * Math.max(1, Math.abs(point[i]));
            slope[i] = (heightAt(Likelihood.moved(point, i, step)) - height) / step;
        }
        return Optional.of(slope).filter(Vectors::allFinite);
    }

    private double[] slope(double[] curvature) {
        double[] slope = new double[size];
        for (int i = 0; i < size; i++) {
            double step = DIFFERENCE * Math.max(1, Math.abs(point[i]));
            double up = heightAt(Likelihood.moved(point, i, step)) - height;
            double down = height - heightAt(Likelihood.moved(point, i, -step));
            slope[i] = (Double.isFinite(up - down)
                            ? (up + down) / 2
                            : Double.isFinite(up) ? Math.max(0, up) : Double.isFinite(down) ? Math.min(0, down) : 0)
                    / step;
            curvature[i] = Double.isFinite(up - down) ? Math.abs(up - down) / (step * step) : 1;
        }
        return slope;
    }

    /** Newton's step for each coefficient alone, but never a long one. */
    private double[][] fresh(double[] slope, double[] curvature) {
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1 / (curvature[i] + Math.abs(slope[i]) / Math.max(1, Math.abs(point[i])) + 1e-3);
        }
        return inverse;
    }

    /** Halves the step until it gains enough, and returns the move that was made. */
    private double[] advance(double[] direction, double[] slope) {
        double promised = Vectors.dot(direction, slope);
        for (double share = 1; share > 1e-10 && promised > 0; share /= 2) {
            double[] next = point.clone();
            Vectors.addScaled(next, share, direction);
            double reached = heightAt(next);
            if (reached >= height + 1e-4 * share * promised) {
                point = next;
                height = reached;
                return Vectors.scaled(direction, share);
            }
        }
        return new double[size];
    }

    private static void revise(double[][] inverse, double[] move, double[] fall) {
        double bend = Vectors.dot(move, fall);
        if (bend > 0) {
            double[] expected = Squares.times(inverse, fall);
            Squares.addOuter(inverse, (1 + Vectors.dot(fall, expected) / bend) / bend, move, move);
            Squares.addOuter(inverse, -1 / bend, expected, move);
            Squares.addOuter(inverse, -1 / bend, move, expected);
        } else {
            // No peak is in sight along this line, so take longer steps.
            Arrays.setAll(inverse, i -> Vectors.scaled(inverse[i], 2));
        }
    }

    private double[] onBounds() {
        double[] values = coefficients(point);
        for (int i = 0; i < size; i++) {
            Likelihood.Unknown unknown = likelihood.unknowns().get(i);
            double[] tried = values.clone();
            tried[i] = values[i] - unknown.low() < unknown.high() - values[i] ? unknown.low() : unknown.high();
            values = Double.isFinite(tried[i]) && likelihood.at(tried) >= height - AS_GOOD ? tried : values;
        }
        return values;
    }
}
