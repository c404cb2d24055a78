package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Operator.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads an expression by recursive descent. What its names mean is for the {@link Resolver}. */
final class ExpressionParser {
    private final Tokens tokens;
    private final boolean condition;
    private int depth;

    private ExpressionParser(Tokens tokens, boolean condition) {
        this.tokens = tokens;
        this.condition = condition;
    }

    /** Stops at an {@code =} that is outside all parentheses. */
    static Expr expression(Tokens tokens) {
        return new ExpressionParser(tokens, false).or();
    }

    /** Takes every {@code =} as a comparison. */
    static Expr condition(Tokens tokens) {
        return new ExpressionParser(tokens, true).or();
    }

    private Expr or() {
        return chain(Binding.OR, () -> chain(Binding.AND, this::not));
    }

    private Expr not() {
        return tokens.accept("not") ? new Expr.Not(nested(this::not)) : comparison();
    }

    private Expr comparison() {
        Expr left = sum();
        Operator operator = accept(Binding.COMPARISON);
        if (operator == null) {
            return left;
        }
        Expr comparison = Exprs.binary(left, operator, sum());
        if (accept(Binding.COMPARISON) != null) {
            throw new BadInputException(
                    tokens.previous().place(), "comparisons do not chain; join them with `and`, as in 0 < x and x < 1");
        }
        return comparison;
    }

    private Expr sum() {
        return chain(Binding.SUM, () -> chain(Binding.PRODUCT, this::signed));
    }

    private Expr chain(Binding binding, Supplier<Expr> operand) {
        Expr first = operand.get();
        List<Expr.Link> links = new ArrayList<>();
        for (Operator operator = accept(binding); operator != null; operator = accept(binding)) {
            links.add(new Expr.Link(operator, operand.get()));
        }
        return links.isEmpty() ? first : new Expr.Chain(first, links);
    }

    private @Nullable Operator accept(Binding binding) {
        Token token = tokens.peek();
        Operator operator =
                token.is("=") && (condition || depth > 0) ? Operator.EQUAL : Operator.withSymbol(token.text());
        return operator != null && operator.binding() == binding && tokens.accept(token.text()) ? operator : null;
    }

    private Expr signed() {
        if (tokens.accept("-")) {
            return new Expr.Negation(nested(this::signed));
        }
        if (tokens.accept("+")) {
            return nested(this::signed);
        }
        Expr base = atom();
        if (tokens.peek().is("(") && tokens.peek(1).is("-") && tokens.peek(3).is(")")) {
            throw new BadInputException(
                    tokens.peek().place(),
                    "only a name takes a lag in this way; write lag(" + base + ", "
                            + tokens.peek(2).text() + ")");
        }
        return tokens.accept("^") ? Exprs.binary(base, Operator.POWER, nested(this::signed)) : base;
    }

    private Expr atom() {
        if (tokens.at(Token.Kind.PERIOD)
                || (tokens.at(Token.Kind.NUMBER) && tokens.peek(1).is(".."))) {
            return tokens.dates();
        }
        if (tokens.at(Token.Kind.NUMBER)) {
            return Exprs.number(tokens.signedNumber());
        }
        if (tokens.accept("(")) {
            Token opening = tokens.previous();
            Expr inner = nested(this::or);
            close(opening);
            return inner;
        }
        if (!tokens.atName()) {
            throw tokens.unexpected("a number, a name or `(`");
        }
        Expr.Name name = tokens.name();
        return tokens.accept("(") ? applied(name, tokens.previous()) : name;
    }

    private Expr applied(Expr.Name name, Token opening) {
        boolean signed = tokens.peek().is("+");
        List<Expr> arguments = tokens.commaSeparated(() -> nested(this::or));
        close(opening);
        Place place = name.place().through(tokens.previous().place());
        Builtin function = Builtin.named(name.name());
        Expr first = arguments.get(0);
        if (name.name().equals("quarter")
                && arguments.size() == 1
                && !References.names(first).isEmpty()) {
            return Months.mean(first, place);
        }
        if (name.name().equals("steady")
                && arguments.size() == 1
                && !References.names(first).isEmpty()) {
            return Expectations.steady(first);
        }
        if (name.name().equals("months") && !References.names(first).isEmpty()) {
            throw new BadInputException(
                    place,
                    "`months` makes three items of a `var`, and stands alone there; elsewhere take their mean with `quarter`");
        }
        // Released models may lag a series with one of these names, and neither function takes 0 or a negative number.
        boolean lagsSeries = (function == Builtin.SEASON || function == Builtin.STREAK)
                && (first.equals(Exprs.ZERO) || lagOf(arguments, place).isPresent());
        if (function != null && !lagsSeries) {
            return new Expr.Call(function, arguments, place);
        }
        if (arguments.size() == 1 && first instanceof Expr.Constant lead && lead.value() > 0) {
            if (signed && lead.value() == Math.rint(lead.value()) && lead.value() <= Limits.LAG) {
                return new Expr.Name(name.name(), (int) -lead.value(), place);
            }
            throw new BadInputException(
                    place,
                    "%s is neither a lag nor a lead; write %s for the one, or %s for the other"
                            .formatted(
                                    Wording.quote(name + "(" + lead + ")"),
                                    Wording.quote(name + "(-" + lead + ")"),
                                    Wording.quote(name + "(+" + lead + ")")));
        }
        OptionalInt lag = first.equals(Exprs.ZERO) ? OptionalInt.of(0) : lagOf(arguments, place);
        if (lag.isEmpty()) {
            String cure = name.name().equals("ln")
                    ? "; the natural logarithm is `log`"
                    : Wording.didYouMean(name.name(), Builtin.names())
                            .orElse("; a lag is a whole number, as in x(-1), and a product needs its `*`");
            throw new BadInputException(name.place(), "no function " + Wording.quote(name) + cure);
        }
        return new Expr.Name(name.name(), lag.getAsInt(), place);
    }

    /** The n of arguments that are just −n, for a whole n. */
    static OptionalInt lagOf(List<Expr> arguments, Place place) {
        if (arguments.size() == 1
                && arguments.get(0) instanceof Expr.Negation negation
                && negation.operand() instanceof Expr.Constant lag
                && lag.value() == Math.rint(lag.value())) {
            if (lag.value() > Limits.LAG) {
                throw new BadInputException(place, "a lag may be at most " + Limits.LAG + " periods");
            }
            return OptionalInt.of((int) lag.value());
        }
        return OptionalInt.empty();
    }

    private void close(Token opening) {
        if (tokens.at(Token.Kind.END)) {
            throw new BadInputException(opening.place(), "this `(` is never closed");
        }
        tokens.expect(")");
    }

    private Expr nested(Supplier<Expr> part) {
        if (++depth > Limits.NESTING) {
            throw new BadInputException(
                    tokens.previous().place(),
                    "this is nested more than " + Limits.NESTING + " deep; give a part of it a name in an identity");
        }
        Expr inner = part.get();
        depth--;
        return inner;
    }
}
