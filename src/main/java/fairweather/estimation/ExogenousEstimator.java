package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Model;
import fairweather.language.Treatment;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Chooses how an exogenous series is treated, and estimates its {@link ExogenousEquation}. */
@API(status = INTERNAL)
public final class ExogenousEstimator {
    /** A series is near zero where it is below this share of its highest value. */
    private static final double NEAR_ZERO = 0.1;

    /** There its log may not change by more than this in a typical year, or the swings would swamp its errors. */
    private static final double WILD_LOG_CHANGE = 0.5;

    /** Nor may a forecast start from less than this share of the sample's lowest value. */
    private static final double FAR_BELOW = 0.25;

    /** A dummy that has repeated for so many years is taken to be seasonal, whatever it did before. */
    private static final int RECENT_YEARS = 3;

    private final Model model;
    private final String name;
    private final Series series;
    private final int order;
    private final Sample sample;

    /** The periods of the sample that have a value and all its lags. */
    private final Optional<Sample> usable;

    /** Those with their lags, or else all that the series has. */
    private final Sample seen;

    /** The series is as much of the named one as may be known. The order is that of its autoregression. */
    public ExogenousEstimator(EstimatedModel estimated, String name, Series series, int order) {
        this.model = estimated.model();
        this.name = name;
        this.series = series;
        this.order = order;
        this.sample = estimated.kind().longSample();
        this.usable = Vectors.allFinite(series.values(sample.hull().reachingBack(order)))
                ? Optional.of(sample)
                : sample.filter(period ->
                        Vectors.allFinite(series.values(Span.of(period, 1).reachingBack(order))));
        this.seen = usable.map(periods -> new Sample(periods.spans().stream()
                        .map(span -> span.reachingBack(order))
                        .toList()))
                .orElse(Sample.of(series.span()));
    }

    /** Those of the series whose future is news: all but the ones that the calendar or an exact rule gives. */
    public static List<String> uncertain(EstimatedModel estimated, Collection<String> names) {
        return names.stream()
                .filter(name -> estimated.model().calendarFormula(name).isEmpty())
                .filter(name -> {
                    Series series = estimated.history().data().get(name);
                    return Recurrence.find(series, Sample.of(series.span())).isEmpty();
                })
                .toList();
    }

    /**
     * Regresses the series on a constant, time and its lags, unless it is fixed.
     *
     * @param inUse the values that a forecast starts from or follows, which must suit logs too
     */
    public ExogenousEquation estimate(double... inUse) {
        double[] values =
                Arrays.stream(series.values(seen, 0)).filter(Double::isFinite).toArray();
        Optional<Treatment> asked = model.treatment(name);
        UnaryOperator<String> because = reason -> asked.isPresent() ? "the model says so" : reason;
        Optional<Recurrence> rule =
                asked.orElse(Treatment.FIXED) == Treatment.FIXED ? rule(values, asked.isPresent()) : Optional.empty();
        if (rule.isPresent()) {
            return new ExogenousEquation(
                    name,
                    Treatment.FIXED,
                    because.apply(rule.get().reason()),
                    rule.get().constant(),
                    0,
                    rule.get().lagWeights(),
                    0,
                    new double[sample.size()]);
        }
        boolean positive = Arrays.stream(values).allMatch(x -> x > 0)
                && Arrays.stream(inUse).noneMatch(x -> x <= 0);
        Treatment treatment = asked.orElse(positive && !comesNearZero(values, inUse) ? Treatment.LOG : Treatment.LEVEL);
        if (treatment == Treatment.LOG && !positive) {
            throw new BadInputException(
                    model.placeOf(name),
                    Wording.quote(name) + " is not always positive, so it has no log; write `exogenous " + name
                            + ": level`");
        }
        return regress(
                treatment,
                because.apply(
                        treatment == Treatment.LOG
                                ? "always positive"
                                : positive ? "comes near zero" : "not always positive"));
    }

    private Optional<Recurrence> rule(double[] values, boolean declaredFixed) {
        boolean dummy = Arrays.stream(values).allMatch(x -> x == 0 || x == 1);
        Optional<Recurrence> exact = Recurrence.find(series, seen)
                .or(() -> model.calendarFormula(name).map(unused -> Recurrence.held("given by the calendar")));
        if (exact.isPresent() || !(dummy || declaredFixed)) {
            return exact;
        }
        int year = model.frequency().periodsPerYear();
        Sample recent = Sample.of(Span.of(seen.hull().last(), 1).reachingBack(RECENT_YEARS * year - 1));
        boolean varies = Arrays.stream(series.values(recent, 0)).distinct().count() > 1;
        boolean impulse = dummy
                && values[values.length - 1] == 0
                && IntStream.range(1, values.length).noneMatch(i -> values[i] + values[i - 1] == 2);
        Optional<Recurrence> seasonal = varies && year > 1 ? Recurrence.yearly(series, recent) : Optional.empty();
        return seasonal.or(
                () -> Optional.of(impulse ? Recurrence.zero("a 0/1 dummy") : Recurrence.held("a 0/1 dummy")));
    }

    /**
     * Footnote 2 of Fair (1993) takes no log of a series that comes very close to zero, such as an interest rate. One that
     * is small only because it has yet to grow, such as a price level, keeps its log.
     */
    private boolean comesNearZero(double[] values, double[] inUse) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double[] now = series.values(seen, 0);
        double[] earlier = Series.of(seen, now).values(seen, model.frequency().periodsPerYear());
        double[] changes = IntStream.range(0, now.length)
                .filter(i -> Math.min(now[i], earlier[i]) < NEAR_ZERO * range.getMax())
                .mapToDouble(i -> Math.log(now[i] / earlier[i]))
                .toArray();
        return (Vectors.rootMeanSquare(changes) > WILD_LOG_CHANGE
                        && Arrays.stream(changes).anyMatch(change -> change < -WILD_LOG_CHANGE))
                || Arrays.stream(inUse).anyMatch(x -> x < FAR_BELOW * range.getMin());
    }

    private ExogenousEquation regress(Treatment treatment, String reason) {
        Sample periods = usable.filter(own -> own.size() > order + 2)
                .orElseThrow(() -> new BadInputException(
                        model.placeOf(name),
                        "the exogenous series %s has too few values in %s for an autoregression with %s; use fewer, or write `exogenous %s: fixed`"
                                .formatted(Wording.quote(name), sample, Wording.count(order, "lag"), name)));
        Series z = treatment == Treatment.LOG ? series.map(Math::log) : series;
        double[][] regressors = new double[order + 2][];
        regressors[0] = Vectors.filled(periods.size(), 1);
        regressors[1] = Series.of(periods.hull(), Period::time).values(periods, 0);
        for (int lag = 1; lag <= order; lag++) {
            regressors[lag + 1] = z.values(periods, lag);
        }
        ThinQr qr = ThinQr.of(regressors);
        double[] weights = qr.solve(z.values(periods, 0));
        double[] residuals =
                Series.of(periods, qr.residuals(z.values(periods, 0))).values(sample, 0);
        double root = Math.sqrt(periods.size());
        Arrays.setAll(residuals, i -> Double.isNaN(residuals[i]) ? 0 : residuals[i] / root);
        return new ExogenousEquation(
                name,
                treatment,
                reason,
                weights[0],
                weights[1],
                Arrays.copyOfRange(weights, 2, weights.length),
                periods.size(),
                residuals);
    }
}
