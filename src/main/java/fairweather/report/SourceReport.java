package fairweather.report;

import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;

/** How much each source of uncertainty adds to those before it. */
public final class SourceReport {
    private SourceReport() {}

    public static Table probabilities(SimulationResult result) {
        List<Event> events = result.forecast().events();
        return table(
                "sources-probabilities",
                "What each source adds to the probability",
                "Event",
                result,
                events.stream().map(Event::title).toList(),
                (one, event) -> one.probabilities().get(event).value(),
                (added, all) -> Cell.figure(added, ScenarioReport::signed));
    }

    /** In the window's last period. */
    public static Table variances(SimulationResult result) {
        int last = result.forecast().window().length() - 1;
        return table(
                "sources-variances",
                "Percent of the variance in " + result.forecast().window().last(),
                "Series",
                result,
                result.forecast().series().stream()
                        .map(series -> series.shown().label())
                        .toList(),
                (one, series) ->
                        Math.pow(one.distributions().get(series).get(last).standardError(), 2),
                (added, all) -> Cell.figure(100 * added / all, share -> Decimals.fixed(share, 0) + "%"));
    }

    private static Table table(
            String name,
            String title,
            String first,
            SimulationResult result,
            List<String> labels,
            ToDoubleBiFunction<SourceResult, Integer> value,
            BiFunction<Double, Double, Cell> format) {
        List<SourceResult> sets = result.bySources();
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of(first)));
        for (int i = 0; i < sets.size(); i++) {
            Sources sources = sets.get(i).sources();
            columns.add(
                    i == 0
                            ? new Table.Column(sources.toString(), "Drawing " + sources.description() + " alone.")
                            : new Table.Column(
                                    sets.get(i - 1).sources() + " to " + sources,
                                    "The change on drawing " + sources.description() + "."));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 0; row < labels.size(); row++) {
            List<Cell> cells = new ArrayList<>(Cell.row(labels.get(row)));
            for (int i = 0; i < sets.size(); i++) {
                double before = i == 0 ? 0 : value.applyAsDouble(sets.get(i - 1), row);
                cells.add(format.apply(
                        value.applyAsDouble(sets.get(i), row) - before, value.applyAsDouble(result.fullest(), row)));
            }
            rows.add(cells);
        }
        return Table.forPeople(name, title, columns, rows, "");
    }
}
