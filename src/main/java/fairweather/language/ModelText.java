package fairweather.language;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The text of a model, parsed as far as it can be. Its faults wait for {@link #check}, which reports all at once. */
public final class ModelText {
    private static final Set<String> DECLARING =
            Set.of("equation", "identity", "series", "parameter", "state", "signal");

    private final String source;
    private final String text;
    private final List<Statement> statements = new ArrayList<>();
    private final Faults faults = new Faults();
    private final Map<String, String> labels = new HashMap<>();
    /** What unreadable statements seem to declare, so that one slip does not bring a cascade of errors. */
    private final Set<String> presumedNames = new HashSet<>();

    private boolean incomplete;

    private ModelText(String source, String text) {
        this.source = source;
        this.text = text;
    }

    /**
     * Parses a model's text. It throws nothing: faults wait for {@link #check}.
     *
     * @param source what diagnostics call the text, such as its file's name
     */
    public static ModelText parse(String source, String text) {
        ModelText parsed = new ModelText(source, text);
        if (text.length() > Limits.TEXT_BYTES) {
            parsed.faults.error(Place.of(source), "a model may have at most 10 MB of text");
        } else {
            Clauses.split(source, text, parsed::read);
        }
        return parsed;
    }

    /** Statements that were read from some other form, and keep their places in it. The heading is a comment. */
    public static ModelText of(String source, List<String> heading, List<Statement> statements) {
        return of(source, heading, statements, Map.of());
    }

    /** Statements that were read from some other form, with labels for their variables, which become comments. */
    @API(status = INTERNAL)
    public static ModelText of(
            String source, List<String> heading, List<Statement> statements, Map<String, String> labels) {
        ModelText made = new ModelText(
                source,
                heading.stream()
                                .map(line -> ("# " + line.replaceAll("\\R", " ")).strip() + "\n")
                                .collect(joining()) + "\n" + StatementPrinter.print(statements, labels));
        made.statements.addAll(statements);
        made.labels.putAll(labels);
        return made;
    }

    /**
     * This text, with the statements of the models that it includes in place of its {@code include} statements.
     *
     * @param failures why any of them could not be read
     */
    @API(status = INTERNAL)
    public ModelText including(List<ModelText> others, List<Diagnostic> failures) {
        ModelText whole = new ModelText(source, text);
        whole.statements.addAll(Inclusion.merged(
                statements, others.stream().map(ModelText::statements).toList()));
        failures.forEach(whole.faults::add);
        statements(Statement.Parameter.class).stream()
                .filter(parameter -> !others.isEmpty() && !whole.reads(parameter))
                .forEach(
                        idle -> whole.faults.add(
                                Diagnostic.warning(
                                        idle.place(),
                                        "nothing reads " + Wording.quote(idle.name())
                                                + ", so this changes nothing; check its spelling, or edit the included file if that computes other numbers from it")));
        for (ModelText part : Stream.concat(others.stream(), Stream.of(this)).toList()) {
            part.syntaxErrors().forEach(whole.faults::add);
            whole.presumedNames.addAll(part.presumedNames);
            whole.labels.putAll(part.labels);
        }
        whole.incomplete = !failures.isEmpty() || others.stream().anyMatch(other -> other.incomplete);
        return whole;
    }

    /** With {@code history} ending in this period, unless it says otherwise. */
    @API(status = INTERNAL)
    public ModelText withHistoryEnding(Period last) {
        ModelText whole = including(List.of(), List.of());
        if (statements(Statement.HistoryEnd.class).isEmpty()) {
            whole.statements.add(
                    new Statement.HistoryEnd(new Expr.Dates(Span.of(last, 1), Place.NOWHERE), Place.NOWHERE));
        }
        return whole;
    }

    /** What its {@code method} says. */
    @API(status = INTERNAL)
    public Estimator estimator() {
        return statements(Statement.Estimating.class).stream()
                .map(Statement.Estimating::estimator)
                .findFirst()
                .orElse(Estimator.TWO_STAGE);
    }

    /** With this {@code method} in place of its own. */
    @API(status = INTERNAL)
    public ModelText withEstimator(Estimator estimator) {
        ModelText whole = mapping(UnaryOperator.identity());
        whole.statements.removeIf(Statement.Estimating.class::isInstance);
        whole.statements.add(new Statement.Estimating(estimator, Place.of(source)));
        return whole;
    }

    /** With an identity for the quarterly mean of each series in {@code months}, unless something else determines that. */
    ModelText withMeansOfMonths() {
        List<Expr.Name> monthly = statements(Statement.Var.class).stream()
                .flatMap(block -> block.monthlySeries().stream())
                .toList();
        if (monthly.isEmpty()) {
            return this;
        }
        Set<String> determined = Stream.concat(
                        statements(Statement.Exact.class).stream().map(Statement.Exact::sides),
                        statements(Statement.Stochastic.class).stream().map(Statement.Stochastic::sides))
                .flatMap(sides ->
                        References.unlagged(
                                sides.variable().map(Expr.class::cast).orElse(sides.left()))
                                .stream())
                .collect(Collectors.toSet());
        ModelText whole = including(List.of(), List.of());
        monthly.stream()
                .filter(series -> determined.add(series.name()))
                .map(Months::identity)
                .forEach(whole.statements::add);
        return whole;
    }

    /** With a text that is written anew from its statements, those of included files among them. The heading and the labels become comments. */
    @API(status = INTERNAL)
    public ModelText rewritten(String heading, Map<String, String> more) {
        Map<String, String> all = new HashMap<>(labels);
        all.putAll(more);
        return of(source, List.of(heading), statements, all);
    }

    ModelText mapping(UnaryOperator<Statement> change) {
        ModelText whole = including(List.of(), List.of());
        whole.incomplete = incomplete;
        whole.statements.replaceAll(change);
        return whole;
    }

    /** Whether an included file could not be read, so that a check would find only what follows from that. */
    boolean isIncomplete() {
        return incomplete;
    }

    Map<String, String> labels() {
        return labels;
    }

    /** Whether source u is to draw historical errors, unless the user says otherwise. */
    public boolean drawsHistoricalErrors() {
        return statements(Statement.ErrorSample.class).stream().anyMatch(Statement.ErrorSample::historical);
    }

    private void read(List<Tokens> clauses) {
        if (faults.isFull()) {
            return;
        }
        Tokens head = clauses.get(0);
        Token keyword = head.peek();
        List<String> listedNames = new ArrayList<>();
        Token declared = head.peek(head.peek(2).is("(") ? 3 : 1);
        if (keyword.is("coefficients") || keyword.is("shocks")) {
            for (int ahead = 1; head.peek(ahead).kind() != Token.Kind.END; ahead++) {
                listedNames.add(head.peek(ahead).text());
            }
        }
        try {
            statements.add(StatementParser.parse(clauses));
        } catch (BadInputException fault) {
            fault.diagnostics().forEach(faults::add);
            presumedNames.addAll(listedNames);
            if (DECLARING.contains(keyword.text()) || !StatementParser.KEYWORDS.contains(keyword.text())) {
                presumedNames.add(declared.kind() == Token.Kind.WORD ? declared.text() : keyword.text());
            }
        }
    }

    /** What diagnostics call the text, such as its file's name. */
    public String source() {
        return source;
    }

    /** The text as it was given, comments included. */
    public String text() {
        return text;
    }

    /** The statements that could be read, in their order. */
    public List<Statement> statements() {
        return Collections.unmodifiableList(statements);
    }

    /** The statements of one kind that could be read, in their order. */
    public <S extends Statement> List<S> statements(Class<S> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The frequency of the first sample or window that is written, if there is one. A model with {@code months} is quarterly. */
    public Optional<Frequency> frequency() {
        return Stream.of(
                        statements(Statement.DefaultSample.class).stream().flatMap(sample -> sample.spans().stream()),
                        statements(Statement.Stochastic.class).stream().flatMap(equation -> equation.sample().stream()),
                        statements(Statement.Var.class).stream().flatMap(block -> block.sample().stream()),
                        statements(Statement.Window.class).stream().map(Statement.Window::span),
                        statements(Statement.Track.class).stream().map(Statement.Track::span),
                        statements(Statement.HistoryEnd.class).stream().map(Statement.HistoryEnd::period))
                .flatMap(dates -> dates)
                .findFirst()
                .map(dates -> dates.span().frequency())
                .or(() -> statements(Statement.Var.class).stream()
                        .filter(block -> !block.monthly().isEmpty())
                        .findFirst()
                        .map(block -> Frequency.QUARTERLY));
    }

    /** Whether it has a {@code state} or a {@code signal}. */
    public boolean isStateSpace() {
        return statements.stream()
                .anyMatch(statement -> statement instanceof Statement.State || statement instanceof Statement.Signal);
    }

    /** The parameters that some scenario sets. */
    public Set<String> variableParameters() {
        Set<String> set = statements(Statement.Alternative.class).stream()
                .flatMap(scenario -> scenario.steps().stream())
                .map(step -> step.variable().name())
                .collect(Collectors.toSet());
        return statements(Statement.Parameter.class).stream()
                .map(parameter -> parameter.name().name())
                .filter(set::contains)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Why statements could not be read, in the order of the text; empty if all could. */
    public List<Diagnostic> syntaxErrors() {
        return faults.sorted();
    }

    /**
     * The model that the text describes, with its names checked against the data.
     *
     * @throws BadInputException with every fault found
     */
    public Model check(Dataset data) {
        return ModelChecker.check(this, presumedNames, Optional.of(data));
    }

    /**
     * The model that the text describes, taking on trust that the data will have every series.
     *
     * @throws BadInputException with every fault found
     */
    public Model checkWithoutData() {
        return ModelChecker.check(this, presumedNames, Optional.empty());
    }

    /** The series that the data must supply, as far as the text can be checked without them. */
    public NavigableSet<String> seriesNeeded() {
        try {
            return SeriesNeeded.by(checkWithoutData());
        } catch (BadInputException faulty) {
            return new TreeSet<>();
        }
    }

    /** The words that start a statement or a clause. */
    public static Set<String> keywords() {
        return Stream.of(StatementParser.KEYWORDS, Clauses.OF_EQUATION, Clauses.OF_VAR, Clauses.OF_SCENARIO)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    /** Whether any statement has this word, other than in a label. */
    @API(status = API.Status.INTERNAL)
    public boolean names(String series) {
        return words().contains(series);
    }

    /** The words of its statements, with the months that {@code months} stands for. */
    @API(status = INTERNAL)
    public Set<String> words() {
        return Stream.concat(
                        statements.stream().map(StatementPrinter::print),
                        statements(Statement.Var.class).stream()
                                .flatMap(block -> block.items().stream())
                                .map(item -> item.left().toString()))
                .flatMap(String::lines)
                .flatMap(line -> Lexer.tokens("", 1, line).stream())
                .filter(token -> token.kind() == Token.Kind.WORD)
                .map(Token::text)
                .collect(Collectors.toSet());
    }

    private boolean reads(Statement.Parameter parameter) {
        Pattern name = Pattern.compile(
                "(?<![\\p{L}\\d_])" + Pattern.quote(parameter.name().name()) + "(?![\\p{L}\\d_])");
        return statements.stream()
                .filter(other -> !other.equals(parameter))
                .map(StatementPrinter::print)
                .anyMatch(name.asPredicate());
    }
}
