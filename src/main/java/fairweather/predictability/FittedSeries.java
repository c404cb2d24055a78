package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Stationary;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** An autoregression fitted to some series, its P, and bootstrap replicates of that. It is immutable. */
final class FittedSeries {
    private final double[][] series;
    private final Fitting fitting;
    private final Measure measure;
    private final LagRegression regression;
    private final VectorAutoregression estimate;
    private final VectorAutoregression corrected;

    /** The name is what messages call the first series. */
    FittedSeries(String name, double[][] levels, Fitting fitting, Measure measure) {
        int regressors = fitting.longest() * levels.length;
        int needed =
                fitting.longest() + regressors + fitting.deterministic() + levels.length + (fitting.unitRoot() ? 1 : 0);
        if (regressors > Fitting.MOST_REGRESSORS) {
            throw new BadInputException("%s series with %s each come to more than the limit of %s lags in all"
                    .formatted(levels.length, Wording.count(fitting.longest(), "lag"), Fitting.MOST_REGRESSORS));
        }
        if (levels[0].length < needed) {
            throw new BadInputException(
                    "the sample of %s is too short for %s: it has %s, and needs %s; lengthen it, or use fewer lags"
                            .formatted(
                                    Wording.quote(name),
                                    Wording.count(fitting.longest(), "lag"),
                                    Wording.count(levels[0].length, "period"),
                                    needed));
        }
        this.series = Arrays.stream(levels).map(one -> prepared(one, fitting)).toArray(double[][]::new);
        this.fitting = fitting;
        this.measure = measure;
        this.regression = LagRegression.of(series, fitting);
        if (regression.isDegenerate()) {
            throw new BadInputException(Wording.quote(name) + " has no forecast error to measure: it"
                    + (levels.length > 1
                            ? ", or a series beside it, follows exactly from a trend, its own past or the others"
                            : " follows exactly from a trend or its own past"));
        }
        this.estimate = regression.process();
        this.corrected = corrected(estimate);
    }

    /** Filtered as asked, less its deterministic part, and in units of its own spread. Those last two change no result. */
    private static double[] prepared(double[] levels, Fitting fitting) {
        double[] cycle = fitting.hp().isPresent()
                ? HodrickPrescott.cycle(levels, fitting.hp().getAsDouble())
                : levels;
        double[] values = fitting.unitRoot()
                ? IntStream.range(1, cycle.length)
                        .mapToDouble(t -> cycle[t] - cycle[t - 1])
                        .toArray()
                : cycle;
        double[][] terms = {
            Vectors.filled(values.length, 1),
            IntStream.range(0, values.length).asDoubleStream().toArray()
        };
        double[] rest = ThinQr.of(Arrays.copyOf(terms, fitting.deterministic())).residuals(values);
        double spread = Vectors.rootMeanSquare(rest);
        return Vectors.scaled(rest, spread > 1e-11 * Vectors.rootMeanSquare(levels) ? 1 / spread : 0);
    }

    private VectorAutoregression corrected(VectorAutoregression process) {
        return BiasCorrection.apply(process, fitting.deterministic(), series[0].length - process.order());
    }

    private double[] predictability(VectorAutoregression process) {
        return measure.of(process.squaredErrors(measure.far(), fitting.unitRoot()));
    }

    /** Without bias correction. */
    double[] predictability() {
        return predictability(estimate);
    }

    int lags() {
        return estimate.order();
    }

    boolean isExplosive() {
        return !Stationary.isStable(estimate.companion());
    }

    /** P(j, ∞), which at j = 1 is the measure of Granger and Newbold. It is NaN unless the series is stationary. */
    double[] limit() {
        double variance = estimate.longRunCovariance()
                .filter(unused -> !fitting.unitRoot())
                .map(gamma -> gamma[0][0])
                .orElse(Double.NaN);
        return Arrays.stream(estimate.squaredErrors(measure.near(), false))
                .map(error -> 1 - measure.loss().ratio(error, variance))
                .toArray();
    }

    /** A refined one has both bias corrections and its order chosen anew; a plain one has none of the three. */
    double[] replicate(RandomGenerator random, boolean refined) {
        int first = random.nextInt(series[0].length - lags() + 1);
        double[][] drawn = Arrays.stream(series)
                .map(one -> Arrays.copyOfRange(one, first, first + one.length))
                .toArray(double[][]::new);
        (refined ? corrected : estimate).continueFrom(drawn, regression.residuals(), random);
        VectorAutoregression again = LagRegression.of(
                        drawn, refined ? fitting : fitting.withLags(OptionalInt.of(lags())))
                .process();
        return predictability(refined ? corrected(again) : again);
    }

    /** A new series from the estimates as they stand, long after its start. */
    double[][] simulate(int length, RandomGenerator random) {
        int warmUp = 1000;
        double[][] drawn = new double[series.length][warmUp + length];
        estimate.continueFrom(drawn, regression.residuals(), random);
        return Arrays.stream(drawn)
                .map(one -> Arrays.copyOfRange(one, warmUp, one.length))
                .toArray(double[][]::new);
    }
}
