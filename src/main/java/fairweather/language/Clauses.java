package fairweather.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Groups the lines of a text into statements, and the lines of a statement into clauses. */
final class Clauses {
    static final Set<String> OF_EQUATION = Set.of(
            "coefficients",
            "ar",
            "sample",
            "instruments",
            "method",
            "regressors",
            "then",
            "restrict",
            "std",
            "covariance",
            "independent",
            "correlation");
    static final Set<String> OF_VAR = Set.of("lags", "prior", "tightness", "regressors", "sample", "order");
    static final Set<String> OF_SCENARIO =
            Set.of("set", "adjust", "assume", "shock", "minimise", "minimize", "announced");

    /** Released models may have series of these names, and may start a line with one wherever a value is due. */
    private static final Set<String> ONLY_AFTER_A_VALUE = Set.of(
            "assume",
            "independent",
            "restrict",
            "std",
            "covariance",
            "lags",
            "prior",
            "tightness",
            "correlation",
            "order",
            "shock",
            "minimise",
            "minimize",
            "announced");

    private Clauses() {}

    /** Gives each statement in turn, as its head followed by its clauses. */
    static void split(String source, String text, Consumer<List<Tokens>> statements) {
        List<List<Token>> clauses = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            List<Token> tokens = Lexer.tokens(source, ++number, line);
            if (tokens.isEmpty()) {
                continue;
            }
            if (tokens.get(0).place().column() == 1) {
                flush(clauses, statements);
            }
            if (clauses.isEmpty() || startsClause(tokens.get(0), clauses)) {
                clauses.add(tokens);
            } else {
                clauses.get(clauses.size() - 1).addAll(tokens);
            }
        }
        flush(clauses, statements);
    }

    /** After a dangling operator, a word such as {@code ar} can only be a series. */
    private static boolean startsClause(Token first, List<List<Token>> clauses) {
        List<Token> open = clauses.get(clauses.size() - 1);
        Token last = open.get(open.size() - 1);
        boolean dangling = last.kind() == Token.Kind.SYMBOL && !last.is(")") && !last.is(",") && !last.is("..");
        boolean valueIsDue = open.size() == 1
                || (open.size() == 3 && last.is("by"))
                || Stream.of(",", "and", "or", "not").anyMatch(last::is);
        if (valueIsDue && ONLY_AFTER_A_VALUE.contains(first.text())) {
            return false;
        }
        return first.kind() == Token.Kind.WORD
                && keywordsUnder(clauses.get(0).get(0)).contains(first.text())
                && !dangling;
    }

    static Set<String> keywordsUnder(Token statement) {
        return switch (statement.kind() == Token.Kind.WORD ? statement.text() : "") {
            case "equation" -> OF_EQUATION;
            case "var" -> OF_VAR;
            case "scenario" -> OF_SCENARIO;
            default -> Set.of();
        };
    }

    private static void flush(List<List<Token>> clauses, Consumer<List<Tokens>> statements) {
        if (!clauses.isEmpty()) {
            statements.accept(clauses.stream().map(Tokens::new).toList());
            clauses.clear();
        }
    }
}
