package fairweather.language;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A checked model: every name is known, and each endogenous variable has one relation. */
public final class Model {
    /** Where the data stop being outcomes, and where the baseline follows them. */
    record Projection(Optional<Period> historyEnd, Optional<Span> tracked) {}

    /** What is asked of the model. None of it bears on the estimates. */
    record Questions(List<Shown> shown, List<Event> events, List<Scenario> scenarios) {}

    private final Header header;
    private final Vocabulary vocabulary;
    private final Map<String, Relation> relations = new LinkedHashMap<>();
    private final List<Identity> derivedSeries;
    private final Map<String, Expr> formulas = new HashMap<>();
    private final List<Shown> shown;
    private final List<Event> events;
    private final List<Scenario> scenarios;
    private final List<Diagnostic> warnings;

    Model(
            Header header,
            Vocabulary vocabulary,
            List<Relation> relations,
            List<Identity> derivedSeries,
            Questions questions,
            List<Diagnostic> warnings) {
        this.header = header;
        this.vocabulary = vocabulary;
        relations.forEach(relation -> this.relations.put(relation.variable(), relation));
        this.derivedSeries = derivedSeries;
        derivedSeries.forEach(series -> formulas.putIfAbsent(series.variable(), series.right()));
        this.shown = List.copyOf(questions.shown());
        this.events = List.copyOf(questions.events());
        this.scenarios = questions.scenarios();
        this.warnings = warnings;
    }

    public String title() {
        return header.title();
    }

    public Frequency frequency() {
        return vocabulary.frequency();
    }

    /** In the order of the text. */
    public List<Relation> relations() {
        return List.copyOf(relations.values());
    }

    /** The relation that determines a variable; none if it is exogenous. */
    public Optional<Relation> relation(String variable) {
        return Optional.ofNullable(relations.get(variable));
    }

    public List<Equation> equations() {
        return relations(Equation.class);
    }

    public List<Identity> identities() {
        return relations(Identity.class);
    }

