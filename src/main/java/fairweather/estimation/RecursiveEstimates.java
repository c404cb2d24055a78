package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * An equation estimated on ever more of its sample, by least squares or 2SLS with equal weights.
 *
 * @param paths one for each coefficient that is free
 * @param cusum Brown, Durbin and Evans' (1975) running sum of the recursive residuals, in their standard deviations
 * @param bound its 5% line
 */
@API(status = INTERNAL)
public record RecursiveEstimates(List<Path> paths, Series cusum, Series bound) {

    private static final double FIVE_PERCENT_LINE = 0.948;

    /** By the last period of each sample. */
    public record Path(Estimate whole, Series values, Series standardErrors) {}

    /** Empty under a prior, or if the sample is too short. */
    public static Optional<RecursiveEstimates> of(
            EstimatedModel estimated, EstimatedEquation equation, CancelSignal cancel) {
        Refits refits = Refits.of(equation, estimated.history().evaluator(), cancel);
        int size = refits.size;
        int first = refits.fewest() - 1;
        if (equation.isShrunk() || first == 0 || size - first < 3) {
            return Optional.empty();
        }
        double[][] values = Stream.generate(() -> Vectors.filled(size, Double.NaN))
                .limit(refits.free.length)
                .toArray(double[][]::new);
        double[][] spreads = Squares.copy(values);
        double[] surprises = Vectors.filled(size, Double.NaN);
        for (int count = first; count <= size; count++) {
            Refits.Fit fit = refits.fit(Refits.rows(0, count));
            if (Double.isNaN(fit.minimand())) {
                continue;
            }
            double[][] influence = fit.slopes().pseudoInverse(count);
            for (int j = 0; j < values.length && count > first; j++) {
                spreads[j][count - 1] = Math.sqrt(Vectors.sumOfSquares(influence[j])
                        * fit.squares()
                        / (count - fit.slopes().rank()));
                values[j][count - 1] = spreads[j][count - 1] > 0 ? fit.alpha()[refits.free[j]] : Double.NaN;
            }
            if (count < size) {
                surprises[count] = surprise(refits, fit, influence, count);
            }
        }
        Sample sample = equation.sample();
        List<Path> paths = IntStream.range(0, values.length)
                .mapToObj(j -> new Path(
                        equation.estimates().stream()
                                .filter(one -> one.coefficient().index() == refits.free[j])
                                .findFirst()
                                .orElseThrow(),
                        Series.of(sample, values[j]),
                        Series.of(sample, spreads[j])))
                .toList();
        return Optional.of(cumulated(paths, surprises, sample));
    }

    /** The next period's error, over its standard deviation in units of σ; NaN if a new dummy fits it exactly. */
    private static double surprise(Refits refits, Refits.Fit fit, double[][] influence, int period) {
        double[][] slopes = refits.errors.slopes(fit.alpha(), refits.free);
        double[] leverage = new double[period];
        for (int j = 0; j < slopes.length; j++) {
            if (slopes[j][period] != 0 && fit.slopes().redundantColumns().contains(j)) {
                return Double.NaN;
            }
            Vectors.addScaled(leverage, slopes[j][period], influence[j]);
        }
        return refits.errors.errors(fit.alpha())[period] / Math.sqrt(1 + Vectors.sumOfSquares(leverage));
    }

    private static RecursiveEstimates cumulated(List<Path> paths, double[] surprises, Sample sample) {
        double[] known = Arrays.stream(surprises).filter(Double::isFinite).toArray();
        double deviation = Math.sqrt(Vectors.sumOfSquares(Vectors.demeaned(known)) / (known.length - 1));
        double[] sums = Vectors.filled(surprises.length, Double.NaN);
        double[] bounds = sums.clone();
        double sum = 0;
        int count = 0;
        for (int t = 0; t < sums.length; t++) {
            if (Double.isFinite(surprises[t])) {
                sum += surprises[t] / deviation;
                count++;
                sums[t] = sum;
                bounds[t] = FIVE_PERCENT_LINE * (known.length + 2.0 * count) / Math.sqrt(known.length);
            }
        }
        return new RecursiveEstimates(paths, Series.of(sample, sums), Series.of(sample, bounds));
    }

    /** Where the sum first crosses its line. */
    public Optional<Period> firstCrossing() {
        return cusum.span().periods().stream()
                .filter(period -> Math.abs(cusum.get(period)) > bound.get(period))
                .findFirst();
    }
}
