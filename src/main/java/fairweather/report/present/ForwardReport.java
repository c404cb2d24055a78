package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.estimation.ForwardModel;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.DeferredList;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.simulation.Forecast;
import fairweather.simulation.Impulses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What only a model that looks ahead has: its steady state, its moments, and what its filter makes of the data. */
@API(status = INTERNAL)
public final class ForwardReport {

    private ForwardReport() {}

    /** How it is solved, and how well it fits. */
    public static String sentence(ForwardModel model) {
        ForwardModel.Solved solved = model.solved();
        return (solved.byRule()
                        ? "The model looks ahead, and has one stable solution, which is taken to first order."
                        : "The model looks ahead, and is solved by the extended path, "
                                + Wording.count(solved.stated().beyond(), "period") + " past the window.")
                + model.filter()
                        .map(filter -> " Its log likelihood over %s is %s."
                                .formatted(filter.sample().label(), Decimals.fixed(filter.logLikelihood(), 4)))
                        .orElse("");
    }

    /** Rows of the table `impulses`. */
    static List<List<Cell>> steadyState(Impulses all) {
        return ForwardModel.of(all.estimated()).flatMap(model -> model.solved().rule()).stream()
                .flatMap(rule -> all.variables().stream()
                        .filter(shown -> rule.variables().contains(shown.text()))
                        .map(shown -> Cell.row(
                                shown.text(), "steady_state", 0, rule.steadyOf(shown.text()), Double.NaN, Double.NaN)))
                .toList();
    }

    static Table path(Forecast forecast) {
        Period before = forecast.window().first().plus(-1);
        String name =
                forecast.scenario().isBaseline() ? "path" : forecast.scenario().name();
        return Table.forScripts(
                "path",
                "variable,shock,period,value,low,high",
                forecast.series().stream()
                        .flatMap(one -> forecast.window().reachingBack(1).periods().stream()
                                .map(period -> Cell.row(
                                        one.shown().text(),
                                        period.equals(before) ? "initial" : name,
                                        period.since(before),
                                        (period.equals(before) ? one.actual() : one.solution()).get(period),
                                        Double.NaN,
                                        Double.NaN)))
                        .toList());
    }

    static List<Table> tables(ForwardModel model) {
        List<Table> tables = new ArrayList<>();
        moments(model)
                .ifPresent(table -> tables.addAll(
                        List.of(Table.forScripts("moments", "variable,steady_state,std_dev", table.rows()), table)));
        model.filter().ifPresent(filter -> {
            tables.add(Table.forScripts(
                    "fit",
                    "statistic,value",
                    List.of(
                            Cell.row("log_likelihood", filter.logLikelihood()),
                            Cell.row("observations", filter.sample().size()))));
            tables.add(Table.forScripts(
                    "smoothed-shocks",
                    "shock,period,value",
                    new DeferredList<>(() -> rows(filter.smoothed().errors(), filter.sample()))));
            tables.add(Table.forScripts(
                    "smoothed",
                    "variable,period,value",
                    new DeferredList<>(() -> rows(filter.smoothed().variables(), filter.sample()))));
        });
        return tables;
    }

    private static List<List<Cell>> rows(Map<String, Series> all, Sample sample) {
        return new TreeMap<>(all)
                .entrySet().stream()
                        .flatMap(one -> sample.hull().periods().stream()
                                .map(period -> Cell.row(
                                        one.getKey(), period, one.getValue().get(period))))
                        .toList();
    }

    /** Empty unless only its shocks drive it. */
    public static Optional<Table> moments(ForwardModel model) {
        return model.solved()
                .rule()
                .filter(unused -> model.solved().closed())
                .map(rule -> Table.forPeople(
                        "steady-state",
                        "The steady state",
                        List.of(
                                Table.Column.of("Variable"),
                                Table.Column.of("Steady state"),
                                new Table.Column("Std. deviation", "In the long run, to first order.")),
                        new DeferredList<>(() -> {
                            double[] deviations = model.asStates().orElseThrow().standardDeviations();
                            return IntStream.range(0, deviations.length)
                                    .mapToObj(i -> Cell.row(
                                            rule.variables().get(i),
                                            Math.abs(rule.steady()[i]) < 1e-13 ? 0 : rule.steady()[i],
                                            deviations[i]))
                                    .toList();
                        }),
                        "A variable with a unit root has no standard deviation, and any level is its steady state."));
    }
}
