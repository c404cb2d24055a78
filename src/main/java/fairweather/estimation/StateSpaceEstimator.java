package fairweather.estimation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.LinearForm;
import fairweather.language.References;
import fairweather.language.StateSpace;
import fairweather.language.Statement;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.DensityFilter;
import fairweather.statespace.FirstState;
import fairweather.statespace.KalmanFilter;
import fairweather.statespace.Likelihood;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Peak;
import fairweather.statespace.Search;
import fairweather.statespace.Uncertainty;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Estimates a state-space model by maximum likelihood. */
final class StateSpaceEstimator {
    /** A state is diffuse if it is non-stationary at every one of so many trial values; the others must be stationary. */
    private static final int TRIAL_VALUES = 30;

    private final StateSpace model;
    private final History history;
    private final StateSpaceMatrices matrices;
    private final Sample sample;

    StateSpaceEstimator(StateSpace model, History history) {
        this.model = model;
        this.history = history;
        this.matrices = new StateSpaceMatrices(model);
        Sample allowed = Sample.of(
                StateSpaceFit.observed(model, history).orElse(history.data().span()));
        this.sample = model.sample()
                .map(own -> own.closedBy(allowed)
                        .orElse(Sample.of(Span.of(own.hull().first(), 1))))
                .orElse(allowed);
    }

    StateSpaceFit estimate(Search search, ProgressListener<?> listener, CancelSignal cancel) {
        model.signals().forEach(this::requireSignal);
        matrices.rows().forEach(row -> StateSpaceMatrices.parts(row.form()).forEach(part -> requireData(row, part)));
        Span span = sample.hull();
        double[][] signals = StateSpaceFit.signals(model, history, sample, span);
        int observations = (int) Arrays.stream(signals)
                .filter(period -> Arrays.stream(period).anyMatch(Double::isFinite))
                .count();
        if (observations <= model.coefficients().size()) {
            throw new BadInputException(
                    model.signals().get(0).place(),
                    "the model has %s but only %s in %s"
                            .formatted(
                                    Wording.count(model.coefficients().size(), "coefficient"),
                                    Wording.count(observations, "observation"),
                                    sample));
        }
        List<Likelihood.Unknown> unknowns = IntStream.range(
                        0, model.coefficients().size())
                .mapToObj(this::unknown)
                .toList();
        Function<double[], LinearSystem> system = values -> matrices.over(values, history.evaluator(), span);
        boolean[] diffuse = new boolean[matrices.elements.size()];
        Arrays.fill(diffuse, true);
        for (int attempt = 0; attempt < TRIAL_VALUES; attempt++) {
            boolean[] wanders = FirstState.nonStationary(system.apply(Search.start(unknowns, 0, attempt))
                    .dynamics()
                    .apply(0)
                    .transition());
            IntStream.range(0, diffuse.length).forEach(i -> diffuse[i] &= wanders[i]);
        }
        Likelihood likelihood =
                new Likelihood(values -> DensityFilter.logDensities(system.apply(values), diffuse, signals), unknowns);
        List<Peak> peaks = search.run(likelihood, listener, cancel);
        double[] best = peaks.get(0).coefficients();
        if (!Double.isFinite(peaks.get(0).logLikelihood())) {
            throw noLikelihood(KalmanFilter.run(system.apply(best), diffuse, signals));
        }
        StateSpaceEstimates estimates = new StateSpaceEstimates(
                model, sample, observations, peaks, Uncertainty.of(likelihood, best, search.standardErrors()));
        return new StateSpaceFit(estimates, matrices, diffuse, history);
    }

    private ProblemException noLikelihood(KalmanFilter filter) {
        return filter.singularity()
                .map(found -> new AnalysisFailedException(
                        model.signals().get(found.signal()).place(),
                        "the forecast variance of the signal %s is singular in %s: the model leaves it no room to differ from what is already known; give it a shock of its own"
                                .formatted(
                                        Wording.quote(model.signals()
                                                .get(found.signal())
                                                .name()),
                                        sample.hull().get(found.period()))))
                .orElseGet(
                        () -> new AnalysisFailedException(
                                matrices.rows().findFirst().orElseThrow().place(),
                                "the model has no likelihood at any of the starting values; a weight may be undefined, or a state explosive. Try others, as in `coefficients phi = 0.5`"));
    }

    private void requireSignal(StateSpace.Row signal) {
        if (Arrays.stream(history.data().get(signal.name()).values(sample, 0)).noneMatch(Double::isFinite)) {
            throw new BadInputException(
                    signal.place(),
                    "the signal %s has no data in %s: %s"
                            .formatted(
                                    Wording.quote(signal.name()),
                                    sample,
                                    history.describe(Undefined.explain(
                                            history.evaluator(),
                                            signal.measured(),
                                            sample.hull().last()))));
        }
    }

    /** A signal may be missing, but the series on a right side may not. */
    private void requireData(StateSpace.Row row, Expr part) {
        if (References.hasCoefficients(part)) {
            part.children().forEach(child -> requireData(row, child));
            return;
        }
        Series values = history.evaluator().series(part, sample.hull());
        sample.hull().periods().stream()
                .filter(period -> !Double.isFinite(values.get(period)))
                .findFirst()
                .ifPresent(period -> {
                    throw new BadInputException(
                            row.place(),
                            "%s cannot be evaluated over %s: %s"
                                    .formatted(
                                            Wording.quote(row.name()),
                                            sample.hull(),
                                            history.describe(Undefined.explain(history.evaluator(), part, period))));
                });
    }

    /**
     * A shock's weight or a constant is about as large as the signals' changes. So is a loading on a state whose own size
     * is fixed, and any other weight is about one.
     */
    private Likelihood.Unknown unknown(int index) {
        Statement.Bounded declared = model.coefficients().get(index);
        Predicate<Expr> holdsIt = part -> References.contains(part, model.coefficient(index)::equals);
        List<StateSpace.Row> scaled = matrices.rows()
                .filter(row -> holdsIt.test(row.form().constant())
                        || row.form().weights().entrySet().stream()
                                .anyMatch(entry -> hasUnitSize(entry.getKey(), row) && holdsIt.test(entry.getValue())))
                .toList();
        double size = scaled.isEmpty()
                ? 1
                : Math.exp(model.signals().stream()
                        .filter(signal -> scaled.contains(signal) || Collections.disjoint(scaled, model.signals()))
                        .mapToDouble(signal -> Math.log(usualChange(signal)))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0));
        return new Likelihood.Unknown(declared.start(), declared.low(), declared.high(), size);
    }

    private boolean hasUnitSize(LinearForm.Term term, StateSpace.Row within) {
        if (model.shocks().contains(term.name())) {
            return term.lag() == 0;
        }
        return model.signals().contains(within)
                && model.states().stream()
                        .filter(state -> state.name().equals(term.name()))
                        .flatMap(state -> state.form().weights().entrySet().stream())
                        .anyMatch(own -> model.shocks().contains(own.getKey().name())
                                && own.getValue().equals(Exprs.ONE));
    }

    private double usualChange(StateSpace.Row signal) {
        double[] known = Arrays.stream(history.data().get(signal.name()).values(sample, 0))
                .filter(Double::isFinite)
                .toArray();
        return IntStream.range(1, known.length)
                .mapToDouble(i -> Math.abs(known[i] - known[i - 1]))
                .average()
                .orElse(Double.NaN);
    }
}
