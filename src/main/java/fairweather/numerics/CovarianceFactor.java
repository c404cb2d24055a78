package fairweather.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A matrix L with LL′ equal to a covariance matrix, which may be singular.
 *
 * <p>This is Cholesky's method with diagonal pivoting (Higham 1990), applied to the correlations so
 * that the units of the variables cannot affect the rank.
 */
public final class CovarianceFactor {
    /** The factor is complete when no variable has more than this share of its variance unexplained. */
    private static final double UNEXPLAINED_TOLERANCE = 1e-13;

    private final double[][] rows;
    private final int rank;

    private CovarianceFactor(double[][] rows, int rank) {
        this.rows = rows;
        this.rank = rank;
    }

    public static CovarianceFactor of(Covariance covariance) {
        return of(covariance, covariance.size());
    }

    /** The leading rows of the factor are the same whatever rows follow them. */
    public static CovarianceFactor of(Covariance covariance, int leading) {
        int size = covariance.size();
        double[] deviations = new double[size];
        Arrays.setAll(deviations, i -> Math.sqrt(covariance.get(i, i)));
        double[] unexplained = Arrays.stream(deviations).map(d -> d > 0 ? 1 : 0).toArray();
        int[] rowLengths = new int[size];
        List<double[]> columns = new ArrayList<>();
        for (int pivot = largest(unexplained, leading); pivot >= 0; pivot = largest(unexplained, leading)) {
            if (pivot >= leading) {
                Arrays.fill(unexplained, 0, leading, 0);
            }
            double[] column = new double[size];
            for (int i = 0; i < size; i++) {
                column[i] = unexplained[i] > 0 ? covariance.get(i, pivot) / (deviations[i] * deviations[pivot]) : 0;
            }
            for (double[] earlier : columns) {
                if (earlier[pivot] != 0) {
                    Vectors.addScaled(column, -earlier[pivot], earlier);
                }
            }
            double root = Math.sqrt(unexplained[pivot]);
            columns.add(column);
            for (int i = 0; i < size; i++) {
                boolean open = unexplained[i] > 0;
                column[i] = open ? column[i] / root : 0;
                unexplained[i] -= column[i] * column[i];
                rowLengths[i] = open ? columns.size() : rowLengths[i];
            }
            unexplained[pivot] = 0;
        }
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[rowLengths[i]];
            for (int k = 0; k < rows[i].length; k++) {
                rows[i][k] = columns.get(k)[i] * deviations[i];
            }
        }
        return new CovarianceFactor(rows, columns.size());
    }

    /** The factor of the matrix with its covariances set to zero. */
    public static CovarianceFactor ofDiagonal(Covariance covariance) {
        double[][] rows = new double[covariance.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[i + 1];
            rows[i][i] = Math.sqrt(covariance.get(i, i));
        }
        return new CovarianceFactor(rows, rows.length);
    }

    private static int largest(double[] unexplained, int leading) {
        int best = -1;
        for (int i = 0; i < unexplained.length && (i != leading || best < 0); i++) {
            if (unexplained[i] > (best < 0 ? UNEXPLAINED_TOLERANCE : unexplained[best])) {
                best = i;
            }
        }
        return best;
    }

    public int size() {
        return rows.length;
    }

    /** The number of columns of L: how many independent normals one draw takes. */
    public int rank() {
        return rank;
    }

    /** One row of L, without the zeros at its end. */
    public double[] row(int index) {
        return rows[index].clone();
    }
}
