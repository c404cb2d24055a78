package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** Reads a {@code var} and its clauses. */
final class VarParser {
    private final Set<String> seen = new HashSet<>();
    private final List<Statement.Sides> monthly = new ArrayList<>();
    private OptionalInt lags = OptionalInt.empty();
    private VarBlock.Prior prior = VarBlock.Prior.MINNESOTA;
    private OptionalDouble tightness = OptionalDouble.empty();
    private List<Expr> regressors = List.of();
    private List<Expr.Dates> sample = List.of();
    private List<Expr.Name> order = List.of();

    private VarParser() {}

    static Statement.Var parse(Tokens head, List<Tokens> clauses, Place place) {
        VarParser parser = new VarParser();
        List<Statement.Sides> items = head.commaSeparated(() -> parser.items(head)).stream()
                .flatMap(List::stream)
                .toList();
        head.expectEnd();
        clauses.forEach(parser::read);
        if (parser.tightness.isPresent() && parser.prior == VarBlock.Prior.NONE) {
            throw new BadInputException(place, "`prior none` has no `tightness`; remove one of them");
        }
        return new Statement.Var(
                items,
                parser.lags,
                parser.prior,
                parser.tightness,
                parser.regressors,
                parser.sample,
                place,
                List.copyOf(parser.monthly),
                parser.order);
    }

    /** A series that is called `months` may still be lagged. */
    private List<Statement.Sides> items(Tokens head) {
        boolean isLag = head.peek(3).is(")")
                ? head.peek(2).kind() == Token.Kind.NUMBER
                : head.peek(2).is("-")
                        && head.peek(3).kind() == Token.Kind.NUMBER
                        && head.peek(4).is(")");
        if (!head.peek().is("months") || !head.peek(1).is("(") || isLag) {
            return List.of(
                    new Statement.Sides(StatementParser.variable(head), ExpressionParser.expression(head), Exprs.ZERO));
        }
        Place place = head.next().place();
        head.expect("(");
        Optional<Expr.Name> named = StatementParser.variable(head);
        Expr value = ExpressionParser.expression(head);
        head.expect(")");
        Set<String> candidates = References.unlagged(value);
        if (named.isEmpty() && candidates.size() != 1) {
            throw new BadInputException(place, "say which series this determines, as in `months(x: x - y)`");
        }
        Expr.Name series =
                named.orElseGet(() -> new Expr.Name(candidates.iterator().next(), 0, place));
        monthly.add(new Statement.Sides(Optional.of(series), value, Exprs.ZERO));
        return Months.items(series, value);
    }

    private void read(Tokens tokens) {
        Token keyword = tokens.next();
        if (!seen.add(keyword.text())) {
            throw new BadInputException(
                    keyword.place(), "this `var` already has the clause " + Wording.quote(keyword.text()));
        }
        switch (keyword.text()) {
            case "lags" -> lags = OptionalInt.of(tokens.wholeNumber("the number of `lags`", 1, Limits.LAG));
            case "prior" ->
                prior = Arrays.stream(VarBlock.Prior.values())
                        .filter(one -> tokens.accept(one.toString()))
                        .findFirst()
                        .orElseThrow(() -> tokens.unexpected("`minnesota` or `none`"));
            case "tightness" -> tightness = OptionalDouble.of(tightness(tokens));
            case "regressors" -> regressors = StatementParser.expressions(tokens);
            case "order" -> order = tokens.commaSeparated(tokens::name);
            default -> sample = tokens.sample();
        }
        tokens.expectEnd();
    }

    private static double tightness(Tokens tokens) {
        double value = tokens.signedNumber();
        if (value < 1e-6 || value > 1e6) {
            throw new BadInputException(
                    tokens.previous().place(), "`tightness` is a number from 1e-6 to 1e6, and is usually near 0.2");
        }
        return value;
    }
}
