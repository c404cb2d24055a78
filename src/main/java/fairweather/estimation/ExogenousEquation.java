package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Treatment;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.function.ToDoubleFunction;

/**
 * How an exogenous series moves: z(t) = c + b·t + Σ φ_k z(t − k) + e(t), for z the series or its log.
 * A fixed series has no error, and c and φ_1 = 1 continue its last value or its exact trend.
 *
 * @param reason why it has this treatment
 * @param residuals over the error sample and scaled so that their inner products are S; zero in a
 *     period that the series' data could not cover
 */
public record ExogenousEquation(
        String name,
        Treatment treatment,
        String reason,
        double constant,
        double trend,
        double[] lagWeights,
        int observations,
        double[] residuals) {
    public static final int DEFAULT_ORDER = 4;

    /**
     * Regresses the series on a constant, time and so many of its lags, over the model's error sample.
     *
     * @param inUse the values that a forecast starts from or follows, which must be positive too for logs
     */
    public static ExogenousEquation estimate(EstimatedModel estimated, String name, int order, double... inUse) {
        Series series = estimated.history().data().get(name);
        Optional<Sample> usable = estimated
                .errorSample()
                .filter(period ->
                        Vectors.allFinite(series.values(Span.of(period, 1).reachingBack(order))));
        double[] seen = usable.map(sample -> withLags(series, sample, order)).orElseGet(() -> present(series));
        Optional<Treatment> asked = estimated.model().treatment(name);
        OptionalDouble slope = exactSlope(series, usable.orElse(Sample.of(series.span())), order);
        boolean dummy = Arrays.stream(seen).allMatch(x -> x == 0 || x == 1);
        boolean positive =
                Arrays.stream(seen).allMatch(x -> x > 0) && Arrays.stream(inUse).noneMatch(x -> x <= 0);
        Treatment treatment =
                asked.orElse(slope.isPresent() || dummy ? Treatment.FIXED : positive ? Treatment.LOG : Treatment.LEVEL);
        String reason = asked.isPresent() ? "the model says so" : reason(treatment, slope);
        if (treatment == Treatment.FIXED) {
            return new ExogenousEquation(
                    name,
                    treatment,
                    reason,
                    slope.orElse(0),
                    0,
                    new double[] {1},
                    0,
                    new double[estimated.errorSample().size()]);
        }
        if (treatment == Treatment.LOG && !positive) {
            throw new BadInputException(
                    estimated.model().placeOf(name),
                    Wording.quote(name) + " is not always positive, so it has no log; write `exogenous " + name
                            + ": level`");
        }
        Sample sample = usable.filter(periods -> periods.size() > order + 2)
                .orElseThrow(() -> new BadInputException(
                        estimated.model().placeOf(name),
                        "the exogenous series %s has too few values in %s for an autoregression with %s; use fewer, or write `exogenous %s: fixed`"
                                .formatted(
                                        Wording.quote(name),
                                        estimated.errorSample(),
                                        Wording.count(order, "lag"),
                                        name)));
        return regress(
                name,
                treatment,
                reason,
                treatment == Treatment.LOG ? series.map(Math::log) : series,
                sample,
                estimated.errorSample(),
                order);
    }

    private static ExogenousEquation regress(
            String name, Treatment treatment, String reason, Series z, Sample sample, Sample errorSample, int order) {
        double[][] regressors = new double[order + 2][];
        regressors[0] = Vectors.filled(sample.size(), 1);
        regressors[1] = Series.of(sample.hull(), Period::time).values(sample, 0);
        for (int lag = 1; lag <= order; lag++) {
            regressors[lag + 1] = z.values(sample, lag);
        }
        ThinQr qr = ThinQr.of(regressors);
        double[] weights = qr.solve(z.values(sample, 0));
        PrimitiveIterator.OfDouble own =
                Arrays.stream(qr.residuals(z.values(sample, 0))).iterator();
        double[] residuals = errorSample.periods().stream()
                .mapToDouble(period -> sample.contains(period) ? own.nextDouble() / Math.sqrt(sample.size()) : 0)
                .toArray();
        return new ExogenousEquation(
                name,
                treatment,
                reason,
                weights[0],
                weights[1],
                Arrays.copyOfRange(weights, 2, weights.length),
                sample.size(),
                residuals);
    }

    private static double[] withLags(Series series, Sample sample, int order) {
        return series.values(
                new Sample(sample.spans().stream()
                        .map(span -> span.reachingBack(order))
                        .toList()),
                0);
    }

    private static double[] present(Series series) {
        return Arrays.stream(series.values()).filter(Double::isFinite).toArray();
    }

    /** The change from one period to the next, if that is always the same. */
    private static OptionalDouble exactSlope(Series series, Sample sample, int order) {
        Sample periods = new Sample(sample.spans().stream()
                .map(span -> span.reachingBack(Math.max(0, order - 1)))
                .toList());
        double[] changes = series.values(periods, 0);
        double size = Arrays.stream(changes)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        Vectors.addScaled(changes, -1, series.values(periods, 1));
        DoubleSummaryStatistics range =
                Arrays.stream(changes).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 1 && range.getMax() - range.getMin() <= 1e-10 * size
                ? OptionalDouble.of(range.getAverage())
                : OptionalDouble.empty();
    }

    private static String reason(Treatment treatment, OptionalDouble slope) {
        return switch (treatment) {
            case LOG -> "always positive";
            case LEVEL -> "not always positive";
            case FIXED -> slope.isEmpty() ? "a 0/1 dummy" : slope.getAsDouble() == 0 ? "constant" : "an exact trend";
        };
    }

    /** The value that the equation predicts, given those of the periods before; NaN if one is missing. */
    public double predict(Period period, ToDoubleFunction<Period> earlier) {
        double z = constant + trend * period.time();
        for (int lag = 1; lag <= lagWeights.length; lag++) {
            double value = earlier.applyAsDouble(period.plus(-lag));
            z += lagWeights[lag - 1] * (treatment == Treatment.LOG ? Math.log(value) : value);
        }
        return treatment == Treatment.LOG ? Math.exp(z) : z;
    }

    /** The root of its diagonal entry of S. */
    public double standardError() {
        return Math.sqrt(Vectors.sumOfSquares(residuals));
    }
}
