package fairweather.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Groups the lines of a text into statements, and the lines of a statement into clauses. */
final class Clauses {
    static final Set<String> OF_EQUATION =
            Set.of("coefficients", "ar", "sample", "instruments", "method", "regressors", "then");
    static final Set<String> OF_SCENARIO = Set.of("set", "adjust");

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
        return first.kind() == Token.Kind.WORD
                && keywordsUnder(clauses.get(0).get(0)).contains(first.text())
                && !dangling;
    }

    private static Set<String> keywordsUnder(Token statement) {
        return statement.is("equation") ? OF_EQUATION : statement.is("scenario") ? OF_SCENARIO : Set.of();
    }

    private static void flush(List<List<Token>> clauses, Consumer<List<Tokens>> statements) {
        if (!clauses.isEmpty()) {
            statements.accept(clauses.stream().map(Tokens::new).toList());
            clauses.clear();
        }
    }
}
