package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code variable = expression}, in a deck's Fortran-like arithmetic. */
final class FormulaParser {
    private static final Pattern NUMBER_START = Pattern.compile("\\.?\\d");
    private static final Pattern NAME_START = Pattern.compile("[A-Za-z_]");
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+(\\*\\*|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[EeDd][-+]?\\d++)?|[A-Za-z_][\\w$]*+|\\S)");
    private static final Map<String, Builtin> FUNCTIONS =
            Map.of("LOG", Builtin.LOG, "EXP", Builtin.EXP, "ABS", Builtin.ABS, "SQRT", Builtin.SQRT);

    /** The value of {@code COEF(position, equation)}. */
    @FunctionalInterface
    interface Coefficients {
        double value(int position, int equation, Place place);
    }

    /** A lead in the value is a negative lag. */
    record Formula(Expr.Name variable, Expr value) {}

    private final Command command;
    private final Coefficients coefficients;
    private final Matcher matcher;
    private String token = "";
    private int start;
    private int end;
    private int depth;

    private FormulaParser(Command command, Coefficients coefficients) {
        this.command = command;
        this.coefficients = coefficients;
        this.matcher = TOKEN.matcher(command.text());
        this.end = command.bodyStart();
        advance();
    }

    static Formula parse(Command command, Coefficients coefficients) {
        FormulaParser parser = new FormulaParser(command, coefficients);
        Place place = parser.place();
        Expr.Name variable = new Expr.Name(Notation.name(parser.advance(), place), 0, place);
        parser.expect("=");
        Expr value = parser.sum();
        if (!parser.token.isEmpty()) {
            throw parser.unexpected("an operator or `;`");
        }
        return new Formula(variable, value);
    }

    private String advance() {
        String current = token;
        boolean more = matcher.region(end, command.text().length()).lookingAt();
        token = more ? matcher.group(1) : "";
        start = more ? matcher.start(1) : end;
        end = more ? matcher.end() : end;
        return current;
    }

    private boolean accept(String symbol) {
        boolean found = token.equals(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected(Wording.quote(symbol));
        }
    }

    private Place place() {
        return command.place(start, end - start);
    }

    private BadInputException unexpected(String expected) {
        return new BadInputException(
                place(), "expected " + expected + ", but found " + Wording.quote(token.isEmpty() ? ";" : token));
    }

    private Expr sum() {
        return chain(() -> chain(this::signed, Operator.MULTIPLY, Operator.DIVIDE), Operator.ADD, Operator.SUBTRACT);
    }

    private Expr chain(Supplier<Expr> operand, Operator one, Operator other) {
        Expr first = operand.get();
        List<Expr.Link> links = new ArrayList<>();
        while (token.equals(one.symbol()) || token.equals(other.symbol())) {
            links.add(new Expr.Link(advance().equals(one.symbol()) ? one : other, operand.get()));
        }
        return links.isEmpty() ? first : new Expr.Chain(first, links);
    }

    private Expr signed() {
        if (++depth > Limits.NESTING / 2) {
            throw new BadInputException(place(), "this is nested more than " + Limits.NESTING / 2 + " deep");
        }
        Expr value = accept("-") ? new Expr.Negation(signed()) : accept("+") ? signed() : power();
        depth--;
        return value;
    }

    private Expr power() {
        Expr base = atom();
        return accept("**") ? Exprs.binary(base, Operator.POWER, signed()) : base;
    }

    private Expr atom() {
        Place place = place();
        if (accept("(")) {
            return closed(sum());
        }
        if (NUMBER_START.matcher(token).lookingAt()) {
            return Exprs.number(Notation.number(advance(), () -> place));
        }
        if (!NAME_START.matcher(token).lookingAt()) {
            throw unexpected("a number, a name or `(`");
        }
        String word = advance().toUpperCase(Locale.ROOT);
        if (!accept("(")) {
            return new Expr.Name(Notation.name(word, place), 0, place);
        }
        if (word.equals("COEF")) {
            int position = whole();
            expect(",");
            return closed(Exprs.literal(coefficients.value(position, whole(), place)));
        }
        Builtin function = FUNCTIONS.get(word);
        return closed(
                function != null
                        ? new Expr.Call(function, List.of(sum()), place)
                        : new Expr.Name(Notation.name(word, place), -whole(), place));
    }

    private Expr closed(Expr inner) {
        expect(")");
        return inner;
    }

    private int whole() {
        int sign = accept("-") ? -1 : 1;
        accept("+");
        if (!token.matches("\\d{1,3}")) {
            throw unexpected("a whole number such as a lag");
        }
        return sign * Integer.parseInt(advance());
    }

    /** A model cannot look ahead, though CREATE may. */
    static void refuseLeads(Expr value) {
        References.forEachPart(value, part -> {
            if (part instanceof Expr.Name name && name.lag() < 0) {
                throw new BadInputException(
                        name.place(),
                        Wording.quote(name.name() + "(" + -name.lag() + ")")
                                + " is a lead or an expectation, and models that look ahead are not supported");
            }
        });
    }
}
