package fairweather.numerics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleBiFunction;
import org.apiguardian.api.API;

/** A covariance matrix whose entries are computed on demand, since a large model's would not fit in memory. */
public interface Covariance {
    int size();

    double get(int row, int column);

    static Covariance of(double[][] matrix) {
        return of(matrix.length, (row, column) -> matrix[row][column]);
    }

    static Covariance of(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        return new Covariance() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public double get(int row, int column) {
                return entry.applyAsDouble(row, column);
            }
        };
    }

    /** The matrix of inner products of the vectors. */
    static Covariance ofInnerProducts(double[][] vectors) {
        return of(vectors.length, (row, column) -> Vectors.dot(vectors[row], vectors[column]));
    }

    /** The same, for a caller that reads a column many times running. It keeps just the last. */
    @API(status = API.Status.INTERNAL)
    default Covariance remembering() {
        record Column(int index, double[] values) {}
        AtomicReference<Column> last = new AtomicReference<>(new Column(-1, new double[0]));
        return of(size(), (row, column) -> {
            Column known = requireNonNull(last.get());
            if (known.index != column) {
                known = new Column(column, Vectors.filled(size(), Double.NaN));
                last.set(known);
            }
            if (Double.isNaN(known.values[row])) {
                known.values[row] = get(row, column);
            }
            return known.values[row];
        });
    }

    default double correlation(int row, int column) {
        return get(row, column) / Math.sqrt(get(row, row) * get(column, column));
    }

    /** Whether it can be a covariance at all, allowing for the rounding of printed figures. */
    default boolean isPositiveSemidefinite() {
        double[][] factor = new double[size()][size()];
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column <= row; column++) {
                double rest = get(row, column) - Vectors.dot(factor[row], factor[column]);
                factor[row][column] = column == row
                        ? Math.sqrt(rest + 1e-6 * get(row, row))
                        : rest == 0 ? 0 : rest / factor[column][column];
            }
        }
        return Arrays.stream(factor).allMatch(Vectors::allFinite);
    }
}
