package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An equation's statistics against their textbook formulas, worked with Commons Math's matrices. */
class EquationStatisticsTest {
    private static final Span SAMPLE = Span.parse("1921..1941");
    private static final int T = 21;
    private static final String CONSUMPTION = "sample 1921..1941\nequation c\n regressors 1, p, p(-1)\n";
    private static final String INSTRUMENTS = " instruments 1, p(-1), g, x(-1), time\n";
    private static final Dataset KLEIN = Fixtures.klein();
    private static final RealVector C = column("c", 0);
    private static final RealVector ONE = MatrixUtils.createRealVector(Vectors.filled(T, 1));
    private static final RealMatrix X = columns(ONE, column("p", 0), column("p", 1));
    private static final RealMatrix Z = columns(
            ONE,
            column("p", 1),
            column("g", 0),
            column("x", 1),
            MatrixUtils.createRealVector(IntStream.range(0, T).asDoubleStream().toArray()));

    private static RealVector column(String name, int lag) {
        return MatrixUtils.createRealVector(KLEIN.get(name).values(SAMPLE.shifted(-lag)));
    }

    private static RealMatrix columns(RealVector... columns) {
        return MatrixUtils.createRealMatrix(
                        Arrays.stream(columns).map(RealVector::toArray).toArray(double[][]::new))
                .transpose();
    }

    private static RealMatrix inverseOfProducts(RealMatrix x) {
        return MatrixUtils.inverse(x.transpose().multiply(x));
    }

    private static RealMatrix projection(RealMatrix x) {
        return x.multiply(inverseOfProducts(x)).multiply(x.transpose());
    }

    private static RealVector residuals(RealVector y, RealMatrix x) {
        return y.subtract(projection(x).operate(y));
    }

    private static double squares(RealVector values) {
        return values.dotProduct(values);
    }

    private static EstimatedEquation estimate(String text) {
        return Fixtures.estimate(text, KLEIN).equations().get(0);
    }

    @Test
    void theFitAndTheInformationCriteria() {
        RealVector u = residuals(C, X);
        EstimatedEquation ours = estimate(CONSUMPTION);
        assertThat(ours.fit().durbinWatson())
                .isCloseTo(
                        squares(u.getSubVector(1, T - 1).subtract(u.getSubVector(0, T - 1))) / squares(u),
                        within(1e-9));
        assertThat(ours.fit().standardError()).isCloseTo(Math.sqrt(squares(u) / (T - 3)), within(1e-9));
        NormalDistribution errors = new NormalDistribution(0, Math.sqrt(squares(u) / T));
        double logLikelihood =
                Arrays.stream(u.toArray()).map(errors::logDensity).sum();
        assertThat(ResidualTests.of(ours).aic()).isCloseTo(6 - 2 * logLikelihood, within(1e-8));
        assertThat(ResidualTests.of(ours).bic()).isCloseTo(3 * Math.log(T) - 2 * logLikelihood, within(1e-8));
        assertThat(ResidualTests.of(estimate(CONSUMPTION + INSTRUMENTS)).aic()).isNaN();
    }

