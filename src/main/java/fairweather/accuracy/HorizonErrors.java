package fairweather.accuracy;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.Hindsight;
import fairweather.language.Shown;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A model's forecast errors by horizon, beside those of an autoregression and of assuming no change.
 *
 * @param hindsight what the model was given from within its windows, which its benchmarks lack
 */
public record HorizonErrors(
        String title,
        ModelTest settings,
        Span starts,
        List<Shown> series,
        int horizon,
        List<Window> windows,
        Set<Hindsight> hindsight)
        implements Accuracy {
    /** For forecasts that were given the actual exogenous values, or else nothing. */
    public HorizonErrors(
            String title,
            ModelTest settings,
            Span starts,
            List<Shown> series,
            int horizon,
            List<Window> windows,
            boolean conditional) {
        this(title, settings, starts, series, horizon, windows, conditional ? Set.of(Hindsight.EXOGENOUS) : Set.of());
    }

    /** For forecasts that were not given the actual exogenous values. */
    public HorizonErrors(
            String title, ModelTest settings, Span starts, List<Shown> series, int horizon, List<Window> windows) {
        this(title, settings, starts, series, horizon, windows, false);
    }

    /** Whether the model was given anything from within its windows. */
    public boolean conditional() {
        return !hindsight.isEmpty();
    }

    /** One series' errors in each period of a window; NaN where unknown. */
    record Errors(double[] model, double[] autoregression, double[] noChange) {}

    /** The errors of each series from one start, or the reason for none. */
    record Window(Period start, List<Errors> errors, Optional<ProblemException> problem) {}

    /** Root mean squared forecast errors, all over the same forecasts. */
    public record Rmsfe(int count, double model, double autoregression, double noChange) {
        /** Below one, the model beats assuming no change. */
        public double theilU() {
            return model / noChange;
        }
    }

    /** The step is counted from 0. */
    public Rmsfe rmsfe(int index, int step) {
        List<Errors> known = windows.stream()
                .filter(window -> window.problem.isEmpty())
                .map(window -> window.errors.get(index))
                .filter(errors ->
                        Double.isFinite(errors.model[step] + errors.autoregression[step] + errors.noChange[step]))
                .toList();
        ToDoubleFunction<Function<Errors, double[]>> size = part -> Vectors.rootMeanSquare(
                known.stream().mapToDouble(errors -> part.apply(errors)[step]).toArray());
        return new Rmsfe(
                known.size(),
                size.applyAsDouble(Errors::model),
                size.applyAsDouble(Errors::autoregression),
                size.applyAsDouble(Errors::noChange));
    }

    @Override
    public String summary() {
        return "%s%s starting %s, %s"
                .formatted(
                        windows.size() < starts.length() ? windows.size() + " of " : "",
                        Wording.count(
                                starts.length(),
                                settings.forecast().staticLags() ? "static (one-step) forecast" : "forecast"),
                        starts.label(),
                        conditional()
                                ? settings.reestimation().description(Map.of(hindsight, "the model is"))
                                : settings.reestimation().description()
                                        + (settings.forecast().basePath() == BasePath.PREDICTED
                                                ? ", with predicted exogenous series"
                                                : ""));
    }

    @Override
    public List<Diagnostic> notes() {
        List<Window> failed =
                windows.stream().filter(window -> window.problem.isPresent()).toList();
        return failed.stream()
                .limit(1)
                .map(first -> Diagnostic.warning("there is no forecast from %s; from %s, %s"
                        .formatted(
                                Wording.count(failed.size(), "start"),
                                first.start,
                                first.problem.orElseThrow().diagnostics().get(0).message())))
                .toList();
    }
}
