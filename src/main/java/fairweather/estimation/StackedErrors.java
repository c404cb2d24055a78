package fairweather.estimation;

import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The errors of several equations end to end, (P ⊗ Q′)u, where P′P = Σ⁻¹ and QQ′ projects on any instruments. */
final class StackedErrors implements GaussNewton.Errors {

    final List<EstimatedEquation> equations;
    private final List<ErrorFunction> functions;
    private final double[][] whitening;

    /** Where each equation's unknowns start in α, and last how many there are. */
    private final int[] offsets;

    StackedErrors(List<EstimatedEquation> equations, List<ErrorFunction> functions, double[][] whitening) {
        this.equations = equations;
        this.functions = functions;
        this.whitening = whitening;
        this.offsets = new int[equations.size() + 1];
        for (int i = 0; i < equations.size(); i++) {
            offsets[i + 1] = offsets[i] + equations.get(i).values().length;
        }
    }

    /** P, for Σ = UU′/T. Its diagonal has a zero if Σ is singular. */
    static double[][] whitening(double[][] errors) {
        double scale = 1 / Math.sqrt(errors[0].length);
        return Squares.inverseOfLower(Squares.cholesky(Covariance.ofInnerProducts(
                Arrays.stream(errors).map(row -> Vectors.scaled(row, scale)).toArray(double[][]::new))));
    }

    StackedErrors whitenedBy(double[][] other) {
        return new StackedErrors(equations, functions, other);
    }

    StackedErrors through(UnaryOperator<double[]> map) {
        return new StackedErrors(
                equations,
                functions.stream().map(function -> function.through(map)).toList(),
                whitening);
    }

    /** The equations' own estimates. */
    double[] start() {
        return equations.stream()
                .flatMapToDouble(equation -> Arrays.stream(equation.values()))
                .toArray();
    }

    int[] free() {
        return IntStream.range(0, equations.size())
                .flatMap(i -> Arrays.stream(equations.get(i).free()).map(j -> offsets[i] + j))
                .toArray();
    }

    /** One equation's unknowns, with its restrictions imposed. */
    double[] part(double[] alpha, int equation) {
        return functions.get(equation).restricted(Arrays.copyOfRange(alpha, offsets[equation], offsets[equation + 1]));
    }

    /** U, a row for each equation. */
    double[][] byEquation(double[] alpha) {
        return IntStream.range(0, functions.size())
                .mapToObj(i -> functions.get(i).errors(part(alpha, i)))
                .toArray(double[][]::new);
    }

    /** −∂u/∂α for one equation's free coefficients. */
    double[][] slopesOf(double[] alpha, int equation) {
        return functions
                .get(equation)
                .slopes(part(alpha, equation), equations.get(equation).free());
    }

    @Override
    public double[] errors(double[] alpha) {
        double[][] own = byEquation(alpha);
        double[] stacked = new double[own.length * own[0].length];
        IntStream.range(0, own.length).forEach(i -> Vectors.addScaled(stacked, 1, spread(own[i], i)));
        return stacked;
    }

    /** They are always those of all the {@link #free} coefficients. */
    @Override
    public double[][] slopes(double[] alpha, int[] coefficients) {
        return stacked(equation -> slopesOf(alpha, equation));
    }

    double[][] stacked(IntFunction<double[][]> slopes) {
        return IntStream.range(0, functions.size())
                .boxed()
                .flatMap(i -> Arrays.stream(slopes.apply(i)).map(column -> spread(column, i)))
                .toArray(double[][]::new);
    }

    private double[] spread(double[] values, int equation) {
        double[] stacked = new double[whitening.length * values.length];
        for (int i = equation; i < whitening.length; i++) {
            System.arraycopy(
                    Vectors.scaled(values, whitening[i][equation]), 0, stacked, i * values.length, values.length);
        }
        return stacked;
    }

    /** R with RR′ = (X′X)⁻¹, a row for each column of X. */
    static double[][] root(double[][] slopes) {
        ThinQr qr = ThinQr.of(slopes);
        return Arrays.stream(qr.pseudoInverse(slopes.length == 0 ? 0 : slopes[0].length))
                .map(qr::project)
                .toArray(double[][]::new);
    }
}
