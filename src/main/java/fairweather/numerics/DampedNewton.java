package fairweather.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Solves r(x) = 0 by Newton's method with a finite-difference Jacobian J.
 *
 * <p>A step is halved until it shortens J⁻¹r. That test (Deuflhard 2004) does not depend on the units
 * of the equations.
 */
public final class DampedNewton {
    /** The relative accuracy of every solution. */
    public static final double TOLERANCE = 1e-8;

    private static final int MOST_ITERATIONS = 100;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double DIFFERENCE = 1e-6;
    /** Finite differences cannot tell a smaller pivot from zero. */
    private static final double SMALLEST_PIVOT = 1e-8;

    /** The equations. */
    @FunctionalInterface
    public interface Residuals {
        double[] at(double[] x);
    }

    /** How an attempt ended. */
    public sealed interface Outcome {}

    /** The residuals were last evaluated at this solution. */
    public record Solved(double[] solution, double[][] inverseJacobian) implements Outcome {}

    /** The residuals are not numbers at the starting point. */
    public record Undefined() implements Outcome {}

    /** The equations do not pin the unknowns down. */
    public record Singular() implements Outcome {}

    /** No solution was found; the given unknown was furthest from settling. */
    public record Diverged(int unknown) implements Outcome {}

    private final Residuals residuals;
    private final double[] typical;
    private final boolean[] fixedPoint;

    /**
     * Sets up a problem.
     *
     * @param typical a positive size for each unknown, which stands in for it when it is near zero
     * @param fixedPoint which residuals have the form g(x) − x, and so the units of their unknown
     */
    public DampedNewton(Residuals residuals, double[] typical, boolean[] fixedPoint) {
        this.residuals = residuals;
        this.typical = typical;
        this.fixedPoint = fixedPoint;
    }

    public Outcome solveFrom(double[] start) {
        double[] x = start.clone();
        double[] r = residuals.at(x);
        if (!Vectors.allFinite(r)) {
            return new Undefined();
        }
        int worst = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[][] inverse = inverseJacobian(x, r);
            if (inverse == null) {
                return iteration == 0 ? new Singular() : new Diverged(worst);
            }
            double[] step = times(inverse, r);
            worst = largest(step, x);
            if (Math.abs(step[worst]) <= TOLERANCE * size(x, worst)) {
                return finish(x, step, inverse);
            }
            double length = norm(step, x);
            for (double share = 1; ; share /= 2) {
                if (share < SHORTEST_STEP) {
                    return new Diverged(worst);
                }
                double[] next = x.clone();
                Vectors.addScaled(next, -share, step);
                r = residuals.at(next);
                if (norm(times(inverse, r), x) < (1 - share / 4) * length) {
                    x = next;
                    break;
                }
            }
        }
        return new Diverged(worst);
    }

    /** The last, tiny step brings the solution close to machine precision, unless it leaves the domain. */
    private Solved finish(double[] x, double[] step, double[][] inverse) {
        double[] polished = x.clone();
        Vectors.addScaled(polished, -1, step);
        if (Vectors.allFinite(residuals.at(polished))) {
            return new Solved(polished, inverse);
        }
        residuals.at(x);
        return new Solved(x, inverse);
    }

    private double @Nullable [][] inverseJacobian(double[] x, double[] r) {
        int n = x.length;
        double[][] scaled = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] slopes = slopes(x, r, j, DIFFERENCE);
            slopes = Vectors.allFinite(slopes) ? slopes : slopes(x, r, j, -DIFFERENCE);
            for (int i = 0; i < n; i++) {
                scaled[i][j] = slopes[i];
            }
        }
        double[] rowSizes = new double[n];
        for (int i = 0; i < n; i++) {
            rowSizes[i] = Arrays.stream(scaled[i]).map(Math::abs).reduce(fixedPoint[i] ? size(x, i) : 0, Math::max);
            scaled[i] = Vectors.scaled(scaled[i], 1 / rowSizes[i]);
            if (!Vectors.allFinite(scaled[i])) {
                return null;
            }
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(scaled, false), SMALLEST_PIVOT).getSolver();
        if (!solver.isNonSingular()) {
            return null;
        }
        double[][] inverse = solver.getInverse().getData();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                inverse[j][i] *= size(x, j) / rowSizes[i];
            }
        }
        return inverse;
    }

    /** The change in each residual for a change in unknown j of its own size. */
    private double[] slopes(double[] x, double[] r, int j, double difference) {
        double[] moved = x.clone();
        moved[j] += difference * size(x, j);
        double[] change = residuals.at(moved).clone();
        Vectors.addScaled(change, -1, r);
        return Vectors.scaled(change, 1 / difference);
    }

    private double size(double[] x, int j) {
        return Math.max(Math.abs(x[j]), typical[j]);
    }

    private int largest(double[] step, double[] x) {
        int largest = 0;
        for (int j = 1; j < step.length; j++) {
            if (Math.abs(step[j]) / size(x, j) > Math.abs(step[largest]) / size(x, largest)) {
                largest = j;
            }
        }
        return largest;
    }

    private double norm(double[] step, double[] x) {
        double sum = 0;
        for (int j = 0; j < step.length; j++) {
            double relative = step[j] / size(x, j);
            sum += relative * relative;
        }
        return Math.sqrt(sum);
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> Vectors.dot(matrix[i], vector));
        return product;
    }
}