    private <R> List<R> relations(Class<R> kind) {
        return relations.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The {@code series} statements, which say how to compute history and play no part in a solution. */
    public List<Identity> derivedSeries() {
        return derivedSeries;
    }

    /** What a {@code series} is in terms of the date alone, if it needs no data, and so is known for any period. */
    public Optional<Expr> calendarFormula(String series) {
        return calendarFormula(series, new HashSet<>());
    }

    private Optional<Expr> calendarFormula(String series, Set<String> open) {
        Optional<Expr> formula = Optional.ofNullable(formulas.get(series))
                .filter(unused -> !relations.containsKey(series) && open.add(series));
        for (String name : formula.map(References::names).orElse(Set.of())) {
            formula = formula.flatMap(
                    outer -> calendarFormula(name, open).map(inner -> Exprs.expand(outer, name, inner)));
        }
        open.remove(series);
        return formula;
    }

    public Set<String> endogenous() {
        return Collections.unmodifiableSet(relations.keySet());
    }

    /** The series that the relations use but do not determine, in alphabetical order. */
    public NavigableSet<String> exogenous() {
        NavigableSet<String> names = new TreeSet<>();
        relations.values().forEach(relation -> names.addAll(References.names(relation.gap())));
        equations().forEach(equation -> equation.then().ifPresent(value -> names.addAll(References.names(value))));
        names.removeIf(name ->
                relations.containsKey(name) || Expectations.steadyOf(name).isPresent());
        return names;
    }

    /** Where a series is determined, or else where a relation first uses it. */
    public Place placeOf(String series) {
        List<Place> places = new ArrayList<>();
        relation(series).ifPresent(relation -> places.add(relation.place()));
        for (Iterator<Relation> rest = relations.values().iterator(); places.isEmpty() && rest.hasNext(); ) {
            References.forEachPart(rest.next().gap(), part -> {
                if (part instanceof Expr.Name name && name.name().equals(series)) {
                    places.add(name.place());
                }
            });
        }
        return places.isEmpty() ? Place.NOWHERE : places.get(0);
    }

    /** The comment at the end of the line that defines a series, such as "consumption". */
    public Optional<String> description(String series) {
        return Stream.concat(
                        derivedSeries.stream()
                                .filter(derived -> derived.variable().equals(series)),
                        relation(series).stream())
                .map(definition -> Lexer.comment(definition.place().lineText())
                        .replaceFirst("^#+", "")
                        .strip())
                .filter(comment -> !comment.isEmpty())
                .findFirst()
                .or(() -> Optional.ofNullable(header.labels().get(series)));
    }

    /** What the model says that its series are, by their names, in the order of the text. */
    @API(status = API.Status.INTERNAL)
    public Map<String, Statement.Kind> kinds() {
        return header.kinds();
    }

    /** The treatment that the model asks for, if it overrides the usual one. */
    public Optional<Treatment> treatment(String exogenous) {
        return Expectations.steadyOf(exogenous)
                .map(unused -> Treatment.FIXED)
                .or(() -> Optional.ofNullable(header.treatments().get(exogenous)));
    }

    public Optional<Sample> errorSample() {
        return header.errorSample();
    }

    public Optional<Span> window() {
        return header.window();
    }

    /** The length of its default window, if it gives one. */
    public Optional<Integer> horizon() {
        return header.window().map(Span::length).or(header::horizon);
    }

    /** The weight of the past in each error's recent variance, if source u is to use that. */
    public Optional<Double> volatility() {
        return header.volatility();
    }

    /** The degrees of freedom of the one scale that a trial's normal errors share, if they are to have fat tails. */
    @API(status = API.Status.INTERNAL)
    public Optional<Double> tails() {
        return header.tails();
    }

    /** What `discount`, `outliers` and `independent` say. */
    @API(status = API.Status.INTERNAL)
    public Weighting weighting() {
        return header.weighting();
    }

    /** The series that it was checked against, and those that it defines. */
    @API(status = API.Status.INTERNAL)
    public Set<String> knownSeries() {
        return vocabulary.series();
    }

    /** The last period whose data are outcomes, if the model says that a projection follows. */
    public Optional<Period> historyEnd() {
        return header.projection().historyEnd();
    }

    /** The periods in which add factors make the baseline reproduce the data. The end may be open. */
    public Optional<Span> tracked() {
        return header.projection().tracked();
    }

    /** Its vector autoregressions, whose equations are among the {@link #equations}. */
    public List<VarBlock> vars() {
        return header.vars();
    }

    /** The vector autoregression that determines a variable, if one does. */
    public Optional<VarBlock> varOf(String variable) {
        return vars().stream()
                .filter(block -> block.variables().contains(variable))
                .findFirst();
    }

    public List<Event> events() {
        return events;
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The scenario of that name. There is always a baseline, even if the model has none written. */
    public Scenario scenario(String name) {
        List<Scenario> all = new ArrayList<>(scenarios);
        all.add(new Scenario(Scenario.BASELINE, Scenario.BASELINE, List.of(), Place.NOWHERE));
        return all.stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no scenario " + Wording.quote(name)
                        + "; the model has "
                        + Wording.quotedList(
                                all.stream().map(Scenario::name).distinct().toList())));
    }

    /** The baseline's changes, and then those of the scenario named. */
    public List<Scenario.Change> changes(String scenario) {
        return applying(scenario).stream()
                .flatMap(one -> one.changes().stream())
                .toList();
    }

    /** The baseline, and then the scenario named if that is another. */
    public List<Scenario> applying(String scenario) {
        return Stream.of(scenario(Scenario.BASELINE), scenario(scenario))
                .distinct()
                .toList();
    }

    /** With this scenario added, or in place of the one of its name. */
    public Model withScenario(Scenario other) {
        return new Model(
                header,
                vocabulary,
                relations(),
                derivedSeries,
                new Questions(
                        shown,
                        events,
                        Stream.concat(
                                        scenarios.stream()
                                                .filter(own -> !own.name().equalsIgnoreCase(other.name())),
                                        Stream.of(other))
                                .toList()),
                warnings);
    }

