package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Hindsight;
import fairweather.evaluation.Prediction;
import fairweather.evaluation.Reliability;
import fairweather.evaluation.Scores;
import fairweather.evaluation.Standings;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Digest;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A track record, with the tables of section 3.3 of Fair (1993). */
@API(status = INTERNAL)
public final class TrackReport {
    private static final List<Table.Column> ACCURACY = List.of(
            Table.Column.of("Model"),
            new Table.Column("n", "The windows whose outcome is known."),
            new Table.Column(
                    "Mean P",
                    "The average probability. For the constant model in sample, it is how often the event happened."),
            new Table.Column("QPS", "The quadratic probability score, the mean of 2(P − R)². From 0, perfect, to 2."),
            new Table.Column(
                    "LPS", "The log probability score. From 0, perfect, upward; it punishes confident mistakes."),
            new Table.Column(
                    "ROC area",
                    "The chance that a window with the event had a higher probability than one without. A coin gets 0.5."),
            new Table.Column(
                    "Weight", "The w that makes wP + (1 − w)R̄ score best. Below 1, the model is too sure of itself."),
            new Table.Column(
                    "Shrunk",
                    "The QPS once the probabilities are blended, by that weight, with the historical frequency."),
            new Table.Column(
                    "Conditional on",
                    "A model that is given anything from within its windows knows a part of the future, so it is no fair rival to the others."));

    private TrackReport() {}

    public static Report of(TrackRecord record) {
        List<Table> tables = new ArrayList<>(List.of(
                probabilities(record),
                scores(record),
                comparisons(record),
                reliability(record),
                Table.forScripts(
                        "skipped",
                        "start,model,reason",
                        record.skipped().stream()
                                .map(one -> Cell.row(one.start(), one.model(), one.reason()))
                                .toList())));
        tables.addAll(ContestReport.forScripts(record));
        List<Chart> charts = new ArrayList<>();
        for (EventRecord event : record.events()) {
            tables.addAll(List.of(
                    ContestReport.standings(record, event),
                    accuracy(record, event),
                    split(record, event),
                    tests(record, event)));
            if (event.distinctModels().size() > 1) {
                charts.add(ContestReport.together(record, event));
            }
            event.models().forEach(track -> charts.add(TrackCharts.history(record, event, track)));
            charts.addAll(List.of(TrackCharts.reliability(record, event), TrackCharts.roc(record, event)));
        }
        PeriodsAhead.scores(record).ifPresent(tables::add);
        ContestReport.fans(record).ifPresent(tables::add);
        record.events().forEach(event -> tables.add(windows(record, event)));
        String summary = "%s of %s, starting %s: %s."
                .formatted(
                        Wording.count(record.done(), "window"),
                        Wording.count(
                                record.horizon(), record.starts().frequency().unit()),
                        record.starts().label(),
                        record.method());
        Report report = new Report(
                Method.TRACK_RECORD,
                record.title(),
                Stream.concat(
                                Stream.of(summary),
                                record.events().stream()
                                        .map(event -> event.label() + ": " + ContestReport.verdict(record, event)))
                        .toList(),
                tables,
                charts,
                record.notes(),
                new Digest(Optional::empty, OutlookReport.scores(record), usual(record), points(record)));
        return record.health()
                .map(check -> HealthReport.added(report, check.findings()))
                .orElse(report);
    }

    /** For each event, the standings and one chart: the contenders', or else that of the only model. */
    private static List<String> usual(TrackRecord record) {
        return Stream.concat(
                        record.events().stream()
                                .flatMap(event -> Stream.of(
                                        "chart/"
                                                + (event.distinctModels().size() > 1
                                                        ? name("contest", record, event)
                                                        : name("track", record, event) + "-"
                                                                + event.distinctModels().stream()
                                                                        .findFirst()
                                                                        .map(track -> Names.slugs(
                                                                                        event.tracks().stream()
                                                                                                .map(Track::model)
                                                                                                .toList())
                                                                                .get(event.tracks()
                                                                                        .indexOf(track)))
                                                                        .orElse("")),
                                        "table/" + name("contest", record, event))),
                        Stream.of("table/by-period", "table/fans"))
                .toList();
    }

