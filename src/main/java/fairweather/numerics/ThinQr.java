package fairweather.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * X = QR for the columns of X in the order given, setting aside each one that those before it explain.
 *
 * <p>This is Gram-Schmidt with every column orthogonalised twice, which is as accurate as Householder's
 * method (Giraud, Langou and Rozložník 2005). Unlike Commons Math's QR it forms only the thin Q, and
 * it can say which of the user's regressors is the redundant one.
 */
public final class ThinQr {
    /** A column is redundant if less than this share of its length is new. */
    private static final double RANK_TOLERANCE = 1e-10;

    private final List<double[]> basis = new ArrayList<>();
    private final List<Integer> kept = new ArrayList<>();
    private final List<Integer> redundant = new ArrayList<>();
    /** The coordinates of each column of X in the basis. */
    private final double[][] coordinates;

    private ThinQr(double[][] columns) {
        coordinates = new double[columns.length][];
        for (int column = 0; column < columns.length; column++) {
            add(column, columns[column]);
        }
    }

    public static ThinQr of(double[][] columns) {
        return new ThinQr(columns);
    }

    private void add(int column, double[] values) {
        double[] rest = values.clone();
        double[] weights = new double[rank() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < rank(); j++) {
                double weight = Vectors.dot(basis.get(j), rest);
                Vectors.addScaled(rest, -weight, basis.get(j));
                weights[j] += weight;
            }
        }
        coordinates[column] = weights;
        double length = Math.sqrt(Vectors.sumOfSquares(rest));
        if (length > RANK_TOLERANCE * Math.sqrt(Vectors.sumOfSquares(values))) {
            weights[rank()] = length;
            basis.add(Vectors.scaled(rest, 1 / length));
            kept.add(column);
        } else {
            redundant.add(column);
        }
    }

    public int rank() {
        return basis.size();
    }

    /** log |X′X|, over the columns that are not redundant. */
    public double logDeterminant() {
        return IntStream.range(0, rank())
                .mapToDouble(j -> 2 * Math.log(coordinates[kept.get(j)][j]))
                .sum();
    }

    /** The columns that are combinations of earlier ones. */
    public List<Integer> redundantColumns() {
        return List.copyOf(redundant);
    }

    /** One column of Q. */
    @API(status = API.Status.INTERNAL)
    public double[] direction(int index) {
        return basis.get(index).clone();
    }

    /** Q′y. */
    public double[] project(double[] y) {
        double[] result = new double[rank()];
        Arrays.setAll(result, j -> Vectors.dot(basis.get(j), y));
        return result;
    }

    /** Qc, a vector of the given length. */
    public double[] combine(double[] weights, int length) {
        double[] result = new double[length];
        for (int j = 0; j < rank(); j++) {
            Vectors.addScaled(result, weights[j], basis.get(j));
        }
        return result;
    }

    /** What is left of y after regressing it on the columns. */
    public double[] residuals(double[] y) {
        double[] rest = y.clone();
        for (double[] direction : basis) {
            Vectors.addScaled(rest, -Vectors.dot(direction, rest), direction);
        }
        return rest;
    }

    /** The least-squares coefficients of y, with zero for each redundant column. */
    public double[] solve(double[] y) {
        return backSubstitute(project(y));
    }

    /** (X′X)⁻¹X′, a row for each column of X, with rows of the given length. */
    public double[][] pseudoInverse(int length) {
        double[][] rows = new double[coordinates.length][length];
        for (int j = 0; j < rank(); j++) {
            double[] unit = new double[rank()];
            unit[j] = 1;
            double[] inverseColumn = backSubstitute(unit);
            for (int row = 0; row < rows.length; row++) {
                Vectors.addScaled(rows[row], inverseColumn[row], basis.get(j));
            }
        }
        return rows;
    }

    private double[] backSubstitute(double[] target) {
        double[] solution = new double[coordinates.length];
        for (int j = rank() - 1; j >= 0; j--) {
            double[] column = coordinates[kept.get(j)];
            double value = target[j] / column[j];
            solution[kept.get(j)] = value;
            for (int i = 0; i < j; i++) {
                target[i] -= value * column[i];
            }
        }
        return solution;
    }
}
