package fairweather.files.eviews;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.importing.Translated;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Given;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One equation of an EViews model, before its add factor is written in.
 *
 * @param given what a linked equation's estimates say
 */
record ModelEquation(
        Expr.Name variable,
        Expr left,
        Expr right,
        boolean identity,
        List<Statement.Declared> coefficients,
        Optional<Given> given) {
    /** An equation determines the first series on its left. */
    static ModelEquation of(Statement.Sides sides, boolean identity, Set<String> constants, Place place) {
        String variable = References.unlagged(sides.left()).stream()
                .filter(name -> !constants.contains(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place, "the left side has no unlagged series for this equation to determine"));
        return new ModelEquation(
                new Expr.Name(variable, 0, place), sides.left(), sides.right(), identity, List.of(), Optional.empty());
    }

    /** {@code NAME:} says which series is determined, if the equation has that one unlagged. */
    ModelEquation labelled(Expr.Name label) {
        return References.unlagged(Exprs.minus(left, right)).contains(label.name())
                ? new ModelEquation(label, left, right, identity, coefficients, given)
                : this;
    }

    /** {@code @add}: the factor goes on the right side. */
    ModelEquation withInterceptShift(Expr factor) {
        return new ModelEquation(variable, left, Exprs.plus(right, factor), identity, coefficients, given);
    }

    /** {@code @add(v)}: the variable is what the equation gives, plus the factor. Its lags are not shifted. */
    ModelEquation withVariableShift(Expr factor, Frequency frequency) {
        return left instanceof Expr.Name
                ? withInterceptShift(factor)
                : new ModelEquation(variable, shifted(left, factor, frequency), right, identity, coefficients, given);
    }

    private Expr shifted(Expr part, Expr factor, Frequency frequency) {
        if (!References.unlagged(part).contains(variable.name())) {
            return part;
        }
        if (part instanceof Expr.Name) {
            return Exprs.minus(part, factor);
        }
        if (!(part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING)) {
            return part.mapChildren(child -> shifted(child, factor, frequency));
        }
        Expr now = shifted(call.argument(), factor, frequency);
        Expr then = Exprs.lag(call.argument(), call.reach(frequency));
        return switch (call.function()) {
            case DIFF -> Exprs.minus(now, then);
            case DLOG -> Exprs.call(Builtin.LOG, Exprs.over(now, then));
            case GROWTH, YOY ->
                Exprs.times(
                        Exprs.number(100),
                        Exprs.minus(
                                Exprs.power(
                                        Exprs.over(now, then),
                                        Exprs.number(call.function() == Builtin.YOY ? 1 : frequency.periodsPerYear())),
                                Exprs.ONE));
            default ->
                throw new BadInputException(
                        factor instanceof Expr.Name name ? name.place() : variable.place(),
                        "`@add(v)` cannot be honoured beside a moving sum on the left; use `@add`");
        };
    }

    ModelEquation withInnovation(double standardDeviation) {
        return new ModelEquation(
                variable,
                left,
                right,
                false,
                coefficients,
                Optional.of(new Given(
                        standardDeviation, given.map(Given::covariance).orElse(List.of()))));
    }

    /** An estimate has many digits, and a share or a unit few. */
    boolean looksEstimated() {
        return !identity
                && References.contains(
                        right,
                        part -> part instanceof Expr.Constant number
                                && Math.abs(number.value()) < 100
                                && BigDecimal.valueOf(number.value())
                                                .stripTrailingZeros()
                                                .scale()
                                        >= 5);
    }

    /** Its error is drawn if its size is given, with its residuals' correlations as in EViews, or else from its residuals if that is asked for. */
    Statement statement(boolean fromResiduals, Optional<String> addFactor) {
        Statement.Sides sides = Translated.sides(variable, left, right);
        return given.isPresent() || fromResiduals
                ? Translated.equation(
                        sides,
                        coefficients,
                        given.map(
                                own -> new Given(own.standardDeviation(), own.covariance(), Map.of(), true, addFactor)),
                        variable.place())
                : new Statement.Exact(sides, variable.place());
    }
}
