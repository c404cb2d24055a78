package fairweather.numerics;

import org.apiguardian.api.API;

/** Square matrices that are small and mostly zero, where a library's overhead would outweigh the work. */
public final class Squares {
    private Squares() {}

    /** Row by row, since the JVM makes a whole matrix by a slow call. */
    public static double[][] zeros(int size) {
        double[][] zeros = new double[size][];
        for (int i = 0; i < size; i++) {
            zeros[i] = new double[size];
        }
        return zeros;
    }

    public static double[][] copy(double[][] a) {
        double[][] copy = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            copy[i] = a[i].clone();
        }
        return copy;
    }

    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = Vectors.dot(a[i], x);
        }
        return product;
    }

    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = zeros(a.length);
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < a.length; k++) {
                if (a[i][k] != 0) {
                    Vectors.addScaled(product[i], a[i][k], b[k]);
                }
            }
        }
        return product;
    }

    /** APA′ for a symmetric P, exactly symmetric itself. */
    public static double[][] sandwich(double[][] a, double[][] p) {
        double[][] half = times(a, p);
        double[][] whole = zeros(a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                whole[i][j] = Vectors.dot(half[i], a[j]);
                whole[j][i] = whole[i][j];
            }
        }
        return whole;
    }

    /** Adds RR′. */
    public static void addSquare(double[][] target, double[][] r) {
        for (int i = 0; i < r.length; i++) {
            for (int j = 0; j < r.length; j++) {
                target[i][j] += Vectors.dot(r[i], r[j]);
            }
        }
    }

    /** Adds weight·xy′. */
    public static void addOuter(double[][] target, double weight, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                target[i][j] += weight * (x[i] * y[j]);
            }
        }
    }

    /** NaN if any entry is. */
    public static double largest(double[][] a) {
        double largest = 0;
        for (double[] row : a) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }

    /** The lower Cholesky factor, in the order given. A variable that those before it explain has a column of zeros. */
    @API(status = API.Status.INTERNAL)
    public static double[][] cholesky(Covariance covariance) {
        double[][] factor = zeros(covariance.size());
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j < i; j++) {
                factor[i][j] = factor[j][j] == 0
                        ? 0
                        : (covariance.get(i, j) - Vectors.dot(factor[i], factor[j])) / factor[j][j];
            }
            double rest = covariance.get(i, i) - Vectors.sumOfSquares(factor[i]);
            factor[i][i] = rest > 1e-12 * covariance.get(i, i) ? Math.sqrt(rest) : 0;
        }
        return factor;
    }

    /** The inverse of a {@link #cholesky} factor, with a row of zeros for each of its zero columns. */
    @API(status = API.Status.INTERNAL)
    public static double[][] inverseOfLower(double[][] factor) {
        double[][] inverse = zeros(factor.length);
        for (int i = 0; i < factor.length; i++) {
            if (factor[i][i] != 0) {
                inverse[i][i] = 1 / factor[i][i];
                for (int j = 0; j < i; j++) {
                    Vectors.addScaled(inverse[i], -factor[i][j] / factor[i][i], inverse[j]);
                }
            }
        }
        return inverse;
    }
}
