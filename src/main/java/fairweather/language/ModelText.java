package fairweather.language;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a model, parsed as far as it can be. Its faults wait for {@link #check}, which reports all at once. */
public final class ModelText {
    private static final Set<String> DECLARING =
            Set.of("equation", "identity", "series", "parameter", "state", "signal");

    private final String source;
    private final String text;
    private final List<Statement> statements = new ArrayList<>();
    private final Faults faults = new Faults();
    /** What unreadable statements seem to declare, so that one slip does not bring a cascade of errors. */
    private final Set<String> presumedNames = new HashSet<>();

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
        ModelText made = new ModelText(
                source,
                heading.stream().map(line -> ("# " + line).strip() + "\n").collect(joining()) + "\n"
                        + StatementPrinter.print(statements));
        made.statements.addAll(statements);
        return made;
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

    /** The frequency of the first sample or window that is written, if there is one. */
    public Optional<Frequency> frequency() {
        return Stream.of(
                        statements(Statement.DefaultSample.class).stream().flatMap(sample -> sample.spans().stream()),
                        statements(Statement.Stochastic.class).stream().flatMap(equation -> equation.sample().stream()),
                        statements(Statement.Var.class).stream().flatMap(block -> block.sample().stream()),
                        statements(Statement.Window.class).stream().map(Statement.Window::span))
                .flatMap(dates -> dates)
                .findFirst()
                .map(dates -> dates.span().frequency());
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
        NavigableSet<String> names = new TreeSet<>();
        try {
            Model model = checkWithoutData();
            model.relations().forEach(relation -> names.addAll(References.names(relation.gap())));
            model.equations()
                    .forEach(equation ->
                            equation.instruments().forEach(instrument -> names.addAll(References.names(instrument))));
            model.derivedSeries().forEach(series -> names.addAll(References.names(series.right())));
            Set<String> measured = new HashSet<>();
            // An identity that only undoes a `series` leaves its variable to be read from the data.
            model.derivedSeries()
                    .forEach(series -> References.names(series.right()).stream()
                            .filter(name -> model.relation(name)
                                    .filter(own -> References.names(own.gap()).contains(series.variable()))
                                    .isPresent())
                            .forEach(measured::add));
            model.stateSpace().ifPresent(own -> {
                own.shocks().forEach(names::remove);
                own.signals().forEach(signal -> measured.addAll(References.names(signal.measured())));
            });
            Stream.concat(
                            model.identities().stream().filter(identity -> !measured.contains(identity.variable())),
                            model.derivedSeries().stream())
                    .forEach(identity -> names.remove(identity.variable()));
            return names;
        } catch (BadInputException faulty) {
            return names;
        }
    }

    /** The words that start a statement or a clause. */
    public static Set<String> keywords() {
        return Stream.of(StatementParser.KEYWORDS, Clauses.OF_EQUATION, Clauses.OF_VAR, Clauses.OF_SCENARIO)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }
}
