package fairweather.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * PA = LU with partial pivoting, for a matrix that is mostly zero. Unlike Commons Math's it passes over the zeros, and
 * gives a determinant that cannot overflow.
 */
@API(status = INTERNAL)
public final class Lu {

    private static final int SPARSE_FROM = 60;

    private final double[][] rows;
    private final int[] order;

    /** It overwrites the matrix. */
    public Lu(double[][] matrix) {
        this.rows = matrix;
        this.order = IntStream.range(0, matrix.length).toArray();
        for (int k = 0; k < rows.length; k++) {
            swap(k, largestBelow(k));
            double[] pivot = rows[k];
            for (int i = k + 1; i < rows.length; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    double weight = row[k] / pivot[k];
                    row[k] = weight;
                    for (int j = k + 1; j < row.length; j++) {
                        row[j] -= weight * pivot[j];
                    }
                }
            }
        }
    }

    /** Gives A⁻¹b for any b, by EJML's sparse factors if the matrix is large. It may overwrite the matrix. */
    public static UnaryOperator<double[]> solver(double[][] matrix) {
        int size = matrix.length;
        if (size < SPARSE_FROM) {
            return new Lu(matrix)::solve;
        }
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 8 * size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (matrix[i][j] != 0) {
                    entries.addItem(i, j, matrix[i][j]);
                }
            }
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        boolean regular = factors.setA(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null));
        return b -> {
            DMatrixRMaj x = DMatrixRMaj.wrap(size, 1, Vectors.filled(size, Double.NaN));
            if (regular) {
                factors.solve(DMatrixRMaj.wrap(size, 1, b), x);
            }
            return x.data;
        };
    }

    private int largestBelow(int column) {
        int best = column;
        for (int i = column + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
        }
        return best;
    }

    private void swap(int one, int other) {
        double[] row = rows[one];
        rows[one] = rows[other];
        rows[other] = row;
        int place = order[one];
        order[one] = order[other];
        order[other] = place;
    }

    /** log |det A|, which is not finite if A is singular. */
    public double logDeterminant() {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> Math.log(Math.abs(rows[i][i])))
                .sum();
    }

    /** A⁻¹b, which is not finite if A is singular. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = b[order[i]] - Vectors.dot(rows[i], x);
        }
        double[] solution = new double[b.length];
        for (int i = x.length - 1; i >= 0; i--) {
            solution[i] = (x[i] - Vectors.dot(rows[i], solution)) / rows[i][i];
        }
        return solution;
    }

    /** One column of A⁻¹. */
    public double[] inverseColumn(int column) {
        double[] unit = new double[rows.length];
        unit[column] = 1;
        return solve(unit);
    }
}
