package fairweather.simulation;

import fairweather.engine.Program;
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

/** Minimises a sum of outputs by Newton's method, with derivatives from differences. */
final class ControlSearch {

    private static final int MOST_STEPS = 200;

    /** The differences, as shares of each control's unit. */
    private static final double FOR_SLOPES = 0.01;

    private static final double FOR_CURVATURE = 0.3;

    private final Program program;
    private final int[] controls;
    private final double[] units;
    private final int[] losses;

    /** The controls and the losses are rows of the program. */
    ControlSearch(Program program, int[] controls, double[] units, int[] losses) {
        this.program = program;
        this.controls = controls;
        this.units = units;
        this.losses = losses;
    }

    double loss(Solution solution) {
        return Arrays.stream(losses).mapToDouble(solution::at).sum();
    }

    /** Empty if the loss falls without end, or the search does not settle. */
    Optional<Solution> minimum(Solution start) {
        Solution best = start;
        double radius = 1;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(loss(best)) && radius < 1e9; count++) {
            double[] slopes = slopes(best, FOR_SLOPES);
            double[] step = newtonStep(best, slopes, radius);
            double gain = -Vectors.dot(step, slopes);
            Optional<Solution> next = descend(best, step);
            if (next.isEmpty() || gain <= 1e-15 * Math.abs(loss(best)) || Vectors.sumOfSquares(step) < 1e-16) {
                return next.isPresent() || gain <= 1e-5 * Math.abs(loss(start))
                        ? Optional.of(next.orElse(best))
                        : Optional.empty();
            }
            radius *= Vectors.sumOfSquares(step) > radius * radius / 4 && loss(best) - loss(next.get()) > gain / 2
                    ? 3
                    : 1;
            best = next.get();
        }
        return Optional.empty();
    }

    private double[] slopes(Solution at, double share) {
        List<Multipliers.Direction> directions = IntStream.range(0, controls.length)
                .mapToObj(i -> new Multipliers.Direction(new int[] {controls[i]}, new double[] {units[i]}))
                .toList();
        return Arrays.stream(Multipliers.along(
                        directions, share, losses, program, at, at.window().length()))
                .mapToDouble(each -> Arrays.stream(each).sum())
                .toArray();
    }

    /** Downhill, and no longer than the radius, so that a direction which hardly bears on the loss hardly moves. */
    private double[] newtonStep(Solution at, double[] slopes, double radius) {
        double damping = Math.sqrt(Vectors.sumOfSquares(slopes)) / radius;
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
            double bend = parts.getSingularValues()[k] + damping + 1e-10 * parts.getNorm();
            Vectors.addScaled(step, bend > 0 ? -Vectors.dot(direction, slopes) / bend : 0, direction);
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
