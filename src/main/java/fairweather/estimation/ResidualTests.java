package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Tails;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What an equation's residuals say of its standard errors and its specification. A lag that falls in a gap of the
 * sample, or before it, counts as zero.
 *
 * @param hacLags those of the Newey-West (1987) errors, ⌊4(T/100)^(2/9)⌋
 * @param hacStandardErrors in the order of the estimates, with Bartlett weights and no correction for degrees of freedom
 * @param serialOrder the lags that the Breusch-Godfrey test takes: the periods in a year
 * @param breuschGodfrey T·R² of the residuals on the regressors, or their first-stage fits, and on their own lags
 * @param aic 2k − 2 log L; NaN under 2SLS or a prior, neither of which maximises the likelihood
 * @param bic k log T − 2 log L
 */
@API(status = INTERNAL)
public record ResidualTests(
        int hacLags,
        double[] hacStandardErrors,
        int serialOrder,
        double breuschGodfrey,
        double jarqueBera,
        double aic,
        double bic) {
    public static ResidualTests of(EstimatedEquation equation) {
        Span span = equation.sample().hull();
        double[] residuals = zeroIfMissing(equation.residuals().values(span));
        FitStatistics fit = equation.fit();
        int count = fit.observations();
        int lags = (int) (4 * Math.pow(count / 100.0, 2.0 / 9));
        int order = span.frequency().periodsPerYear();
        List<double[]> influence = equation.estimates().stream()
                .map(estimate -> equation.influence(estimate.coefficient().index(), span))
                .toList();
        double deviance = equation.instrumentTests().isPresent() || equation.isShrunk() || equation.isInSystem()
                ? Double.NaN
                : count * (1 + Math.log(2 * Math.PI * fit.sumOfSquares() / count));
        return new ResidualTests(
                lags,
                influence.stream()
                        .mapToDouble(row -> equation.isInSystem() ? Double.NaN : neweyWest(row, residuals, lags))
                        .toArray(),
                order,
                count - (equation.isShrunk() ? influence.size() : fit.coefficients()) > order
                        ? breuschGodfrey(equation, influence, order)
                        : Double.NaN,
                jarqueBera(equation.residuals().values(equation.sample(), 0)),
                deviance + 2 * fit.coefficients(),
                deviance + Math.log(count) * fit.coefficients());
    }

    private static double[] zeroIfMissing(double[] values) {
        return Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private static double neweyWest(double[] influence, double[] residuals, int lags) {
        double variance = 0;
        for (int lag = 0; lag <= lags; lag++) {
            for (int t = lag; t < residuals.length; t++) {
                variance += (lag == 0 ? 1 : 2 * (1 - lag / (lags + 1.0)))
                        * influence[t]
                        * residuals[t]
                        * influence[t - lag]
                        * residuals[t - lag];
            }
        }
        return Math.sqrt(variance);
    }

    /** The rows of A = (G′DG)⁻¹G′D span the same space as the regressors, or as their fits. */
    private static double breuschGodfrey(EstimatedEquation equation, List<double[]> influence, int order) {
        Sample sample = equation.sample();
        Series own = equation.residuals();
        double[][] regressors = influence.stream()
                .map(row -> Series.of(own.span().first(), row).values(sample, 0))
                .toArray(double[][]::new);
        Stream<double[]> lagged =
                IntStream.rangeClosed(1, order).mapToObj(lag -> zeroIfMissing(own.values(sample, lag)));
        ThinQr auxiliary =
                ThinQr.of(Stream.concat(Arrays.stream(regressors), lagged).toArray(double[][]::new));
        // Under a prior or in a system the regressors explain some of the residuals, which is no sign of serial
        // correlation.
        double[] rest = equation.isShrunk() || equation.isInSystem()
                ? ThinQr.of(regressors).residuals(own.values(sample, 0))
                : own.values(sample, 0);
        return sample.size() * Vectors.sumOfSquares(auxiliary.project(rest)) / Vectors.sumOfSquares(rest);
    }

    private static double jarqueBera(double[] residuals) {
        double[] centred = Vectors.demeaned(residuals);
        IntToDoubleFunction moment = power -> Arrays.stream(centred)
                .map(value -> Math.pow(value, power))
                .average()
                .orElseThrow();
        double skewness = moment.applyAsDouble(3) / Math.pow(moment.applyAsDouble(2), 1.5);
        double excess = moment.applyAsDouble(4) / Math.pow(moment.applyAsDouble(2), 2) - 3;
        return residuals.length / 6.0 * (skewness * skewness + excess * excess / 4);
    }

    public double breuschGodfreyP() {
        return Tails.chiSquared(breuschGodfrey, serialOrder);
    }

    public double jarqueBeraP() {
        return Tails.chiSquared(jarqueBera, 2);
    }
}
