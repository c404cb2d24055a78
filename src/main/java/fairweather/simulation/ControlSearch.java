package fairweather.simulation;

import fairweather.engine.Solution;
import fairweather.engine.UnsolvedException;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Minimises a sum of outputs by Newton's method, with derivatives from differences. A linear model with a quadratic loss takes one step. */
final class ControlSearch {

    private static final int MOST_STEPS = 200;

    /** The differences, as shares of each control's unit. */
    private static final double FOR_SLOPES = 0.01;

    private static final double FOR_CURVATURE = 0.3;

    private final Forecast start;
    private final int[] controls;
    private final double[] units;
    private final int[] losses;

    /** The controls and the losses are rows of the forecast's program. */
    ControlSearch(Forecast start, int[] controls, double[] units, int[] losses) {
        this.start = start;
        this.controls = controls;
        this.units = units;
        this.losses = losses;
    }

    double loss(Solution solution) {
        return Arrays.stream(losses).mapToDouble(solution::at).sum();
    }

    /** Empty if the loss falls without end, or the search does not settle. */
    Optional<Solution> minimum() {
        Solution best = start.solution();
        for (int count = 0; count < MOST_STEPS && Double.isFinite(loss(best)); count++) {
            double[] slopes = slopes(best, FOR_SLOPES);
            double[] step = newtonStep(best, slopes);
            double gain = -Vectors.dot(step, slopes);
            Optional<Solution> next = descend(best, step);
            if (next.isEmpty() || gain <= 1e-13 * Math.abs(loss(best)) || Vectors.sumOfSquares(step) < 1e-14) {
                return next.isPresent() || gain <= 1e-5 * Math.abs(loss(start.solution()))
                        ? Optional.of(next.orElse(best))
                        : Optional.empty();
            }
            best = next.get();
        }
        return Optional.empty();
    }

    private double[] slopes(Solution at, double share) {
        List<Multipliers.Direction> directions = IntStream.range(0, controls.length)
                .mapToObj(i -> new Multipliers.Direction(new int[] {controls[i]}, new double[] {units[i]}))
                .toList();
        return Arrays.stream(Multipliers.along(
                        directions,
                        share,
                        losses,
                        start.program(),
                        at,
                        at.window().length()))
                .mapToDouble(each -> Arrays.stream(each).sum())
                .toArray();
    }

    /** Downhill in every direction that the loss depends on. One that it does not depend on stays where it is. */
    private double[] newtonStep(Solution at, double[] slopes) {
        double[] here = slopes(at, FOR_CURVATURE);
        RealMatrix curvature = new Array2DRowRealMatrix(
                IntStream.range(0, controls.length)
                        .parallel()
                        .mapToObj(i -> {
                            double[] step = new double[controls.length];
                            step[i] = FOR_CURVATURE;
                            double[] there = moved(at, step)
                                    .map(near -> slopes(near, FOR_CURVATURE))
                                    .orElse(here.clone());
                            Vectors.addScaled(there, -1, here);
                            return Vectors.scaled(there, 0.5 / FOR_CURVATURE);
                        })
                        .toArray(double[][]::new),
                false);
        SingularValueDecomposition parts = new SingularValueDecomposition(curvature.add(curvature.transpose()));
        double[] step = new double[controls.length];
        for (int k = 0; k < step.length; k++) {
            double[] direction = parts.getV().getColumn(k);
            double slope = Vectors.dot(direction, slopes);
            double bend = parts.getSingularValues()[k];
            boolean flat = bend <= 1e-10 * parts.getNorm() + 1e-12 * Math.abs(loss(at));
            boolean level = Math.abs(slope) <= 1e-6 * (Math.sqrt(Vectors.sumOfSquares(slopes)) + parts.getNorm());
            Vectors.addScaled(step, !flat ? -slope / bend : level ? 0 : -Math.signum(slope), direction);
        }
        return step;
    }

    private Optional<Solution> descend(Solution from, double[] step) {
        for (double share = 1; share > 1e-7; share /= 2) {
            Optional<Solution> next =
                    moved(from, Vectors.scaled(step, share)).filter(found -> loss(found) < loss(from));
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    private Optional<Solution> moved(Solution from, double[] step) {
        double[] changes = step.clone();
        Vectors.multiply(changes, units);
        try {
            return Optional.of(from.shifted(controls, changes));
        } catch (UnsolvedException tooFar) {
            return Optional.empty();
        }
    }
}
