package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An expression as a constant plus weighted states and shocks. The constant and the weights may hold coefficients and
 * exogenous series.
 */
public record LinearForm(Expr constant, Map<Term, Expr> weights) {
    /** A state or a shock, so many periods ago. */
    public record Term(String name, int lag) {}

    /** Refuses an expression that is not linear in the unobserved names. */
    static LinearForm of(Expr expression, Set<String> unobserved, Place place) {
        if (Collections.disjoint(References.names(expression), unobserved)) {
            return new LinearForm(expression, Map.of());
        }
        Function<Expr, LinearForm> part = inner -> of(inner, unobserved, place);
        if (expression instanceof Expr.Name name) {
            return new LinearForm(Exprs.ZERO, Map.of(new Term(name.name(), name.lag()), Exprs.ONE));
        }
        if (expression instanceof Expr.Negation negation) {
            return part.apply(negation.operand()).map(Expr.Negation::new);
        }
        if (expression instanceof Expr.Chain chain && chain.binding() == Operator.Binding.SUM) {
            return sum(chain.terms(), part);
        }
        if (expression instanceof Expr.Chain chain && chain.binding() == Operator.Binding.PRODUCT) {
            List<Expr.Link> known = new ArrayList<>(chain.terms());
            List<Expr.Link> unknown = known.stream()
                    .filter(factor -> !Collections.disjoint(References.names(factor.operand()), unobserved))
                    .toList();
            if (unknown.size() == 1 && unknown.get(0).operator() == Operator.MULTIPLY) {
                known.removeAll(unknown);
                return part.apply(unknown.get(0).operand()).map(weight -> Exprs.times(Exprs.product(known), weight));
            }
        }
        boolean lagging =
                expression instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING;
        throw new BadInputException(
                place,
                Wording.quote(expression)
                        + (lagging
                                ? " must be written out in lags here, as in x - x(-1)"
                                : " is not linear in the states and shocks, as the Kalman filter needs; each may only be multiplied by coefficients and data"));
    }

    private static LinearForm sum(List<Expr.Link> terms, Function<Expr, LinearForm> part) {
        List<Expr.Link> constants = new ArrayList<>();
        Map<Term, List<Expr.Link>> shares = new LinkedHashMap<>();
        for (Expr.Link term : terms) {
            LinearForm form = part.apply(term.operand());
            if (!form.constant.equals(Exprs.ZERO)) {
                constants.add(new Expr.Link(term.operator(), form.constant));
            }
            form.weights.forEach((key, weight) -> shares.computeIfAbsent(key, unused -> new ArrayList<>())
                    .add(new Expr.Link(term.operator(), weight)));
        }
        Map<Term, Expr> weights = new LinkedHashMap<>();
        shares.forEach((key, links) -> weights.put(key, Exprs.sum(links)));
        return new LinearForm(Exprs.sum(constants), weights);
    }

    private LinearForm map(UnaryOperator<Expr> scale) {
        Map<Term, Expr> scaled = new LinkedHashMap<>();
        weights.forEach((key, weight) -> scaled.put(key, scale.apply(weight)));
        return new LinearForm(constant.equals(Exprs.ZERO) ? constant : scale.apply(constant), scaled);
    }
}
