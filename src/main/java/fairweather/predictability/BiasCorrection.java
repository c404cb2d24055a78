package fairweather.predictability;

import fairweather.numerics.Squares;
import fairweather.numerics.Stationary;
import fairweather.numerics.Vectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;

/**
 * Removes the first-order bias of least squares, −B/T, by the formula of Pope (1990):
 * B = Σ[d(I − A′)⁻¹ + A′(I − A′²)⁻¹ + Σ λ(I − λA′)⁻¹]Γ⁻¹, over the roots λ of the companion matrix A, with d the number
 * of deterministic terms. The correction is shrunk, in hundredths, as far as it must be to stay stationary.
 */
final class BiasCorrection {
    private static final int SHARES = 100;

    private BiasCorrection() {}

    /** A process that is not stationary to begin with is left as it is. */
    static VectorAutoregression apply(VectorAutoregression fitted, int deterministic, int periods) {
        try {
            return fitted.longRunCovariance()
                    .map(gamma -> shrunk(fitted, bias(fitted, gamma, deterministic), periods))
                    .orElse(fitted);
        } catch (SingularMatrixException | MaxCountExceededException onTheEdge) {
            return fitted;
        }
    }

    /** The first rows of B; the rest are zero. It is worked out as its transpose. */
    private static double[][] bias(VectorAutoregression fitted, double[][] gamma, int deterministic) {
        RealMatrix a = MatrixUtils.createRealMatrix(fitted.companion());
        RealMatrix square = a.multiply(a);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(gamma.length);
        RealMatrix shocks = MatrixUtils.createRealMatrix(gamma.length, fitted.size());
        shocks.setSubMatrix(fitted.covariance(), 0, 0);
        RealMatrix sum = solve(identity.subtract(a), shocks)
                .scalarMultiply(deterministic)
                .add(solve(identity.subtract(square), a.multiply(shocks)));
        EigenDecomposition roots = new EigenDecomposition(a);
        for (int i = 0; i < gamma.length; i++) {
            // Each root of a complex pair adds half of the pair's sum, which is real.
            double real = roots.getRealEigenvalue(i);
            double modulus = real * real + Math.pow(roots.getImagEigenvalue(i), 2);
            sum = sum.add(solve(
                    identity.subtract(a.scalarMultiply(2 * real)).add(square.scalarMultiply(modulus)),
                    shocks.scalarMultiply(real).subtract(a.multiply(shocks).scalarMultiply(modulus))));
        }
        return solve(MatrixUtils.createRealMatrix(gamma), sum).transpose().getData();
    }

    private static RealMatrix solve(RealMatrix matrix, RealMatrix right) {
        return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver().solve(right);
    }

    private static VectorAutoregression shrunk(VectorAutoregression fitted, double[][] bias, int periods) {
        int stable = 0;
        int unstable = SHARES + 1;
        for (int share = SHARES; unstable - stable > 1; share = (stable + unstable) / 2) {
            if (Stationary.isStable(
                    moved(fitted, bias, (double) share / SHARES / periods).companion())) {
                stable = share;
            } else {
                unstable = share;
            }
        }
        return stable == 0 ? fitted : moved(fitted, bias, (double) stable / SHARES / periods);
    }

    private static VectorAutoregression moved(VectorAutoregression fitted, double[][] bias, double weight) {
        double[][] slopes = Squares.copy(fitted.slopes());
        IntStream.range(0, slopes.length).forEach(i -> Vectors.addScaled(slopes[i], weight, bias[i]));
        return new VectorAutoregression(slopes, fitted.covariance());
    }
}
