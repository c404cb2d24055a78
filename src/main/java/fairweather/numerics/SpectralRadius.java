package fairweather.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * The largest modulus among a matrix's eigenvalues, by Gelfand's formula, ρ = lim ‖Aⁿ‖^(1/n), with n doubling at each
 * step. Unlike the QR algorithm it cannot fail to converge, and it can answer a yes-or-no question early.
 */
@API(status = INTERNAL)
public final class SpectralRadius {
    /** This leaves a relative error of about 1e-8. */
    private static final int SQUARINGS = 30;

    private SpectralRadius() {}

    public static double of(double[][] matrix) {
        double[][] power = matrix;
        double[][] previous = matrix;
        double log = 0;
        for (int k = 0; k <= SQUARINGS; k++) {
            double size = Squares.largest(power);
            if (size == 0) {
                return 0;
            }
            log += Math.scalb(Math.log(size), -k);
            double[][] scaled = divided(power, size);
            // Once one real root is all that is left, every further term is the same, and they add up to one more of
            // this one.
            if (k > 1 && isClose(scaled, previous)) {
                return Math.exp(log + Math.scalb(Math.log(size), -k));
            }
            previous = scaled;
            power = squared(scaled);
        }
        return Math.exp(log);
    }

    /** A power with a norm below one proves that ρ is below the limit, and one with a trace above its order that it is not. */
    public static boolean exceeds(double[][] matrix, double limit) {
        double[][] power = divided(matrix, limit);
        for (int k = 0; k <= SQUARINGS; k++) {
            double norm = 0;
            double trace = 0;
            for (int i = 0; i < power.length; i++) {
                double row = 0;
                for (double value : power[i]) {
                    row += Math.abs(value);
                }
                norm = Math.max(norm, row);
                trace += power[i][i];
            }
            if (norm < 1) {
                return false;
            }
            if (!(Math.abs(trace) <= power.length)) {
                return true;
            }
            power = squared(power);
        }
        return false;
    }

    private static double[][] divided(double[][] matrix, double divisor) {
        double[][] result = new double[matrix.length][];
        Arrays.setAll(result, i -> Vectors.scaled(matrix[i], 1 / divisor));
        return result;
    }

    private static double[][] squared(double[][] matrix) {
        return Squares.times(matrix, matrix);
    }

    private static boolean isClose(double[][] a, double[][] b) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                if (!(Math.abs(a[i][j] - b[i][j]) <= (1e-9 * Math.abs(a[i][j])) + 1e-14)) {
                    return false;
                }
            }
        }
        return true;
    }
}
