package fairweather.report.present;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Hindsight;
import fairweather.evaluation.Standings;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.language.BaselineValues;
import fairweather.language.Departure;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.language.SeriesWords;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Digest;
import fairweather.report.Table;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A simulation as the first page of a briefing tells it. */
@API(status = INTERNAL)
public final class OutlookReport {
    private static final int MOST_SERIES = 8;
    private static final int MOST_PERIODS = 8;
    private static final int MOST_CHANGES = 6;

    private OutlookReport() {}

    /** The patterns are those of the usual charts and tables after the one that the first event tests, which starts with the prefix given. */
    public static Digest digest(
            SimulationResult result, Supplier<List<String>> drivers, String prefix, String... patterns) {
        Forecast forecast = result.forecast();
        Stream<String> main = forecast.events().stream()
                .limit(forecast.series().isEmpty() ? 0 : 1)
                .map(event ->
                        "chart/" + prefix + PathFormat.slugs(forecast.series()).get(forecast.seriesOf(event)));
        return new Digest(
                () -> Optional.of(new Digest.Outlook(
                        forecast.window().label()
                                + (forecast.startsInHistory() ? ", from a date in history" : "")
                                + PathFormat.scenario(forecast),
                        IntStream.range(0, forecast.events().size())
                                .mapToObj(event -> answer(result, event))
                                .toList(),
                        premises(result),
                        drivers.get(),
                        table(result))),
                Map.of(),
                Stream.concat(main, Arrays.stream(patterns)).toList());
    }

    /** To the whole percent, since no model is better than that. */
    static String percent(double share) {
        if (Double.isNaN(share)) {
            return "–";
        }
        if (share > 0 && share < 0.005) {
            return "<1%";
        }
        return share < 1 && share >= 0.995 ? ">99%" : Decimals.percent(share, 0);
    }

    private static Digest.Answer answer(SimulationResult result, int index) {
        Forecast forecast = result.forecast();
        Event event = forecast.events().get(index);
        Span window = forecast.windowOf(event);
        List<String> caveats = new ArrayList<>(result.caveats(index));
        forecast.shortSample()
                .ifPresent(sample -> caveats.add("It rests on a short sample, of "
                        + Wording.count(
                                sample.observations(), window.frequency().unit()) + "."));
        String baseline = result.comparison()
                .map(own -> " Without the scenario it is "
                        + percent(own.changes().get(index).baseline().value()) + ".")
                .orElse("");
        String outcome = forecast.outcome(event)
                .map(happened -> happened ? " This time it did happen." : " This time it did not happen.")
                .orElse("");
        String sentence = forecast.estimated().eventWords().sentence(event);
        return new Digest.Answer(
                event.name(),
                forecast.nameOf(event),
                percent(result.fullest().probabilities().get(index).value()),
                (sentence.equals(forecast.nameOf(event)) ? "Within " : sentence + ", within ") + window.label() + "."
                        + baseline
                        + caveats.stream().map(caveat -> " " + caveat).collect(joining()),
                (Precedent.of(event, forecast).map(Precedent::sentence).orElse("") + outcome).strip());
    }

    private static List<String> premises(SimulationResult result) {
        Forecast forecast = result.forecast();
        Map<String, List<Clause>> clauses = new LinkedHashMap<>();
        Span solved = forecast.solvedSpan();
        for (Scenario scenario : forecast.appliedScenarios()) {
            Stream.concat(
                            scenario.changes().stream()
                                    .map(change -> new Clause(
                                            Exprs.name(change.variable()),
                                            change.kind() == Scenario.Kind.SET ? Verb.SET : Verb.SHOCKED,
                                            change.value(),
                                            change.span().orElse(solved))),
                            scenario.assumptions().stream()
                                    .map(one -> new Clause(
                                            one.subject(),
                                            Verb.ASSUMED,
                                            one.value(),
                                            one.span().orElse(solved))))
                    .flatMap(clause -> clause
                            .span
                            .overlap(solved)
                            .map(span -> new Clause(clause.subject, clause.verb, clause.value, span))
                            .stream())
                    .forEach(clause -> clauses.computeIfAbsent(
                                    clause.subject + clause.verb.words, unused -> new ArrayList<>())
                            .add(clause));
        }
        List<String> lines = new ArrayList<>(List.of(
                forecast.scenario().isBaseline()
                        ? "This is the baseline"
                        : "The scenario is “" + forecast.scenario().label() + "”"));
        clauses.values().stream().limit(MOST_CHANGES).forEach(same -> lines.add(Clause.words(same, forecast)));
        if (clauses.size() > MOST_CHANGES) {
            lines.add("The model has " + Wording.count(clauses.size() - MOST_CHANGES, "more such change"));
        }
        for (Diagnostic note : forecast.notes()) {
            if (note.topic() == Diagnostic.Topic.EXOGENOUS_PATH) {
                forecast.exogenousPath().ifPresent(path -> lines.add(exogenous(path)));
            } else if (note.severity() == Diagnostic.Severity.NOTE && note.topic() != Diagnostic.Topic.BASELINE) {
                lines.add(note.message());
            }
        }
        lines.add("The %s draw the %s"
                .formatted(PathFormat.trials(result), result.drawn().inWords()));
        return lines;
    }

