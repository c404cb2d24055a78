package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A linear restriction, solved for one coefficient in terms of those that stay free.
 *
 * @param coefficient its index among the equation's unknowns
 * @param weights of the free ones, by their indices
 */
@API(status = INTERNAL)
public record Restriction(int coefficient, double constant, Map<Integer, Double> weights) {
    /** The coefficient's value, given the others'. */
    public double valueAt(double[] coefficients) {
        return constant
                + weights.entrySet().stream()
                        .mapToDouble(weight -> weight.getValue() * coefficients[weight.getKey()])
                        .sum();
    }

    public boolean involves(int index) {
        return index == coefficient || weights.containsKey(index);
    }

    /** Reads what would follow {@code restrict} under one of a model's equations, with commas between several. */
    public static List<Restriction> parse(String text, Equation equation, Model model) {
        return Tokens.parse(
                "the restriction",
                text,
                (tokens, faults) -> RestrictionChecker.check(
                        tokens.commaSeparated(() -> {
                            Expr left = ExpressionParser.expression(tokens);
                            tokens.expect("=");
                            return new Statement.Sides(Optional.empty(), left, ExpressionParser.expression(tokens));
                        }),
                        equation,
                        new Resolver(model.vocabulary(), faults),
                        faults));
    }
}