    private static Map<String, String> points(TrackRecord record) {
        Map<String, String> points = new HashMap<>();
        for (EventRecord event : record.events()) {
            Standings.of(record, event).best().filter(OutlookReport::isTelling).ifPresent(best -> {
                String who = best.track().setup().sources().isPresent()
                        ? "the model"
                        : new TrackNames(record, event).inSentence(best.track());
                points.put(
                        "chart/" + name("(contest|track)", record, event) + "(-.*)?",
                        "%s: %s %s"
                                .formatted(
                                        event.label(),
                                        who,
                                        best.gain() > 0
                                                ? "has done best in the past"
                                                : "has done no better than a constant"));
                points.put(
                        "table/" + name("contest", record, event),
                        "%s: the best score is %s %s than a constant's%s"
                                .formatted(
                                        event.label(),
                                        Decimals.percent(Math.abs(best.gain()), 0),
                                        best.gain() > 0 ? "better" : "worse",
                                        best.couldBeLuck() ? ", which could be luck" : ""));
            });
        }
        return points;
    }

    static String name(String kind, TrackRecord record, EventRecord event) {
        return kind + "-"
                + Names.slugs(record.events().stream().map(EventRecord::name).toList())
                        .get(record.events().indexOf(event));
    }

    private static Table table(
            String kind,
            String title,
            TrackRecord record,
            EventRecord event,
            List<Table.Column> columns,
            List<List<Cell>> rows) {
        return new TrackNames(record, event)
                .plain(Table.forPeople(name(kind, record, event), event.label() + ": " + title, columns, rows, ""));
    }

    private static Cell three(double value) {
        return Cell.fixed(value, 3);
    }

    /** Fair's table 3.3. */
    public static Table accuracy(TrackRecord record, EventRecord event) {
        return table(
                "accuracy",
                "accuracy of the probabilities",
                record,
                event,
                ACCURACY,
                event.tracks().stream()
                        .map(track -> {
                            Scores scores = record.scores(event, track);
                            return Cell.row(
                                    track.model(),
                                    scores.count(),
                                    three(scores.meanProbability()),
                                    three(scores.qps()),
                                    three(scores.lps()),
                                    three(scores.roc().area()),
                                    Cell.fixed(scores.shrinkage().weight(), 2),
                                    three(scores.shrinkage().qps()),
                                    Hindsight.inWords(track.setup().hindsight()));
                        })
                        .toList());
    }

    /** Murphy's parts of QPS. */
    public static Table split(TrackRecord record, EventRecord event) {
        List<Table.Column> columns = List.of(
                Table.Column.of("Model"),
                new Table.Column(
                        "Calibration",
                        "How far the probabilities are from the frequencies that followed them. Lower is better."),
                new Table.Column(
                        "Resolution",
                        "How well they tell the windows with the event from those without. Higher is better."),
                new Table.Column("Uncertainty", "The QPS of always giving the event's frequency."),
                new Table.Column(
                        "QPS", "Calibration, less resolution, plus uncertainty and what lies within the bins."),
                new Table.Column(
                        "Within bins",
                        "What the differences among probabilities in one tenth of the range add to QPS. Below zero, they help."));
        return table(
                "split",
                "the parts of QPS",
                record,
                event,
                columns,
                event.tracks().stream()
                        .map(track -> {
                            Scores scores = record.scores(event, track);
                            Reliability parts = scores.reliability();
                            return Cell.row(
                                    track.model(),
                                    three(parts.calibration()),
                                    three(parts.resolution()),
                                    three(parts.uncertainty()),
                                    three(scores.qps()),
                                    three(parts.withinBins()));
                        })
                        .toList());
    }