    /** Those that {@code show} lists; or else those that the events use; or else the signals, or every variable. */
    public List<Shown> shown() {
        Map<String, Shown> chosen = new LinkedHashMap<>();
        shown.forEach(series -> chosen.putIfAbsent(series.text(), series));
        if (chosen.isEmpty()) {
            events.forEach(event -> event.measures()
                    .forEach(measure -> chosen.putIfAbsent(measure.toString(), Shown.of(measure, event.place()))));
        }
        if (chosen.isEmpty() && stateSpace().isPresent()) {
            return signals();
        }
        if (chosen.isEmpty()) {
            relations.forEach((name, relation) -> chosen.put(name, Shown.of(Exprs.name(name), relation.place())));
        }
        return List.copyOf(chosen.values());
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Reads what would follow {@code show}, with this model's names. */
    public Shown parseShown(String source, String text) {
        return Tokens.parse(
                source,
                text,
                (tokens, faults) -> Shown.of(StatementParser.show(tokens), new Resolver(vocabulary, faults)));
    }

    /** Reads what would follow {@code event}, with this model's names. */
    public Event parseEvent(String source, String text) {
        return Tokens.parse(
                source,
                text,
                (tokens, faults) -> new EventChecker(vocabulary, faults).check(StatementParser.event(tokens)));
    }

    /** With each equation, by its variable, estimated over another sample. */
    public Model withSamples(Map<String, Sample> samples, Optional<Sample> errors) {
        return new Model(
                header.withSamples(errors, header.stateSpace()),
                vocabulary,
                relations().stream()
                        .map(relation -> relation instanceof Equation equation && equation.isEstimated()
                                ? equation.withSample(requireNonNull(samples.get(equation.variable())))
                                : relation)
                        .toList(),
                derivedSeries,
                new Questions(shown, events, scenarios),
                warnings);
    }

    /** Present if it looks ahead. */
    @API(status = API.Status.INTERNAL)
    public Optional<Expectations> expectations() {
        return header.expectations();
    }

    public Optional<StateSpace> stateSpace() {
        return header.stateSpace();
    }

    public boolean isState(String name) {
        return has(StateSpace::states, name);
    }

    private boolean has(Function<StateSpace, List<StateSpace.Row>> rows, String name) {
        return stateSpace().stream()
                .flatMap(own -> rows.apply(own).stream())
                .anyMatch(row -> row.name().equals(name));
    }

    /** "an equation", "a state" and so on. */
    public String kindOf(Relation relation) {
        if (relation instanceof Equation) {
            return stateSpace().isPresent()
                    ? "a shock"
                    : varOf(relation.variable()).isPresent() ? "a VAR" : "an equation";
        }
        return isState(relation.variable())
                ? "a state"
                : has(StateSpace::signals, relation.variable()) ? "a signal" : "an identity";
    }

    /** With a state-space model's likelihood taken over another sample. */
    public Model withStateSpaceSample(Sample sample) {
        return new Model(
                header.withSamples(Optional.empty(), stateSpace().map(own -> own.withSample(sample))),
                vocabulary,
                relations(),
                derivedSeries,
                new Questions(shown, events, scenarios),
                warnings);
    }

    /** Showing its signals first, and then whatever else it shows. */
    public Model showingSignals() {
        Map<String, Shown> all = new LinkedHashMap<>();
        Stream.concat(signals().stream(), shown.stream())
                .forEach(series -> all.put(series.value().toString(), series));
        return showing(List.copyOf(all.values()));
    }

    private List<Shown> signals() {
        return stateSpace().stream()
                .flatMap(own -> own.signals().stream())
                .map(signal -> Shown.of(Exprs.name(signal.name()), signal.place()))
                .toList();
    }

    /** With these in place of the series that it shows. */
    public Model showing(List<Shown> others) {
        return new Model(
                header, vocabulary, relations(), derivedSeries, new Questions(others, events, scenarios), warnings);
    }

    /** Showing also the series that its events test. */
    public Model showingMeasures() {
        Map<String, Shown> all = new LinkedHashMap<>();
        shown().forEach(series -> all.putIfAbsent(series.value().toString(), series));
        events.forEach(event -> event.measures()
                .forEach(measure -> all.putIfAbsent(measure.toString(), Shown.of(measure, event.place()))));
        return showing(List.copyOf(all.values()));
    }

    /** With this event added, or in place of one of the same name. */
    public Model withEvent(Event event) {
        List<Event> all = new ArrayList<>(events);
        all.replaceAll(other -> other.name().equalsIgnoreCase(event.name()) ? event : other);
        if (!all.contains(event)) {
            all.add(event);
        }
        return withEvents(all);
    }

    public Model withEvents(List<Event> others) {
        return new Model(
                header, vocabulary, relations(), derivedSeries, new Questions(shown, others, scenarios), warnings);
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }
}
