package fairweather.estimation;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Why an expression has no value in some period.
 *
 * @param missing the series that lacks a value; absent if the arithmetic is at fault
 * @param period when the fault arises, which may be a lag earlier than the period asked about
 * @param place of the term at fault; {@link Place#NOWHERE} if it has none of its own
 */
public record Undefined(Optional<String> missing, Period period, String reason, Place place) {
    /** Finds the innermost term that is at fault. The expression must not be finite in the period. */
    public static Undefined explain(Evaluator evaluator, Expr expression, Period period) {
        if (expression instanceof Expr.Name name) {
            Period when = period.plus(-name.lag());
            return new Undefined(
                    Optional.of(name.name()),
                    when,
                    Wording.quote(name.name()) + " has no value in " + when,
                    name.place());
        }
        for (Expr operand : operandsRead(evaluator, expression, period)) {
            for (Period when : periodsRead(evaluator, expression, period)) {
                if (!Double.isFinite(evaluator.value(operand, when))) {
                    return explain(evaluator, operand, when);
                }
            }
        }
        if (expression instanceof Expr.Call call) {
            return ofCall(evaluator, call, period);
        }
        return arithmetic(
                expression,
                Place.NOWHERE,
                period,
                expression instanceof Expr.Chain chain ? ofChain(evaluator, chain, period) : "has no value");
    }

    /** With the missing series under another name. */
    public Undefined renamed(UnaryOperator<String> naming) {
        return missing.map(name -> new Undefined(
                        Optional.of(naming.apply(name)), period, reason.replace(name, naming.apply(name)), place))
                .orElse(this);
    }

    /** The term's own place, or else the one given. */
    public Place placeOr(Place fallback) {
        return place.equals(Place.NOWHERE) ? fallback : place;
    }

    private static List<Expr> operandsRead(Evaluator evaluator, Expr expression, Period period) {
        if (!(expression instanceof Expr.Call call)) {
            return expression.children();
        }
        if (call.function() == Builtin.IF) {
            return List.of(
                    call.argument(), call.arguments().get(evaluator.value(call.argument(), period) != 0 ? 1 : 2));
        }
        return call.function().kind() == Builtin.Kind.POINTWISE ? call.arguments() : List.of(call.argument());
    }

    private static List<Period> periodsRead(Evaluator evaluator, Expr expression, Period period) {
        if (!(expression instanceof Expr.Call call)) {
            return List.of(period);
        }
        int reach = call.reach(period.frequency());
        return switch (call.function()) {
            case LAG -> List.of(period.plus(-reach));
            case DIFF, DLOG, GROWTH, YOY -> List.of(period.plus(-reach), period);
            default ->
                (call.isWindowFunction()
                                ? evaluator.spanRead(call)
                                : Span.of(period, 1).reachingBack(reach))
                        .periods();
        };
    }

    private static Undefined ofCall(Evaluator evaluator, Expr.Call call, Period period) {
        for (Period when : periodsRead(evaluator, call, period)) {
            double x = evaluator.value(call.argument(), when);
            String negative = "a negative number, " + Decimals.brief(x) + ",";
            String fault = switch (call.function()) {
                case LOG, DLOG -> x > 0 ? "" : "takes the log of " + (x == 0 ? "zero" : negative);
                case SQRT -> "takes the square root of " + negative;
                case GROWTH, YOY -> x == 0 ? "divides by zero" : "";
                default -> "";
            };
            if (!fault.isEmpty()) {
                return arithmetic(call, call.place(), when, fault);
            }
        }
        return arithmetic(call, call.place(), period, "is too large to compute");
    }

    private static String ofChain(Evaluator evaluator, Expr.Chain chain, Period period) {
        double first = evaluator.value(chain.first(), period);
        for (Expr.Link link : chain.links()) {
            double operand = evaluator.value(link.operand(), period);
            boolean power = link.operator() == Operator.POWER;
            if ((link.operator() == Operator.DIVIDE && operand == 0) || (power && first == 0)) {
                return "divides by zero";
            }
            if (power && first < 0 && operand % 1 != 0) {
                return "takes a root of a negative number, " + Decimals.brief(first) + ",";
            }
        }
        return "is too large to compute";
    }

    private static Undefined arithmetic(Expr term, Place place, Period period, String fault) {
        return new Undefined(Optional.empty(), period, Wording.quote(term) + " " + fault + " in " + period, place);
    }
}
