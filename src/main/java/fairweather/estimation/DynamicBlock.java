package fairweather.estimation;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Relations that feed back on each other over time, linearised as Σ A_k x(t − k) = 0. It is immutable. */
final class DynamicBlock {
    private final List<String> variables;
    private final List<Gradient> gradients;
    private final boolean hasCoefficients;

    /** Where each variable's lags start in the state, and last the state's size. */
    private final int[] offsets;

    DynamicBlock(List<String> variables, List<Gradient> gradients) {
        this.variables = variables;
        this.gradients = gradients;
        this.hasCoefficients = gradients.stream().anyMatch(Gradient::hasCoefficients);
        this.offsets = new int[variables.size() + 1];
        gradients.forEach(gradient -> gradient.forEachVariable(
                (variable, lag, slope) -> offsets[variable + 1] = Math.max(offsets[variable + 1], lag)));
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] += offsets[i - 1];
        }
    }

    List<String> variables() {
        return variables;
    }

    /** How many lagged values carry one period into the next. */
    int states() {
        return offsets[variables.size()];
    }

    boolean hasCoefficients() {
        return hasCoefficients;
    }

    /** The matrix that takes the lagged values one period on; empty if a slope is undefined, or A_0 singular. */
    Optional<double[][]> companion(double[] coefficients) {
        int size = variables.size();
        double[][] current = Squares.zeros(size);
        double[][] lagged = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] now = current[i];
            double[] before = new double[states()];
            gradients.get(i).evaluate(coefficients, (variable, lag, slope) -> {
                if (lag == 0) {
                    now[variable] += slope;
                } else {
                    before[offsets[variable] + lag - 1] -= slope;
                }
            });
            double scale = 1 / Math.sqrt(Vectors.sumOfSquares(now));
            current[i] = Vectors.scaled(now, scale);
            lagged[i] = Vectors.scaled(before, scale);
            if (!Vectors.allFinite(current[i]) || !Vectors.allFinite(lagged[i])) {
                return Optional.empty();
            }
        }
        return size == 1
                ? Optional.of(companionOf(new double[][] {Vectors.scaled(lagged[0], 1 / current[0][0])}))
                : reducedForm(current, lagged).map(this::companionOf);
    }

    private static Optional<double[][]> reducedForm(double[][] current, double[][] lagged) {
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(current, false), 1e-14).getSolver();
        return solver.isNonSingular()
                ? Optional.of(
                        solver.solve(new Array2DRowRealMatrix(lagged, false)).getData())
                : Optional.empty();
    }

    private double[][] companionOf(double[][] reduced) {
        double[][] companion = Squares.zeros(states());
        for (int variable = 0; variable < reduced.length; variable++) {
            for (int row = offsets[variable]; row < offsets[variable + 1]; row++) {
                if (row == offsets[variable]) {
                    companion[row] = reduced[variable];
                } else {
                    companion[row][row - 1] = 1;
                }
            }
        }
        return companion;
    }
}
