package fairweather.language;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Covariance;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns statements into a {@link Model}, reporting every fault that it can in one pass. */
final class ModelChecker {
    private final ModelText text;
    private final Faults faults;
    private final Declarations declarations;
    private final Vocabulary vocabulary;
    private final Resolver resolver;

    private ModelChecker(ModelText text, Declarations declarations, Faults faults) {
        this.text = text;
        this.faults = faults;
        this.declarations = declarations;
        this.vocabulary = declarations.vocabulary();
        this.resolver = new Resolver(vocabulary, faults);
    }

    static Model check(ModelText text, Set<String> presumedNames, Optional<Dataset> data) {
        Faults faults = new Faults();
        text.syntaxErrors().forEach(faults::add);
        text.statements(Statement.Include.class)
                .forEach(include -> faults.error(
                        include.place(),
                        "`include` needs the model to be read from a file, so that " + Wording.quote(include.file())
                                + " can be found beside it"));
        if (text.isIncomplete() || !text.statements(Statement.Include.class).isEmpty()) {
            faults.throwIfAny();
        }
        int relations = text.statements(Statement.Stochastic.class).size()
                + text.statements(Statement.Exact.class).size()
                + text.statements(Statement.Var.class).stream()
                        .mapToInt(block -> block.items().size())
                        .sum();
        if (relations > Limits.EQUATIONS) {
            throw new BadInputException(
                    Place.of(text.source()),
                    "the model has " + Wording.count(relations, "equation") + ", and the limit is "
                            + Wording.count(Limits.EQUATIONS, "equation"));
        }
        if (relations == 0 && !text.isStateSpace()) {
            faults.throwIfAny();
            throw new BadInputException(
                    Place.of(text.source()),
                    "the model has no `equation`, `identity` or `var`, and no `state` or `signal`");
        }
        ModelText whole = text.withMeansOfMonths();
        return new ModelChecker(
                        whole,
                        new Declarations(whole, presumedNames, data.map(own -> own.stacking(text::words)), faults),
                        faults)
                .model();
    }

    private Model model() {
        RelationChecker checker =
                new RelationChecker(declarations, resolver, faults, defaultSample(), defaultInstruments());
        StateSpaceChecker states = new StateSpaceChecker(text, declarations, resolver, faults);
        Optional<StateSpace> stateSpace = states.check(defaultSample());
        VarChecker vars = new VarChecker(declarations, resolver, faults, defaultSample());
        List<Relation> relations = Stream.concat(
                        states.relations.stream(),
                        text.statements().stream()
                                .flatMap(statement -> statement instanceof Statement.Var block
                                        ? vars.equations(block).stream()
                                        : checker.check(statement).stream()))
                .toList();
        List<Identity> derived = derived(states);
        Header header = new Header(
                single(Statement.Title.class, "title")
                        .map(Statement.Title::text)
                        .orElse(text.source()),
                single(Statement.ErrorSample.class, "errors").flatMap(errors -> resolver.sample(errors.spans())),
                single(Statement.Window.class, "window").map(window -> resolver.span(window.span())),
                treatments(),
                stateSpace,
                List.copyOf(vars.blocks),
                horizon(),
                single(Statement.Volatility.class, "volatility").map(Statement.Volatility::decay),
                single(Statement.Tails.class, "tails").map(Statement.Tails::degreesOfFreedom),
                new Model.Projection(
                        single(Statement.HistoryEnd.class, "history")
                                .map(history -> resolver.span(history.period()).last()),
                        single(Statement.Track.class, "track").map(track -> resolver.span(track.span()))),
                text.labels(),
                kinds(),
                weighting(),
                ExpectationsChecker.check(
                        text,
                        single(Statement.Expecting.class, "expectations"),
                        relations,
                        defaultSample(),
                        resolver,
                        faults));
        checkCorrelations(relations);
        List<Shown> shown = text.statements(Statement.Show.class).stream()
                .map(show -> Shown.of(show, resolver))
                .toList();
        List<Event> events = events();
        List<Scenario> scenarios =
                new ScenarioChecker(declarations, resolver, faults).check(text.statements(Statement.Alternative.class));
        text.statements(Statement.Track.class).stream()
                .filter(unused -> stateSpace.isPresent())
                .forEach(track -> faults.error(
                        track.place(), "a state-space model cannot `track`, since its states have no data"));
        faults.throwIfAny();
        return new Model(
                header, vocabulary, relations, derived, new Model.Questions(shown, events, scenarios), faults.sorted());
    }

