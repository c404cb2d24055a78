package fairweather.language;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Changes one statement of a model's text, and leaves the user's comments and layout as they are. */
public final class ModelEdits {
    private final ModelText text;
    private final List<String> lines;

    ModelEdits(ModelText text) {
        this.text = text;
        this.lines = new ArrayList<>(text.text().lines().toList());
    }

    /** With this event in place of the one of that name, or else after the last. */
    public static String putEvent(ModelText text, Statement.Occurrence event) {
        return new ModelEdits(text)
                .put(event, find(text, Statement.Occurrence.class, Statement.Occurrence::name, event.name()));
    }

    public static String removeEvent(ModelText text, String name) {
        return new ModelEdits(text).remove(find(text, Statement.Occurrence.class, Statement.Occurrence::name, name));
    }

    /** With this scenario in place of the one of that name, or else after the last. */
    public static String putScenario(ModelText text, Statement.Alternative scenario) {
        return new ModelEdits(text)
                .put(scenario, find(text, Statement.Alternative.class, Statement.Alternative::name, scenario.name()));
    }

    public static String removeScenario(ModelText text, String name) {
        return new ModelEdits(text).remove(find(text, Statement.Alternative.class, Statement.Alternative::name, name));
    }

    /** With one more statement, after the last of its kind. */
    @API(status = API.Status.INTERNAL)
    public static String add(ModelText text, Statement statement) {
        return new ModelEdits(text).put(statement, Optional.empty());
    }

    /** With these lines in place of one of the text's statements, which goes if there are none. */
    @API(status = API.Status.INTERNAL)
    public static String replace(ModelText text, Statement old, List<String> lines) {
        ModelEdits edits = new ModelEdits(text);
        List<String> own = edits.linesOf(old);
        own.clear();
        own.addAll(lines);
        return edits.joined();
    }

    /** With the model's {@code method} changed, or added, or gone if it is the usual one. */
    @API(status = API.Status.INTERNAL)
    public static String putEstimator(ModelText text, Estimator estimator) {
        Optional<Statement.Estimating> old =
                text.statements(Statement.Estimating.class).stream().findFirst();
        Statement stated = new Statement.Estimating(estimator, Place.NOWHERE);
        return estimator == Estimator.TWO_STAGE
                ? new ModelEdits(text).remove(old)
                : old.isPresent() ? new ModelEdits(text).put(stated, old) : beneathTitle(text, stated);
    }

    /**
     * With the {@code order} of the VAR that starts on this line.
     *
     * @throws BadInputException if it is in another file
     */
    @API(status = API.Status.INTERNAL)
    public static String putOrder(ModelText text, Place block, List<String> order) {
        return text.statements(Statement.Var.class).stream()
                .filter(own -> own.place().line() == block.line()
                        && own.place().lineText().equals(block.lineText()))
                .findFirst()
                .map(own -> new ModelEdits(text).putClause(own, "order", old -> String.join(", ", order)))
                .orElseThrow(() -> new BadInputException(
                        block, "this `var` is in a file that the model includes; give it an `order` there"));
    }

    /** With a {@code data} statement beneath the title, or else at the top. */
    public static String addData(ModelText text, String file) {
        return beneathTitle(text, new Statement.Data(List.of(file), Place.NOWHERE));
    }

    /** Likewise with a {@code vintages} statement, for those of the files that it does not name yet. */
    @API(status = INTERNAL)
    public static String addVintages(ModelText text, List<String> files) {
        List<String> more = new ArrayList<>(files);
        text.statements(Statement.Revised.class).forEach(named -> more.removeAll(named.files()));
        return more.isEmpty() ? text.text() : beneathTitle(text, new Statement.Revised(more, Place.NOWHERE));
    }

    private static String beneathTitle(ModelText text, Statement statement) {
        Matcher title = Pattern.compile("(?im)^title.*\n").matcher(text.text());
        return new StringBuilder(text.text())
                .insert(title.find() ? title.end() : 0, StatementPrinter.print(statement) + "\n")
                .toString();
    }

