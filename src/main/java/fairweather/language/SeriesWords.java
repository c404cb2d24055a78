package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Says a series, or an expression in several, in English. No formula is ever quoted. */
@API(status = INTERNAL)
public final class SeriesWords {
    /** What follows the name in "GNP deflator, 2012 = 1". */
    private static final String UNITS = "(?i), [^,]*(\\d|percent|%|illions|[bm]il\\.|thous|dollars|index).*";

    /** A longer phrase is harder to read than the formula was. */
    private static final int LONGEST = 130;

    private static final int MOST_NAMED = 3;

    private final Model model;
    private final Dataset data;
    private final String unit;

    /** The data give the labels of series that the model does not describe. */
    public SeriesWords(Model model, Dataset data) {
        this.model = model;
        this.data = data;
        this.unit = model.frequency().unit();
    }

    /** The model's description of a series, or else the label that it is shown under, or that in its data file, or else its name. */
    public String label(String series) {
        return model.description(series)
                .or(() -> shownLabel(series))
                .or(() -> Optional.of(data.label(series)).filter(label -> !label.isBlank()))
                .map(label -> label.replaceFirst(UNITS, ""))
                .orElse(series);
    }

    /** For a heading: "Growth of real GNP". */
    public String title(Expr value) {
        return opening(phrase(value), value);
    }

    /** What one of these events tests, and any nested formula, gets a label in words unless the user has given it one. */
    public Shown labelled(Shown one, List<Event> events) {
        boolean nested = one.value().children().stream()
                .anyMatch(child -> !child.children().isEmpty());
        boolean tested = events.stream()
                .flatMap(event -> event.measures().stream())
                .anyMatch(measure -> measure.toString().equals(one.value().toString()));
        if (one.isLabelled() || !(nested || tested)) {
            return one;
        }
        return new Shown(one.value(), one.text(), title(one.value()), one.units(), one.place());
    }

    /** Text about an expression, as it starts a heading. A series' own name keeps its small letters. */
    static String opening(String text, Expr about) {
        boolean startsWithName = References.names(about).stream().anyMatch(name -> (text + " ").startsWith(name + " "));
        return startsWithName ? text : Wording.capitalised(text.replaceFirst("^the ", ""));
    }

    /** For the middle of a sentence: "the growth of real GNP". */
    public String phrase(Expr value) {
        Optional<String> label = shownLabel(value.toString());
        if (label.isPresent()) {
            return inSentence(label.get());
        }
        if (value instanceof Expr.Name name) {
            return inSentence(label(name.name())) + earlier(name.lag());
        }
        return spelledOut(value).filter(text -> text.length() <= LONGEST).orElseGet(() -> outline(value));
    }

    private Optional<String> shownLabel(String text) {
        return model.shown().stream()
                .filter(one -> one.isLabelled() && one.value().toString().equals(text))
                .map(Shown::label)
                .findFirst();
    }

    /** A label in Title Case stays so. */
    private static String inSentence(String label) {
        return label.matches("\\p{Lu}\\p{Ll}(?!.* \\p{Lu}\\p{Ll}).*")
                ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
                : label;
    }

    private String earlier(int lag) {
        return lag == 0 ? "" : " " + Wording.count(lag, unit) + " earlier";
    }

    private String outline(Expr value) {
        Set<String> names = References.names(value);
        List<String> labels = new ArrayList<>(names.stream()
                .limit(MOST_NAMED)
                .map(name -> inSentence(label(name)))
                .toList());
        if (names.size() > MOST_NAMED) {
            labels.add("others");
        }
        return labels.isEmpty() ? "a measure of the date" : "a measure made from " + Wording.list(labels);
    }

