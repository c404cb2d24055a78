package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.series.Frequency;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** A checked model: every name is known, and each endogenous variable has one relation. */
public final class Model {
    /** What the model says about itself as a whole. */
    record Header(
            String title, Optional<Sample> errorSample, Optional<Span> window, Map<String, Treatment> treatments) {}

    private final Header header;
    private final Vocabulary vocabulary;
    private final Map<String, Relation> relations = new LinkedHashMap<>();
    private final List<Identity> derivedSeries;
    private final List<Shown> shown;
    private final List<Event> events;
    private final List<Diagnostic> warnings;

    Model(
            Header header,
            Vocabulary vocabulary,
            List<Relation> relations,
            List<Identity> derivedSeries,
            List<Shown> shown,
            List<Event> events,
            List<Diagnostic> warnings) {
        this.header = header;
        this.vocabulary = vocabulary;
        relations.forEach(relation -> this.relations.put(relation.variable(), relation));
        this.derivedSeries = derivedSeries;
        this.shown = List.copyOf(shown);
        this.events = List.copyOf(events);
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

    public Set<String> endogenous() {
        return Collections.unmodifiableSet(relations.keySet());
    }

    /** The series that the relations use but do not determine, in alphabetical order. */
    public NavigableSet<String> exogenous() {
        NavigableSet<String> names = new TreeSet<>();
        relations.values().forEach(relation -> names.addAll(References.names(relation.gap())));
        names.removeIf(relations::containsKey);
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

    /** The treatment that the model asks for, if it overrides the usual one. */
    public Optional<Treatment> treatment(String exogenous) {
        return Optional.ofNullable(header.treatments().get(exogenous));
    }

    public Optional<Sample> errorSample() {
        return header.errorSample();
    }

    public Optional<Span> window() {
        return header.window();
    }

    public List<Event> events() {
        return events;
    }

    /** Those that {@code show} lists; or else those that the events use; or else every endogenous variable. */
    public List<Shown> shown() {
        Map<String, Shown> chosen = new LinkedHashMap<>();
        shown.forEach(series -> chosen.putIfAbsent(series.text(), series));
        if (chosen.isEmpty()) {
            events.forEach(event -> event.measures()
                    .forEach(measure -> chosen.putIfAbsent(measure.toString(), Shown.of(measure, event.place()))));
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
        return parse(
                source,
                text,
                (tokens, faults) -> Shown.of(StatementParser.show(tokens), new Resolver(vocabulary, faults)));
    }

    /** Reads what would follow {@code event}, with this model's names. */
    public Event parseEvent(String source, String text) {
        return parse(
                source,
                text,
                (tokens, faults) -> new EventChecker(vocabulary, faults).check(StatementParser.event(tokens)));
    }

    private static <T> T parse(String source, String text, BiFunction<Tokens, Faults, T> reader) {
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

    /** With these in place of the series that it shows. */
    public Model showing(List<Shown> others) {
        return new Model(header, vocabulary, relations(), derivedSeries, others, events, warnings);
    }

    /** With this event added, or in place of one of the same name. */
    public Model withEvent(Event event) {
        List<Event> all = new ArrayList<>(events);
        all.replaceAll(other -> other.name().equalsIgnoreCase(event.name()) ? event : other);
        if (!all.contains(event)) {
            all.add(event);
        }
        return new Model(header, vocabulary, relations(), derivedSeries, shown, all, warnings);
    }
}
