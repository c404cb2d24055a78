package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
                List.copyOf(restrictions));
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
        throw tokens.unexpected("`ols` or `2sls`");
    }
}
