package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Expectations;
import fairweather.language.Limits;
import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.Belief;
import fairweather.statespace.FirstState;
import fairweather.statespace.KalmanFilter;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Measurement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The Kalman filter of a decision rule, on the variables that the data measure exactly. It starts from the stationary
 * distribution, and runs on past the sample for as long as there are data.
 */
@API(status = INTERNAL)
public final class FilteredRule {

    private final RuleAsStates form;
    private final List<String> errors;
    private final Sample sample;
    private final LinearSystem system;
    private final boolean[] diffuse;

    /** From the period before the sample, in which nothing is seen. */
    private final Span span;

    private final double[][] signals;
    private final KalmanFilter filter;

    FilteredRule(RuleAsStates form, Expectations stated, List<String> errors, History history) {
        this.form = form;
        this.errors = errors;
        List<String> observed = stated.observed();
        Dataset data = history.data();
        Span seen = observed.stream()
                .map(name -> data.get(name)
                        .observed()
                        .flatMap(history.past()::overlap)
                        .orElseThrow(() -> new BadInputException(
                                stated.place(),
                                "the model observes " + Wording.quote(name)
                                        + ", but the data lack it; add it, or say how to compute it with `series`")))
                .reduce(Span::hull)
                .orElseThrow();
        this.sample = stated.sample()
                .orElse(Sample.of(seen))
                .closedBy(Sample.of(seen))
                .flatMap(own -> own.filter(seen::contains))
                .orElseThrow(() -> new BadInputException(
                        stated.place(), "the observed series have no data in the sample; they run over " + seen));
        this.span = new Span(sample.hull().first().plus(-1), seen.last());
        this.signals = span.periods().stream()
                .map(period -> observed.stream()
                        .mapToDouble(name -> sample.contains(period)
                                        || period.isAfter(sample.hull().last())
                                ? data.get(name).get(period)
                                : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        double[][] design = new double[observed.size()][form.elements.size()];
        IntStream.range(0, design.length)
                .forEach(i -> design[i][form.rule.variables().indexOf(observed.get(i))] = 1);
        Measurement measurement = new Measurement(
                observed.stream().mapToDouble(form.rule::steadyOf).toArray(), design, new double[design.length]);
        this.system = new LinearSystem(t -> form.dynamics, t -> measurement);
        this.diffuse = FirstState.nonStationary(form.dynamics.transition());
        this.filter = KalmanFilter.run(system, diffuse, signals);
        if (filter.filtered().size() < signals.length) {
            throw new AnalysisFailedException(
                    stated.place(),
                    filter.singularity()
                            .map(fault ->
                                    "in %s the model leaves no doubt about %s once the other observed series are known; observe fewer series, or add a shock"
                                            .formatted(
                                                    span.get(fault.period()),
                                                    Wording.quote(observed.get(fault.signal()))))
                            .orElse("the model has no stationary distribution for the filter to start from"));
        }
    }

    public Sample sample() {
        return sample;
    }

    public double logLikelihood() {
        return Arrays.stream(filter.logDensities())
                .limit(sample.hull().length() + 1L)
                .sum();
    }

    private Map<String, Series> paths(List<Belief> beliefs) {
        Map<String, Series> paths = new HashMap<>();
        IntStream.range(0, form.rule.variables().size())
                .forEach(i -> paths.put(
                        form.rule.variables().get(i),
                        Series.of(
                                span.first(),
                                beliefs.stream()
                                        .mapToDouble(belief -> form.rule.steady()[i] + belief.mean()[i])
                                        .toArray())));
        return paths;
    }

    /** Each variable as the data up to each period tell it. */
    Map<String, Series> filtered() {
        return paths(filter.filtered());
    }

    /** The variables, and each equation's error, as all of the sample tells them. */
    public record Smoothed(Map<String, Series> variables, Map<String, Series> errors) {}

    public Smoothed smoothed() {
        List<Belief> beliefs = KalmanFilter.run(
                        system, diffuse, Arrays.copyOf(signals, sample.hull().length() + 1))
                .smoothed();
        ThinQr impacts = ThinQr.of(form.impacts);
        List<double[]> found = IntStream.range(1, beliefs.size())
                .mapToObj(t -> {
                    double[] surprise = beliefs.get(t).mean().clone();
                    Vectors.addScaled(
                            surprise,
                            -1,
                            Squares.times(
                                    form.dynamics.transition(),
                                    beliefs.get(t - 1).mean()));
                    return impacts.solve(surprise);
                })
                .toList();
        Map<String, Series> shocks = new TreeMap<>();
        IntStream.range(0, errors.size())
                .forEach(k -> shocks.put(
                        errors.get(k),
                        Series.of(
                                sample.hull().first(),
                                found.stream().mapToDouble(all -> all[k]).toArray())));
        Dataset variables = state(sample.hull().first(), beliefs.get(0)).over(Dataset.of(paths(beliefs)));
        return new Smoothed(variables.asMap(), shocks);
    }

    /** A window that starts after the data finds the state as the model has carried it on. */
    StartingState before(Period start) {
        int periods = start.since(span.first());
        if (periods < 1 || periods > signals.length + Limits.HORIZON) {
            throw new BadInputException(
                    "a window cannot start in %s, since the model is filtered over %s".formatted(start, sample));
        }
        Belief belief = filter.filtered().get(Math.min(periods, signals.length) - 1);
        for (int later = signals.length; later < periods; later++) {
            belief = belief.advanced(form.dynamics);
        }
        return state(start, belief);
    }

    private StartingState state(Period start, Belief belief) {
        double[] levels = IntStream.range(0, form.elements.size())
                .mapToDouble(i -> form.rule.steadyOf(form.elements.get(i).name()) + belief.mean()[i])
                .toArray();
        return new StartingState(
                start,
                form.elements,
                levels,
                Covariance.of(belief.covariance()),
                coefficient -> new double[levels.length]);
    }
}
