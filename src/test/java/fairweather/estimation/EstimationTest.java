package fairweather.estimation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimationTest {
    private static double[] estimates(EstimatedModel estimated) {
        return estimated.equations().get(0).estimates().stream()
                .mapToDouble(Estimate::value)
                .toArray();
    }

    @Test
    void leastSquaresAgreesWithCommonsMath() {
        Dataset data = Fixtures.klein();
        Span sample = Span.parse("1921..1941");
        var other = new org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression();
        other.newSampleData(
                data.get("c").values(sample),
                sample.periods().stream()
                        .map(year -> new double[] {
                            data.get("p").get(year), data.get("wp").get(year.plus(-1))
                        })
                        .toArray(double[][]::new));
        EstimatedEquation ours = Fixtures.estimate(
                        "sample 1921..1941\nequation c = a + b*p + d*wp(-1)\n coefficients a, b, d", data)
                .equations()
                .get(0);
        assertThat(ours.estimates().stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(other.estimateRegressionParameters(), within(1e-10));
        assertThat(ours.estimates().stream()
                        .mapToDouble(Estimate::standardError)
                        .toArray())
                .containsExactly(other.estimateRegressionParametersStandardErrors(), within(1e-10));
        assertThat(ours.fit().rSquared()).isCloseTo(other.calculateRSquared(), within(1e-12));
    }

    @Test
    void aNonlinearFormGivesTheLinearOnesMinimum() {
        double[] linear = estimates(Fixtures.estimate(
                "sample 1921..1941\nequation c = a + b*x + d*c(-1)\n coefficients a, b, d", Fixtures.klein()));
        double[] nonlinear = estimates(Fixtures.estimate(
                "sample 1921..1941\nequation c = c(-1) + speed*(exp(a) + b*x - c(-1))\n coefficients speed, a, b",
                Fixtures.klein()));
        double speed = 1 - linear[2];
        assertThat(nonlinear)
                .containsExactly(new double[] {speed, Math.log(linear[0] / speed), linear[1] / speed}, within(1e-7));
    }

    @Test
    void autoregressiveErrorsEqualTheirWrittenOutForm() {
        String head = "sample 1960Q1..1989Q4\nequation unrate: unrate = a + b*tb3ms";
        String carried = IntStream.rangeClosed(1, 3)
                .mapToObj(k -> " + r%s*(unrate(-%s) - a - b*tb3ms(-%s))".formatted(k, k, k))
                .collect(joining());
        assertThat(estimates(Fixtures.estimate(head + "\n coefficients a, b\n ar 3", Fixtures.us())))
                .containsExactly(
                        estimates(
                                Fixtures.estimate(head + carried + "\n coefficients a, b, r1, r2, r3", Fixtures.us())),
                        within(1e-6));
    }

    @Test
    void leavingAPeriodOutEqualsGivingItADummy() {
        double[] gapped = estimates(Fixtures.estimate(
                "sample 1921..1931, 1933..1941\nequation c = a + b*x\n coefficients a, b", Fixtures.klein()));
        double[] dummied = estimates(Fixtures.estimate(
                "sample 1921..1941\nequation c = a + b*x + d*during(1932)\n coefficients a, b, d", Fixtures.klein()));
        assertThat(gapped).containsExactly(Arrays.copyOf(dummied, 2), within(1e-10));
    }

    /** With a prior this loose, the posterior is least squares, but that its variance divides by T + 1. */
    @Test
    void aVarsStandardErrorsTendToThoseOfLeastSquares() {
        String sample = "sample 1960Q1..2019Q4\n";
        EstimatedEquation loose = Fixtures.estimate(sample + "var unrate\n lags 1\n tightness 5", Fixtures.us())
                .equations()
                .get(0);
        EstimatedEquation plain = Fixtures.estimate(
                        sample + "equation unrate\n regressors 1, unrate(-1)", Fixtures.us())
                .equations()
                .get(0);
        for (int i = 0; i < 2; i++) {
            // The prior's scale adds one period's squared error to the 238 degrees of freedom.
            assertThat(loose.estimates().get(i).standardError()
                            / plain.estimates().get(i).standardError())
                    .isCloseTo(Math.sqrt(239 / 241.0), within(1e-5));
        }
    }

    @Test
    void aLaterDummyIsDroppedWithANote() {
        EstimatedModel estimated = Fixtures.estimate(
                "sample 1921..1935\nequation c = a + b*x + d*during(1940)\n coefficients a, b, d", Fixtures.klein());
        assertThat(estimates(estimated)).hasSize(2);
        assertThat(estimated.notes()).singleElement().asString().contains("`during(1940)` is zero throughout");
    }

    /** With the same regressors, cov(α̂ᵢ, α̂ⱼ) is σᵢⱼ(X′X)⁻¹, so the correlation of like coefficients is that of the errors. */
    @Test
    void coefficientsAreCorrelatedAcrossEquations() {
        EstimatedModel estimated = Fixtures.estimate(
                "sample 1921..1941\nequation c = a + b*g\n coefficients a, b\nequation i = a + b*g\n coefficients a, b",
                Fixtures.klein());
        assertThat(estimated.coefficientCovariance().correlation(1, 3))
                .isGreaterThan(0.3)
                .isCloseTo(estimated.errorCovariance().correlation(0, 1), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"g, LOG", "i, LEVEL", "7, FIXED", "time, FIXED", "during(1930), FIXED"})
    void exogenousSeriesGetTheTreatmentThatSuitsThem(String series, Treatment expected) {
        EstimatedModel estimated = Fixtures.estimate(
                "sample 1925..1941\nseries z = " + series + "\nequation c = a*z\n coefficients a", Fixtures.klein());
        assertThat(ExogenousEquation.estimate(estimated, "z", 4).treatment()).isEqualTo(expected);
    }
}