    public static Table tests(TrackRecord record, EventRecord event) {
        List<Table.Column> columns = List.of(
                Table.Column.of("Model"),
                Table.Column.of("Against"),
                new Table.Column("QPS gap", "The model's QPS less the other's. Negative if the model is better."),
                new Table.Column("Std. error", "It allows for the overlap of the windows (Newey-West)."),
                new Table.Column(
                        "p",
                        "The chance of a gap this large, were the two equally good: Diebold and Mariano's test, as Harvey, Leybourne and Newbold correct it for small samples."));
        return table(
                "tests",
                "is one model better?",
                record,
                event,
                columns,
                record.tests(event).stream()
                        .map(test -> Cell.row(
                                test.model(),
                                test.against(),
                                three(test.difference()),
                                three(test.standardError()),
                                three(test.pValue())))
                        .toList());
    }

    /** Fair's table 3.4. */
    public static Table windows(TrackRecord record, EventRecord event) {
        List<Table.Column> columns = new ArrayList<>(List.of(
                new Table.Column("Start", "The window's first period."),
                new Table.Column("Happened", "1 if the event happened in that window.")));
        event.models()
                .forEach(
                        track -> columns.add(new Table.Column(track.model(), "The probability that this model gave.")));
        List<Map<Period, Prediction>> tracks =
                event.models().stream().map(Track::byStart).toList();
        List<List<Cell>> rows = record.starts().periods().stream()
                .limit(record.done())
                .map(start -> Stream.concat(
                                Stream.of(
                                        Cell.words(start),
                                        Cell.fixed(event.outcomes().get(start), 0)),
                                tracks.stream()
                                        .map(track -> Optional.ofNullable(track.get(start))
                                                .map(found -> three(found.probability()))
                                                .orElse(Cell.BLANK)))
                        .toList())
                .toList();
        return table("windows", "probability in each window", record, event, columns, rows);
    }

    private static Table byTrack(
            String name, String columns, TrackRecord record, BiFunction<EventRecord, Track, Stream<List<Cell>>> rows) {
        return Table.forScripts(
                name,
                columns,
                record.events().stream()
                        .flatMap(event -> event.tracks().stream().flatMap(track -> rows.apply(event, track)))
                        .toList());
    }

    private static Table probabilities(TrackRecord record) {
        return byTrack(
                "probabilities",
                "event,start,outcome,model,probability,trials,failed",
                record,
                (event, track) -> track.predictions().stream()
                        .map(one -> Cell.row(
                                event.name(),
                                one.start(),
                                one.realised(),
                                track.model(),
                                one.probability(),
                                one.trials() > 0 ? one.trials() : "",
                                one.trials() > 0 ? one.failed() : "")));
    }

    private static Table scores(TrackRecord record) {
        return byTrack(
                "scores",
                "event,model,n,mean_probability,mean_outcome,qps,lps,auc,shrink_weight,shrunk_qps,calibration,resolution,uncertainty,within_bins,conditional",
                record,
                (event, track) -> {
                    Scores one = record.scores(event, track);
                    Reliability parts = one.reliability();
                    return Stream.of(Cell.row(
                            event.name(),
                            track.model(),
                            one.count(),
                            one.meanProbability(),
                            one.meanOutcome(),
                            one.qps(),
                            one.lps(),
                            one.roc().area(),
                            one.shrinkage().weight(),
                            one.shrinkage().qps(),
                            parts.calibration(),
                            parts.resolution(),
                            parts.uncertainty(),
                            parts.withinBins(),
                            track.conditional() ? 1 : 0));
                });
    }

    private static Table reliability(TrackRecord record) {
        return byTrack(
                "reliability",
                "event,model,n,mean_probability,frequency",
                record,
                (event, track) -> record.scores(event, track).reliability().bins().stream()
                        .map(bin -> Cell.row(
                                event.name(), track.model(), bin.count(), bin.meanProbability(), bin.frequency())));
    }

    private static Table comparisons(TrackRecord record) {
        return Table.forScripts(
                "comparisons",
                "event,model,against,n,qps_difference,std_error,z,p_value",
                record.events().stream()
                        .flatMap(event -> record.tests(event).stream()
                                .map(test -> Cell.row(
                                        event.name(),
                                        test.model(),
                                        test.against(),
                                        test.count(),
                                        test.difference(),
                                        test.standardError(),
                                        test.statistic(),
                                        test.pValue())))
                        .toList());
    }
}
