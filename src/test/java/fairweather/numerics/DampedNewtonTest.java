package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DampedNewtonTest {
    private static DampedNewton.Outcome solve(DampedNewton.Residuals residuals, double... start) {
        return new DampedNewton(residuals, Vectors.filled(start.length, 1), new boolean[start.length]).solveFrom(start);
    }

    /** The circle x² + y² = 25 meets xy = 12 at (4, 3), where the Jacobian is [8 6; 3 4]. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void itFindsTheRootAndTheInverseJacobianWhateverAnEquationsUnits(double units) {
        DampedNewton.Solved solved = (DampedNewton.Solved) solve(
                x -> new double[] {x[0] * x[0] + x[1] * x[1] - 25, units * (x[0] * x[1] - 12)}, 9, 1);
        double[][] inverse = solved.inverseJacobian();
        assertThat(solved.solution()).containsExactly(new double[] {4, 3}, within(1e-12));
        assertThat(new double[] {inverse[0][0], units * inverse[0][1], inverse[1][0], units * inverse[1][1]})
                .containsExactly(new double[] {4 / 14.0, -6 / 14.0, -3 / 14.0, 8 / 14.0}, within(1e-5));
    }

    @Test
    void dampingSavesItWhereFullStepsWouldRunAwayOrLeaveTheDomain() {
        assertThat(((DampedNewton.Solved) solve(x -> new double[] {Math.atan(x[0] - 1)}, 30)).solution())
                .containsExactly(new double[] {1}, within(1e-12));
        assertThat(((DampedNewton.Solved) solve(x -> new double[] {Math.log(x[0])}, 50)).solution())
                .containsExactly(new double[] {1}, within(1e-12));
    }

    @Test
    void atTheEdgeOfTheDomainItDifferencesTheOtherWay() {
        assertThat(((DampedNewton.Solved) solve(x -> new double[] {x[0] > 2 ? Double.NaN : x[0] - 1}, 2)).solution())
                .containsExactly(new double[] {1}, within(1e-12));
    }

    @Test
    void eachFailureIsToldApart() {
        assertThat(solve(x -> new double[] {Math.log(x[0])}, -1)).isEqualTo(new DampedNewton.Undefined());
        assertThat(solve(x -> new double[] {x[0] + x[1] - 1, 2 * x[0] + 2 * x[1]}, 0, 0))
                .isEqualTo(new DampedNewton.Singular());
        assertThat(solve(x -> new double[] {x[0] - 1, x[1] * x[1] + 1, x[2] - 1}, 1, 3, 1))
                .isEqualTo(new DampedNewton.Diverged(1));
    }

    /** Scaled by its own slope it would look sound, but g(x) − x is flat beside x itself. */
    @Test
    void aFixedPointWithASlopeOfNearlyOneIsSingular() {
        DampedNewton.Residuals flat = x -> new double[] {1e-10 * (x[0] - 5)};
        assertThat(new DampedNewton(flat, new double[] {1}, new boolean[] {true}).solveFrom(new double[] {1}))
                .isEqualTo(new DampedNewton.Singular());
        assertThat(solve(flat, 1)).isInstanceOf(DampedNewton.Solved.class);
    }
}
