package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinQrTest {
    private static final RealMatrix X = Matrices.random(12, 4, 1);
    private static final double[] Y = Matrices.random(12, 1, 2).getColumn(0);
    private static final RealMatrix PSEUDO_INVERSE =
            new SingularValueDecomposition(X).getSolver().getInverse();

    @Test
    void itAgreesWithTheSingularValueDecomposition() {
        ThinQr qr = ThinQr.of(X.transpose().getData());
        double[] fitted = X.operate(PSEUDO_INVERSE.operate(Y));
        assertThat(qr.rank()).isEqualTo(4);
        assertThat(qr.solve(Y)).containsExactly(PSEUDO_INVERSE.operate(Y), within(1e-13));
        assertThat(qr.combine(qr.project(Y), 12)).containsExactly(fitted, within(1e-13));
        assertThat(qr.residuals(Y))
                .containsExactly(
                        new ArrayRealVector(Y)
                                .subtract(new ArrayRealVector(fitted))
                                .toArray(),
                        within(1e-13));
        assertThat(qr.logDeterminant())
                .isCloseTo(Math.log(new LUDecomposition(X.transpose().multiply(X)).getDeterminant()), within(1e-12));
        Matrices.assertClose(qr.pseudoInverse(12), PSEUDO_INVERSE, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void aRedundantColumnIsNamedAndGetsNoWeightWhateverItsUnits(double units) {
        double[] combination = X.operate(new double[] {units, -2 * units, 0, 0});
        ThinQr qr = ThinQr.of(new double[][] {
            X.getColumn(0),
            X.getColumn(1),
            combination,
            new double[12],
            X.getColumn(2),
            X.scalarMultiply(units).getColumn(3)
        });
        double[] expected = PSEUDO_INVERSE.operate(Y);
        assertThat(qr.redundantColumns()).containsExactly(2, 3);
        assertThat(Arrays.copyOf(qr.solve(Y), 5))
                .containsExactly(new double[] {expected[0], expected[1], 0, 0, expected[2]}, within(1e-12));
    }

    /** Läuchli's matrix, on which Gram-Schmidt in one pass loses orthogonality altogether. */
    @Test
    void nearlyParallelColumnsKeepTheirDigits() {
        double e = 1e-8;
        ThinQr qr = ThinQr.of(new double[][] {{1, e, 0, 0}, {1, 0, e, 0}, {1, 0, 0, e}});
        assertThat(qr.solve(new double[] {6, e, 2 * e, 3 * e})).containsExactly(new double[] {1, 2, 3}, within(1e-7));
    }
}
