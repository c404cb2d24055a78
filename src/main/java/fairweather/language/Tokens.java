package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A cursor over the tokens of one clause. Whatever it cannot read is a {@link BadInputException}. */
final class Tokens {
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");

    private final List<Token> tokens;
    private final Token end;
    private int position;

    /** There must be at least one token. */
    Tokens(List<Token> tokens) {
        this.tokens = tokens;
        Place last = tokens.get(tokens.size() - 1).place();
        end = new Token(
                Token.Kind.END,
                "",
                new Place(last.source(), last.line(), last.column() + last.length(), 0, last.lineText()));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    Token previous() {
        return peek(-1);
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    boolean atName() {
        return at(Token.Kind.WORD) && !RESERVED.contains(peek().text());
    }

    boolean accept(String wordOrSymbol) {
        boolean found = peek().is(wordOrSymbol);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String wordOrSymbol) {
        if (!accept(wordOrSymbol)) {
            throw unexpected(Wording.quote(wordOrSymbol));
        }
    }

    void expectEnd() {
        if (peek().is(")")) {
            throw new BadInputException(peek().place(), "this `)` has no `(` to match");
        }
        if (!at(Token.Kind.END)) {
            throw unexpected("the end of the line");
        }
    }

    Expr.Name name() {
        if (!atName()) {
            throw unexpected("a name");
        }
        Token token = next();
        return new Expr.Name(token.text(), 0, token.place());
    }

    String string() {
        return optionalString().orElseThrow(() -> unexpected("text in double quotes"));
    }

    Optional<String> optionalString() {
        return at(Token.Kind.STRING) ? Optional.of(next().text()) : Optional.empty();
    }

    double signedNumber() {
        boolean negative = accept("-");
        if (!negative) {
            accept("+");
        }
        if (!at(Token.Kind.NUMBER)) {
            throw unexpected("a number");
        }
        double value = Double.parseDouble(next().text());
        if (Double.isInfinite(value)) {
            throw new BadInputException(previous().place(), "this number is too large");
        }
        return negative ? -value : value;
    }

    int wholeNumber(String subject, int least, int most) {
        double value = signedNumber();
        if (value < least || value > most || value != Math.rint(value)) {
            throw new BadInputException(
                    previous().place(), subject + " is a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** The spans of a sample, of which the last may have an open end. */
    List<Expr.Dates> sample() {
        return commaSeparated(this::openDates);
    }

    /** A span that may have an open end, if nothing follows it. */
    Expr.Dates openDates() {
        if (!peek(1).is("..") || peek(2).kind() != Token.Kind.END) {
            return dates();
        }
        Place start = peek().place();
        Span open = Span.from(period());
        return new Expr.Dates(open, start.through(next().place()));
    }

    /** A period, or two with {@code ..} between them. */
    Expr.Dates dates() {
        Place start = peek().place();
        Period first = period();
        if (peek().is("-")
                && peek(1).kind() == previous().kind()
                && Period.tryParse(peek(1).text()).isPresent()) {
            throw new BadInputException(peek().place(), "write a span with two dots: " + first + ".." + peek(1).text());
        }
        Period last = accept("..") ? period() : first;
        Place place = start.through(previous().place());
        try {
            return new Expr.Dates(new Span(first, last), place);
        } catch (BadInputException backward) {
            throw new BadInputException(place, backward.diagnostics().get(0).message());
        }
    }

    private Period period() {
        Optional<Period> period =
                at(Token.Kind.PERIOD) || at(Token.Kind.NUMBER) ? Period.tryParse(peek().text()) : Optional.empty();
        Period found = period.orElseThrow(() -> unexpected("a period such as 1990, 1990Q1 or 1990M1"));
        position++;
        return found;
    }

    <T> List<T> commaSeparated(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    int position() {
        return position;
    }

    /** The text from an earlier position to here as it was typed, with each run of space as one. */
    String typedSince(int start) {
        StringBuilder text = new StringBuilder();
        for (int i = start; i < position; i++) {
            Place before = tokens.get(Math.max(start, i - 1)).place();
            Place here = tokens.get(i).place();
            boolean apart = here.line() != before.line() || here.column() > before.column() + before.length();
            text.append(apart ? " " : "").append(tokens.get(i).typed());
        }
        return text.toString();
    }

    BadInputException unexpected(String expected) {
        Token found = peek();
        String message = switch (found.kind()) {
            case FAULT -> found.text();
            case END -> "expected " + expected + ", but the line ends; a line that continues it must be indented";
            default -> "expected " + expected + ", but found " + Wording.quote(found.typed()) + cure(found);
        };
        return new BadInputException(found.place(), message);
    }

    private String cure(Token found) {
        if (found.kind() == Token.Kind.WORD && found.startsLine()) {
            if (StatementParser.KEYWORDS.contains(found.text()) && !found.is("coefficients")) {
                return "; a statement starts in the first column";
            }
            if (Clauses.OF_EQUATION.contains(found.text())) {
                return "; only an `equation` has such a clause";
            }
            if (Clauses.OF_VAR.contains(found.text())) {
                return "; only a `var` has such a clause";
            }
            if (Clauses.OF_SCENARIO.contains(found.text())) {
                return "; only a `scenario` has such a clause";
            }
            return Wording.didYouMean(found.text(), Clauses.OF_EQUATION)
                    .or(() -> Wording.didYouMean(found.text(), Clauses.OF_SCENARIO))
                    .or(() -> Wording.didYouMean(found.text(), Clauses.OF_VAR))
                    .orElse("");
        }
        boolean afterValue = position > 1
                && (previous().is(")")
                        || previous().kind() == Token.Kind.WORD
                        || previous().kind() == Token.Kind.NUMBER);
        if (afterValue
                && found.is(",")
                && previous().kind() == Token.Kind.NUMBER
                && peek(1).kind() == Token.Kind.NUMBER) {
            return "; write decimals with a point";
        }
        boolean startsValue = atName() || at(Token.Kind.NUMBER) || found.is("(");
        return afterValue && startsValue ? "; is an operator or a comma missing before it?" : "";
    }

    /** Reads one line, all of which the reader must take. */
    static <T> T parse(String source, String text, BiFunction<Tokens, Faults, T> reader) {
        List<Token> line = Lexer.tokens(source, 1, text.replaceAll("\\R", " "));
        if (line.isEmpty()) {
            throw new BadInputException(Place.of(source), "this is empty");
        }
        Tokens tokens = new Tokens(line);
        Faults faults = new Faults();
        T result = reader.apply(tokens, faults);
        tokens.expectEnd();
        faults.throwIfAny();
        return result;
    }
}
