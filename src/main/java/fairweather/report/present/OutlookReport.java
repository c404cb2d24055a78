package fairweather.report.present;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Hindsight;
import fairweather.evaluation.SideBySide;
import fairweather.evaluation.Standings;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.language.Event;
import fairweather.language.PeriodAhead;
import fairweather.numerics.Decimals;
import fairweather.report.Chart;
import fairweather.report.Digest;
import fairweather.report.Table;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Drivers;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A simulation as the first page of a briefing tells it. */
@API(status = INTERNAL)
public final class OutlookReport {
    private static final int MOST_SERIES = 8;
    private final SimulationResult result;

    private final Forecast forecast;

    private final Optional<Attribution> changes;

    private final Optional<SideBySide> scenarios;

    private final Map<String, String> points = new HashMap<>();

    private final Map<String, String> texts = new HashMap<>();

    OutlookReport(SimulationResult result, Optional<Attribution> changes, Optional<SideBySide> scenarios) {
        this.result = result;
        this.forecast = result.forecast();
        this.changes = changes;
        this.scenarios = scenarios;
    }

    /** The patterns are those of the usual charts and tables after the one that the first event tests, which starts with the prefix given. */
    static Digest digest(SimulationResult result, String prefix, Supplier<Digest.Outlook> outlook, String... patterns) {
        Forecast forecast = result.forecast();
        Stream<String> main = PathFormat.slugs(forecast.series()).stream()
                .skip(mainSeries(forecast))
                .limit(1)
                .map(slug -> "chart/" + prefix + slug);
        return new Digest(
                () -> Optional.of(outlook.get()),
                Map.of(),
                Stream.concat(main, Arrays.stream(patterns)).toList(),
                Map.of());
    }

    private static int mainSeries(Forecast forecast) {
        return forecast.events().stream().findFirst().map(forecast::seriesOf).orElse(0);
    }

    Digest.Outlook outlook(Optional<Drivers> drivers) {
        List<Table> tables =
                new ArrayList<>(List.of(OutlookTable.of(result, changes.map(Attribution::before), MOST_SERIES)));
        List<Chart> charts = new ArrayList<>();
        scenarios.ifPresent(all -> {
            tables.add(SideBySideReport.forReaders(all));
            charts.add(SideBySideReport.probabilities(all));
        });
        pointsOfSeries();
        if (!forecast.events().isEmpty()) {
            pointsOfFirstEvent(drivers);
        }
        // Events that differ only in their period have a chart, and the first speaks for them.
        List<Event> events = forecast.events();
        List<Digest.Answer> answers = IntStream.range(0, events.size())
                .filter(index -> PeriodAhead.fellows(events.get(index), events).indexOf(events.get(index)) <= 0)
                .mapToObj(this::answer)
                .toList();
        return new Digest.Outlook(
                forecast.window().label()
                        + (forecast.startsInHistory() ? ", from a date in history" : "")
                        + PathFormat.scenario(forecast),
                opening(),
                answers,
                Premises.of(result),
                charts,
                tables,
                points,
                texts);
    }

    private String chance(int event) {
        return percent(result.fullest().probabilities().get(event).value());
    }

    /** A label that is a plain noun goes in without its capital. */
    private String subject(Event event) {
        String name = forecast.nameOf(event);
        return name.matches("\\p{Lu}\\p{Ll}+") ? name.toLowerCase(Locale.ROOT) : "“" + name + "”";
    }

    private List<String> opening() {
        if (forecast.events().isEmpty()) {
            return forecast.series().isEmpty() ? List.of() : List.of(path(0) + ".");
        }
        Event event = forecast.events().get(0);
        List<String> sentences = new ArrayList<>(List.of("The chance of %s within %s is %s%s."
                .formatted(
                        subject(event),
                        forecast.windowOf(event).inYearsIfWhole().label(),
                        chance(0),
                        changes.map(all -> ChangeReport.comparison(all, event.name()))
                                .orElse(""))));
        changes.ifPresent(all -> sentences.addAll(ChangeReport.reasons(all, event.name(), 2)));
        return sentences;
    }

    /** "Real GDP growth is put at 2.1% in 2027Q4, against 1.3% in 2026Q3". */
    private String path(int index) {
        SolvedSeries series = forecast.series().get(index);
        Span window = forecast.window();
        DoubleFunction<String> text =
                value -> Decimals.fixed(value, PathFormat.places(series) - 1).replace('-', '−')
                        + (series.shown().units().startsWith("Percent") ? "%" : "");
        double last = series.actual().get(window.first().plus(-1));
        return "%s is put at %s in %s"
                        .formatted(
                                series.shown().label(),
                                text.apply(result.fullest()
                                        .distributions()
                                        .get(index)
                                        .get(window.length() - 1)
                                        .mean()),
                                window.last())
                + (Double.isFinite(last)
                        ? ", against " + text.apply(last) + " in "
                                + window.first().plus(-1)
                        : "");
    }

