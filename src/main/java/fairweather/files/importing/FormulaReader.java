package fairweather.files.importing;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Reads another program's arithmetic by recursive descent. A dialect says what its names mean, and how its signs and powers bind. */
@API(status = INTERNAL)
public abstract class FormulaReader {
    /** Translations nest deeper than their originals, and must stay within our own limit. */
    private static final int DEEPEST = Limits.NESTING / 4;

    /** A part that a translation repeats may have so many terms, or nesting would double the work at each level. */
    private static final int MOST_REPEATED = 5000;

    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");
    private static final Map<String, Operator> SUMS = Map.of("+", Operator.ADD, "-", Operator.SUBTRACT);
    private static final Map<String, Operator> PRODUCTS = Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE);
    protected static final Map<String, Operator> COMPARISONS = Map.of(
            "<",
            Operator.LESS,
            "<=",
            Operator.AT_MOST,
            ">",
            Operator.GREATER,
            ">=",
            Operator.AT_LEAST,
            "=",
            Operator.EQUAL,
            "==",
            Operator.EQUAL,
            "<>",
            Operator.UNEQUAL,
            "!=",
            Operator.UNEQUAL);

    private final List<Word> words;
    private int position;
    private int depth;

    protected FormulaReader(List<Word> words) {
        this.words = words;
    }

    /** What follows a name, which has just been read. */
    protected abstract Expr named(Word name);

    /** A factor of a product: an {@link #atom} with its signs and powers. */
    protected abstract Expr factor();

    /** A whole expression, which may be a condition. */
    public abstract Expr expression();

    /** An expression with nothing after it. */
    public final Expr whole() {
        Expr value = expression();
        expectEnd();
        return value;
    }

    /** The name as our language and our data reader write it. */
    public static String nameOf(String written) {
        String name = written.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]+", "_");
        return RESERVED.contains(name) ? name + "_" : name;
    }

    public final Word peek() {
        return peek(0);
    }

    protected final Word peek(int ahead) {
        return words.get(Math.min(position + ahead, words.size() - 1));
    }

    public final Word next() {
        Word word = peek();
        position++;
        return word;
    }

    public final boolean accept(String text) {
        boolean found = peek().text().equalsIgnoreCase(text);
        position += found ? 1 : 0;
        return found;
    }

    public final void expect(String text) {
        if (!accept(text)) {
            throw unexpected(text.isEmpty() ? "the end of the formula" : Wording.quote(text));
        }
    }

    public final void expectEnd() {
        expect("");
    }

    public final BadInputException unexpected(String expected) {
        return peek().fault("expected " + expected
                + (peek().text().isEmpty() ? ", but the formula ends" : ", but found " + Wording.quote(peek().text())));
    }

    /** The two sides of an equation, up to whatever follows them. */
    public final Statement.Sides sides() {
        Expr left = sum();
        expect("=");
        return new Statement.Sides(Optional.empty(), left, expression());
    }

    protected final Expr comparison() {
        Expr left = sum();
        Operator operator = COMPARISONS.get(peek().text());
        if (operator == null) {
            return left;
        }
        next();
        return compared(left, operator, sum());
    }

    protected Expr compared(Expr left, Operator operator, Expr right) {
        return Exprs.binary(left, operator, right);
    }

    public final Expr sum() {
        return chain(SUMS, () -> chain(PRODUCTS, this::factor));
    }

    protected final Expr chain(Map<String, Operator> operators, Supplier<Expr> operand) {
        Expr first = operand.get();
        List<Expr.Link> links = new ArrayList<>();
        while (operators.containsKey(peek().lower()) && !peek(1).text().equals("[")) {
            links.add(new Expr.Link(requireNonNull(operators.get(next().lower())), operand.get()));
        }
        return Exprs.chain(first, links);
    }

    protected final Expr atom() {
        if (peek().isNumber()) {
            return Exprs.number(number());
        }
        if (peek().isName()) {
            return named(next());
        }
        if (!accept("(")) {
            throw unexpected("a number, a name or `(`");
        }
        Expr inner = nested(this::expression);
        expect(")");
        return inner;
    }

    /** With its sign, if it has one. */
    public final double number() {
        double sign = accept("-") ? -1 : 1;
        accept("+");
        if (!peek().isNumber() || Double.isInfinite(Double.parseDouble(peek().text()))) {
            throw unexpected("a number");
        }
        return sign * Double.parseDouble(next().text());
    }

    /** A count of periods or the like, from the least given to the longest lag. */
    public final int count(int least) {
        Word word = peek();
        double value = number();
        if (value < least || value > Limits.LAG || value != Math.rint(value)) {
            throw word.fault("this must be a whole number from " + least + " to " + Limits.LAG);
        }
        return (int) value;
    }

    protected final Expr nested(Supplier<Expr> part) {
        if (++depth > DEEPEST) {
            throw peek().fault("this is nested more than " + DEEPEST + " deep");
        }
        Expr inner = part.get();
        depth--;
        return inner;
    }

    /** An expression that its translation will hold more than once. */
    protected final Expr repeated(Expr part) {
        int[] terms = new int[1];
        if (References.contains(part, unused -> ++terms[0] > MOST_REPEATED)) {
            throw peek().fault("this is too long to translate; give a part of it a name in an identity");
        }
        return part;
    }

    /** x/x(−n) − 1. */
    protected final Expr relativeChange(Expr value, int periods) {
        return Exprs.minus(Exprs.over(repeated(value), Exprs.lag(value, periods)), Exprs.ONE);
    }

    /** {@code diff} or {@code dlog}, without the n if that is 1. */
    protected static Expr difference(Builtin function, Expr value, int periods) {
        return periods == 1 ? Exprs.call(function, value) : Exprs.call(function, value, Exprs.number(periods));
    }
}
