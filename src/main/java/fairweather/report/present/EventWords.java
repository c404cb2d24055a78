package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Shown;
import fairweather.language.Threshold;
import fairweather.numerics.Decimals;
import fairweather.series.Span;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Says an event in English, as far as it has a usual form. Any other part is quoted as it is written. */
@API(status = INTERNAL)
public final class EventWords {
    private final EstimatedModel estimated;
    private final String unit;

    private EventWords(EstimatedModel estimated) {
        this.estimated = estimated;
        this.unit = estimated.model().frequency().unit();
    }

    /** "Real GNP growth is below 0% for at least 2 quarters running". */
    public static String of(Event event, EstimatedModel estimated) {
        EventWords words = new EventWords(estimated);
        String text = words.condition(event.condition())
                + event.given()
                        .map(given -> ", given that " + words.condition(given))
                        .orElse("");
        return References.names(event.condition()).stream().anyMatch(name -> text.startsWith(name + " is "))
                ? text
                : Wording.capitalised(text);
    }

    /** A series' label, for the middle of a sentence. One in Title Case stays so. */
    static String inSentence(String label) {
        return label.matches("\\p{Lu}\\p{Ll}(?!.* \\p{Lu}\\p{Ll}).*")
                ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
                : label;
    }

    private String condition(Expr part) {
        if (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.AND) <= 0) {
            return chain.children().stream()
                    .map(child ->
                            child instanceof Expr.Chain inner && inner.binding().compareTo(Operator.Binding.AND) <= 0
                                    ? "(" + condition(child) + ")"
                                    : condition(child))
                    .collect(Collectors.joining(
                            ", " + chain.links().get(0).operator().symbol() + " "));
        }
        Optional<Threshold> outer = Threshold.of(part);
        return (outer.map(Threshold::subject).orElse(part) instanceof Expr.Call call && call.isWindowFunction()
                        ? overWindow(call, outer)
                        : Optional.<String>empty())
                .orElse("the condition ‘" + part + "’ holds");
    }

    private Optional<String> overWindow(Expr.Call call, Optional<Threshold> outer) {
        Optional<String> inner = Threshold.of(call.argument())
                .filter(own -> !References.hasWindowFunction(own.subject()))
                .map(this::comparison);
        if (call.function() == Builtin.COUNT
                || call.function() == Builtin.CONSECUTIVE
                || call.function() == Builtin.STREAK) {
            return inner.flatMap(test -> outer.map(count -> test + tally(call.function(), count)));
        }
        if (call.function().countsPeriods()) {
            return inner.filter(unused -> outer.isEmpty())
                    .map(test -> test + (call.function() == Builtin.ANY ? " in at least one " : " in every ") + unit);
        }
        return outer.map(own -> comparison(new Threshold(call.argument(), own.comparison(), own.level())))
                .or(() -> inner)
                .filter(unused -> outer.isEmpty() || inner.isEmpty())
                .map(test -> test
                        + switch (call.function()) {
                            case FIRST -> " in the first " + unit;
                            case LAST -> " in the last " + unit;
                            case AVERAGE -> " on average";
                            case TOTAL -> " in total";
                            case HIGHEST -> " at its highest";
                            case LOWEST -> " at its lowest";
                            default -> " in " + call.dates().map(Span::label).orElse(unit + " " + call.periods());
                        });
    }

    private String tally(Builtin function, Threshold count) {
        if (function == Builtin.COUNT) {
            return " in " + periods(count);
        }
        return " for " + periods(count) + (count.isAbove() ? " running" : " at a stretch")
                + (function == Builtin.STREAK ? " (published ones count)" : "");
    }

    private String periods(Threshold count) {
        String bound = switch (count.comparison()) {
            case GREATER -> "more than ";
            case AT_LEAST -> "at least ";
            case LESS -> "fewer than ";
            default -> "at most ";
        };
        return bound + Decimals.exact(count.level()) + " " + unit + (count.level() == 1 ? "" : "s");
    }

    private String comparison(Threshold test) {
        Optional<Shown> shown = estimated.model().shown().stream()
                .filter(one -> one.value().toString().equals(test.subject().toString()))
                .findFirst();
        String level = Decimals.exact(test.level()).replace('-', '−')
                + (shown.orElse(Shown.of(test.subject(), Place.NOWHERE)).units().startsWith("Percent") ? "%" : "");
        return subject(test.subject(), estimated) + " is "
                + switch (test.comparison()) {
                    case GREATER -> "above " + level;
                    case LESS -> "below " + level;
                    case AT_LEAST -> level + " or more";
                    default -> level + " or less";
                };
    }

    /** What an expression is called. */
    static String subject(Expr measure, EstimatedModel estimated) {
        Optional<String> label = estimated.model().shown().stream()
                .filter(one -> one.value().toString().equals(measure.toString())
                        && !one.label().equals(one.text()))
                .map(Shown::label)
                .findFirst();
        if (label.isPresent() || (measure instanceof Expr.Name name && name.lag() == 0)) {
            return inSentence(label.orElseGet(() -> Names.label(measure.toString(), estimated)));
        }
        if (!(measure instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING)) {
            return "‘" + measure + "’";
        }
        String over = call.periods() == 1
                ? ""
                : " over "
                        + Wording.count(
                                call.periods(), estimated.model().frequency().unit());
        String inner = subject(call.argument(), estimated);
        return switch (call.function()) {
            case GROWTH -> "the growth of " + inner;
            case YOY -> "the yearly growth of " + inner;
            case DIFF -> "the change in " + inner + over;
            case DLOG -> "the log change in " + inner + over;
            case MOVAVG -> "the average of " + inner + over;
            default -> "‘" + measure + "’";
        };
    }
}
