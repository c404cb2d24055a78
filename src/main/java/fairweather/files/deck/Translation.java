package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.language.Treatment;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a deck, as far as it has been run, into statements.
 *
 * <p>An EQ determines its dependent variable, and an LHS is the identity that undoes the transformation.
 */
final class Translation {
    private final Interpreter deck;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Pass pass;
    private final Map<String, Definition> identities = new LinkedHashMap<>();
    /** GENRs that give an exogenous series its forecast, and leave its history alone. */
    private final List<Definition> forecasts = new ArrayList<>();

    private final Map<Integer, Statement.Stochastic> equations = new LinkedHashMap<>();
    private final Set<String> endogenous = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Overrides.Own> overrides = new HashMap<>();
    private final List<String> placeholders = new ArrayList<>();
    private final List<Statement.Step> steps = new ArrayList<>();
    private final Baseline baseline;

    Translation(Interpreter deck) {
        this.deck = deck;
        Collection<Specification> specifications = deck.equations.specifications.values();
        this.pass = new Pass(
                deck.definitions.stream()
                        .map(one -> one.with(bound(one.value(), one.variable().place())))
                        .toList(),
                specifications.stream()
                        .flatMap(one -> one.dependent().stream())
                        .map(Expr.Name::name)
                        .collect(Collectors.toSet()),
                deck.memory,
                notes);
        for (Definition one : pass.identities.values()) {
            used.addAll(References.names(one.value()));
            if (one.forecastFrom().isPresent()) {
                forecasts.add(one);
            } else {
                identities.put(one.name(), one);
            }
        }
        pass.then.values().forEach(formula -> used.addAll(References.names(formula)));
        specifications.forEach(one -> one.regressors().forEach(term -> used.add(term.name())));
        deck.equations.specifications.forEach(
                (number, one) -> one.dependent().ifPresent(left -> addEquation(number, left, one)));
        endogenous.addAll(identities.keySet());
        Set<String> read = new HashSet<>(used);
        deck.equations
                .estimates
                .values()
                .forEach(estimate -> estimate.firstStage.forEach(term -> read.add(term.name())));
        deck.equations.coefficients.joint.ifPresent(
                joint -> joint.instruments().forEach(term -> read.add(term.name())));
        this.baseline = new Baseline(deck, endogenous, read, overrides);
        addSteps();
    }

    /** A solution reads COEF as the latest estimation left it. */
    private Expr bound(Expr value, Place place) {
        if (value instanceof Expr.Coefficient coefficient) {
            return Exprs.literal(deck.equations.coefficient(coefficient, place));
        }
        return References.hasCoefficients(value) ? value.mapChildren(child -> bound(child, place)) : value;
    }

    static List<Expr.Dates> dates(Sample sample) {
        return sample.spans().stream()
                .map(span -> new Expr.Dates(span, Place.NOWHERE))
                .toList();
    }

    private void addEquation(int number, Expr.Name left, Specification specification) {
        String name = left.name();
        Optional<Expr> then = Optional.ofNullable(pass.then.get(name));
        if (deck.overrides.isDropped(number)) {
            return;
        }
        if (!used.contains(name) && deck.equations.isEmpty(specification)) {
            placeholders.add(name);
            return;
        }
        if (specification.regressors().isEmpty() || !endogenous.add(name)) {
            throw new BadInputException(
                    left.place(),
                    "equation " + number
                            + (specification.regressors().isEmpty()
                                    ? " has no regressors"
                                    : " has the same dependent variable as an earlier one"));
        }
        deck.overrides.find(number).ifPresent(own -> overrides.put(name, own));
        if (!deck.equations.estimates.containsKey(number)) {
            notes.add(
                    Diagnostic.warning(
                            left.place(),
                            "the deck never estimates equation " + number
                                    + ", so it is estimated over all that its data allow; the Fair-Parke program would leave its coefficients at zero"));
            equations.put(
                    number,
                    specification.statement(
                            Optional.empty(), specification.firstStage().terms(), then));
            return;
        }
        Est estimate = deck.equations.estimate(number, left.place());
        checkUnchanged(number, estimate);
        if (deck.equations.coefficients.joint.isPresent()) {
            List<Expr.Name> common = deck.equations.coefficients.joint.get().instruments();
            equations.put(
                    number,
                    estimate.specification.statement(
                            Optional.of(estimate.sample), common.isEmpty() ? estimate.firstStage : common, then));
            return;
        }
        if (!estimate.instruments().equals(estimate.firstStage)) {
            notes.add(
                    Diagnostic.warning(
                            estimate.place,
                            "the first stage of equation " + number
                                    + " lacks lags that RHO needs; without `ALT2SLS` the estimates are the Fair-Parke program's, which are not consistent, and their standard errors are not the program's"));
        }
        equations.put(
                number, estimate.specification.statement(Optional.of(estimate.sample), estimate.instruments(), then));
    }

