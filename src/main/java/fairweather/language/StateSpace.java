package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.series.Sample;
import java.util.List;
import java.util.Optional;

/**
 * What makes a model a state-space one. Its states and signals are also among the model's identities, and each shock
 * is an equation that is all error, so the engine solves it like any other.
 *
 * @param sample if absent, all the periods from the first signal to the last
 */
public record StateSpace(
        List<Statement.Bounded> coefficients,
        List<String> shocks,
        List<Row> states,
        List<Row> signals,
        Optional<Sample> sample) {
    /** The most coefficients, and the most states with their lags, since the filter's work grows with their cube. */
    public static final int LARGEST = 60;

    /**
     * A state's or a signal's equation.
     *
     * @param measured what a signal is in the data; a state's own name
     */
    public record Row(String name, Expr measured, LinearForm form, Place place) {}

    /** The i-th coefficient, as expressions hold it. */
    public Expr.Coefficient coefficient(int index) {
        return new Expr.Coefficient("", coefficients.get(index).name().name(), index);
    }

    StateSpace withSample(Sample other) {
        return new StateSpace(coefficients, shocks, states, signals, Optional.of(other));
    }
}
