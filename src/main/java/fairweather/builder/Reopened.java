package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.language.VarBlock;
import fairweather.series.Role;
import fairweather.series.Sample;
import fairweather.series.SeriesKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A model whose VAR the builder can say, so that it can be changed there. Whatever else the model has is kept. */
@API(status = INTERNAL)
public final class Reopened {
    private final ModelText text;
    private final Catalogue catalogue;
    private final Choices choices;

    private Reopened(ModelText text, Catalogue catalogue, Choices choices) {
        this.text = text;
        this.catalogue = catalogue;
        this.choices = choices;
    }

    /** Empty unless the model has one VAR and no other equation, and each item is one that the builder writes. */
    public static Optional<Reopened> of(ModelText text, Catalogue catalogue) {
        List<Statement.Var> blocks = text.statements(Statement.Var.class);
        if (blocks.size() != 1
                || !text.statements(Statement.Stochastic.class).isEmpty()
                || !text.syntaxErrors().isEmpty()) {
            return Optional.empty();
        }
        Statement.Var block = blocks.get(0);
        Choices choices = new Choices(
                List.of(),
                Optional.empty(),
                Map.of(),
                Map.of(),
                Map.of(),
                Optional.of(
                        block.lags().orElse(VarBlock.usualLags(catalogue.data().frequency()))),
                Optional.empty(),
                true,
                sampleOf(text),
                false);
        for (Statement.Sides item : block.items()) {
            Optional<Choices> more = withItem(choices, item.left(), text, catalogue);
            if (more.isEmpty()) {
                return Optional.empty();
            }
            choices = more.get();
        }
        boolean hasGaps =
                choices.sample().filter(sample -> sample.spans().size() > 1).isPresent();
        return Optional.of(new Reopened(
                text,
                catalogue,
                new Choices(
                        choices.series(),
                        Optional.of(choices.series().get(0)),
                        choices.roles(),
                        choices.kinds(),
                        choices.transformations(),
                        choices.lags(),
                        Optional.empty(),
                        !hasGaps,
                        choices.sample(),
                        false)));
    }

    private static Optional<Sample> sampleOf(ModelText text) {
        return text.statements(Statement.DefaultSample.class).stream()
                .findFirst()
                .map(sample ->
                        new Sample(sample.spans().stream().map(Expr.Dates::span).toList()));
    }

