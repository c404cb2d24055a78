package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Says an event in English. */
@API(status = INTERNAL)
public final class EventWords {
    private final Model model;
    private final SeriesWords series;
    private final String unit;

    /** The data give the labels of series that the model does not describe. */
    public EventWords(Model model, Dataset data) {
        this.model = model;
        this.series = new SeriesWords(model, data);
        this.unit = model.frequency().unit();
    }

    /** "Real GNP growth is below 0% for at least 2 quarters running". */
    public String sentence(Event event) {
        return SeriesWords.opening(
                condition(event.condition())
                        + event.given()
                                .map(given -> ", given that " + condition(given))
                                .orElse(""),
                event.condition());
    }

    /** Its label, or its sentence if all that it has is a letter such as F. */
    public String name(Event event) {
        return event.label().equals(event.name()) && event.name().matches("\\p{L}\\d*")
                ? sentence(event)
                : event.label();
    }

    /** "A: Recession", for a table whose reader may need the letter. */
    public String title(Event event) {
        String name = name(event);
        return name.equalsIgnoreCase(event.name()) ? name : event.name() + ": " + name;
    }

    private static boolean joinsConditions(Expr part) {
        return part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.AND) <= 0;
    }

    private String condition(Expr part) {
        if (part instanceof Expr.Not not) {
            return "it is not so that " + grouped(not.operand());
        }
        if (part instanceof Expr.Chain chain && joinsConditions(chain)) {
            String joint = References.hasWindowFunction(chain) ? ", " : " ";
            return chain.children().stream()
                    .map(this::grouped)
                    .collect(Collectors.joining(
                            joint + chain.links().get(0).operator().symbol() + " "));
        }
        if (part instanceof Expr.Chain chain && chain.binding() == Operator.Binding.COMPARISON) {
            return comparison(
                    chain.first(),
                    chain.links().get(0).operator(),
                    chain.links().get(0).operand());
        }
        if (part instanceof Expr.Call call && call.function() == Builtin.DURING) {
            return "the date is in " + call.dates().orElseThrow().label();
        }
        if (part instanceof Expr.Call call && call.isWindowFunction() && EventChecker.isCondition(call.argument())) {
            return grouped(call.argument()) + series.when(call);
        }
        return series.phrase(part) + " is not zero";
    }

    private String grouped(Expr part) {
        return joinsConditions(part) ? "(" + condition(part) + ")" : condition(part);
    }

    private String comparison(Expr left, Operator operator, Expr right) {
        Optional<Double> level = Exprs.valueOf(right);
        if (level.isPresent() && left instanceof Expr.Call call && call.isWindowFunction()) {
            if (call.function().countsPeriods()) {
                return grouped(call.argument()) + tally(call.function(), operator, level.get());
            }
            if (!EventChecker.isCondition(call.argument())) {
                return comparison(call.argument(), operator, right) + series.when(call);
            }
        }
        String other = series.phrase(right) + (level.isPresent() && isPercent(left) ? "%" : "");
        return series.phrase(left) + " is "
                + switch (operator) {
                    case GREATER -> "above " + other;
                    case LESS -> "below " + other;
                    case AT_LEAST -> other + " or more";
                    case AT_MOST -> other + " or less";
                    case EQUAL -> other;
                    default -> "not " + other;
                };
    }

    private boolean isPercent(Expr value) {
        return model.shown().stream()
                .filter(one -> one.value().toString().equals(value.toString()))
                .findFirst()
                .orElse(Shown.of(value, Place.NOWHERE))
                .units()
                .startsWith("Percent");
    }

    private String tally(Builtin function, Operator operator, double count) {
        String periods = switch (operator) {
                    case GREATER -> "more than ";
                    case AT_LEAST -> "at least ";
                    case LESS -> "fewer than ";
                    case AT_MOST -> "at most ";
                    case EQUAL -> "exactly ";
                    default -> "other than ";
                }
                + Decimals.exact(count) + " " + unit + (count == 1 ? "" : "s");
        if (function != Builtin.CONSECUTIVE && function != Builtin.STREAK) {
            return " in " + periods;
        }
        boolean isLeast = operator == Operator.GREATER || operator == Operator.AT_LEAST;
        return " for " + periods + (isLeast ? " running" : " at a stretch")
                + (function == Builtin.STREAK ? " (published ones count)" : "");
    }
}
