package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.StateSpace;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.Belief;
import fairweather.statespace.LinearSystem;
import fairweather.statespace.Measurement;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What a model failed to foresee, one period ahead, in its sample or outside it. */
@API(status = INTERNAL)
public final class Residuals {
    private Residuals() {}

    /** An equation's errors at its estimates; missing where the data give none. */
    public static Series of(EstimatedEquation equation, History history, Span span) {
        return Series.of(
                span.first(),
                ErrorFunction.errors(equation.equation(), history.evaluator(), Sample.of(span), equation.values()));
    }

    /** The terms that were zero throughout an equation's sample, so that their coefficients are held at zero. */
    public static List<Expr> droppedRegressors(EstimatedEquation equation) {
        Equation own = equation.equation();
        List<Expr.Coefficient> kept =
                equation.estimates().stream().map(Estimate::coefficient).toList();
        return own.unknowns().stream()
                .filter(unknown -> !kept.contains(unknown))
                .map(unknown -> Derivative.regressor(
                        own, unknown, equation.sample().hull().frequency()))
                .toList();
    }

    /** Each signal's one-step errors over the sample, divided by their standard errors. */
    public static List<Series> standardised(StateSpaceFit fit, History history) {
        Sample sample = fit.estimates().sample();
        Span span = sample.hull();
        List<Belief> filtered = fit.overSample().filtered();
        LinearSystem system = fit.systemFrom(span.first(), history.data());
        List<StateSpace.Row> signals = fit.estimates().model().signals();
        return IntStream.range(0, signals.size())
                .mapToObj(signal -> Series.of(span, period -> {
                    int t = period.since(span.first());
                    if (t == 0
                            || !sample.contains(period)
                            || !IntStream.range(0, fit.elements().size()).allMatch(filtered.get(t - 1)::knows)) {
                        return Double.NaN;
                    }
                    Belief expected =
                            filtered.get(t - 1).advanced(system.dynamics().apply(t));
                    Measurement measurement = system.measurement().apply(t);
                    return (history.data().get(signals.get(signal).name()).get(period)
                                    - expected.meanOf(measurement, signal))
                            / Math.sqrt(expected.varianceOf(measurement, signal));
                }))
                .toList();
    }
}