    private List<Identity> derived(StateSpaceChecker states) {
        return Stream.concat(
                        text.statements(Statement.Derived.class).stream()
                                .map(series -> new Identity(
                                        series.name().name(),
                                        series.name(),
                                        resolver.forSeries().resolve(series.value(), series.place()),
                                        series.name().place())),
                        Stream.of(states.derived, declarations.variableParameters(), definedByIdentities())
                                .flatMap(List::stream))
                .toList();
    }

    private void checkCorrelations(List<Relation> relations) {
        Map<String, Given> given = new HashMap<>();
        relations.forEach(relation -> (relation instanceof Equation own ? own.given() : Optional.<Given>empty())
                .ifPresent(stated -> given.put(relation.variable(), stated)));
        relations.forEach(relation -> Optional.ofNullable(given.get(relation.variable()))
                .flatMap(Given::addFactor)
                .filter(name -> !References.names(relation.gap()).contains(name))
                .ifPresent(name -> faults.error(
                        relation.place(), "this equation has no add factor " + Wording.quote(name) + " to leave out")));
        List<Relation> stating = relations.stream()
                .filter(relation -> given.containsKey(relation.variable())
                        && !requireNonNull(given.get(relation.variable()))
                                .correlations()
                                .isEmpty())
                .toList();
        Set<String> names = new LinkedHashSet<>();
        for (Relation relation : stating) {
            names.add(relation.variable());
            for (String other : requireNonNull(given.get(relation.variable()))
                    .correlations()
                    .keySet()) {
                if (given.containsKey(other)
                        && !given.get(other).likeResiduals()
                        && !other.equals(relation.variable())) {
                    names.add(other);
                } else {
                    faults.error(
                            relation.place(),
                            "a `correlation` is with another equation that has a `std` and no `correlation of residuals`, and "
                                    + Wording.quote(other) + " is none");
                }
            }
        }
        List<String> all = List.copyOf(names);
        if (!Covariance.of(
                        all.size(),
                        (row, column) -> Given.correlation(
                                all.get(row), all.get(column), name -> requireNonNull(given.get(name))))
                .isPositiveSemidefinite()) {
            faults.error(stating.get(0).place(), "the correlations of " + Wording.quotedList(all) + " cannot all hold");
        }
    }

    private List<Identity> definedByIdentities() {
        Set<String> given = text.statements(Statement.Derived.class).stream()
                .map(series -> series.name().name())
                .collect(Collectors.toSet());
        return declarations.definitions().stream()
                .filter(identity -> !given.contains(identity.sides().left().toString()))
                .map(identity -> new Identity(
                        identity.sides().left().toString(),
                        identity.sides().left(),
                        resolver.resolve(identity.sides().right(), identity.place()),
                        identity.place()))
                .toList();
    }

    private Optional<Sample> defaultSample() {
        return single(Statement.DefaultSample.class, "sample").flatMap(sample -> resolver.sample(sample.spans()));
    }

    private Weighting weighting() {
        Optional<Statement.Discount> discount = single(Statement.Discount.class, "discount");
        Optional<Statement.Outliers> outliers = single(Statement.Outliers.class, "outliers");
        Stream.<Statement>concat(discount.stream(), outliers.stream())
                .filter(unused -> text.isStateSpace())
                .forEach(statement -> faults.error(
                        statement.place(),
                        "a state-space model's likelihood weighs every period alike; leave periods out with `sample`"));
        return new Weighting(
                discount.map(Statement.Discount::factor).orElse(1.0),
                outliers.stream().mapToDouble(Statement.Outliers::ranges).findFirst(),
                text.statements(Statement.Stochastic.class).stream()
                        .filter(Statement.Stochastic::independent)
                        .flatMap(equation -> declarations.variableOf(equation.sides()).stream())
                        .map(Expr.Name::name)
                        .collect(Collectors.toUnmodifiableSet()),
                estimator(discount.isPresent()));
    }

