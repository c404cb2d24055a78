package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Falls;
import fairweather.evaluation.Standings;
import fairweather.evaluation.TrackRecord;
import fairweather.language.Event;
import fairweather.language.PeriodAhead;
import fairweather.language.Threshold;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Frequency;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Events that make one test in each period of the window, such as a fall in each quarter, shown together. */
@API(status = INTERNAL)
public final class PeriodsAhead {

    private PeriodsAhead() {}

    static List<Chart> charts(SimulationResult result) {
        List<Event> events = result.forecast().events();
        return PeriodAhead.groups(events).stream()
                .flatMap(group -> chart(result, events.indexOf(group.get(0))).stream())
                .toList();
    }

    /** A bar for each period; empty if the event has no fellows. */
    public static Optional<Chart> chart(SimulationResult result, int index) {
        Forecast forecast = result.forecast();
        List<Event> events = forecast.events();
        List<Event> group = PeriodAhead.fellows(events.get(index), events);
        if (group.isEmpty()) {
            return Optional.empty();
        }
        int first = events.indexOf(group.get(0));
        Threshold test = PeriodAhead.of(group.get(0)).orElseThrow().test();
        Frequency frequency = forecast.window().frequency();
        boolean falls = Falls.among(forecast.estimated().model()).contains(group.get(0));
        return Optional.of(new Chart(
                "by-period-"
                        + Names.slugs(events.stream().map(Event::name).toList()).get(first),
                (falls ? "The chance of a fall in each " : "The chance in each ") + frequency.unit(),
                forecast.estimated().seriesWords().title(test.subject()) + (test.isAbove() ? " above " : " below ")
                        + Decimals.exact(test.level()) + "; percent of trials",
                PathFormat.source(result),
                new Scale.Calendar(frequency),
                new Scale.Share("", false),
                List.of(new Layer.Bars(
                        "",
                        Ink.palette(first),
                        group.stream()
                                .mapToDouble(event -> forecast.window().first().index() + step(event) - 1)
                                .toArray(),
                        0.7,
                        group.stream()
                                .mapToDouble(event -> result.fullest()
                                        .probabilities()
                                        .get(events.indexOf(event))
                                        .value())
                                .toArray(),
                        true))));
    }

    private static int step(Event event) {
        return PeriodAhead.of(event).orElseThrow().step();
    }

    /** Each contender's QPS at each distance, for the first group of such events. */
    public static Optional<Table> scores(TrackRecord record) {
        List<EventRecord> group = record.detail().stream()
                .flatMap(detail -> detail.periodsAhead().stream())
                .flatMap(name ->
                        record.events().stream().filter(event -> event.name().equals(name)))
                .toList();
        if (group.isEmpty()) {
            return Optional.empty();
        }
        List<Standings> standings =
                group.stream().map(event -> Standings.of(record, event)).toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (Standings.Entry contender : standings.get(0).entries()) {
            String name = contender.track().model();
            double[] scores = standings.stream()
                    .mapToDouble(own -> own.entries().stream()
                            .filter(entry -> entry.track().model().equals(name))
                            .mapToDouble(entry -> entry.scores().qps())
                            .findFirst()
                            .orElse(Double.NaN))
                    .toArray();
            List<Cell> row = new ArrayList<>(Cell.row(name));
            Arrays.stream(scores).forEach(score -> row.add(Cell.fixed(score, 3)));
            row.add(Cell.fixed(Vectors.mean(scores), 3));
            rows.add(row);
        }
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("Model")));
        group.forEach(event -> columns.add(Table.Column.of(event.label())));
        columns.add(Table.Column.of("Mean"));
        return Optional.of(new TrackNames(record, group.get(0))
                .plain(Table.forPeople(
                        "by-period",
                        "QPS by " + record.starts().frequency().unit() + " ahead",
                        columns,
                        rows,
                        "Lower is better. Each column is over the windows that its contenders share.")));
    }
}
