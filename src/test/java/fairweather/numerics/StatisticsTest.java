package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @Test
    void tailsAgreeWithTheirClosedForms() {
        // Student's t with one degree of freedom is Cauchy, and χ² with two is exponential.
        assertThat(Tails.twoSidedT(-3, 1)).isCloseTo(1 - 2 * Math.atan(3) / Math.PI, within(1e-14));
        assertThat(Tails.chiSquared(5, 2)).isCloseTo(Math.exp(-2.5), within(1e-14));
        assertThat(Tails.f(3, 2, 10)).isCloseTo(Math.pow(1 + 2 * 3 / 10.0, -5), within(1e-14));
        assertThat(Tails.f(-1, 2, 10)).isEqualTo(1);
        assertThat(new double[] {Tails.chiSquared(Double.NaN, 2), Tails.twoSidedT(Double.NaN, 2)})
                .containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 7, 8, 13})
    void sumsAndQuantilesAgreeWithCommonsMath(int length) {
        RealMatrix pair = Matrices.random(2, length, length);
        double[] values = pair.getRow(0);
        assertThat(Vectors.dot(values, pair.getRow(1)))
                .isCloseTo(pair.getRowVector(0).dotProduct(pair.getRowVector(1)), within(1e-14));
        assertThat(Vectors.sumOfSquares(Vectors.demeaned(values)) / length)
                .isCloseTo(StatUtils.populationVariance(values), within(1e-14));
        double[] product = values.clone();
        Vectors.multiply(product, pair.getRow(1));
        assertThat(product)
                .containsExactly(
                        pair.getRowVector(0).ebeMultiply(pair.getRowVector(1)).toArray());
        Arrays.sort(values);
        for (double level : new double[] {0.05, 0.5, 0.77, 1}) {
            assertThat(Vectors.quantileOfSorted(values, level))
                    .isCloseTo(
                            new Percentile()
                                    .withEstimationType(Percentile.EstimationType.R_7)
                                    .evaluate(values, 100 * level),
                            within(1e-14));
        }
    }

    @Test
    void missingValuesAreNoticedOrPassedOver() {
        assertThat(Vectors.rootMeanSquare(new double[] {1, Double.NaN, -7})).isEqualTo(5);
        assertThat(Vectors.rootMeanSquare(new double[] {Double.NaN})).isNaN();
        assertThat(Vectors.quantileOfSorted(new double[0], 0.5)).isNaN();
        assertThat(Vectors.filled(2, Double.NaN)).containsOnly(Double.NaN);
        assertThat(Vectors.allFinite(new double[] {1, Double.POSITIVE_INFINITY}))
                .isFalse();
    }
}