    /** The model is estimated from one data set, so each EST must have seen the same values. */
    private void checkUnchanged(int number, Est estimate) {
        Map<String, Series> data = deck.equations.estimatedOn.orElseThrow();
        for (Expr.Name term : estimate.termsRead()) {
            if (!Objects.equals(estimate.data.get(term.name()), data.get(term.name()))
                    && !Arrays.equals(
                            estimate.values(term),
                            requireNonNull(data.get(term.name())).values(estimate.sample, term.lag()))) {
                throw new BadInputException(
                        estimate.place,
                        "the values of " + Wording.quote(term.name()) + " change between this estimation of equation "
                                + number + " and a later `EST`; give the changed series another name");
            }
        }
    }

    private void addSteps() {
        ChangedLags lags = new ChangedLags(baseline, deck.memory);
        steps.addAll(baseline.exogenousSteps());
        deck.equations.specifications.forEach((number, specification) -> specification
                .dependent()
                .ifPresent(left -> {
                    Optional<Expr> then = Optional.ofNullable(pass.then.get(left.name()));
                    if (!lags.periods(then.stream().toList()).isEmpty()) {
                        throw new BadInputException(
                                left.place(),
                                "the formula that follows this equation reads a lag that is changed after estimation, which is not supported");
                    }
                    if (equations.containsKey(number)) {
                        deck.overrides
                                .find(number)
                                .ifPresent(own -> addOverrides(
                                        new Expr.Name(
                                                left.name(),
                                                0,
                                                own.place.equals(Place.NOWHERE) ? left.place() : own.place),
                                        own,
                                        then));
                        steps.addAll(
                                lags.ofEquation(specification, () -> deck.equations.estimate(number, left.place())));
                    } else if (then.isPresent() && !endogenous.contains(left.name())) {
                        steps.add(new Statement.Step(Scenario.Kind.SET, left, List.of(then.get()), Optional.empty()));
                    }
                }));
        identities.values().forEach(identity -> steps.addAll(lags.ofIdentity(identity)));
        for (Definition one : forecasts) {
            Span span = new Span(
                    one.forecastFrom().orElseThrow(), deck.memory.space().last());
            steps.add(Baseline.step(Scenario.Kind.SET, one.variable(), List.of(one.value()), span));
            lags.periods(List.of(one.value())).stream()
                    .filter(span::contains)
                    .forEach(period -> steps.add(Baseline.step(
                            Scenario.Kind.SET,
                            one.variable(),
                            List.of(lags.in(period, one.value())),
                            Span.of(period, 1))));
            notes.add(Diagnostic.note(
                    one.variable().place(),
                    "this `GENR` holds from " + span.first() + ", and before that " + Wording.quote(one.variable())
                            + " follows its data"));
        }
    }

    private void addOverrides(Expr.Name variable, Overrides.Own own, Optional<Expr> then) {
        own.held().forEach(span -> steps.add(baseline.set(variable, span, then)));
        own.adjusted()
                .forEach(span -> steps.add(Baseline.step(
                        Scenario.Kind.ADJUST,
                        variable,
                        span.periods().stream()
                                .map(period -> Exprs.literal(own.added(period)))
                                .toList(),
                        span)));
    }

