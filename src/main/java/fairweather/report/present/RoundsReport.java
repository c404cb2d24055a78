package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.Round;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The user's own record: each round's probabilities without any scenario, and what came of them. */
@API(status = INTERNAL)
public final class RoundsReport {

    private final List<Round> rounds;

    private final Optional<EstimatedModel> today;

    /** Each event's latest label, by its name. */
    private final Map<String, String> events = new LinkedHashMap<>();

    /** The outcomes are those of this model's data. */
    public RoundsReport(KeptRounds kept, Optional<EstimatedModel> today) {
        this.rounds = kept.byDate();
        this.today = today;
        rounds.forEach(round -> round.events().forEach(event -> events.put(event.name(), event.label())));
    }

    /** 1 or 0, as the round defined the event; NaN until the data tell. */
    private double outcome(Round round, Round.Chance event) {
        try {
            Period start = round.window().first();
            return today.filter(estimated -> estimated.model().frequency() == start.frequency())
                    .map(estimated -> estimated
                            .history()
                            .outcomes(
                                    estimated.model().parseEvent("", event.name() + " = " + event.definition()),
                                    Span.of(start, 1),
                                    round.window().length())
                            .get(start))
                    .orElse(Double.NaN);
        } catch (BadInputException seriesHasGone) {
            return Double.NaN;
        }
    }

    public Chart chart() {
        double[] x = IntStream.range(0, rounds.size()).asDoubleStream().toArray();
        List<Layer> layers = new ArrayList<>();
        int hue = 0;
        for (Map.Entry<String, String> event : events.entrySet()) {
            double[] y = rounds.stream()
                    .mapToDouble(round -> round.event(event.getKey())
                            .map(Round.Chance::baseline)
                            .orElse(Double.NaN))
                    .toArray();
            layers.add(new Layer.Line(event.getValue(), Ink.palette(hue), Layer.Style.nth(hue), x, y));
            layers.add(new Layer.Line("", Ink.palette(hue++), Layer.Style.POINTS, x, y));
        }
        return new Chart(
                "rounds",
                "The probabilities, round by round",
                "Each within its round's own window, without any scenario",
                "",
                new Scale.Categories(rounds.stream().map(Round::name).toList()),
                new Scale.Share("", true),
                layers);
    }

    public Table table() {
        List<Table.Column> columns = Stream.concat(Stream.of("Round", "Window"), events.values().stream())
                .map(Table.Column::of)
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, DoubleSummaryStatistics> scores = new HashMap<>();
        for (Round round : rounds) {
            List<Cell> row =
                    new ArrayList<>(Cell.row(round.name(), round.window().label()));
            for (String name : events.keySet()) {
                DoubleSummaryStatistics score = scores.computeIfAbsent(name, unused -> new DoubleSummaryStatistics());
                row.add(round.event(name)
                        .map(event -> {
                            double outcome = outcome(round, event);
                            DoubleStream.of(2 * Math.pow(event.baseline() - outcome, 2))
                                    .filter(Double::isFinite)
                                    .forEach(score);
                            return Cell.figure(
                                    event.baseline(),
                                    share -> Decimals.percent(share, 1)
                                            + (Double.isNaN(outcome)
                                                    ? ""
                                                    : outcome == 1 ? ", and it happened" : ", and it did not"));
                        })
                        .orElse(Cell.BLANK));
            }
            rows.add(row);
        }
        if (scores.values().stream().anyMatch(score -> score.getCount() > 0)) {
            List<Cell> row = new ArrayList<>(Cell.row("QPS", "Where the outcome is known"));
            events.keySet().stream()
                    .map(scores::get)
                    .forEach(score -> row.add(score.getCount() == 0 ? Cell.BLANK : Cell.fixed(score.getAverage(), 3)));
            rows.add(row);
        }
        return Table.forPeople("own-record", "The rounds, and what came of them", columns, rows, "");
    }

    public Table forScripts() {
        return Table.forScripts(
                "rounds",
                "round,date,start,end,event,probability,outcome",
                rounds.stream()
                        .flatMap(round -> round.events().stream()
                                .map(event -> Cell.row(
                                        round.name(),
                                        round.date(),
                                        round.window().first(),
                                        round.window().last(),
                                        event.name(),
                                        event.baseline(),
                                        outcome(round, event))))
                        .toList());
    }
}
