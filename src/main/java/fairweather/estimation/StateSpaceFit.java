package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.LinearForm;
import fairweather.language.StateSpace;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.Belief;
import fairweather.statespace.KalmanFilter;
import fairweather.statespace.LinearSystem;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A state-space model's estimates, applied to data. The filter runs on past the sample for as long as there are
 * signals, so that a forecast can start anywhere from what was known then.
 */
public final class StateSpaceFit {
    private final StateSpaceEstimates estimates;
    private final StateSpaceMatrices matrices;
    private final boolean[] diffuse;
    private final History history;
    private final Period first;
    private final double[][] signals;
    private final List<Belief> filtered;

    StateSpaceFit(StateSpaceEstimates estimates, StateSpaceMatrices matrices, boolean[] diffuse, History history) {
        Span sample = estimates.sample().hull();
        this.estimates = estimates;
        this.matrices = matrices;
        this.diffuse = diffuse;
        this.history = history;
        this.first = sample.first();
        Period last =
                sample.hull(observed(estimates.model(), history).orElse(sample)).last();
        this.signals = signals(estimates.model(), history, estimates.sample(), new Span(first, last));
        this.filtered = filter(estimates.values(), signals.length).filtered();
    }

    /** From the first period with a signal to the last. */
    static Optional<Span> observed(StateSpace model, History history) {
        return model.signals().stream()
                .flatMap(signal -> history.data().get(signal.name()).observed().stream())
                .reduce(Span::hull);
    }

    /** By period, then by signal. Those in the gaps of the sample count as missing. */
    static double[][] signals(StateSpace model, History history, Sample sample, Span span) {
        return span.periods().stream()
                .map(period -> model.signals().stream()
                        .mapToDouble(signal -> history.data().get(signal.name()).get(period))
                        .map(value -> Double.isFinite(value)
                                        && (sample.contains(period)
                                                || !sample.hull().contains(period))
                                ? value
                                : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
    }

    private KalmanFilter filter(double[] coefficients, int periods) {
        return KalmanFilter.run(
                matrices.at(coefficients, history.evaluator(), first), diffuse, Arrays.copyOf(signals, periods));
    }

    StateSpaceFit withHistory(History other) {
        return new StateSpaceFit(estimates, matrices, diffuse, other);
    }

    /** The history with each state's filtered value, which uses nothing from later periods. */
    History completed() {
        Map<String, Series> states = new HashMap<>();
        for (int i = 0; i < estimates.model().states().size(); i++) {
            int state = i;
            states.put(elements().get(i).name(), Series.of(Span.of(first, Math.max(1, filtered.size())), period -> {
                int t = period.since(first);
                return t < filtered.size() && filtered.get(t).knows(state)
                        ? filtered.get(t).mean()[state]
                        : Double.NaN;
            }));
        }
        return history.with(states);
    }

    public StateSpaceEstimates estimates() {
        return estimates;
    }

    /** What the state vector holds. The states come first, in the order of the text. */
    public List<LinearForm.Term> elements() {
        return Collections.unmodifiableList(matrices.elements);
    }

    /** The states that start diffuse. */
    public List<String> diffuseStates() {
        return IntStream.range(0, estimates.model().states().size())
                .filter(i -> diffuse[i])
                .mapToObj(i -> elements().get(i).name())
                .toList();
    }

    /** The pass over the sample, with its gaps. */
    public KalmanFilter overSample() {
        return filter(estimates.values(), estimates.sample().hull().length());
    }

    /** The state in the period before a window, given the signals up to then. */
    public Belief before(Period start) {
        int periods = start.since(first);
        if (periods < 1 || periods > filtered.size()) {
            throw new BadInputException(
                    "a window cannot start in %s: the states are filtered over %s, so start from %s to %s"
                            .formatted(
                                    start,
                                    Span.of(first, Math.max(1, filtered.size())),
                                    first.plus(1),
                                    first.plus(filtered.size())));
        }
        Belief belief = filtered.get(periods - 1);
        IntStream.range(0, elements().size())
                .filter(i -> !belief.knows(i))
                .findFirst()
                .ifPresent(i -> {
                    throw new BadInputException(
                            "the signals before %s do not pin down the non-stationary state %s; start later, or remove a state that no signal tells from the others"
                                    .formatted(
                                            start,
                                            Wording.quote(elements().get(i).name())));
                });
        return belief;
    }

    /** The data, with the periods before a window as the filter then had them. */
    public Dataset startingAt(Period start, Dataset data) {
        return startingState(start).over(data);
    }

    StartingState startingState(Period start) {
        Belief belief = before(start);
        return new StartingState(
                start,
                elements(),
                belief.mean(),
                Covariance.of(belief.covariance()),
                coefficient -> sensitivity(start, coefficient.index()));
    }

    /** How the mean of the state before a window moves with one coefficient; zeros if it is not drawn. */
    public double[] sensitivity(Period start, int coefficient) {
        int periods = start.since(first);
        double step = 1e-5 * estimates.uncertainty().standardError(coefficient);
        double[] moved = estimates.values();
        moved[coefficient] += step;
        List<Belief> other = step > 0 ? filter(moved, periods).filtered() : List.of();
        if (other.size() < periods) {
            return new double[elements().size()];
        }
        double[] change = other.get(periods - 1).mean();
        Vectors.addScaled(change, -1, before(start).mean());
        return Vectors.scaled(change, 1 / step);
    }

    /** The matrices from a window's first period on, given the paths of the exogenous series. */
    public LinearSystem systemFrom(Period start, Dataset data) {
        return matrices.at(estimates.values(), Evaluator.of(data), start);
    }
}
