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

/**
 * Reads {@code variable = expression}, in the program's arithmetic.
 *
 * <p>Spaces count for nothing, even inside a name, and whatever lies between two operators is one operand. A form that the program rejects is refused, since it would go on without the command.
 */
final class FormulaParser {
    private static final String OPERATORS = "+-*/()";
    private static final int LONGEST_NUMBER = 16;
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]++");
    private static final Pattern SCIENTIFIC = Pattern.compile("[\\d.]++[EeDd]\\d*+");
    private static final Pattern LAG = Pattern.compile("-?\\d{1,3}");
    private static final Pattern POSITION = Pattern.compile("(\\d{1,3}),(\\d{1,5})");
    private static final Map<String, Builtin> FUNCTIONS =
            Map.of("LOG", Builtin.LOG, "EXP", Builtin.EXP, "ABS", Builtin.ABS);

    /** A lead in the value is a negative lag, and COEF is a coefficient of the equation with that number. */
    record Formula(Expr.Name variable, Expr value) {}

    private final Command command;
    private final Names names;
    private final String text;
    /** Where each character of the text is in the command. */
    private final int[] offsets;

    private int at;
    private int depth;

    private FormulaParser(Command command, Names names) {
        String whole = command.text();
        StringBuilder packed = new StringBuilder();
        this.offsets = new int[whole.length() + 1];
        for (int i = command.bodyStart(); i < whole.length(); i++) {
            if (whole.charAt(i) > ' ' && !Character.isSpaceChar(whole.charAt(i))) {
                offsets[packed.length()] = i;
                packed.append(whole.charAt(i));
            }
        }
        offsets[packed.length()] = whole.length();
        this.text = packed.toString();
        this.command = command;
        this.names = names;
    }

    static Formula parse(Command command, Names names) {
        return new FormulaParser(command, names).formula();
    }

    private Formula formula() {
        at = text.indexOf('=');
        if (at <= 0) {
            throw command.fault("expected a name and `=` after " + Wording.quote(command.name()));
        }
        Place place = placeFrom(0);
        Expr.Name variable = new Expr.Name(
                names.declare(command.text().substring(offsets[0], offsets[at - 1] + 1), place), 0, place);
        at++;
        Expr value = sum();
        if (at < text.length()) {
            throw unexpected("an operator or `;`");
        }
        return new Formula(variable, value);
    }

    private boolean accept(String symbol) {
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    /** The stretch of the command from {@code start} to the position of the parser. */
    private Place placeFrom(int start) {
        return command.place(offsets[start], at > start ? offsets[at - 1] + 1 - offsets[start] : 1);
    }

    private BadInputException unexpected(String expected) {
        return new BadInputException(
                placeFrom(at),
                "expected " + expected + ", but found "
                        + Wording.quote(at < text.length() ? text.substring(at, at + 1) : ";"));
    }

    private Expr sum() {
        if (++depth > Limits.NESTING / 2) {
            throw tooDeep();
        }
        Expr value = chain(product(accept("-")), () -> product(false), Operator.ADD, Operator.SUBTRACT);
        depth--;
        return value;
    }

    private BadInputException tooDeep() {
        return new BadInputException(placeFrom(at), "this is nested more than " + Limits.NESTING / 2 + " deep");
    }

    private Expr product(boolean negated) {
        return chain(negated ? new Expr.Negation(power()) : power(), this::power, Operator.MULTIPLY, Operator.DIVIDE);
    }

    private Expr chain(Expr first, Supplier<Expr> operand, Operator one, Operator other) {
        List<Expr.Link> links = new ArrayList<>();
        while (text.startsWith(one.symbol(), at) || text.startsWith(other.symbol(), at)) {
            links.add(new Expr.Link(text.startsWith(one.symbol(), at++) ? one : other, operand.get()));
        }
        return links.isEmpty() ? first : new Expr.Chain(first, links);
    }

    /** Unlike Fortran, the program takes powers from left to right. */
    private Expr power() {
        Expr value = atom();
        for (int nested = depth; accept("**"); nested++) {
            if (nested > Limits.NESTING / 2) {
                throw tooDeep();
            }
            value = Exprs.binary(value, Operator.POWER, atom());
        }
        return value;
    }

    private Expr atom() {
        if (accept("(")) {
            return closed(sum());
        }
        int start = at;
        accept("-");
        while (at < text.length() && OPERATORS.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw unexpected("a number, a name or `(`");
        }
        String word = text.substring(start, at);
        Place place = placeFrom(start);
        if (NUMBER.matcher(word).matches()) {
            if (word.length() > LONGEST_NUMBER) {
                throw new BadInputException(
                        place, "a number in a formula has at most " + LONGEST_NUMBER + " characters");
            }
            return Exprs.literal(Notation.number(word, () -> place));
        }
        return accept("(") ? applied(word, place) : variable(word, 0, place);
    }

    private Expr applied(String word, Place place) {
        String upper = word.toUpperCase(Locale.ROOT);
        Builtin function = FUNCTIONS.get(upper);
        if (function != null) {
            return closed(new Expr.Call(function, List.of(sum()), place));
        }
        if (upper.equals("NEG")) {
            return closed(new Expr.Negation(sum()));
        }
        if (upper.equals("COEF")) {
            Matcher found = inside(POSITION, "a position and an equation's number, as in COEF(2,1)");
            return new Expr.Coefficient(
                    found.group(2), "COEF(" + found.group() + ")", Integer.parseInt(found.group(1)) - 1);
        }
        if (upper.equals("SQRT") && names.find(word).isEmpty()) {
            throw new BadInputException(place, "the Fair-Parke program has no `SQRT`; write `**.5`");
        }
        variable(word, 0, place);
        return variable(
                word,
                -Integer.parseInt(inside(LAG, "a whole number such as a lag").group()),
                place);
    }

    private Matcher inside(Pattern pattern, String expected) {
        Matcher found = pattern.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            throw unexpected(expected);
        }
        at = found.end();
        return closed(found);
    }

    private Expr variable(String word, int lag, Place place) {
        if (word.startsWith("-")) {
            throw new BadInputException(
                    place, "only a number may have a sign after an operator; put this in parentheses");
        }
        if (word.contains("=")) {
            throw new BadInputException(place, "this formula has a second `=`; is a `;` missing?");
        }
        if (names.find(word).isEmpty() && SCIENTIFIC.matcher(word).matches()) {
            throw new BadInputException(
                    place, "the Fair-Parke program takes no exponent in a formula; write the number in full");
        }
        return new Expr.Name(names.known(word, place), lag, place);
    }

    private <T> T closed(T inner) {
        if (!accept(")")) {
            throw unexpected("`)`");
        }
        return inner;
    }

    /** A lead of 99 is the program's mark for what was expected last period. */
    static void refuseExpectations(Expr value) {
        References.forEachPart(value, part -> {
            if (part instanceof Expr.Name name && name.lag() == -99) {
                throw new BadInputException(
                        name.place(),
                        Wording.quote(name.name() + "(" + -name.lag() + ")")
                                + " is last period's expectation of this one, which is not supported");
            }
        });
    }
}