    private Estimator estimator(boolean discounts) {
        Optional<Statement.Estimating> stated = single(Statement.Estimating.class, "method");
        stated.filter(method -> method.estimator().isSystem()).ifPresent(method -> {
            List<Statement.Stochastic> equations = text.statements(Statement.Stochastic.class);
            BiConsumer<Boolean, String> refuse = (holds, why) -> {
                if (holds) {
                    faults.error(method.place(), method.estimator().label() + " cannot estimate this model: " + why);
                }
            };
            refuse.accept(text.isStateSpace(), "a state-space model has a likelihood of its own");
            refuse.accept(!text.statements(Statement.Var.class).isEmpty(), "a `var` has an estimator of its own");
            refuse.accept(discounts, "it weighs every period alike, so remove `discount`");
            refuse.accept(
                    equations.stream().anyMatch(Statement.Stochastic::independent),
                    "it estimates every correlation of the errors, so remove `independent`");
            refuse.accept(
                    method.estimator() == Estimator.FIML
                            && equations.stream().anyMatch(one -> one.given().isPresent()),
                    "it estimates every error's variance, and `std` gives one");
        });
        return stated.map(Statement.Estimating::estimator).orElse(Estimator.TWO_STAGE);
    }

    private Optional<Integer> horizon() {
        Optional<Statement.Horizon> horizon = single(Statement.Horizon.class, "horizon");
        horizon.filter(unused -> !text.statements(Statement.Window.class).isEmpty())
                .ifPresent(own -> faults.error(own.place(), "`window` already sets the horizon; remove one of them"));
        return horizon.map(Statement.Horizon::periods);
    }

    private List<Expr> defaultInstruments() {
        return single(Statement.Instruments.class, "instruments").stream()
                .flatMap(list ->
                        list.instruments().stream().map(instrument -> resolver.resolve(instrument, list.place())))
                .toList();
    }

    private <S extends Statement> Optional<S> single(Class<S> kind, String keyword) {
        List<S> all = text.statements(kind);
        for (int i = 1; i < all.size(); i++) {
            faults.error(
                    all.get(i).place(),
                    "%s is already given on line %s%s"
                            .formatted(
                                    Wording.quote(keyword),
                                    all.get(0).place().line(),
                                    Clauses.OF_EQUATION.contains(keyword)
                                            ? "; to apply to one equation, indent it under that"
                                            : ""));
        }
        return all.stream().findFirst();
    }

    private Map<String, Treatment> treatments() {
        Map<String, Treatment> treatments = new HashMap<>();
        for (Statement.Exogenous statement : text.statements(Statement.Exogenous.class)) {
            for (Expr.Name name : statement.names()) {
                resolver.resolve(name, name.place());
                if (declarations.isEndogenous(name.name())) {
                    faults.error(name.place(), Wording.quote(name) + " is not exogenous: the model determines it");
                } else if (treatments.putIfAbsent(name.name(), statement.treatment()) != null) {
                    faults.error(name.place(), "the treatment of " + Wording.quote(name) + " is given twice");
                }
            }
        }
        return Map.copyOf(treatments);
    }

    /** A later statement goes on top of an earlier one, as a model does on one that it includes. */
    private Map<String, Statement.Kind> kinds() {
        Map<String, Statement.Kind> kinds = new LinkedHashMap<>();
        for (Statement.Kind stated : text.statements(Statement.Kind.class)) {
            resolver.resolve(stated.name(), stated.place());
            kinds.put(stated.name().name(), stated);
        }
        return Collections.unmodifiableMap(kinds);
    }

    private List<Event> events() {
        EventChecker checker = new EventChecker(vocabulary, faults);
        Map<String, Event> events = new LinkedHashMap<>();
        for (Statement.Occurrence written : text.statements(Statement.Occurrence.class)) {
            Event earlier = events.putIfAbsent(written.name().toLowerCase(Locale.ROOT), checker.check(written));
            if (earlier != null) {
                faults.error(
                        written.place(),
                        "there is already an event " + Wording.quote(earlier.name()) + " on line "
                                + earlier.place().line());
            }
        }
        return List.copyOf(events.values());
    }
}
