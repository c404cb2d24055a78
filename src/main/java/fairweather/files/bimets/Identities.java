package fairweather.files.bimets;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Translated;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Inversion;
import fairweather.language.Operator;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Joins the identities of one variable, each with its {@code IF>}. As in bimets, the last that applies wins, and if none does the variable keeps its data. */
final class Identities {
    private static final int MOST_CASES = 20;
    private static final Set<Set<Operator>> OPPOSITES = Set.of(
            Set.of(Operator.LESS, Operator.AT_LEAST),
            Set.of(Operator.GREATER, Operator.AT_MOST),
            Set.of(Operator.EQUAL, Operator.UNEQUAL));

    private Identities() {}

    static void translate(List<Group> cases, Frequency frequency, Translated out) {
        Expr.Name variable = cases.get(0).variable();
        Place place = cases.get(0).head().place();
        List<Statement.Sides> sides =
                cases.stream().map(group -> group.sides(Set.of())).toList();
        if (cases.size() == 1 && cases.get(0).all("IF").isEmpty()) {
            out.add(new Statement.Exact(
                    Translated.sides(variable, sides.get(0).left(), sides.get(0).right()), place));
            return;
        }
        if (cases.size() > MOST_CASES) {
            throw cases.get(MOST_CASES).head().fault("a variable may have " + MOST_CASES + " identities at most");
        }
        List<Expr> conditions = cases.stream()
                .map(group ->
                        group.formula(group.required("IF").lines(), Set.of()).whole())
                .toList();
        boolean complete = areOpposite(conditions);
        boolean sameLeft = complete
                && sides.get(0).left().toString().equals(sides.get(1).left().toString());
        IntFunction<Expr> value = i -> sameLeft
                ? sides.get(i).right()
                : Inversion.solveFor(
                                variable.name(),
                                sides.get(i).left(),
                                sides.get(i).right(),
                                frequency)
                        .orElseThrow(() -> cases.get(i)
                                .required("EQ")
                                .fault("this cannot be solved for " + Wording.quote(variable)));
        Expr.Name data = Exprs.name(variable + "_in_the_data");
        Expr right = complete ? value.apply(0) : data;
        for (int i = complete ? 1 : 0; i < cases.size(); i++) {
            right = Exprs.call(Builtin.IF, conditions.get(i), value.apply(i), right);
        }
        out.add(new Statement.Exact(
                Translated.sides(variable, sameLeft ? sides.get(0).left() : variable, right), place));
        if (!complete) {
            out.add(new Statement.Derived(data, variable, place));
            out.fix(List.of(data.name()));
        }
    }

    private static boolean areOpposite(List<Expr> conditions) {
        return conditions.size() == 2
                && conditions.get(0) instanceof Expr.Chain one
                && conditions.get(1) instanceof Expr.Chain other
                && one.children().toString().equals(other.children().toString())
                && OPPOSITES.contains(EnumSet.of(
                        one.links().get(0).operator(), other.links().get(0).operator()));
    }
}
