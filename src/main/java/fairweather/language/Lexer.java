package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line into tokens. It accepts the typographic forms that come with text pasted from a paper. */
final class Lexer {
    private static final Pattern PERIOD = Pattern.compile("\\d{4}[QqMm]\\d+");
    private static final Pattern NUMBER = Pattern.compile("(\\d++(\\.(?!\\.)\\d*+)?|\\.\\d++)([eE][-+−]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[23](?i:sls)|[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
    private static final String OPENING_QUOTES = "\"“”„«";
    private static final String CLOSING_QUOTES = "“”»\"";
    private static final String SINGLE_SYMBOLS = "+-*/^()<>=,:";
    private static final Map<String, String> OTHER_SYMBOLS = Map.ofEntries(
            Map.entry("..", ".."),
            Map.entry("<=", "<="),
            Map.entry(">=", ">="),
            Map.entry("==", "=="),
            Map.entry("!=", "!="),
            Map.entry("<>", "!="),
            Map.entry("**", "^"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("‐", "-"),
            Map.entry("‑", "-"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("∗", "*"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="));

    private final String source;
    private final int lineNumber;
    private final String line;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String source, int lineNumber, String line) {
        this.source = source;
        this.lineNumber = lineNumber;
        this.line = line;
        this.matcher = WORD.matcher(line);
    }

    /** The tokens up to a comment, or up to and including the first fault. */
    static List<Token> tokens(String source, int lineNumber, String line) {
        return new Lexer(source, lineNumber, line).readLine().tokens;
    }

    /** From the {@code #} on; empty if there is none. */
    static String comment(String line) {
        return line.substring(new Lexer("", 1, line).readLine().position);
    }

    private Lexer readLine() {
        while (position < line.length() && line.charAt(position) != '#') {
            readOne();
        }
        return this;
    }

    static boolean isSpace(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == 0x1A;
    }

    private void readOne() {
        char next = line.charAt(position);
        if (isSpace(next)) {
            position++;
        } else if (OPENING_QUOTES.indexOf(next) >= 0) {
            readString(next == '"' ? "\"" : CLOSING_QUOTES);
        } else if (lookingAt(WORD)) {
            add(Token.Kind.WORD, matcher.group().toLowerCase(Locale.ROOT), matcher.end());
        } else if (lookingAt(PERIOD)) {
            add(Token.Kind.PERIOD, matcher.group(), matcher.end());
        } else if (lookingAt(NUMBER)) {
            add(Token.Kind.NUMBER, matcher.group().replace('−', '-'), matcher.end());
        } else {
            readSymbol();
        }
    }

    private boolean lookingAt(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, line.length()).lookingAt();
    }

    /** A doubled plain quote stands for one. */
    private void readString(String closers) {
        StringBuilder text = new StringBuilder();
        for (int at = position + 1; at < line.length(); at++) {
            if (line.startsWith("\"\"", at)) {
                at++;
            } else if (closers.indexOf(line.charAt(at)) >= 0) {
                add(Token.Kind.STRING, text.toString(), at + 1);
                return;
            }
            text.append(line.charAt(at));
        }
        fault("this text has no closing quote", line.length());
    }

    private void readSymbol() {
        for (int end = Math.min(position + 2, line.length()); end > position; end--) {
            String symbol = OTHER_SYMBOLS.get(line.substring(position, end));
            if (symbol != null) {
                add(Token.Kind.SYMBOL, symbol, end);
                return;
            }
        }
        String character = Character.toString(line.codePointAt(position));
        if (SINGLE_SYMBOLS.contains(character)) {
            add(Token.Kind.SYMBOL, character, position + 1);
        } else {
            fault(Wording.quote(character) + " has no meaning here" + cure(character), position + 1);
        }
    }

    private static String cure(String character) {
        return switch (character) {
            case "&" -> "; write `and`";
            case "|" -> "; write `or`";
            case "!" -> "; write `not`";
            case ";" -> "; a statement ends with its line";
            case "[", "]", "{", "}" -> "; use round brackets, as in x(-1)";
            case "'", "‘", "’" -> "; text goes in double quotes, and a comment starts with #";
            case "\u001b" -> "; it starts a terminal's colour code, so save the model as plain text";
            case "%" -> "; write the number alone";
            default -> "";
        };
    }

    private void fault(String message, int end) {
        add(Token.Kind.FAULT, message, end);
        position = line.length();
    }

    private void add(Token.Kind kind, String text, int end) {
        tokens.add(new Token(kind, text, new Place(source, lineNumber, position + 1, end - position, line)));
        position = end;
    }
}
