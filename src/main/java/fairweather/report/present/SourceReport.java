package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How much each source of uncertainty adds. That has a meaning only for sets that build on each other, such as u, uc
 * and uce. Any others are shown side by side.
 */
@API(status = INTERNAL)
public final class SourceReport {
    private SourceReport() {}

    public static Table probabilities(SimulationResult result) {
        List<String> events = result.forecast().events().stream()
                .map(result.forecast().estimated().eventWords()::title)
                .toList();
        Measure probability = new Measure(
                "sources-probabilities",
                "Event",
                events,
                (one, event) -> one.probabilities().get(event).value());
        return nested(result)
                .map(sets -> probability.added(
                        "What each source adds to the probability",
                        sets,
                        (added, all) -> Cell.figure(added, ScenarioReport::signed)))
                .orElseGet(() -> probability.sideBySide(
                        "The probability with each set of sources", result, value -> Cell.fixed(value, 3)))
                .readAs(Map.of(), copies(result));
    }

    /** In the window's last period. */
    public static Table variances(SimulationResult result) {
        Span window = result.forecast().window();
        Measure variance = new Measure(
                "sources-variances",
                "Series",
                result.forecast().series().stream()
                        .map(series -> series.shown().label())
                        .toList(),
                (one, series) -> Math.pow(
                        one.distributions().get(series).get(window.length() - 1).standardError(), 2));
        return nested(result)
                .map(sets -> variance.added(
                        "Percent of the variance in " + window.last(),
                        sets,
                        (added, all) -> Cell.figure(100 * added / all, percent -> Decimals.percent(percent / 100, 0))))
                .orElseGet(() -> variance.sideBySide(
                        "The variance in " + window.last() + " with each set of sources", result, Cell::brief))
                .readAs(Map.of(), copies(result));
    }

    /** The sets of sources, less any that only repeats a smaller one, as uce repeats uc where nothing is exogenous. */
    static List<SourceResult> distinct(SimulationResult result) {
        Forecast forecast = result.forecast();
        return result.bySources().stream()
                .filter(one -> result.settings().sources().stream()
                        .noneMatch(other -> other.drawn().size()
                                        < one.sources().drawn().size()
                                && other.within(forecast).equals(one.sources().within(forecast))))
                .toList();
    }

    /** The headings of the columns and rows that those repeats have in a table. */
    static Set<String> copies(SimulationResult result) {
        List<Sources> repeats = new ArrayList<>(result.settings().sources());
        distinct(result).forEach(one -> repeats.remove(one.sources()));
        Set<String> headings = new HashSet<>();
        for (Sources repeat : repeats) {
            headings.add(repeat.toString());
            result.settings().sources().forEach(smaller -> headings.add(smaller + " to " + repeat));
        }
        return headings;
    }

    /** A sentence on the sources that were asked for and have nothing to draw, after a space; or nothing. */
    static String idle(SimulationResult result) {
        List<String> lacking = result.settings().fullest().drawn().stream()
                .filter(source -> !result.drawn().has(source))
                .map(source -> source.description() + " (" + source.letter() + ")")
                .toList();
        return lacking.isEmpty() ? "" : " This model has no " + String.join(" or ", lacking) + " to draw.";
    }

    /** The sets from the smallest up, if each holds all the sources of the one before. */
    private static Optional<List<SourceResult>> nested(SimulationResult result) {
        List<SourceResult> sets = result.bySources().stream()
                .sorted(Comparator.comparingInt(one -> one.sources().drawn().size()))
                .toList();
        return Optional.of(sets)
                .filter(unused -> IntStream.range(1, sets.size())
                        .allMatch(i -> sets.get(i)
                                .sources()
                                .drawn()
                                .containsAll(sets.get(i - 1).sources().drawn())));
    }

    /** A number that each set of sources gives for each row of a table. */
    private record Measure(
            String name, String heading, List<String> labels, ToDoubleBiFunction<SourceResult, Integer> value) {
        /** The format takes what a set adds, and the value with all the sources. */
        Table added(String title, List<SourceResult> sets, BiFunction<Double, Double, Cell> format) {
            SourceResult fullest = sets.get(sets.size() - 1);
            List<Table.Column> columns = IntStream.range(0, sets.size())
                    .mapToObj(i -> i == 0
                            ? alone(sets.get(0))
                            : new Table.Column(
                                    sets.get(i - 1).sources() + " to "
                                            + sets.get(i).sources(),
                                    "The change on drawing "
                                            + sets.get(i).sources().description() + "."))
                    .toList();
            return table(
                    title,
                    columns,
                    "",
                    (row, i) -> format.apply(
                            value.applyAsDouble(sets.get(i), row)
                                    - (i == 0 ? 0 : value.applyAsDouble(sets.get(i - 1), row)),
                            value.applyAsDouble(fullest, row)));
        }

        Table sideBySide(String title, SimulationResult result, DoubleFunction<Cell> format) {
            List<SourceResult> sets = result.bySources();
            return table(
                    title,
                    sets.stream().map(Measure::alone).toList(),
                    "These sets do not build on each other, as u, uc and uce do, so the figures do not add up to a whole.",
                    (row, i) -> format.apply(value.applyAsDouble(sets.get(i), row)));
        }

        private static Table.Column alone(SourceResult set) {
            return new Table.Column(
                    set.sources().toString(), "Drawing " + set.sources().description() + " alone.");
        }

        private Table table(
                String title, List<Table.Column> columns, String footnote, BiFunction<Integer, Integer, Cell> cell) {
            List<List<Cell>> rows = IntStream.range(0, labels.size())
                    .mapToObj(row -> Stream.concat(
                                    Stream.of(Cell.words(labels.get(row))),
                                    IntStream.range(0, columns.size()).mapToObj(column -> cell.apply(row, column)))
                            .toList())
                    .toList();
            return Table.forPeople(
                    name,
                    title,
                    Stream.concat(Stream.of(Table.Column.of(heading)), columns.stream())
                            .toList(),
                    rows,
                    footnote);
        }
    }
}