    private static <S extends Statement> Optional<S> find(
            ModelText text, Class<S> kind, Function<S, String> naming, String name) {
        return text.statements(kind).stream()
                .filter(statement -> naming.apply(statement).equalsIgnoreCase(name))
                .findFirst();
    }

    /** In place of the old one, or else after the last of its kind. */
    String put(Statement statement, Optional<? extends Statement> old) {
        List<String> printed =
                new ArrayList<>(StatementPrinter.print(statement).lines().toList());
        List<? extends Statement> alike = text.statements(statement.getClass());
        if (old.isPresent()) {
            List<String> replaced = linesOf(old.get());
            String comments = replaced.stream()
                    .map(Lexer::comment)
                    .filter(comment -> !comment.isEmpty())
                    .collect(joining(" "));
            printed.set(0, printed.get(0) + (comments.isEmpty() ? "" : "  " + comments));
            replaced.clear();
            replaced.addAll(printed);
        } else if (!alike.isEmpty()) {
            linesOf(alike.get(alike.size() - 1)).addAll(printed);
        } else if (statement instanceof Statement.DefaultSample
                && !text.statements(Statement.Data.class).isEmpty()) {
            linesOf(text.statements(Statement.Data.class).get(0)).addAll(printed);
        } else {
            lines.add("");
            lines.addAll(printed);
        }
        return joined();
    }

    /** With the statement starting with another word. */
    String rekey(Statement statement, String keyword) {
        List<String> own = linesOf(statement);
        own.set(0, own.get(0).replaceFirst("\\p{L}+", keyword));
        return joined();
    }

    /** With a clause of an equation or a VAR changed, or added. The change is given what follows the keyword, or nothing. */
    String putClause(Statement equation, String keyword, UnaryOperator<String> change) {
        List<String> own = linesOf(equation);
        IntFunction<String> word = line -> Lexer.tokens("", 1, own.get(line)).stream()
                .findFirst()
                .map(Token::text)
                .orElse("");
        int first = IntStream.range(1, own.size())
                .filter(line -> word.apply(line).equals(keyword))
                .findFirst()
                .orElse(own.size());
        int end = IntStream.range(first + 1, own.size())
                .filter(line -> (equation instanceof Statement.Var ? Clauses.OF_VAR : Clauses.OF_EQUATION)
                        .contains(word.apply(line)))
                .findFirst()
                .orElse(own.size());
        List<String> clause = own.subList(first, end);
        String code = clause.stream()
                .map(line -> line.substring(
                                0, line.length() - Lexer.comment(line).length())
                        .strip())
                .collect(joining(" "));
        String comments = clause.stream()
                .map(Lexer::comment)
                .filter(comment -> !comment.isEmpty())
                .map(comment -> "    " + comment)
                .collect(joining());
        String line = "    " + keyword + " "
                + change.apply(code.substring(Math.min(code.length(), keyword.length()))
                        .strip());
        clause.clear();
        clause.addAll((StatementPrinter.wrapped(line) + comments).lines().toList());
        return joined();
    }

    private String remove(Optional<? extends Statement> old) {
        old.ifPresent(statement -> linesOf(statement).clear());
        return joined();
    }

    /** A view of the statement's first line and those that continue it. */
    private List<String> linesOf(Statement statement) {
        int first = statement.place().line() - 1;
        while (first > 0 && firstColumn(first) != 1) {
            first--;
        }
        int end = first + 1;
        for (int next = end; next < lines.size() && firstColumn(next) != 1; next++) {
            end = firstColumn(next) > 1 ? next + 1 : end;
        }
        return lines.subList(first, end);
    }

    /** Zero for a line that is blank or all comment. */
    private int firstColumn(int line) {
        List<Token> tokens = Lexer.tokens("", 1, lines.get(line));
        return tokens.isEmpty() ? 0 : tokens.get(0).place().column();
    }

    private String joined() {
        return String.join("\n", lines) + "\n";
    }
}
