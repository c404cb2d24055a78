package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Table;
import fairweather.simulation.Change;
import fairweather.simulation.Comparison;
import fairweather.simulation.Distribution;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A scenario against the baseline, on the same draws. */
@API(status = INTERNAL)
public final class ScenarioReport {
    private ScenarioReport() {}

    static Table forScripts(SimulationResult result, Comparison comparison) {
        return Table.forScripts(
                "changes",
                "sources,event,baseline,scenario,change,low,high",
                rows(
                        result,
                        comparison,
                        (event, change) -> Cell.row(
                                comparison.result().sources(),
                                event.name(),
                                change.baseline().value(),
                                change.scenario().value(),
                                change.difference(),
                                change.difference() - change.margin(),
                                change.difference() + change.margin())));
    }

    public static Table changes(SimulationResult result, Comparison comparison) {
        List<Table.Column> columns = List.of(
                Table.Column.of("Event"),
                new Table.Column("Baseline", "The probability without the scenario."),
                new Table.Column("Scenario", "The probability with it."),
                new Table.Column(
                        "Change", "Both use the same draws, so the change is more precise than either probability."),
                new Table.Column("95% interval", "Of the change. It measures simulation error only."));
        return Table.forPeople(
                "scenario",
                "What “" + result.forecast().scenario().label() + "” changes, drawing "
                        + result.drawn().inWords(),
                columns,
                rows(
                        result,
                        comparison,
                        (event, change) -> Cell.row(
                                result.forecast().estimated().eventWords().title(event),
                                Cell.fixed(change.baseline().value(), 3),
                                Cell.fixed(change.scenario().value(), 3),
                                Cell.figure(change.difference(), ScenarioReport::signed),
                                Double.isNaN(change.margin())
                                        ? ""
                                        : signed(change.difference() - change.margin()) + " to "
                                                + signed(change.difference() + change.margin()))),
                Caveats.footnote(result));
    }

    static String signed(double change) {
        return (change >= 0.0005 ? "+" : "") + Decimals.fixed(change, 3);
    }

    private static List<List<Cell>> rows(
            SimulationResult result, Comparison comparison, BiFunction<Event, Change, List<Cell>> row) {
        return IntStream.range(0, comparison.changes().size())
                .mapToObj(i -> row.apply(
                        result.forecast().events().get(i), comparison.changes().get(i)))
                .toList();
    }

    public static Chart probabilities(SimulationResult result, Comparison comparison) {
        String label = result.forecast().scenario().label();
        return SimulationCharts.bars(
                "scenario-probabilities",
                "Probabilities with and without the scenario",
                "Percent of trials, drawing " + result.drawn().inWords(),
                result,
                List.of("Baseline", label),
                List.of(comparison.result(), result.fullest()));
    }

    /** The scenario's fan chart, with the baseline's mean across it. */
    public static Chart fan(SimulationResult result, Comparison comparison, int index) {
        return withBaseline(SimulationCharts.fan(result, index), result, comparison, index);
    }

    /** That fan chart, with the baseline's mean across it. */
    public static Chart withBaseline(Chart fan, SimulationResult result, Comparison comparison, int index) {
        SolvedSeries series = result.forecast().series().get(index);
        double[] means = comparison.result().distributions().get(index).stream()
                .mapToDouble(Distribution::mean)
                .toArray();
        return fan.named("scenario-" + fan.name())
                .with(new Layer.Line(
                        "Baseline mean",
                        Ink.palette(2),
                        Layer.Style.DASH_DOTTED,
                        Layer.indices(series.solution().span().reachingBack(1)),
                        PathFormat.fromLastActual(series, means)));
    }
}
