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
import fairweather.language.Statement;
import fairweather.language.Treatment;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns a deck that has been run into statements.
 *
 * <p>An EQ determines its dependent variable, and an LHS is the identity that undoes the transformation.
 * The GENR that made the dependent variable would only give its value back, so it is left out.
 */
final class Translation {
    private final Interpreter deck;
    private final List<Diagnostic> notes;
    private final Map<String, FormulaParser.Formula> identities = new LinkedHashMap<>();
    private final Map<String, Statement.Stochastic> equations = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final List<String> placeholders = new ArrayList<>();

    Translation(Interpreter deck) {
        this.deck = deck;
        this.notes = new ArrayList<>(deck.notes);
        Stream.of("LHS", "IDENT", "GENR").map(this::defined).forEach(identities::putAll);
        identities.values().forEach(formula -> used.addAll(References.names(formula.value())));
        deck.equations.specifications.values().forEach(one -> one.regressors().forEach(term -> used.add(term.name())));
        deck.equations.specifications.forEach(
                (number, one) -> one.dependent().ifPresent(left -> addEquation(number, left, one)));
    }

    private Map<String, FormulaParser.Formula> defined(String command) {
        return deck.definitions.getOrDefault(command, Map.of());
    }

    static List<Expr.Dates> dates(Sample sample) {
        return sample.spans().stream()
                .map(span -> new Expr.Dates(span, Place.NOWHERE))
                .toList();
    }

    private void addEquation(int number, Expr.Name left, Specification specification) {
        String name = left.name();
        identities.remove(name);
        if (deck.dropped.contains(name)) {
            return;
        }
        if (!used.contains(name)
                && specification.regressors().size() <= 1
                && (name.matches("none\\d*")
                        || Arrays.stream(deck.memory.get(name).values()).noneMatch(value -> Math.abs(value) > 0))) {
            placeholders.add(name);
            return;
        }
        if (specification.regressors().isEmpty() || equations.containsKey(name)) {
            throw new BadInputException(
                    left.place(),
                    "equation " + number
                            + (equations.containsKey(name)
                                    ? " has the same dependent variable as an earlier one"
                                    : " has no regressors"));
        }
        Optional<Est> estimate = Optional.ofNullable(deck.equations.estimates.get(number));
        estimate.ifPresentOrElse(
                found -> checkUnchanged(number, specification, found),
                () -> notes.add(Diagnostic.note(
                        left.place(),
                        "the deck never estimates equation " + number
                                + ", so it is estimated over all that its data allow")));
        equations.put(
                name,
                estimate.map(Est::specification)
                        .orElse(specification)
                        .statement(
                                estimate.map(Est::sample),
                                estimate.map(Est::twoStage).orElse(true),
                                Optional.ofNullable(defined("LHS").get(name)).map(FormulaParser.Formula::value)));
    }

    /** The model is estimated from one data set, so each EST must have seen the same values. */
    private void checkUnchanged(int number, Specification latest, Est estimate) {
        Specification then = estimate.specification();
        if (!latest.terms().toString().equals(then.terms().toString()) || latest.order() != then.order()) {
            throw new BadInputException(
                    estimate.place(),
                    "equation " + number
                            + " is changed after this, its last estimation; estimate it again after the change");
        }
        Map<String, Series> data = deck.equations.estimatedOn.orElseThrow();
        for (Expr.Name term : estimate.termsRead()) {
            double[] seen = requireNonNull(estimate.data().get(term.name())).values(estimate.sample(), term.lag());
            if (!Arrays.equals(seen, requireNonNull(data.get(term.name())).values(estimate.sample(), term.lag()))) {
                throw new BadInputException(
                        estimate.place(),
                        "the values of " + Wording.quote(term.name()) + " change between this estimation of equation "
                                + number + " and a later `EST`; give the changed series another name");
            }
        }
    }

    Deck deck() {
        Location location = deck.files.get(0);
        if (deck.memory.names().isEmpty()) {
            throw new BadInputException(Place.of(location.toString()), "the deck loads no data");
        }
        Set<String> endogenous = new HashSet<>(equations.keySet());
        endogenous.addAll(identities.keySet());
        Baseline baseline = new Baseline(deck, endogenous, used);
        List<Statement> statements = new ArrayList<>(List.of(new Statement.Title(deck.title, Place.NOWHERE)));
        deck.equations.errorSample.ifPresent(
                span -> statements.add(new Statement.ErrorSample(dates(Sample.of(span)), Place.NOWHERE)));
        deck.simulated.ifPresent(
                span -> statements.add(new Statement.Window(new Expr.Dates(span, Place.NOWHERE), Place.NOWHERE)));
        statements.addAll(equations.values());
        identities
                .values()
                .forEach(formula -> statements.add(new Statement.Exact(
                        new Statement.Sides(Optional.empty(), formula.variable(), formula.value()),
                        formula.variable().place())));
        List<Expr.Name> fixed = deck.created.stream()
                .filter(name -> used.contains(name) && !endogenous.contains(name))
                .sorted()
                .map(Exprs::name)
                .toList();
        if (!fixed.isEmpty()) {
            statements.add(new Statement.Exogenous(fixed, Treatment.FIXED, Place.NOWHERE));
        }
        baseline.scenario().ifPresent(statements::add);
        statements.addAll(UsualQuestions.of(endogenous, deck.printed));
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
                statements);
        return new Deck(
                text,
                Dataset.of(baseline.data()),
                List.copyOf(deck.files),
                notes.stream().distinct().toList());
    }
}
