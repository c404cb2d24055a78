package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.language.Model;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.statespace.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Estimates a model. */
public final class Estimation {
    private Estimation() {}

    public static EstimatedModel run(Model model, Dataset data) {
        return run(model, data, CancelSignal.NEVER);
    }

    /**
     * Estimates each equation, then Σ and V.
     *
     * @throws BadInputException with a diagnostic for every equation that cannot be estimated
     * @throws AnalysisFailedException if a nonlinear equation's estimates do not converge
     */
    public static EstimatedModel run(Model model, Dataset data, CancelSignal cancel) {
        return run(model, data, Search.DEFAULT, cancel);
    }

    /** The same, with the search that a state-space model is to have. */
    public static EstimatedModel run(Model model, Dataset data, Search search, CancelSignal cancel) {
        History history = History.of(model, data);
        if (model.stateSpace().isPresent()) {
            return new EstimatedModel(
                    model, new StateSpaceEstimator(model.stateSpace().get(), history).estimate(search, cancel));
        }
        List<EstimatedEquation> equations =
                each(model.equations(), equation -> EquationEstimator.estimate(equation, history, cancel));
        Sample errorSample = model.errorSample().orElseGet(() -> shared(equations, history));
        List<double[]> residuals = each(equations, estimated -> residuals(estimated, history, errorSample));
        return new EstimatedModel(model, history, equations, errorSample, residuals);
    }

    private static <A, B> List<B> each(List<A> items, Function<A, B> step) {
        List<B> results = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (A item : items) {
            try {
                results.add(step.apply(item));
            } catch (BadInputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return List.copyOf(results);
    }

    private static Sample shared(List<EstimatedEquation> equations, History history) {
        Sample shared = Sample.of(history.data().span());
        for (EstimatedEquation estimated : equations) {
            if (!shared.equals(estimated.sample())) {
                shared = shared.filter(estimated.sample()::contains)
                        .orElseThrow(() -> new BadInputException(
                                estimated.equation().place(),
                                "the sample of " + estimated.equation().description()
                                        + " shares no period with those before it; say which periods give the error covariance, as in `errors "
                                        + estimated.sample() + "`"));
            }
        }
        return shared;
    }

    private static double[] residuals(EstimatedEquation estimated, History history, Sample sample) {
        Equation equation = estimated.equation();
        double[] residuals = ErrorFunction.errors(equation, history.evaluator(), sample, estimated.values());
        if (!Vectors.allFinite(residuals)) {
            EquationData data = new EquationData(equation, history);
            data.requireAt(estimated.values(), equation.gap(), sample, data.needs(sample, "the error sample"));
        }
        return residuals;
    }
}
