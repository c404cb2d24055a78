package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks equations and identities one at a time, filling in the model's defaults. */
final class RelationChecker {
    private final Declarations declarations;
    private final Resolver resolver;
    private final Faults faults;
    private final Optional<Sample> defaultSample;
    private final List<Expr> defaultInstruments;

    RelationChecker(
            Declarations declarations,
            Resolver resolver,
            Faults faults,
            Optional<Sample> defaultSample,
            List<Expr> defaultInstruments) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.faults = faults;
        this.defaultSample = defaultSample;
        this.defaultInstruments = defaultInstruments;
    }

    Optional<Relation> check(Statement statement) {
        if (statement instanceof Statement.Stochastic equation) {
            return declarations.variableOf(equation.sides()).map(variable -> equation(variable, equation));
        }
        if (statement instanceof Statement.Exact identity) {
            return declarations
                    .variableOf(identity.sides())
                    .map(variable -> sides(variable, identity.sides(), resolver.withLeads()));
        }
        return Optional.empty();
    }

    private Identity sides(Expr.Name variable, Statement.Sides sides, Resolver names) {
        int errors = faults.errorCount();
        Place place = variable.place();
        Identity resolved = new Identity(
                variable.name(), names.resolve(sides.left(), place), names.resolve(sides.right(), place), place);
        // Where all relations are solved together over time, a variable's name is only a label for one of them.
        if (faults.errorCount() == errors
                && !declarations.looksAhead()
                && !References.unlagged(resolved.gap()).contains(variable.name())) {
            faults.error(
                    place,
                    Wording.quote(variable) + " does not appear here without a lag, so this cannot determine it");
        }
        return resolved;
    }

    private Equation equation(Expr.Name variable, Statement.Stochastic written) {
        if (written.isEstimated() && !declarations.hasHistory(variable.name())) {
            faults.error(variable.place(), declarations.historical().noSuchSeries(variable.name(), List.of()));
        }
        int errors = faults.errorCount();
        Map<String, Expr.Coefficient> coefficients = coefficients(variable, written);
        Identity sides = sides(
                variable,
                written.sides(),
                resolver.withCoefficients(coefficients).withLeads());
        if (faults.errorCount() == errors) {
            checkAllUsed(written.coefficients(), sides.gap());
        }
        List<Expr.Link> terms = new ArrayList<>();
        List<Statement.Declared> declared = new ArrayList<>(written.coefficients());
        for (Expr regressor : written.regressors()) {
            String name = regressor.equals(Exprs.ONE) ? "constant" : regressor.toString();
            Expr coefficient = new Expr.Coefficient(variable.name(), name, declared.size());
            terms.add(new Expr.Link(
                    Operator.ADD, Exprs.times(coefficient, resolver.withLeads().resolve(regressor, written.place()))));
            declared.add(new Statement.Declared(Exprs.name(name), OptionalDouble.empty()));
        }
        if (written.then().isPresent()
                && !(sides.left() instanceof Expr.Name name
                        && name.name().equals(variable.name())
                        && name.lag() == 0)) {
            faults.error(
                    written.place(), "`then` needs an equation whose left side is just " + Wording.quote(variable));
        }
        Equation free = new Equation(
                variable.name(),
                sides.left(),
                terms.isEmpty() ? sides.right() : Exprs.sum(terms),
                List.copyOf(declared),
                written.autoregressiveOrder(),
                resolver.sample(written.sample()).or(() -> defaultSample),
                instruments(written),
                written.then().map(value -> resolver.resolve(value, written.place())),
                variable.place());
        return free.with(RestrictionChecker.check(written.restrictions(), free, resolver, faults), written.given());
    }

    private Map<String, Expr.Coefficient> coefficients(Expr.Name variable, Statement.Stochastic written) {
        Map<String, Expr.Coefficient> coefficients = new HashMap<>();
        Set<String> rhos = IntStream.rangeClosed(1, written.autoregressiveOrder())
                .mapToObj(lag -> "rho" + lag)
                .collect(Collectors.toSet());
        for (Statement.Declared declared : written.coefficients()) {
            String name = declared.name().name();
            if (coefficients.putIfAbsent(name, new Expr.Coefficient(variable.name(), name, coefficients.size()))
                    != null) {
                faults.error(declared.name().place(), "the coefficient " + Wording.quote(name) + " is listed twice");
            } else if (rhos.contains(name)) {
                faults.error(
                        declared.name().place(),
                        "`ar` already adds " + Wording.quote(name) + "; remove or rename this one");
            }
        }
        return coefficients;
    }

    private void checkAllUsed(List<Statement.Declared> declared, Expr gap) {
        Set<String> used = new HashSet<>();
        References.forEachPart(gap, part -> {
            if (part instanceof Expr.Coefficient coefficient) {
                used.add(coefficient.name());
            }
        });
        declared.stream()
                .map(Statement.Declared::name)
                .filter(name -> !used.contains(name.name()))
                .forEach(name -> faults.error(
                        name.place(),
                        "the coefficient " + Wording.quote(name) + " is not in the equation; use it or remove it"));
    }

    private List<Expr> instruments(Statement.Stochastic written) {
        List<Expr> own = written.instruments().stream()
                .map(instrument -> resolver.resolve(instrument, written.place()))
                .toList();
        List<Expr> instruments = own.isEmpty() ? defaultInstruments : own;
        if (written.method() == Statement.Method.TWO_STAGE && instruments.isEmpty()) {
            faults.error(
                    written.place(), "`method 2sls` needs `instruments`, for this equation or for the whole model");
        }
        return written.method() == Statement.Method.OLS ? List.of() : instruments;
    }
}
