package fairweather.engine;

import fairweather.diagnostics.Place;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Inversion;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A relation in the form that the solver runs, with its error and autoregressive terms written in.
 *
 * @param formula the variable's value if the rule is explicit, and otherwise a residual to bring to zero
 */
record Rule(String variable, Expr formula, boolean explicit, String description, Place place) {
    private static final String GIVEN = "given:";

    static NavigableMap<String, Rule> of(Model model, ScenarioRules scenario) {
        NavigableMap<String, Rule> rules = new TreeMap<>();
        model.relations().forEach(relation -> rules.put(relation.variable(), of(relation, model, scenario)));
        scenario.applySets(rules);
        return rules;
    }

    private static Rule of(Relation relation, Model model, ScenarioRules scenario) {
        Expr right = Exprs.chain(relation.right(), scenario.addFactors(relation.variable()));
        if (model.tracked().isPresent()) {
            right = Exprs.plus(right, Exprs.name(TrackingFactors.nameOf(relation.variable())));
        }
        if (relation instanceof Equation equation) {
            right = Exprs.plus(
                    Exprs.chain(right, equation.carriedErrors()), Exprs.name(errorName(equation.variable())));
        }
        Optional<Expr> formula = Inversion.solveFor(relation.variable(), relation.left(), right, model.frequency());
        if (relation instanceof Equation equation && equation.then().isPresent()) {
            formula = Optional.of(Exprs.substitute(equation.then().get(), relation.variable(), right));
        }
        return new Rule(
                relation.variable(),
                formula.orElse(Exprs.minus(right, relation.left())),
                formula.isPresent(),
                relation.description(),
                relation.place());
    }

    /** The series that holds an equation's u. No model can write this name. */
    static String errorName(String variable) {
        return "error:" + variable;
    }

    /** The series that holds what the data give for a variable that a scenario sets. */
    static String givenName(String variable) {
        return GIVEN + variable;
    }

    /** The series of the data that fills a slot of this name. */
    static String dataName(String name) {
        return name.startsWith(GIVEN) ? name.substring(GIVEN.length()) : name;
    }

    static boolean isError(String name) {
        return name.startsWith(errorName(""));
    }

    /** The variables that must be known, or guessed, before this rule can run. */
    Set<String> needs() {
        return References.unlagged(formula);
    }
}
