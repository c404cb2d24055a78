package fairweather.estimation;

import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.statespace.Search;

/** Estimates a model's coefficients, their covariance V, and the covariance Σ of its errors. */
public final class Estimation {
    private Estimation() {}

    /**
     * Estimates a model: equations by least squares or 2SLS, and a state-space model by maximum likelihood.
     *
     * @param data those that the model was checked against
     * @throws BadInputException with a diagnostic for every equation that the data cannot estimate
     * @throws AnalysisFailedException if nonlinear estimates do not converge, or there is no likelihood
     */
    public static EstimatedModel run(Model model, Dataset data) {
        return run(model, data, CancelSignal.NEVER);
    }

    /**
     * Estimates a model as {@link #run(Model, Dataset)} does, until it is told to stop.
     *
     * @throws java.util.concurrent.CancellationException once the signal is given
     */
    public static EstimatedModel run(Model model, Dataset data, CancelSignal cancel) {
        return run(model, data, Search.DEFAULT, cancel);
    }

    /**
     * Estimates a model as {@link #run(Model, Dataset)} does, with a chosen search for the likelihood's peak.
     *
     * @param search its number of starts and kind of standard errors; only a state-space model uses it
     * @throws java.util.concurrent.CancellationException once the signal is given
     */
    public static EstimatedModel run(Model model, Dataset data, Search search, CancelSignal cancel) {
        return run(model, data, search, ProgressListener.none(), cancel);
    }

    /** Estimates a model as {@link #run(Model, Dataset, Search, CancelSignal)} does, while a listener counts the search's starts. */
    public static EstimatedModel run(
            Model model, Dataset data, Search search, ProgressListener<?> listener, CancelSignal cancel) {
        History history = History.of(model, data);
        return new EstimatedModel(
                model,
                model.stateSpace().isPresent()
                        ? StateSpaceModel.estimate(model, history, search, listener, cancel)
                        : ForwardModel.over(
                                PartlyGivenModel.over(StructuralModel.estimate(model, history, cancel), model),
                                model,
                                cancel));
    }
}
