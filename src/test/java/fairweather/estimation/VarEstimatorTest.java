package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

/** The Minnesota posterior against the normal-inverse-Wishart formulas, worked with Commons Math's matrices. */
class VarEstimatorTest {
    private static final Span SAMPLE = Span.parse("1990Q1..1999Q4");
    private static final int T = 40;
    private static final String TEXT = "sample 1990Q1..1999Q4\nvar tb3ms, unrate\n lags 2\n";
    private static final List<String> ITEMS = List.of("tb3ms", "unrate");

    private final RealMatrix y = MatrixUtils.createRealMatrix(T, 2);
    private final RealMatrix x = MatrixUtils.createRealMatrix(T, 5);
    private final RealMatrix priorMean = MatrixUtils.createRealMatrix(5, 2);
    private final double[] psi = new double[2];

    VarEstimatorTest() {
        x.setColumn(0, Vectors.filled(T, 1));
        for (int item = 0; item < 2; item++) {
            Series series = Fixtures.us().get(ITEMS.get(item));
            y.setColumn(item, series.values(SAMPLE));
            x.setColumn(1 + item, series.values(SAMPLE.shifted(-1)));
            x.setColumn(3 + item, series.values(SAMPLE.shifted(-2)));
            OLSMultipleLinearRegression own = new OLSMultipleLinearRegression();
            own.newSampleData(y.getColumn(item), x.getColumnMatrix(1 + item).getData());
            priorMean.setEntry(1 + item, item, Math.min(1, own.estimateRegressionParameters()[1]));
            psi[item] = own.estimateErrorVariance();
        }
    }

    private RealMatrix omega(double tightness) {
        double squared = tightness * tightness;
        return MatrixUtils.createRealDiagonalMatrix(
                new double[] {1e6, squared / psi[0], squared / psi[1], squared / (4 * psi[0]), squared / (4 * psi[1])});
    }

    private static EstimatedVar estimate(String text) {
        EstimatedModel estimated = Fixtures.estimate(text, Fixtures.us());
        return VarEstimator.estimate(
                estimated.model().vars().get(0), estimated.model(), estimated.history(), CancelSignal.NEVER);
    }

    @Test
    void thePosteriorAndTheMarginalLikelihood() {
        RealMatrix precision = MatrixUtils.inverse(omega(0.3));
        RealMatrix shape = MatrixUtils.inverse(x.transpose().multiply(x).add(precision));
        RealMatrix b = shape.multiply(x.transpose().multiply(y).add(precision.multiply(priorMean)));
        RealMatrix u = y.subtract(x.multiply(b));
        RealMatrix s = MatrixUtils.createRealDiagonalMatrix(psi)
                .add(u.transpose().multiply(u))
                .add(b.subtract(priorMean).transpose().multiply(precision).multiply(b.subtract(priorMean)));
        EstimatedVar ours = estimate(TEXT + " tightness 0.3");
        for (int item = 0; item < 2; item++) {
            for (int term = 0; term < 5; term++) {
                Estimate estimate = ours.equations().get(item).estimates().get(term);
                assertThat(estimate.value()).isCloseTo(b.getEntry(term, item), within(1e-8));
                assertThat(estimate.standardError())
                        .isCloseTo(
                                Math.sqrt(s.getEntry(item, item) / (T + 1) * shape.getEntry(term, term)), within(1e-8));
            }
        }
        assertThat(Fixtures.estimate(TEXT + " tightness 0.3", Fixtures.us())
                        .errorCovariance()
                        .get(0, 1))
                .isCloseTo(s.getEntry(0, 1) / (T + 1), within(1e-10));
        assertThat(ours.equations().get(0).fit().coefficients())
                .isEqualTo(Math.round(x.multiply(shape).multiply(x.transpose()).getTrace()));
        // Giannone, Lenza and Primiceri (2015), equation (A.13), with n = 2 and d = 4.
        double likelihood = -T * Math.log(Math.PI)
                + logGammaOfOrderTwo((T + 4) / 2.0)
                - logGammaOfOrderTwo(2)
                - logDeterminant(omega(0.3))
                + logDeterminant(shape)
                + 2 * Math.log(psi[0] * psi[1])
                - (T + 4) / 2.0 * logDeterminant(s);
        assertThat(ours.logMarginalLikelihood()).isCloseTo(likelihood, within(1e-6));
    }

    private static double logGammaOfOrderTwo(double value) {
        return Math.log(Math.PI) / 2 + Gamma.logGamma(value) + Gamma.logGamma(value - 0.5);
    }

    private static double logDeterminant(RealMatrix matrix) {
        return Math.log(new LUDecomposition(matrix).getDeterminant());
    }

    @Test
    void theChosenTightnessIsThePeakOfTheLikelihood() {
        EstimatedVar chosen = estimate(TEXT);
        for (double factor : new double[] {0.1, 0.999, 1.001, 2}) {
            assertThat(estimate(TEXT + " tightness " + factor * chosen.tightness())
                            .logMarginalLikelihood())
                    .isLessThan(chosen.logMarginalLikelihood());
        }
    }

    @Test
    void withNoPriorItIsLeastSquares() {
        RealMatrix shape = MatrixUtils.inverse(x.transpose().multiply(x));
        EstimatedVar ours = estimate(TEXT + " prior none");
        assertThat(ours.equations().get(1).estimates().stream()
                        .mapToDouble(Estimate::value)
                        .toArray())
                .containsExactly(shape.operate(x.preMultiply(y.getColumn(1))), within(1e-8));
        assertThat(ours.shape().get(1, 2)).isCloseTo(shape.getEntry(1, 2), within(1e-8));
    }

    @Test
    void aTermThatIsAlwaysZeroIsDroppedWithOneNote() {
        EstimatedVar ours = estimate(TEXT + " regressors during(2005Q1)");
        assertThat(ours.equations()).allMatch(equation -> equation.estimates().size() == 5);
        assertThat(ours.equations())
                .flatMap(EstimatedEquation::notes)
                .singleElement()
                .asString()
                .contains("zero throughout");
    }
}