    private static String exogenous(BasePath path) {
        return switch (path) {
            case ACTUAL -> "The exogenous series follow their values in the data";
            case PREDICTED -> "The exogenous series are predicted from their own past";
            case AUTOMATIC ->
                "The exogenous series follow their values in the data while those last, and are predicted after that";
        };
    }

    /** What a clause does to its subject, with the words for one value and for several. */
    private enum Verb {
        SET("is set", "at", "to follow a given path"),
        SHOCKED("is shocked", "by", "by given amounts"),
        ASSUMED("is assumed", "to be", "to follow a given path");

        private final String words;
        private final String beforeValue;
        private final String several;

        Verb(String words, String beforeValue, String several) {
            this.words = words;
            this.beforeValue = beforeValue;
            this.several = several;
        }
    }

    private record Clause(Expr subject, Verb verb, Expr value, Span span) {
        /** They have one subject and one verb. */
        static String words(List<Clause> same, Forecast forecast) {
            Clause first = same.get(0);
            Span span = same.stream().map(Clause::span).reduce(Span::hull).orElseThrow();
            String subject = forecast.estimated().seriesWords().phrase(first.subject);
            return (subject.matches(".*[:;,].*") ? "“" + Wording.capitalised(subject) + "”" : subject) + " "
                    + first.verb.words + " "
                    + (same.size() > 1
                            ? first.verb.several
                            : first.amount(forecast.estimated().seriesWords()))
                    + (span.contains(forecast.window().first())
                                    && span.contains(forecast.window().last())
                            ? " throughout"
                            : " in " + span.label());
        }

        private String amount(SeriesWords words) {
            String lead = verb.beforeValue + " ";
            return Departure.of(
                            value,
                            base -> base instanceof Expr.Name name
                                    && name.lag() == 0
                                    && (BaselineValues.isOne(name.name())
                                            || name.toString().equals(subject.toString())))
                    .map(departure -> {
                        String side = (departure.amount() < 0 ? " below" : " above") + " its path";
                        return lead
                                + switch (departure.unit()) {
                                    case LEVEL -> Decimals.exact(departure.amount());
                                    case POINTS ->
                                        departure.amount() == 0
                                                ? "its path"
                                                : Decimals.exact(Math.abs(departure.amount())) + side;
                                    case PERCENT -> Decimals.exact(Math.abs(departure.amount())) + "%" + side;
                                };
                    })
                    .orElseGet(() -> lead + words.phrase(value));
        }
    }

    /** A long window is shown at even steps, ending with its last period. */
    private static Table table(SimulationResult result) {
        Forecast forecast = result.forecast();
        int length = forecast.window().length();
        int[] steps = IntStream.range(0, length)
                .filter(step -> (length - 1 - step) % ((length + MOST_PERIODS - 1) / MOST_PERIODS) == 0)
                .toArray();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_SERIES, forecast.series().size()); i++) {
            SolvedSeries series = forecast.series().get(i);
            List<Distribution> path = result.fullest().distributions().get(i);
            Function<ToDoubleFunction<Distribution>, double[]> values = statistic -> Arrays.stream(steps)
                    .mapToDouble(step -> statistic.applyAsDouble(path.get(step)))
                    .toArray();
            int places = PathFormat.places(series) - 1;
            rows.add(PathFormat.row(series.shown().label(), "Mean", values.apply(Distribution::mean), places));
            rows.add(PathFormat.row("", "Low", values.apply(spread -> spread.quantile(0.05)), places));
            rows.add(PathFormat.row("", "High", values.apply(spread -> spread.quantile(0.95)), places));
        }
        return Table.forPeople(
                "outlook",
                "The forecast and its range",
                Stream.concat(
                                Stream.of("Series", ""),
                                Arrays.stream(steps)
                                        .mapToObj(step ->
                                                forecast.window().get(step).toString()))
                        .map(Table.Column::of)
                        .toList(),
                rows,
                "Nine trials in ten lie between the low and the high.");
    }

    /** How the model's own probabilities have done, by the name of each event. */
    public static Map<String, String> scores(TrackRecord record) {
        Map<String, String> scores = new HashMap<>();
        for (EventRecord event : record.detail().isPresent() ? record.events() : List.<EventRecord>of()) {
            Standings.of(record, event)
                    .entryFor(record.detail().orElseThrow().fanSources(), event)
                    .filter(entry -> Double.isFinite(entry.gain()))
                    .ifPresent(entry -> scores.put(event.name(), score(record, entry)));
        }
        return scores;
    }

    static String score(TrackRecord record, Standings.Entry entry) {
        return "Over %s%s, the model scored %s %s than always quoting the usual frequency%s."
                .formatted(
                        Wording.count(entry.scores().count(), "past window"),
                        terms(record, entry.track().setup()),
                        Decimals.percent(Math.abs(entry.gain()), 0),
                        entry.gain() >= 0 ? "better" : "worse",
                        entry.couldBeLuck() ? ", which could be luck" : "");
    }

    private static String terms(TrackRecord record, Track.Setup setup) {
        if (!setup.hindsight().isEmpty()) {
            return ", given the " + Hindsight.inWords(setup.hindsight());
        }
        return (record.outOfSample() ? " out of sample" : " in sample")
                + (setup.predictsExogenous() ? ", with the exogenous series predicted" : "");
    }
}
