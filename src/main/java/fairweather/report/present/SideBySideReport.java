package fairweather.report.present;

import fairweather.evaluation.SideBySide;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.simulation.Change;
import fairweather.simulation.Comparison;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Several scenarios in one chart and table. */
@API(status = API.Status.INTERNAL)
public final class SideBySideReport {
    private static final int MOST_EVENTS = 5;

    private SideBySideReport() {}

    public static Report of(SideBySide all) {
        SimulationResult first = all.results().get(0);
        List<Chart> charts =
                new ArrayList<>(IntStream.range(0, first.forecast().series().size())
                        .mapToObj(series -> responses(all, series, false))
                        .toList());
        if (!first.forecast().events().isEmpty()) {
            charts.add(0, probabilities(all));
        }
        List<List<Cell>> probabilities = new ArrayList<>();
        List<List<Cell>> responses = new ArrayList<>();
        Table one = ResponseReport.forScripts(first, comparison(first));
        for (SimulationResult result : all.results()) {
            String name = result.forecast().scenario().name();
            List<Change> changes = comparison(result).changes();
            IntStream.range(0, changes.size())
                    .forEach(i -> probabilities.add(Cell.row(
                            result.fullest().sources(),
                            result.forecast().events().get(i).name(),
                            changes.get(i).baseline().value(),
                            changes.get(i).scenario().value(),
                            changes.get(i).difference(),
                            changes.get(i).difference() - changes.get(i).margin(),
                            changes.get(i).difference() + changes.get(i).margin(),
                            name)));
            ResponseReport.forScripts(result, comparison(result))
                    .rows()
                    .forEach(row -> responses.add(Stream.concat(row.stream(), Stream.of(Cell.words(name)))
                            .toList()));
        }
        return new Report(
                Method.SIMULATION,
                first.forecast().title(),
                List.of("Scenarios over %s: %s each, seed %s, drawing %s."
                        .formatted(
                                first.forecast().window().label(),
                                PathFormat.trials(first),
                                first.settings().seed(),
                                first.drawn().description())),
                List.of(
                        Table.forScripts(
                                "changes", "sources,event,baseline,scenario,change,low,high,name", probabilities),
                        Table.forScripts(
                                one.name(),
                                one.columns().stream()
                                        .map(Table.Column::heading)
                                        .collect(Collectors.joining(",", "", ",name")),
                                responses),
                        table(all)),
                charts,
                all.notes());
    }

    private static Comparison comparison(SimulationResult result) {
        return result.comparison().orElseThrow();
    }

    private static String label(SimulationResult result) {
        return result.forecast().scenario().label();
    }

    /** Each event's probability, and each series' mean at the end of the window. */
    public static Table table(SideBySide all) {
        SimulationResult first = all.results().get(0);
        Forecast forecast = first.forecast();
        List<SourceResult> runs = runs(all);
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<String, Function<SourceResult, Cell>> add = (heading, cell) -> rows.add(
                Stream.concat(Stream.of(Cell.words(heading)), runs.stream().map(cell))
                        .toList());
        IntStream.range(0, forecast.events().size())
                .forEach(i -> add.accept(
                        forecast.estimated()
                                .eventWords()
                                .title(forecast.events().get(i)),
                        run -> Cell.fixed(run.probabilities().get(i).value(), 3)));
        IntStream.range(0, forecast.series().size())
                .forEach(i -> add.accept(
                        forecast.series().get(i).shown().label() + ", "
                                + forecast.window().last(),
                        run -> Cell.fixed(
                                run.distributions()
                                        .get(i)
                                        .get(forecast.window().length() - 1)
                                        .mean(),
                                PathFormat.places(forecast.series().get(i)))));
        return Table.forPeople(
                "scenarios",
                "Probabilities and means, by scenario",
                Stream.concat(Stream.of(""), labels(all).stream())
                        .map(Table.Column::of)
                        .toList(),
                rows,
                Caveats.footnote(first));
    }

    /** For a briefing: a row for each scenario, with each event's probability in percent. */
    static Table forReaders(SideBySide all) {
        Forecast forecast = all.results().get(0).forecast();
        List<SourceResult> runs = runs(all);
        List<List<Cell>> rows = new ArrayList<>();
        for (String label : labels(all)) {
            List<Cell> row = new ArrayList<>(Cell.row(label));
            runs.get(rows.size()).probabilities().stream()
                    .limit(MOST_EVENTS)
                    .forEach(probability -> row.add(Cell.figure(probability.value(), OutlookReport::percent)));
            rows.add(row);
        }
        return Table.forPeople(
                "scenarios",
                "The probabilities under each scenario",
                Stream.concat(
                                Stream.of("Scenario"),
                                forecast.events().stream().limit(MOST_EVENTS).map(forecast::nameOf))
                        .map(Table.Column::of)
                        .toList(),
                rows,
                all.results().stream()
                        .map(one ->
                                "“" + label(one) + "”: " + String.join("; ", Premises.ofScenario(one.forecast())) + ".")
                        .collect(Collectors.joining(" ")));
    }

    private static List<SourceResult> runs(SideBySide all) {
        return Stream.concat(
                        Stream.of(comparison(all.results().get(0)).result()),
                        all.results().stream().map(SimulationResult::fullest))
                .toList();
    }

    private static List<String> labels(SideBySide all) {
        return Stream.concat(Stream.of("Baseline"), all.results().stream().map(SideBySideReport::label))
                .toList();
    }

    public static Chart probabilities(SideBySide all) {
        Forecast forecast = all.results().get(0).forecast();
        List<SourceResult> runs = runs(all);
        double width = 0.8 / runs.size();
        return new Chart(
                "scenarios-probabilities",
                "Probabilities by scenario, " + forecast.window().label(),
                "Percent of trials",
                source(all),
                new Scale.Categories(
                        forecast.events().stream().map(forecast::nameOf).toList()),
                new Scale.Share("", false),
                IntStream.range(0, runs.size())
                        .<Layer>mapToObj(i -> new Layer.Bars(
                                labels(all).get(i),
                                i == 0 ? Ink.PLAIN.tinted(0.35) : Ink.palette(i - 1),
                                IntStream.range(0, forecast.events().size())
                                        .mapToDouble(event -> event + (i - (runs.size() - 1) / 2.0) * width)
                                        .toArray(),
                                0.94 * width,
                                runs.get(i).probabilities().stream()
                                        .mapToDouble(Probability::value)
                                        .toArray(),
                                false))
                        .toList());
    }

    public static Chart responses(SideBySide all, int series, boolean wantsPercent) {
        SimulationResult first = all.results().get(0);
        boolean percent = wantsPercent && ResponseReport.isClearOfZero(comparison(first), series);
        return ResponseReport.chart(
                "scenarios-",
                first,
                series,
                percent,
                source(all),
                IntStream.range(0, all.results().size())
                        .<Layer>mapToObj(i -> new Layer.Line(
                                label(all.results().get(i)),
                                Ink.palette(i),
                                Layer.Style.nth(i),
                                Layer.indices(first.forecast().window().reachingBack(1)),
                                ResponseReport.withLeadingZero(ResponseReport.path(
                                        comparison(all.results().get(i)), series, percent, Distribution::mean))))
                        .toList());
    }

    private static String source(SideBySide all) {
        SimulationResult first = all.results().get(0);
        return "Source: %s; %s each, seed %s. %s"
                .formatted(
                        first.forecast().title(),
                        PathFormat.trials(first),
                        first.settings().seed(),
                        Caveats.sentence(first.forecast()))
                .strip();
    }
}
