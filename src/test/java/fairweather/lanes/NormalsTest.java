package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

/** Each bound is four standard errors, or has about that false-alarm rate. */
class NormalsTest {
    private static final int TRIALS = 200_000;

    @Test
    void drawsAreNormalAndIndependentWithinAndAcrossTrials() {
        Rows rows = new Rows(Normals.rowsFor(4), TRIALS);
        Normals.fill(rows, 0, 4, LongStream.range(0, TRIALS).map(Normals::mix).toArray());
        double[][] draws = new double[4][TRIALS];
        IntStream.range(0, 4).forEach(row -> rows.read(row, TRIALS, draws[row], 0));
        double bound = 4 / Math.sqrt(TRIALS);
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        for (int i = 0; i < 4; i++) {
            assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), draws[i]))
                    .isLessThan(2.3 / Math.sqrt(TRIALS));
            double tail = 0.0026998 * TRIALS;
            assertThat((double)
                            Arrays.stream(draws[i]).filter(z -> Math.abs(z) > 3).count())
                    .isCloseTo(tail, within(4 * Math.sqrt(tail)));
            assertThat(pearson.correlation(
                            Arrays.copyOf(draws[i], TRIALS - 1), Arrays.copyOfRange(draws[i], 1, TRIALS)))
                    .isCloseTo(0, within(bound));
            for (int j = 0; j < i; j++) {
                assertThat(pearson.correlation(draws[i], draws[j])).isCloseTo(0, within(bound));
                assertThat(pearson.correlation(squares(draws[i]), squares(draws[j])))
                        .isCloseTo(0, within(bound));
            }
        }
    }

    private static double[] squares(double[] values) {
        return Arrays.stream(values).map(z -> z * z).toArray();
    }
}