    Dataset data() {
        return Dataset.of(baseline.data);
    }

    boolean changesHistoryIn(Span span) {
        return endogenous.stream()
                .flatMap(name -> Stream.ofNullable(baseline.changed.get(name)))
                .anyMatch(changed -> changed.periods().stream().anyMatch(span::contains));
    }

    /** Refuses a solution in which the program would pass over an equation, or give it no coefficients. */
    void requireSolvable(Command command, Span span) {
        for (int number : equations.keySet()) {
            String name = deck.equations
                    .estimate(number, command.place())
                    .specification
                    .dependent()
                    .orElseThrow()
                    .name();
            if (!command.has("OUTSIDE")
                    && !Vectors.allFinite(deck.memory.get(name).values(span))) {
                throw command.fault(Wording.quote(name) + " lacks values in " + span
                        + ", so the Fair-Parke program would not solve for it; add `OUTSIDE`");
            }
        }
    }

    /** The model, showing every variable that a solution gives a value. */
    ModelText showingAll() {
        List<Statement> statements = relations();
        Stream.concat(
                        endogenous.stream(),
                        steps.stream().map(step -> step.variable().name()))
                .distinct()
                .forEach(name -> statements.add(
                        new Statement.Show(Exprs.name(name), name, Optional.empty(), Optional.empty(), Place.NOWHERE)));
        return ModelText.of(deck.files.get(0).toString(), List.of(), statements);
    }

    private List<Statement> relations() {
        List<Statement> statements = new ArrayList<>(equations.values());
        deck.equations.coefficients.joint.ifPresent(
                joint -> statements.add(0, new Statement.Estimating(joint.estimator(), joint.place())));
        identities
                .values()
                .forEach(one -> statements.add(new Statement.Exact(
                        new Statement.Sides(Optional.empty(), one.variable(), one.value()),
                        one.variable().place())));
        List<Expr.Name> fixed = deck.created.stream()
                .filter(name -> used.contains(name) && !endogenous.contains(name))
                .sorted()
                .map(Exprs::name)
                .toList();
        if (!fixed.isEmpty()) {
            statements.add(new Statement.Exogenous(fixed, Treatment.FIXED, Place.NOWHERE));
        }
        if (!steps.isEmpty()) {
            statements.add(new Statement.Alternative(
                    Scenario.BASELINE, Optional.of("The deck's forecast settings"), List.copyOf(steps), Place.NOWHERE));
        }
        return statements;
    }

    Deck deck() {
        Location location = deck.files.get(0);
        if (deck.memory.series().isEmpty()) {
            throw new BadInputException(Place.of(location.toString()), "the deck loads no data");
        }
        List<Statement> statements = new ArrayList<>(List.of(new Statement.Title(deck.title, Place.NOWHERE)));
        deck.equations.errorSample.ifPresent(
                span -> statements.add(new Statement.ErrorSample(dates(Sample.of(span)), Place.NOWHERE)));
        deck.simulated.ifPresent(
                span -> statements.add(new Statement.Window(new Expr.Dates(span, Place.NOWHERE), Place.NOWHERE)));
        statements.addAll(relations());
        statements.addAll(UsualQuestions.of(endogenous, deck.printed));
        if (endogenous.isEmpty()) {
            notes.add(Diagnostic.note("the deck has no equations, so only its data can be used"));
        }
        if (!placeholders.isEmpty()) {
            notes.add(Diagnostic.note("the deck's empty equations are left out: " + Wording.quotedList(placeholders)));
        }
        if (!deck.skipped.isEmpty()) {
            notes.add(Diagnostic.note(
                    "commands that only print, test or solve were skipped: " + String.join(", ", deck.skipped)));
        }
        ModelText text = ModelText.of(
                location.toString(),
                List.of("Translated from the Fair-Parke deck " + location.fileName() + "."),
                statements,
                UsModelLabels.of(endogenous));
        return new Deck(
                text,
                data().withLabels(UsModelLabels.of(endogenous)),
                List.copyOf(deck.files),
                Stream.concat(deck.notes.stream(), notes.stream()).distinct().toList());
    }
}