    private Optional<String> spelledOut(Expr value) {
        Optional<Double> number = Exprs.valueOf(value);
        if (number.isPresent()) {
            return Optional.of(Decimals.exact(number.get()).replace('-', '−'));
        }
        if (value instanceof Expr.Negation negation) {
            return Optional.of("minus " + operand(negation.operand()));
        }
        if (value instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.SUM) >= 0) {
            return riseFromLow(chain).or(() -> Optional.of(arithmetic(chain)));
        }
        return value instanceof Expr.Call call ? function(call) : Optional.empty();
    }

    private String operand(Expr part) {
        boolean compound =
                part instanceof Expr.Chain && shownLabel(part.toString()).isEmpty();
        return compound ? "(" + phrase(part) + ")" : phrase(part);
    }

    private String arithmetic(Expr.Chain chain) {
        StringBuilder text = new StringBuilder(operand(chain.first()));
        for (Expr.Link link : chain.links()) {
            text.append(
                            switch (link.operator()) {
                                case ADD -> " plus ";
                                case SUBTRACT -> " less ";
                                case MULTIPLY -> " times ";
                                case DIVIDE -> " divided by ";
                                default -> " to the power of ";
                            })
                    .append(operand(link.operand()));
        }
        return text.toString();
    }

    /** The Sahm rule's measure, which is x less the least of its first n lags. */
    private Optional<String> riseFromLow(Expr.Chain chain) {
        Expr.Link link = chain.links().get(0);
        List<Expr> lows = arguments(Builtin.MIN, link.operand());
        boolean areItsLags = IntStream.range(0, lows.size())
                .allMatch(i -> lows.get(i)
                        .toString()
                        .equals(Exprs.lag(chain.first(), i + 1).toString()));
        if (chain.links().size() > 1 || link.operator() != Operator.SUBTRACT || lows.size() < 2 || !areItsLags) {
            return Optional.empty();
        }
        String span = lows.size() == model.frequency().periodsPerYear() ? "year" : Wording.count(lows.size(), unit);
        return Optional.of("the rise in " + phrase(chain.first()) + " from its low of the past " + span);
    }

    /** Those of nested calls to one function, from left to right. */
    private static List<Expr> arguments(Builtin function, Expr value) {
        if (value instanceof Expr.Call call && call.function() == function) {
            return call.arguments().stream()
                    .flatMap(inner -> arguments(function, inner).stream())
                    .toList();
        }
        return List.of(value);
    }

    private Optional<String> function(Expr.Call call) {
        if (call.function().kind() == Builtin.Kind.CALENDAR) {
            return call.function() == Builtin.TIME ? Optional.of("the date") : Optional.empty();
        }
        if (EventChecker.isCondition(call.argument())) {
            return Optional.empty();
        }
        String inner = operand(call.argument());
        String over = call.periods() == 1 ? "" : " over " + Wording.count(call.periods(), unit);
        return Optional.of(
                switch (call.function()) {
                    case GROWTH -> "the growth of " + inner;
                    case YOY -> "the yearly growth of " + inner;
                    case DIFF -> "the change in " + inner + over;
                    case DLOG -> "the log change in " + inner + over;
                    case MOVAVG -> "the average of " + inner + over;
                    case MOVSUM -> "the sum of " + inner + over;
                    case LAG -> inner + earlier(call.periods());
                    case LOG -> "the log of " + inner;
                    case EXP -> "the exponential of " + inner;
                    case SQRT -> "the square root of " + inner;
                    case ABS -> "the size of " + inner;
                    case MIN, MAX ->
                        (call.function() == Builtin.MIN ? "the least of " : "the greatest of ")
                                + Wording.list(arguments(call.function(), call).stream()
                                        .map(this::operand)
                                        .toList());
                    default -> inner + when(call);
                });
    }

    /** Which of the window's values a window function takes, starting with a space. */
    String when(Expr.Call call) {
        return switch (call.function()) {
            case FIRST -> " in the first " + unit;
            case LAST -> " in the last " + unit;
            case AVERAGE -> " on average";
            case TOTAL -> " in total";
            case HIGHEST -> " at its highest";
            case LOWEST -> " at its lowest";
            case ANY -> " in some " + unit;
            case ALL -> " in every " + unit;
            default -> " in " + call.dates().map(Span::label).orElse(unit + " " + call.periods());
        };
    }
}
