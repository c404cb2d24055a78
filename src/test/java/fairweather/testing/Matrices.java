package fairweather.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Seeded matrices, in Commons Math's form, so that it can be the reference for our own linear algebra. */
public final class Matrices {
    private Matrices() {}

    /** Of independent standard normals. */
    public static RealMatrix random(int rows, int columns, long seed) {
        Random random = new Random(seed);
        double[][] values = new double[rows][columns];
        for (double[] row : values) {
            Arrays.setAll(row, column -> random.nextGaussian());
        }
        return MatrixUtils.createRealMatrix(values);
    }

    public static void assertClose(double[][] found, RealMatrix expected, double tolerance) {
        assertThat(found).hasNumberOfRows(expected.getRowDimension());
        for (int row = 0; row < found.length; row++) {
            assertThat(found[row]).as("row %d", row).containsExactly(expected.getRow(row), within(tolerance));
        }
    }
}
