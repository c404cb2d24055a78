package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.FanCoverage;
import fairweather.evaluation.Prediction;
import fairweather.evaluation.Standings;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Who wins a backtest, and how well the model's fans hold the outcomes. */
@API(status = INTERNAL)
public final class ContestReport {
    private ContestReport() {}

    public static String verdict(TrackRecord record, EventRecord event) {
        return Standings.of(record, event)
                .verdict(
                        record.detail().isPresent() && !record.outOfSample(),
                        new TrackNames(record, event)::inSentence);
    }

    /** A column for each contender. */
    public static Table standings(TrackRecord record, EventRecord event) {
        Standings standings = Standings.of(record, event);
        List<Table.Column> columns = Stream.concat(
                        Stream.of(
                                new Table.Column(
                                        "Score",
                                        "QPS and LPS are better when lower, and the ROC area when higher. p is the chance of such a gap from the constant, were the two equally good.")),
                        standings.entries().stream()
                                .map(entry -> Table.Column.of(
                                        entry.track().model() + (entry.track().conditional() ? " (conditional)" : ""))))
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<String, Function<Standings.Entry, Cell>> row = (heading, cell) -> rows.add(Stream.concat(
                        Stream.of(Cell.words(heading)),
                        standings.entries().stream().map(cell))
                .toList());
        row.accept("QPS", entry -> Cell.fixed(entry.scores().qps(), 3));
        row.accept("Gain on the constant", entry -> percent(entry.gain()));
        row.accept("p", entry -> Cell.fixed(entry.pValue(), 3));
        row.accept("LPS", entry -> Cell.fixed(entry.scores().lps(), 3));
        row.accept("ROC area", entry -> Cell.fixed(entry.scores().roc().area(), 3));
        record.detail()
                .ifPresent(detail -> row.accept(
                        (event.outcomes().has(detail.now()) ? "Probability from " : "Probability now, from ")
                                + detail.now(),
                        entry -> Cell.figure(
                                detail.probabilityNow(event, entry.track()), share -> Decimals.percent(share, 1))));
        int windows = standings.best().map(best -> best.scores().count()).orElse(0);
        TrackNames names = new TrackNames(record, event);
        return names.plain(Table.forPeople(
                TrackReport.name("contest", record, event),
                "%s: the contenders over the %s that they share"
                        .formatted(event.label(), Wording.count(windows, "window")),
                columns,
                windows == 0 ? List.of() : rows,
                footnote(standings, names)));
    }

    private static String footnote(Standings standings, TrackNames names) {
        List<String> predicting = standings.entries().stream()
                .map(Standings.Entry::track)
                .filter(track -> track.setup().predictsExogenous())
                .map(names::of)
                .sorted()
                .toList();
        String paths = predicting.isEmpty()
                ? ""
                : "For " + Wording.list(predicting)
                        + " the exogenous series are predicted, and not taken from the data. ";
        String leftOut = standings.leftOut().isEmpty()
                ? ""
                : "Left out, for want of shared windows: " + Wording.list(standings.leftOut()) + ".";
        return (paths + leftOut).strip();
    }

    private static Cell percent(double share) {
        return Cell.figure(share, value -> Decimals.percent(value, 0));
    }

