package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Matrices;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SquareMatricesTest {
    private static final RealMatrix A = Matrices.random(5, 5, 1);
    private static final RealMatrix B = Matrices.random(5, 5, 2);
    private static final RealMatrix P = B.multiply(B.transpose());

    private static double radius(RealMatrix matrix) {
        EigenDecomposition eigen = new EigenDecomposition(matrix);
        return IntStream.range(0, matrix.getRowDimension())
                .mapToDouble(i -> Math.hypot(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .max()
                .orElseThrow();
    }

    @Test
    void productsAgreeWithCommonsMath() {
        Matrices.assertClose(Squares.times(A.getData(), B.getData()), A.multiply(B), 1e-13);
        Matrices.assertClose(
                Squares.sandwich(A.getData(), P.getData()), A.multiply(P).multiply(A.transpose()), 1e-12);
        assertThat(Squares.times(A.getData(), B.getRow(0))).containsExactly(A.operate(B.getRow(0)), within(1e-13));
        double[][] sum = Squares.copy(A.getData());
        Squares.addSquare(sum, B.getData());
        Squares.addOuter(sum, -3, A.getRow(0), B.getRow(1));
        Matrices.assertClose(
                sum,
                A.add(P).add(A.getRowVector(0).outerProduct(B.getRowVector(1)).scalarMultiply(-3)),
                1e-13);
        assertThat(Squares.largest(new double[][] {{1, -7}, {3, 2}})).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theSpectralRadiusIsThatOfTheQrAlgorithm(long seed) {
        RealMatrix matrix = Matrices.random(6, 6, seed);
        double expected = radius(matrix);
        assertThat(SpectralRadius.of(matrix.getData())).isCloseTo(expected, within(1e-7 * expected));
        assertThat(SpectralRadius.exceeds(matrix.getData(), 0.9999 * expected)).isTrue();
        assertThat(SpectralRadius.exceeds(matrix.getData(), 1.0001 * expected)).isFalse();
    }

    @Test
    void soIsThatOfADefectiveMatrix() {
        assertThat(SpectralRadius.of(new double[][] {{0, 5}, {0, 0}})).isZero();
        assertThat(SpectralRadius.of(new double[][] {{0.5, 9}, {0, 0.5}})).isCloseTo(0.5, within(1e-7));
        assertThat(SpectralRadius.exceeds(new double[][] {{1, 0}, {0, 1}}, 1)).isFalse();
    }

    @Test
    void theStationaryDistributionSolvesLyapunovsEquation() {
        RealMatrix transition = A.scalarMultiply(0.95 / radius(A));
        Stationary limit =
                Stationary.of(transition.getData(), B.getRow(0), P.getData()).orElseThrow();
        RealMatrix covariance = MatrixUtils.createRealMatrix(limit.covariance());
        Matrices.assertClose(
                limit.covariance(),
                transition.multiply(covariance).multiply(transition.transpose()).add(P),
                1e-9);
        assertThat(MatrixUtils.createRealIdentityMatrix(5).subtract(transition).operate(limit.mean()))
                .containsExactly(B.getRow(0), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.999999, true", "1, false", "-1, false", "1.5, false"})
    void itExistsOnlyInsideTheUnitCircle(double root, boolean exists) {
        double[][] transition = {{root}};
        assertThat(Stationary.isStable(transition)).isEqualTo(exists);
        assertThat(Stationary.of(transition, new double[1], new double[][] {{1}})
                        .isPresent())
                .isEqualTo(exists);
    }
}