    /** An item may be a series that the builder made, which stands for the one that its identity determines. */
    private static Optional<Choices> withItem(Choices choices, Expr item, ModelText text, Catalogue catalogue) {
        Set<String> names = References.names(item);
        if (names.size() != 1) {
            return Optional.empty();
        }
        Optional<Statement.Exact> undoing =
                undoing(names.iterator().next(), text).filter(unused -> item instanceof Expr.Name);
        String name = undoing.map(Reopened::variableOf).orElse(names.iterator().next());
        if (!catalogue.data().has(name)) {
            return Optional.empty();
        }
        Optional<Statement.Kind> stated = text.statements(Statement.Kind.class).stream()
                .filter(kind -> kind.name().name().equals(name))
                .reduce((earlier, later) -> later);
        Role role =
                stated.map(Statement.Kind::role).orElse(catalogue.meaning(name).role());
        // A model with no `kind` took logs of whatever it took for a level.
        for (SeriesKind kind : stated.map(own -> List.of(own.kind()))
                .orElse(List.of(catalogue.meaning(name).kind(), SeriesKind.LEVEL))) {
            Choices with = new Choices(
                            Stream.concat(choices.series().stream(), Stream.of(name))
                                    .toList(),
                            Optional.empty(),
                            choices.roles(),
                            choices.kinds(),
                            choices.transformations(),
                            choices.lags(),
                            Optional.empty(),
                            true,
                            choices.sample(),
                            false)
                    .withRole(name, role)
                    .withKind(name, kind);
            SeriesProfile profile = catalogue.profile(name, with);
            Transformation usual = profile.advice().transformation();
            Optional<Transformation> how = Stream.concat(Stream.of(usual), Arrays.stream(Transformation.values()))
                    .filter(one ->
                            undoing.isPresent() || profile.item(one).toString().equals(item.toString()))
                    .findFirst();
            if (how.isPresent() && (undoing.isEmpty() || role == Role.LONG_RATE || profile.isSeasonal())) {
                return Optional.of(with.transforming(name, how.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Statement.Derived> derived(String name, ModelText text) {
        return text.statements(Statement.Derived.class).stream()
                .filter(series -> series.name().name().equals(name))
                .findFirst();
    }

    /** The identity that gives back a series of the data from one that the model makes of it. */
    private static Optional<Statement.Exact> undoing(String made, ModelText text) {
        return derived(made, text)
                .flatMap(series -> text.statements(Statement.Exact.class).stream()
                        .filter(identity -> References.names(series.value()).contains(variableOf(identity))
                                && References.names(Exprs.minus(
                                                identity.sides().left(),
                                                identity.sides().right()))
                                        .contains(made))
                        .findFirst());
    }

    private static String variableOf(Statement.Exact identity) {
        return identity.sides()
                .variable()
                .map(Expr.Name::name)
                .orElse(identity.sides().left().toString());
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Choices choices() {
        return choices;
    }

    /**
     * The model's text with the proposal's VAR and sample. The events and charts that the builder wrote follow the new choices.
     *
     * @throws BadInputException if one of the user's own events or scenarios needs a series that has been taken out
     */
    public String with(Proposal proposal) {
        Proposal.Draft draft = proposal.require();
        VarWriter before = Proposer.writer(catalogue, choices);
        VarWriter after = Proposer.writer(catalogue, proposal.choices());
        ModelText proposed = ModelText.parse("", draft.text());
        ModelText edited = withVar(
                after, draft.lags(), proposed.statements(Statement.Var.class).get(0));
        if (!sampleOf(proposed).equals(sampleOf(text))
                && (sampleOf(text).isPresent()
                        || proposal.choices().from().isPresent()
                        || !proposal.choices().keepOutliers())) {
            edited = put(
                    edited,
                    edited.statements(Statement.DefaultSample.class).stream().findFirst(),
                    proposed.statements(Statement.DefaultSample.class).get(0));
        }
        edited = withEvents(edited, before.questions.questions(), after.questions.questions());
        edited = withShows(edited, before.questions.shown(), after.questions.shown());
        return withoutLost(edited).text();
    }

    private ModelText withVar(VarWriter writer, int lags, Statement.Var proposed) {
        Statement.Var old = text.statements(Statement.Var.class).get(0);
        ModelText edited = text;
        for (Statement.Sides item : old.items()) {
            String name = item.left().toString();
            if (undoing(name, edited).isPresent()) {
                edited = replace(edited, undoing(name, edited).orElseThrow(), List.of());
                edited = replace(edited, derived(name, edited).orElseThrow(), List.of());
            }
        }
        edited = removeAll(
                edited,
                Statement.Kind.class,
                kind -> choices.series().contains(kind.name().name()));
        List<Expr> ownTerms = old.regressors().stream()
                .filter(term -> !(term instanceof Expr.Call call && call.function() == Builtin.SEASON))
                .toList();
        boolean hasOwnClauses = !ownTerms.isEmpty()
                || old.prior() != proposed.prior()
                || old.tightness().isPresent()
                || !old.order().isEmpty()
                || !old.sample().isEmpty();
        List<String> lines = new ArrayList<>(writer.kinds());
        lines.add("");
        lines.addAll(writer.definitions());
        lines.addAll(
                hasOwnClauses
                        ? StatementPrinter.print(new Statement.Var(
                                        proposed.items(),
                                        proposed.lags(),
                                        old.prior(),
                                        old.tightness(),
                                        Stream.concat(proposed.regressors().stream(), ownTerms.stream())
                                                .toList(),
                                        old.sample(),
                                        Place.NOWHERE,
                                        List.of(),
                                        old.order().stream()
                                                .filter(name -> proposed.items().stream()
                                                        .anyMatch(item -> References.names(item.left())
                                                                .contains(name.name())))
                                                .toList()))
                                .lines()
                                .toList()
                        : writer.vectorAutoregression(lags));
        return ModelText.parse(
                "",
                ModelEdits.replace(
                                edited, edited.statements(Statement.Var.class).get(0), lines)
                        .replaceAll("\n{3,}", "\n\n"));
    }

    /** An event that the user has changed or removed is left as it is. */
    private static ModelText withEvents(
            ModelText model,
            Map<Questions.Topic, Questions.Question> before,
            Map<Questions.Topic, Questions.Question> after) {
        ModelText edited = model;
        for (Questions.Topic topic : Questions.Topic.values()) {
            Optional<Questions.Question> old = Optional.ofNullable(before.get(topic));
            Optional<Questions.Question> now = Optional.ofNullable(after.get(topic));
            List<Statement.Occurrence> events = edited.statements(Statement.Occurrence.class);
            Optional<Statement.Occurrence> written = old.flatMap(question -> events.stream()
                    .filter(event -> event.given().isEmpty()
                            && event.over().isEmpty()
                            && event.condition().toString().equals(question.condition()))
                    .findFirst());
            if (written.isPresent() && !old.equals(now)) {
                edited = now.isEmpty()
                        ? replace(edited, written.get(), List.of())
                        : put(edited, written, event(written.get().name(), now.get()));
            } else if (old.isEmpty() && now.isPresent()) {
                String name = UniqueNames.first(
                        number -> number <= 26 ? Character.toString('A' + number - 1) : "E" + number,
                        taken -> events.stream().anyMatch(event -> event.name().equalsIgnoreCase(taken)));
                edited = put(edited, Optional.empty(), event(name, now.get()));
            }
        }
        return edited;
    }

    private static Statement event(String name, Questions.Question question) {
        return statement(question.line(name));
    }

    private static Statement statement(String line) {
        return ModelText.parse("", line).statements().get(0);
    }

    private static ModelText withShows(ModelText model, List<String> before, List<String> after) {
        List<String> written = model.statements(Statement.Show.class).stream()
                .map(StatementPrinter::print)
                .filter(before::contains)
                .toList();
        List<String> wanted = after.stream()
                .filter(line -> written.contains(line) || !before.contains(line))
                .toList();
        if (wanted.equals(written)) {
            return model;
        }
        if (written.isEmpty()) {
            return wanted.stream()
                    .reduce(
                            model,
                            (edited, line) -> put(edited, Optional.empty(), statement(line)),
                            (first, second) -> first);
        }
        // They take the place of the first, so that output's chart stays the one that opens.
        ModelText edited =
                removeAll(model, Statement.Show.class, show -> written.indexOf(StatementPrinter.print(show)) > 0);
        return replace(
                edited,
                edited.statements(Statement.Show.class).stream()
                        .filter(show -> written.contains(StatementPrinter.print(show)))
                        .findFirst()
                        .orElseThrow(),
                wanted);
    }

    /** A series that has left the VAR would otherwise turn exogenous in silence. */
    private ModelText withoutLost(ModelText edited) {
        Set<String> lost = new HashSet<>(endogenous(text));
        lost.removeAll(endogenous(edited));
        ModelText kept = removeAll(
                edited, Statement.Show.class, show -> !Collections.disjoint(References.names(show.value()), lost));
        for (Statement statement : kept.statements()) {
            Optional<String> needed = lost.stream()
                    .sorted()
                    .filter(ModelText.of("", List.of(), List.of(statement))::names)
                    .findFirst();
            if (needed.isPresent() && statement instanceof Statement.Occurrence event) {
                throw stillNeeded("the event " + Wording.quote(event.label().orElse(event.name())), needed.get());
            } else if (needed.isPresent() && statement instanceof Statement.Alternative scenario) {
                throw stillNeeded(
                        "the scenario " + Wording.quote(scenario.label().orElse(scenario.name())), needed.get());
            }
        }
        return kept;
    }

    private static Set<String> endogenous(ModelText model) {
        Stream<String> items = model.statements(Statement.Var.class).stream()
                .flatMap(block -> block.items().stream())
                .flatMap(item -> References.names(item.left()).stream());
        return Stream.concat(
                        items, model.statements(Statement.Exact.class).stream().map(Reopened::variableOf))
                .collect(Collectors.toSet());
    }

    private static BadInputException stillNeeded(String user, String series) {
        return new BadInputException(
                user + " needs " + Wording.quote(series) + "; keep that series, or remove it from there first");
    }

    private static ModelText put(ModelText model, Optional<? extends Statement> old, Statement statement) {
        return old.isPresent()
                ? replace(
                        model,
                        old.get(),
                        StatementPrinter.print(statement).lines().toList())
                : ModelText.parse("", ModelEdits.add(model, statement));
    }

    private static ModelText replace(ModelText model, Statement old, List<String> lines) {
        return ModelText.parse("", ModelEdits.replace(model, old, lines));
    }

    private static <S extends Statement> ModelText removeAll(ModelText model, Class<S> kind, Predicate<S> unwanted) {
        Optional<S> first = model.statements(kind).stream().filter(unwanted).findFirst();
        return first.isEmpty() ? model : removeAll(replace(model, first.get(), List.of()), kind, unwanted);
    }
}
