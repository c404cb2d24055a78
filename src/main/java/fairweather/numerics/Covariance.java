package fairweather.numerics;

import java.util.function.ToDoubleBiFunction;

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

    default double correlation(int row, int column) {
        return get(row, column) / Math.sqrt(get(row, row) * get(column, column));
    }
}