    @Test
    void neweyAndWestsSandwich() {
        RealVector u = residuals(C, X);
        RealMatrix omega = u.outerProduct(u);
        for (int s = 0; s < T; s++) {
            for (int t = 0; t < T; t++) {
                omega.multiplyEntry(s, t, Math.max(0, 1 - Math.abs(s - t) / 3.0));
            }
        }
        RealMatrix bread = inverseOfProducts(X).multiply(X.transpose());
        RealMatrix sandwich = bread.multiply(omega).multiply(bread.transpose());
        ResidualTests ours = ResidualTests.of(estimate(CONSUMPTION));
        assertThat(ours.hacLags()).isEqualTo(2);
        assertThat(ours.hacStandardErrors())
                .containsExactly(
                        IntStream.range(0, 3)
                                .mapToDouble(i -> Math.sqrt(sandwich.getEntry(i, i)))
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void breuschGodfreyAndJarqueBera() {
        RealVector u = residuals(C, X);
        RealVector lagged = MatrixUtils.createRealVector(new double[1]).append(u.getSubVector(0, T - 1));
        double serial =
                T * (1 - squares(residuals(u, columns(ONE, column("p", 0), column("p", 1), lagged))) / squares(u));
        RealVector standard = u.mapDivide(Math.sqrt(squares(u) / T));
        RealVector squared = standard.ebeMultiply(standard);
        double normality =
                T * (Math.pow(squared.dotProduct(standard) / T, 2) / 6 + Math.pow(squares(squared) / T - 3, 2) / 24);
        ResidualTests ours = ResidualTests.of(estimate(CONSUMPTION));
        assertThat(ours.breuschGodfrey()).isCloseTo(serial, within(1e-8));
        assertThat(ours.breuschGodfreyP())
                .isCloseTo(1 - new ChiSquaredDistribution(1).cumulativeProbability(serial), within(1e-9));
        assertThat(ours.jarqueBera()).isCloseTo(normality, within(1e-8));
        assertThat(ours.jarqueBeraP()).isCloseTo(Math.exp(-normality / 2), within(1e-9));
    }

    @Test
    void twoStageLeastSquaresWithSargansTestAndItsFirstStage() {
        RealMatrix fitted = projection(Z).multiply(X);
        RealVector alpha = inverseOfProducts(fitted).operate(fitted.preMultiply(C));
        RealVector u = C.subtract(X.operate(alpha));
        EstimatedEquation ours = estimate(CONSUMPTION + INSTRUMENTS);
        for (int i = 0; i < 3; i++) {
            assertThat(ours.estimates().get(i).value()).isCloseTo(alpha.getEntry(i), within(1e-7));
            assertThat(ours.estimates().get(i).standardError())
                    .isCloseTo(
                            Math.sqrt(squares(u)
                                    / (T - 3)
                                    * inverseOfProducts(fitted).getEntry(i, i)),
                            within(1e-7));
        }
        InstrumentTests tests = ours.instrumentTests().orElseThrow();
        double sargan = T * squares(projection(Z).operate(u)) / squares(u);
        assertThat(tests.overidentification()).isCloseTo(sargan, within(1e-7));
        assertThat(tests.overidentificationP()).isCloseTo(Math.exp(-sargan / 2), within(1e-9));
        double free = squares(residuals(column("p", 0), Z));
        double restricted = squares(residuals(column("p", 0), columns(ONE, column("p", 1))));
        assertThat(tests.weakest().orElseThrow().fStatistic())
                .isCloseTo((restricted - free) / 3 / (free / (T - 5)), within(1e-7));
        assertThat(ours.notes()).singleElement().asString().contains("weak for `p`");
        assertThat(ours.method()).isEqualTo("2SLS");
    }

    /** Salkever (1976): the dummies give the forecast errors, and their Wald statistic is that of Chow's forecast test. */
    @Test
    void dummiesGiveTheForecastsOfAHoldOutAndTheirErrors() {
        EstimatedModel estimated = Fixtures.estimate(CONSUMPTION, KLEIN);
        DummyRegression ours = new DummyRegression(
                estimated.equations().get(0).equation(),
                estimated.history(),
                Sample.of(Span.parse("1921..1937")),
                Span.parse("1938..1940").periods(),
                List.of(Period.parse("1941")),
                CancelSignal.NEVER);
        RealMatrix early = X.getSubMatrix(0, 16, 0, 2);
        RealVector alpha = inverseOfProducts(early).operate(early.preMultiply(C.getSubVector(0, 17)));
        double earlySquares = squares(residuals(C.getSubVector(0, 17), early));
        for (int i = 0; i < 4; i++) {
            RealVector row = X.getRowVector(17 + i);
            DummyRegression.Point point = ours.points().get(i);
            assertThat(point.error()).isCloseTo(C.getEntry(17 + i) - row.dotProduct(alpha), within(1e-7));
            assertThat(point.standardError())
                    .isCloseTo(
                            Math.sqrt(earlySquares
                                    / 14
                                    * (1
                                            + row.dotProduct(
                                                    inverseOfProducts(early).operate(row)))),
                            within(1e-7));
        }
        double allSquares = squares(residuals(C.getSubVector(0, 20), X.getSubMatrix(0, 19, 0, 2)));
        assertThat(ours.wald()).isCloseTo((allSquares - earlySquares) / (earlySquares / 14), within(1e-6));
    }

    @Test
    void recentVolatilityIsAWeightedMeanOfTheSquaredErrorsBeforeTheWindow() {
        RealVector u = residuals(C, X);
        double variance = squares(u) / T;
        double recent = Math.pow(0.8, 19) * variance
                + IntStream.range(0, 19)
                        .mapToDouble(t -> 0.2 * Math.pow(0.8, 18 - t) * Math.pow(u.getEntry(t), 2))
                        .sum();
        assertThat(RecentVolatility.before(
                                Period.parse("1940"), Fixtures.estimate(CONSUMPTION + "volatility 0.8", KLEIN))
                        .scales())
                .containsExactly(new double[] {Math.sqrt(recent / variance)}, within(1e-9));
    }

    @Test
    void aShortOverlapGivesOnlyTheCorrelationOfTwoErrors() {
        EstimatedModel estimated =
                Fixtures.estimate(CONSUMPTION + "equation i\n regressors 1\n sample 1935..1941", KLEIN);
        RealVector u = residuals(C, X);
        RealVector late = MatrixUtils.createRealVector(
                Vectors.demeaned(column("i", 0).getSubVector(14, 7).toArray()));
        assertThat(estimated.errorCovariance().get(0, 0)).isCloseTo(squares(u) / T, within(1e-8));
        assertThat(estimated.errorCovariance().correlation(0, 1))
                .isCloseTo(u.getSubVector(14, 7).cosine(late), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "regressors 1, p, g, p + g|`p + g` is an exact combination of `p` and `g`",
                "regressors 1, p, g;instruments 1, g, 2*g|too few instruments: 2 for 3 coefficients, not counting `2*g`",
                "regressors 1, p, g;sample 1921..1923|3 coefficients but only 3 observations",
                "regressors 1, p(-3);sample 1921..1941|cannot be evaluated over its sample, 1921..1941",
                "regressors 1, log(i)|log of a negative number"
            })
    void anEquationThatCannotBeEstimatedSaysWhy(String clauses, String reason) {
        assertThatThrownBy(() -> estimate("equation c\n " + clauses.replace(";", "\n ")))
                .hasMessageContaining(reason);
    }
}
