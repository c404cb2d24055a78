package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovarianceTest {
    private static RealMatrix matrix(CovarianceFactor factor) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, factor.size())
                .mapToObj(row -> Arrays.copyOf(factor.row(row), factor.rank()))
                .toArray(double[][]::new));
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "3, 1", "3, 1e-9", "1, 1e9"})
    void aFactorTimesItsTransposeIsTheMatrixAndItsRankIgnoresUnits(int rank, double units) {
        RealMatrix root = Matrices.random(5, rank, rank);
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(new double[] {1, units, 1, 1, 1});
        CovarianceFactor factor = CovarianceFactor.of(
                Covariance.ofInnerProducts(scale.multiply(root).getData()));
        RealMatrix found = MatrixUtils.inverse(scale).multiply(matrix(factor));
        assertThat(factor.rank()).isEqualTo(rank);
        Matrices.assertClose(found.multiply(found.transpose()).getData(), root.multiply(root.transpose()), 1e-11);
    }

    @Test
    void theLeadingRowsDoNotDependOnThoseThatFollow() {
        double[][] root = Matrices.random(6, 6, 3).getData();
        // The leading three are nearly alike, so pivoting alone would turn to the others first.
        Vectors.addScaled(root[1], 9, root[0]);
        root[2] = Vectors.scaled(root[1], 0.3);
        CovarianceFactor alone = CovarianceFactor.of(Covariance.ofInnerProducts(Arrays.copyOf(root, 3)));
        CovarianceFactor followed = CovarianceFactor.of(Covariance.ofInnerProducts(root), 3);
        for (int row = 0; row < 3; row++) {
            assertThat(followed.row(row)).containsExactly(alone.row(row));
        }
        RealMatrix whole = MatrixUtils.createRealMatrix(root);
        Matrices.assertClose(
                matrix(followed).multiply(matrix(followed).transpose()).getData(),
                whole.multiply(whole.transpose()),
                1e-10);
    }

    @Test
    void aCorrelationThatWasRoundedJustPastOneIsAllowedInAnyUnits() {
        assertThat(Covariance.of(new double[][] {{1e4, 1.0000001e4}, {1.0000001e4, 1e4}})
                        .isPositiveSemidefinite())
                .isTrue();
    }

    @Test
    void aVariableWithNoVarianceTakesNoDraw() {
        CovarianceFactor factor = CovarianceFactor.of(Covariance.of(new double[][] {{0, 0}, {0, 9}}));
        assertThat(factor.row(0)).isEmpty();
        assertThat(factor.row(1)).containsExactly(3);
    }

    @Test
    void theDiagonalFactorDropsTheCorrelations() {
        Covariance covariance = Covariance.of(new double[][] {{4, 3}, {3, 9}});
        assertThat(covariance.correlation(0, 1)).isEqualTo(0.5);
        assertThat(matrix(CovarianceFactor.ofDiagonal(covariance)).getData())
                .isDeepEqualTo(new double[][] {{2, 0}, {0, 3}});
    }

    /** With equal correlations among three variables, the least eigenvalue is 1 − r or 1 + 2r. */
    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "1.01, false", "-0.5, true", "-0.51, false"})
    void aMatrixIsACovarianceOnlyIfNoEigenvalueIsNegative(double r, boolean expected) {
        assertThat(Covariance.of(3, (i, j) -> (i + 2.0) * (j + 2) * (i.equals(j) ? 1 : r))
                        .isPositiveSemidefinite())
                .isEqualTo(expected);
    }

    @Test
    void aRememberedColumnIsComputedOnceUntilAnotherIsRead() {
        List<Integer> computed = new ArrayList<>();
        Covariance remembering = Covariance.of(3, (row, column) -> {
                    computed.add(10 * row + column);
                    return 10.0 * row + column;
                })
                .remembering();

        assertThat(IntStream.of(10, 20, 10, 21, 10).mapToDouble(at -> remembering.get(at / 10, at % 10)))
                .containsExactly(10.0, 20.0, 10.0, 21.0, 10.0);
        assertThat(computed).containsExactly(10, 20, 21, 10);
    }
}
