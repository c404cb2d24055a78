package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Covariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an {@code equation} and its clauses, and reports the faults of all of them together. */
final class EquationParser {
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Statement.Declared> coefficients = new ArrayList<>();
    private final List<Statement.Sides> restrictions = new ArrayList<>();
    private Statement.@Nullable Sides sides;
    private List<Expr> regressors = List.of();
    private Optional<Expr> then = Optional.empty();
    private int autoregressiveOrder;
    private boolean independent;
    private boolean likeResiduals;
    private Optional<String> addFactor = Optional.empty();
    private final Map<String, Double> correlations = new LinkedHashMap<>();
    private OptionalDouble standardDeviation = OptionalDouble.empty();
    private List<Double> covariance = List.of();
    private List<Expr.Dates> sample = List.of();
    private List<Expr> instruments = List.of();
    private Statement.Method method = Statement.Method.DEFAULT;

    private EquationParser() {}

    static Statement.Stochastic parse(Tokens head, List<Tokens> clauses) {
        return new EquationParser().read(head, clauses);
    }

    private Statement.Stochastic read(Tokens head, List<Tokens> clauses) {
        Place place = head.peek().place();
        boolean linear = clauses.stream().anyMatch(clause -> clause.peek().is("regressors"));
        attempt(() -> sides = StatementParser.sides(head, !linear));
        clauses.forEach(clause -> attempt(() -> readClause(clause)));
        if (linear && !coefficients.isEmpty()) {
            faults.add(Diagnostic.error(
                    place, "`regressors` bring their own coefficients; remove the `coefficients` clause"));
        }
        if ((likeResiduals || !correlations.isEmpty()) && standardDeviation.isEmpty()) {
            faults.add(Diagnostic.error(place, "`correlation` goes with `std`; without both, the residuals give them"));
        }
        if (!covariance.isEmpty() && faults.isEmpty()) {
            attempt(() -> checkCovariance(place));
        }
        if (sides == null || !faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new Statement.Stochastic(
                sides,
                List.copyOf(coefficients),
                regressors,
                autoregressiveOrder,
                sample,
                instruments,
                method,
                then,
                place,
                List.copyOf(restrictions),
                standardDeviation.stream()
                        .mapToObj(value -> new Given(
                                value, covariance, Collections.unmodifiableMap(correlations), likeResiduals, addFactor))
                        .findFirst(),
                independent);
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInputException fault) {
            faults.addAll(fault.diagnostics());
        }
    }

    private void readClause(Tokens tokens) {
        Token keyword = tokens.next();
        if (!seen.add(keyword.text()) && !keyword.is("coefficients") && !keyword.is("restrict")) {
            throw new BadInputException(
                    keyword.place(), "this equation already has the clause " + Wording.quote(keyword.text()));
        }
        switch (keyword.text()) {
            case "coefficients" -> coefficients.addAll(tokens.commaSeparated(() -> declared(tokens)));
            case "regressors" -> regressors = StatementParser.expressions(tokens);
            case "then" -> then = Optional.of(ExpressionParser.expression(tokens));
            case "restrict" -> restrictions.add(StatementParser.sides(tokens, true));
            case "ar" -> autoregressiveOrder = tokens.wholeNumber("the order of `ar`", 0, Limits.LAG);
            case "std" -> standardDeviation = OptionalDouble.of(standardDeviation(tokens));
            case "covariance" -> covariance = tokens.commaSeparated(tokens::signedNumber);
            case "correlation" -> {
                likeResiduals = tokens.accept("of");
                if (likeResiduals) {
                    tokens.expect("residuals");
                    addFactor =
                            tokens.accept("without") ? Optional.of(tokens.name().name()) : addFactor;
                } else {
                    tokens.commaSeparated(() -> Map.entry(tokens.name().name(), tokens.signedNumber()))
                            .forEach(one -> correlations.put(one.getKey(), one.getValue()));
                }
            }
            case "independent" -> independent = true;
            case "sample" -> sample = tokens.sample();
            case "instruments" -> instruments = StatementParser.expressions(tokens);
            default -> method = method(tokens);
        }
        tokens.expectEnd();
    }

    private static Statement.Declared declared(Tokens tokens) {
        return new Statement.Declared(
                tokens.name(), tokens.accept("=") ? OptionalDouble.of(tokens.signedNumber()) : OptionalDouble.empty());
    }

    private static Statement.Method method(Tokens tokens) {
        if (tokens.accept("ols")) {
            return Statement.Method.OLS;
        }
        if (tokens.accept("2sls")) {
            return Statement.Method.TWO_STAGE;
        }
        if (Arrays.stream(Estimator.values()).anyMatch(system -> tokens.peek().is(system.toString()))) {
            throw new BadInputException(
                    tokens.peek().place(),
                    "this method covers all the equations, so start the line with `method`, without indenting it");
        }
        throw tokens.unexpected("`ols` or `2sls`");
    }

    private static double standardDeviation(Tokens tokens) {
        double value = tokens.signedNumber();
        if (value < 0 || value > 1e150) {
            throw new BadInputException(
                    tokens.previous().place(), "`std` is a standard deviation, so it is a number from 0 up");
        }
        return value;
    }

    private void checkCovariance(Place place) {
        long count = coefficients.size();
        if (standardDeviation.isEmpty()
                || autoregressiveOrder > 0
                || !restrictions.isEmpty()
                || coefficients.stream().anyMatch(one -> one.start().isEmpty())) {
            throw new BadInputException(
                    place,
                    "with `covariance` nothing is estimated, so give `std` and a value for each coefficient, and no `ar` or `restrict`");
        }
        if (covariance.size() != count * (count + 1) / 2) {
            throw new BadInputException(
                    place,
                    "the `covariance` of %s is its lower triangle by rows, which is %s, not %s"
                            .formatted(
                                    Wording.count(count, "coefficient"),
                                    Wording.count(count * (count + 1) / 2, "number"),
                                    covariance.size()));
        }
        Covariance stated = Covariance.of(coefficients.size(), new Given(0, covariance)::covariance);
        if (!stated.isPositiveSemidefinite()) {
            throw new BadInputException(
                    place, "this `covariance` gives some combination of the coefficients a negative variance");
        }
    }
}
