package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A stochastic equation, with the model's defaults filled in.
 *
 * @param coefficients those that it declares; the ρ's of autoregressive errors come after them
 * @param sample if absent, the longest that the data allow
 * @param instruments empty for least squares
 * @param then what the variable becomes in a solution, in terms of the value that the equation gives it
 * @param restrictions each gives one coefficient in terms of the free ones
 */
public record Equation(
        String variable,
        Expr left,
        Expr right,
        List<Statement.Declared> coefficients,
        int autoregressiveOrder,
        Optional<Sample> sample,
        List<Expr> instruments,
        Optional<Expr> then,
        Place place,
        List<Restriction> restrictions,
        Optional<Given> given)
        implements Relation {
    /** With no restrictions. */
    public Equation(
            String variable,
            Expr left,
            Expr right,
            List<Statement.Declared> coefficients,
            int autoregressiveOrder,
            Optional<Sample> sample,
            List<Expr> instruments,
            Optional<Expr> then,
            Place place) {
        this(
                variable,
                left,
                right,
                coefficients,
                autoregressiveOrder,
                sample,
                instruments,
                then,
                place,
                List.of(),
                Optional.empty());
    }

    /** Whether anything about it comes from the data. */
    public boolean isEstimated() {
        return given.map(own -> own.covariance().isEmpty() && !(coefficients.isEmpty() && autoregressiveOrder == 0))
                .orElse(true);
    }

    /** All that is estimated: the declared coefficients, then {@code rho1} and so on. */
    public List<Expr.Coefficient> unknowns() {
        List<Expr.Coefficient> unknowns = new ArrayList<>();
        coefficients.forEach(declared ->
                unknowns.add(new Expr.Coefficient(variable, declared.name().name(), unknowns.size())));
        for (int lag = 1; lag <= autoregressiveOrder; lag++) {
            unknowns.add(new Expr.Coefficient(variable, "rho" + lag, unknowns.size()));
        }
        return unknowns;
    }

    /** Σ ρ_k v(t − k), the part of this period's error that past errors predict; v is the {@link #gap}. */
    public List<Expr.Link> carriedErrors() {
        List<Expr.Coefficient> unknowns = unknowns();
        return IntStream.rangeClosed(1, autoregressiveOrder)
                .mapToObj(lag -> Exprs.times(unknowns.get(coefficients.size() + lag - 1), Exprs.lag(gap(), lag)))
                .map(term -> new Expr.Link(Operator.ADD, term))
                .toList();
    }

    public Equation withSample(Sample other) {
        return new Equation(
                variable,
                left,
                right,
                coefficients,
                autoregressiveOrder,
                Optional.of(other),
                instruments,
                then,
                place,
                restrictions,
                given);
    }

    Equation with(List<Restriction> others, Optional<Given> stated) {
        return new Equation(
                variable,
                left,
                right,
                coefficients,
                autoregressiveOrder,
                sample,
                instruments,
                then,
                place,
                others,
                stated);
    }

    /** With other instruments; none means least squares. */
    @API(status = API.Status.INTERNAL)
    public Equation withInstruments(List<Expr> others) {
        return new Equation(
                variable,
                left,
                right,
                coefficients,
                autoregressiveOrder,
                sample,
                others,
                then,
                place,
                restrictions,
                given);
    }
}