    private void pointsOfSeries() {
        List<String> slugs = PathFormat.slugs(forecast.series());
        for (int i = 0; i < slugs.size(); i++) {
            points.put("chart/(fan|forecast)-" + slugs.get(i), path(i));
        }
        if (!slugs.isEmpty()) {
            int main = mainSeries(forecast);
            SolvedSeries series = forecast.series().get(main);
            double mean = result.fullest().distributions().get(main).stream()
                    .mapToDouble(Distribution::mean)
                    .average()
                    .orElseThrow();
            points.put(
                    "table/outlook",
                    "%s averages %s%s over %s"
                            .formatted(
                                    series.shown().label(),
                                    Decimals.fixed(mean, PathFormat.places(series) - 1)
                                            .replace('-', '−'),
                                    series.shown().units().startsWith("Percent") ? "%" : "",
                                    forecast.window().label()));
        }
        for (List<Event> group : PeriodAhead.groups(forecast.events())) {
            int likeliest = group.stream()
                    .map(forecast.events()::indexOf)
                    .max(Comparator.comparingDouble(
                            i -> result.fullest().probabilities().get(i).value()))
                    .orElseThrow();
            points.putIfAbsent(
                    "chart/by-period-.*",
                    "The chance is highest in %s, at %s"
                            .formatted(
                                    forecast.window()
                                            .get(PeriodAhead.of(forecast.events()
                                                                    .get(likeliest))
                                                            .orElseThrow()
                                                            .step()
                                                    - 1),
                                    chance(likeliest)));
        }
    }

    private void pointsOfFirstEvent(Optional<Drivers> drivers) {
        Event event = forecast.events().get(0);
        String slug = Names.slugs(forecast.events().stream().map(Event::name).toList())
                .get(0);
        points.put(
                "chart/timing-" + slug,
                "The chance of %s builds to %s by %s"
                        .formatted(
                                subject(event),
                                chance(0),
                                forecast.windowOf(event).last()));
        drivers.ifPresent(found -> {
            texts.put("chart/drivers-" + slug + "-.*", DriverReport.sentence(found, 0, forecast.seriesOf(event)));
            DriverReport.largest(found, 0, forecast.seriesOf(event))
                    .ifPresent(cause -> points.put(
                            "chart/drivers-" + slug + "-.*",
                            Wording.capitalised(subject(event)) + " would come mostly from " + cause));
        });
        changes.ifPresent(all -> {
            texts.put("chart/what-changed-" + slug, ChangeReport.sentences(all, event.name()));
            points.put(
                    "chart/what-changed-" + slug,
                    ChangeReport.reasons(all, event.name(), 1).stream()
                            .findFirst()
                            .orElse("Nothing has moved the chance of " + subject(event)));
        });
        double baseline = result.fullest().probabilities().get(0).value();
        scenarios
                .flatMap(all -> all.results().stream()
                        .max(Comparator.comparingDouble(one ->
                                Math.abs(one.fullest().probabilities().get(0).value() - baseline))))
                .ifPresent(most -> points.put(
                        "(table/scenarios|chart/scenarios-probabilities)",
                        "Under “%s” the chance of %s is %s, against %s"
                                .formatted(
                                        most.forecast().scenario().label(),
                                        subject(event),
                                        percent(most.fullest()
                                                .probabilities()
                                                .get(0)
                                                .value()),
                                        chance(0))));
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

    private Digest.Answer answer(int index) {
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
        String beside = scenarios
                .filter(all -> all.results().stream()
                        .anyMatch(one -> !percent(
                                        one.fullest().probabilities().get(index).value())
                                .equals(chance(index))))
                .map(all -> all.results().stream()
                        .map(one ->
                                percent(one.fullest().probabilities().get(index).value()) + " under “"
                                        + one.forecast().scenario().label() + "”")
                        .toList())
                .map(figures -> " It is " + Wording.list(figures) + ".")
                .orElse("");
        String since = changes.flatMap(all -> all.before().event(event.name()))
                .map(earlier -> " Last round it was " + percent(earlier.probability()) + ".")
                .orElse("");
        String outcome = forecast.outcome(event)
                .map(happened -> happened ? " This time it did happen." : " This time it did not happen.")
                .orElse("");
        String sentence = forecast.estimated().eventWords().sentence(event);
        return new Digest.Answer(
                event.name(),
                forecast.nameOf(event),
                percent(result.fullest().probabilities().get(index).value()),
                (sentence.equals(forecast.nameOf(event))
                                ? "Within " + window.label()
                                : sentence.endsWith(window.label())
                                        ? sentence
                                        : sentence + ", within " + window.label())
                        + "."
                        + since + baseline + beside
                        + caveats.stream().map(caveat -> " " + caveat).collect(joining()),
                (Precedent.of(event, forecast).map(Precedent::sentence).orElse("") + outcome).strip());
    }

    /** How the model's own probabilities have done, by the name of each event. */
    public static Map<String, String> scores(TrackRecord record) {
        Map<String, String> scores = new HashMap<>();
        for (EventRecord event : record.detail().isPresent() ? record.events() : List.<EventRecord>of()) {
            Standings.of(record, event)
                    .entryFor(record.detail().orElseThrow().fanSources(), event)
                    .filter(OutlookReport::isTelling)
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

    /** An event that always happened, or never, tests nothing. */
    static boolean isTelling(Standings.Entry entry) {
        return Double.isFinite(entry.gain())
                && entry.scores().meanOutcome() > 0
                && entry.scores().meanOutcome() < 1;
    }
}
