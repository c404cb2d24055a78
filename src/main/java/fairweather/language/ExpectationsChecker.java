package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Sample;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks what a model says of its expectations, and refuses what does not go with them. */
final class ExpectationsChecker {

    private ExpectationsChecker() {}

    /** Whether a relation has a lead or a steady state, or a statement says how to solve for those. */
    static boolean looksAhead(ModelText text) {
        return text.statements().stream()
                .anyMatch(statement -> statement instanceof Statement.Expecting
                        || statement instanceof Statement.Observe
                        || statement instanceof Statement.Steady
                        || parts(statement).anyMatch(part -> References.contains(part, ExpectationsChecker::isAhead)));
    }

    private static boolean isAhead(Expr part) {
        return part instanceof Expr.Name name
                && (name.lag() < 0 || Expectations.steadyOf(name.name()).isPresent());
    }

    private static Stream<Expr> parts(Statement statement) {
        if (statement instanceof Statement.Stochastic equation) {
            return Stream.concat(
                    Stream.of(equation.sides().left(), equation.sides().right()), equation.regressors().stream());
        }
        return statement instanceof Statement.Exact identity
                ? Stream.of(identity.sides().left(), identity.sides().right())
                : Stream.empty();
    }

    static Optional<Expectations> check(
            ModelText text,
            Optional<Statement.Expecting> stated,
            List<Relation> relations,
            Optional<Sample> sample,
            Resolver resolver,
            Faults faults) {
        if (!looksAhead(text)) {
            return Optional.empty();
        }
        Place place = stated.map(Statement::place)
                .or(() -> relations.stream()
                        .filter(relation -> Expectations.hasLead(relation.gap()))
                        .map(Relation::place)
                        .findFirst())
                .orElse(Place.of(text.source()));
        if (text.isStateSpace()) {
            faults.error(
                    place,
                    "a state-space model cannot look ahead; write its states as equations, and `observe` its signals");
        }
        if (text.estimator() == Estimator.FIML) {
            faults.error(place, "FIML cannot estimate a model that looks ahead; use 2SLS or 3SLS");
        }
        relations.stream()
                .filter(relation -> relation instanceof Equation own
                        && own.isEstimated()
                        && !own.unknowns().isEmpty()
                        && Expectations.hasLead(own.gap()))
                .filter(relation -> ((Equation) relation).instruments().isEmpty()
                        || text.estimator() == Estimator.OLS
                        || text.estimator() == Estimator.SUR)
                .forEach(
                        relation -> faults.error(
                                relation.place(),
                                relation.description()
                                        + " has a lead, so least squares would be biased; give it `instruments` that were known at the time, or give its coefficients and `std`"));
        text.statements(Statement.Alternative.class).stream()
                .flatMap(scenario -> scenario.steps().stream())
                .filter(step -> step.kind() == Scenario.Kind.STEER)
                .limit(1)
                .forEach(
                        step -> faults.error(
                                step.variable().place(),
                                "`minimise` does not take a model that looks ahead, where the best plan changes once it is believed"));
        Set<String> variables = relations.stream().map(Relation::variable).collect(Collectors.toSet());
        Function<Expr.Name, String> variable = name -> {
            if (!variables.contains(name.name())) {
                faults.error(
                        name.place(),
                        Wording.quote(name) + " is not one of the model's variables"
                                + Wording.didYouMean(name.name(), variables).orElse(""));
            }
            return name.name();
        };
        Map<String, Expr> guesses = new LinkedHashMap<>();
        text.statements(Statement.Steady.class)
                .forEach(guess ->
                        guesses.put(variable.apply(guess.name()), resolver.resolve(guess.value(), guess.place())));
        return Optional.of(new Expectations(
                stated.map(Statement.Expecting::mode),
                stated.flatMap(Statement.Expecting::beyond).orElse(Expectations.USUAL_BEYOND),
                Collections.unmodifiableMap(guesses),
                text.statements(Statement.Observe.class).stream()
                        .flatMap(list -> list.names().stream())
                        .map(variable)
                        .distinct()
                        .toList(),
                sample,
                place));
    }
}
