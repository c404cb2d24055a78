package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    /** Commons Math works these out to 40 digits, so the comparison is with the true value. */
    private static final DfpField EXACT = new DfpField(40);

    private static double ulps(double ours, Dfp exact) {
        return Math.abs(
                EXACT.newDfp(new BigDecimal(ours).round(new MathContext(40)).toString())
                        .subtract(exact)
                        .divide(exact(Math.ulp(ours)))
                        .toDouble());
    }

    private static Dfp exact(double value) {
        return EXACT.newDfp(new BigDecimal(value).round(new MathContext(40)).toString());
    }

    @Test
    void bothAreWithinTwoUlpOfTheTrueValue() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            double x = random.nextDouble(-700, 700) * Math.pow(0.1, i % 5);
            assertThat(ulps(Elementary.exp(x), DfpMath.exp(exact(x))))
                    .as("exp(%s)", x)
                    .isLessThan(2);
            double y = Math.exp(x);
            assertThat(ulps(Elementary.log(y), DfpMath.log(exact(y))))
                    .as("log(%s)", y)
                    .isLessThan(2);
        }
    }

    /** Those are within one ulp themselves. */
    @Test
    void bothAreWithinOneUlpOfTheStrictFunctionsOverTheWholeRange() {
        Random random = new Random(2);
        double worst = 0;
        for (int i = 0; i < 2_000_000; i++) {
            double x = random.nextDouble(-745, 709.7) * Math.pow(0.1, i % 7);
            worst = Math.max(worst, Math.abs(Elementary.exp(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)));
            double y = StrictMath.exp(x);
            worst = Math.max(worst, Math.abs(Elementary.log(y) - StrictMath.log(y)) / Math.ulp(StrictMath.log(y)));
        }
        assertThat(worst).isLessThanOrEqualTo(1);
    }

    @Test
    void specialValuesAreThoseOfTheJdk() {
        for (double x : new double[] {
            0,
            -0.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            Double.MAX_VALUE,
            -Double.MAX_VALUE
        }) {
            assertThat(Double.valueOf(Elementary.exp(x))).as("exp(%s)", x).isEqualTo(Double.valueOf(StrictMath.exp(x)));
            assertThat(Double.valueOf(Elementary.log(x))).as("log(%s)", x).isEqualTo(Double.valueOf(StrictMath.log(x)));
        }
        assertThat(Elementary.log(1)).isZero();
        assertThat(Elementary.exp(709.79)).isInfinite();
        assertThat(Elementary.exp(-745.2)).isZero();
    }
}
