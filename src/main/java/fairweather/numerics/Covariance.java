package fairweather.numerics;

/** A covariance matrix whose entries are computed on demand, since a large model's would not fit in memory. */
public interface Covariance {
    int size();

    double get(int row, int column);

    /** The matrix of inner products of the vectors. */
    static Covariance ofInnerProducts(double[][] vectors) {
        return new Covariance() {
            @Override
            public int size() {
                return vectors.length;
            }

            @Override
            public double get(int row, int column) {
                return Vectors.dot(vectors[row], vectors[column]);
            }
        };
    }

    default double correlation(int row, int column) {
        return get(row, column) / Math.sqrt(get(row, row) * get(column, column));
    }
}