    /** Every contender's probabilities, over shading where the event happened. */
    public static Chart together(TrackRecord record, EventRecord event) {
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.Shading.where("It happened", event.outcomes(), record.starts())));
        for (Track track : event.distinctModels()) {
            Map<Period, Prediction> predictions = track.byStart();
            layers.add(Layer.Line.of(
                    new TrackNames(record, event).inLegend(track),
                    Ink.palette(event.tracks().indexOf(track)),
                    Layer.Style.nth(layers.size() - 1),
                    Series.of(
                            record.starts(),
                            start -> Optional.ofNullable(predictions.get(start))
                                    .map(Prediction::probability)
                                    .orElse(Double.NaN)),
                    record.starts()));
        }
        return new Chart(
                TrackReport.name("contest", record, event),
                event.label() + ": the contenders",
                "Probability in the "
                        + Wording.count(
                                record.horizon(), record.starts().frequency().unit()) + " from each date",
                "Source: " + record.title() + "; " + record.method() + (record.isComplete() ? "." : " (partial)."),
                new Scale.Calendar(record.starts().frequency()),
                new Scale.Share("", true),
                layers);
    }

    /** For each series: over all horizons, one period ahead, and at the end of the window. */
    public static Optional<Table> fans(TrackRecord record) {
        List<Table.Column> columns = Stream.concat(
                        Stream.of(
                                Table.Column.of("Series"),
                                Table.Column.of("Ahead"),
                                new Table.Column("n", "The outcomes that are known.")),
                        Stream.of(50, 70, 90)
                                .map(share -> new Table.Column(
                                        share + "% band",
                                        "The share of outcomes within it. Well under " + share
                                                + "%, the fan is too narrow.")))
                .toList();
        return record.detail().map(detail -> {
            List<List<Cell>> rows = new ArrayList<>();
            detail.fans().stream()
                    .collect(Collectors.groupingBy(
                            cell -> cell.series().text(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(cells -> {
                        rows.add(fanRow(
                                cells.get(0).series().label(),
                                "All",
                                cells.stream().reduce(FanCoverage::plus).orElseThrow()));
                        cells.stream()
                                .filter(cell -> record.horizon() > 1
                                        && (cell.horizon() == 1 || cell.horizon() == record.horizon()))
                                .forEach(cell -> rows.add(fanRow(
                                        "",
                                        Wording.count(
                                                cell.horizon(),
                                                record.starts().frequency().unit()),
                                        cell)));
                    });
            return Table.forPeople(
                    "fans",
                    "How often the fans held the outcome, drawing "
                            + drawn(record, detail.fanSources()).inWords(),
                    columns,
                    rows,
                    "");
        });
    }

    /** The smaller set, where these sources only repeat it. */
    private static Sources drawn(TrackRecord record, Sources sources) {
        return record.events().stream()
                .limit(1)
                .flatMap(event -> Standings.of(record, event).entryFor(sources, event).stream())
                .flatMap(entry -> entry.track().setup().sources().stream())
                .findFirst()
                .orElse(sources);
    }

    private static List<Cell> fanRow(String series, String ahead, FanCoverage cell) {
        double count = cell.count();
        return Cell.row(
                series,
                ahead,
                cell.count(),
                percent(cell.within50() / count),
                percent(cell.within70() / count),
                percent(cell.within90() / count));
    }

    public static List<Table> forScripts(TrackRecord record) {
        List<List<Cell>> standings = new ArrayList<>();
        List<List<Cell>> now = new ArrayList<>();
        for (EventRecord event : record.events()) {
            Standings own = Standings.of(record, event);
            own.entries()
                    .forEach(entry -> standings.add(Cell.row(
                            event.name(),
                            entry.track().model(),
                            entry.scores().count(),
                            entry.scores().qps(),
                            entry.gain(),
                            entry.pValue())));
            record.detail()
                    .ifPresent(detail -> event.tracks()
                            .forEach(track -> now.add(Cell.row(
                                    event.name(), detail.now(), track.model(), detail.probabilityNow(event, track)))));
        }
        return List.of(
                Table.forScripts("contest", "event,model,n,qps,gain,p_value", standings),
                Table.forScripts("now", "event,start,model,probability", now),
                Table.forScripts(
                        "coverage",
                        "sources,series,horizon,n,within_50,within_70,within_90",
                        record.detail().stream()
                                .flatMap(detail -> detail.fans().stream()
                                        .map(cell -> Cell.row(
                                                detail.fanSources(),
                                                cell.series().text(),
                                                cell.horizon(),
                                                cell.count(),
                                                (double) cell.within50() / cell.count(),
                                                (double) cell.within70() / cell.count(),
                                                (double) cell.within90() / cell.count())))
                                .toList()));
    }
}
