package fairweather.report.present;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.language.Exprs;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.DeferredList;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.simulation.Impulses;
import fairweather.simulation.ShockHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Responses to shocks, their shares of the variance, and their parts in the past. */
@API(status = INTERNAL)
public final class ShockReport {

    /** A stack has no more colours than these, and the smaller shocks go together. */
    private static final int MOST_STACKED = 6;

    /** Of the variables and of the shocks, in a report's charts and its tables for reading. */
    private static final int MOST_SHOWN = 8;

    private static final int LONGEST_LABEL = 36;

    private ShockReport() {}

    /** The past is split when it is first read. */
    public static Report of(Impulses all, Supplier<ShockHistory> history) {
        List<ShockHistory> past = new DeferredList<>(() -> {
            try {
                return List.of(history.get());
            } catch (BadInputException noPast) {
                return List.of();
            }
        });
        List<Table> tables = new ArrayList<>(List.of(
                Table.forScripts(
                        "impulses", "variable,shock,period,value,low,high", new DeferredList<>(() -> responses(all))),
                Table.forScripts(
                        "variance-shares",
                        "variable,shock,period,share",
                        new DeferredList<>(() -> rows(all.variables(), all::varianceShares, step -> step + 1))),
                Table.forScripts(
                        "history",
                        "variable,shock,period,contribution",
                        new DeferredList<>(() -> past.stream()
                                .flatMap(own -> rows(own.variables(), own.parts()::get, own.span()::get).stream())
                                .toList()))));
        tables.add(ForwardReport.path(all.base()));
        ForwardModel.of(all.estimated()).ifPresent(model -> tables.addAll(ForwardReport.tables(model)));
        int variables = all.responses().isEmpty()
                ? 0
                : Math.min(MOST_SHOWN, all.variables().size());
        IntStream.range(0, variables).forEach(variable -> tables.add(table(all, variable)));
        List<Chart> charts = new DeferredList<>(() -> IntStream.range(0, variables)
                .boxed()
                .flatMap(variable -> Stream.of(
                                largest(all, variable, MOST_SHOWN).stream()
                                        .map(shock -> response(all, variable, shock)),
                                Stream.of(shares(all, variable)),
                                past.stream().map(own -> history(own, variable)))
                        .flatMap(some -> some))
                .toList());
        return new Report(
                Method.SHOCKS,
                all.estimated().model().title(),
                List.of(meaning(all.estimated())),
                tables,
                charts,
                all.estimated().model().warnings());
    }

    /** What a shock is in this model. */
    public static String meaning(EstimatedModel estimated) {
        String recursive = estimated.model().vars().stream()
                .map(block ->
                        "Shocks are recursive, in the order %s: each moves only itself and those after it on impact."
                                .formatted(String.join(", ", block.order())))
                .collect(joining(" "));
        boolean others = estimated.errors().stream()
                .anyMatch(name -> estimated.model().varOf(name).isEmpty());
        return !others
                ? recursive
                : estimated.stateSpace().isPresent()
                                || estimated.model().expectations().isPresent()
                        ? "The shocks are the model's own."
                        : (recursive + (recursive.isEmpty() ? "Each" : " Each other")
                                + " shock is one equation's error, with the others at zero.");
    }

    private static List<List<Cell>> responses(Impulses all) {
        List<List<Cell>> rows = new ArrayList<>(ForwardReport.steadyState(all));
        for (int variable = 0; variable < all.variables().size(); variable++) {
            for (int shock = 0; shock < all.responses().size(); shock++) {
                Impulses.Path path = all.responses().get(shock).get(variable);
                for (int step = 0; step < path.values().length; step++) {
                    rows.add(Cell.row(
                            all.variables().get(variable).text(),
                            all.shocks().names().get(shock),
                            step + 1,
                            path.values()[step],
                            path.low()[step],
                            path.high()[step]));
                }
            }
        }
        return rows;
    }

    private static List<List<Cell>> rows(
            List<Shown> variables, IntFunction<Map<String, double[]>> parts, IntFunction<Object> period) {
        List<List<Cell>> rows = new ArrayList<>();
        IntStream.range(0, variables.size())
                .forEach(variable -> parts.apply(variable)
                        .forEach((shock, values) -> IntStream.range(0, values.length)
                                .forEach(step -> rows.add(Cell.row(
                                        variables.get(variable).text(), shock, period.apply(step), values[step])))));
        return rows;
    }

    /** The shocks that move a variable most, in their own order. */
    public static List<Integer> largest(Impulses all, int variable, int most) {
        return IntStream.range(0, all.responses().size())
                .boxed()
                .sorted(Comparator.comparingDouble(shock -> -Vectors.sumOfSquares(
                        all.responses().get(shock).get(variable).values())))
                .limit(most)
                .sorted()
                .toList();
    }

    public static Table table(Impulses all, int variable) {
        int periods = all.base().window().length();
        int[] steps = IntStream.of(1, 2, 4, 8, 12, periods)
                .filter(step -> step <= periods)
                .distinct()
                .toArray();
        Map<String, double[]> shares = all.varianceShares(variable);
        return Table.forPeople(
                "responses-" + slug(all.variables(), variable),
                "Responses of " + PathFormat.withUnits(all.variables().get(variable)),
                Stream.of(
                                Stream.of("Shock"),
                                Arrays.stream(steps).mapToObj(step -> step == 1 ? "Impact" : "Period " + step),
                                Stream.of("Variance"))
                        .flatMap(some -> some)
                        .map(Table.Column::of)
                        .toList(),
                largest(all, variable, MOST_SHOWN).stream()
                        .map(shock -> {
                            String name = all.shocks().names().get(shock);
                            List<Cell> row = new ArrayList<>(Cell.row(name));
                            Arrays.stream(steps)
                                    .forEach(step -> row.add(Cell.figure(
                                            all.responses()
                                                    .get(shock)
                                                    .get(variable)
                                                    .values()[step - 1],
                                            value -> Decimals.significant(Math.abs(value) < 1e-11 ? 0 : value, 3))));
                            row.add(Cell.figure(
                                    requireNonNull(shares.get(name))[periods - 1],
                                    share -> Decimals.percent(share, 0)));
                            return row;
                        })
                        .toList(),
                "");
    }

    private static String slug(List<Shown> variables, int index) {
        return Names.slugs(variables.stream().map(Shown::text).toList()).get(index);
    }

    private static String label(EstimatedModel estimated, String shock) {
        return switch (estimated.errorIndex(shock) >= 0 ? "" : shock) {
            case "" ->
                Optional.of(estimated.seriesWords().title(Exprs.name(shock)))
                        .filter(title -> title.length() <= LONGEST_LABEL)
                        .orElse(shock);
            case "correlation" -> "Their correlation";
            default -> "Other";
        };
    }

    private static String brief(Shown shown) {
        return shown.label().length() <= LONGEST_LABEL ? shown.label() : shown.text();
    }

    private static String source(EstimatedModel estimated) {
        return "Source: " + estimated.model().title() + ". " + meaning(estimated);
    }

    public static Chart response(Impulses all, int variable, int shock) {
        Impulses.Path path = all.responses().get(shock).get(variable);
        Shown shown = all.variables().get(variable);
        String name = all.shocks().names().get(shock);
        double[] x = Layer.counting(path.values().length);
        List<Layer> layers = new ArrayList<>();
        if (all.draws() > 0) {
            layers.add(new Layer.Band(
                    "90% of the coefficients' draws", Ink.palette(0).tinted(0.2), x, path.low(), path.high()));
        }
        layers.add(new Layer.Line("", Ink.PLAIN.tinted(0.5), Layer.Style.THIN, x, new double[x.length]));
        layers.add(new Layer.Line("Response", Ink.palette(0), Layer.Style.SOLID, x, path.values()));
        return new Chart(
                "response-" + slug(all.variables(), variable) + "-to-"
                        + Names.slugs(all.shocks().names()).get(shock),
                "Shock to " + label(all.estimated(), name),
                "Response of %s to one standard deviation, %s"
                        .formatted(
                                brief(shown),
                                Decimals.significant(
                                        requireNonNull(all.shocks().impact(name).get(name)), 3)),
                source(all.estimated()),
                new Scale.Whole(""),
                new Scale.Linear(""),
                layers);
    }

    public static Chart shares(Impulses all, int variable) {
        Map<String, double[]> shares = all.varianceShares(variable);
        return new Chart(
                "variance-shares-" + slug(all.variables(), variable),
                brief(all.variables().get(variable)) + ": what makes it uncertain",
                "Each shock's share of the forecast's variance",
                source(all.estimated()),
                new Scale.Whole("Periods ahead"),
                new Scale.Share("", false),
                stacked(
                        all.estimated(),
                        shares,
                        Layer.counting(all.base().window().length())));
    }

    public static Chart history(ShockHistory past, int variable) {
        EstimatedModel estimated = past.estimated();
        Map<String, double[]> parts = new LinkedHashMap<>(past.parts().get(variable));
        parts.remove(ShockHistory.INITIAL);
        double[] x = Layer.indices(past.span());
        double[] sum = new double[x.length];
        parts.values().forEach(part -> Vectors.addScaled(sum, 1, part));
        List<Layer> layers = stacked(estimated, parts, x);
        layers.add(new Layer.Line("All together", Ink.PLAIN, Layer.Style.THIN, x, sum));
        Shown shown = past.variables().get(variable);
        return new Chart(
                "history-" + slug(past.variables(), variable),
                brief(shown) + ": which shocks moved it",
                (shown.units().isEmpty() ? "" : shown.units() + ". ") + "Gap from its path with no shocks since "
                        + past.span().first(),
                source(estimated),
                new Scale.Calendar(past.span().frequency()),
                new Scale.Linear(""),
                layers);
    }

    /** Gains stack upward from zero, and losses downward. */
    private static List<Layer> stacked(EstimatedModel estimated, Map<String, double[]> parts, double[] x) {
        List<String> large = parts.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -Vectors.rootMeanSquare(requireNonNull(parts.get(name)))))
                .limit(parts.size() > MOST_STACKED ? MOST_STACKED - 1 : MOST_STACKED)
                .toList();
        Map<String, double[]> bars = new LinkedHashMap<>();
        parts.entrySet().stream()
                .sorted(Comparator.comparing(part -> !large.contains(part.getKey())))
                .forEach(part -> Vectors.addScaled(
                        bars.computeIfAbsent(
                                large.contains(part.getKey()) ? label(estimated, part.getKey()) : "Other",
                                unused -> new double[x.length]),
                        1,
                        part.getValue()));
        double[][] ends = new double[2][x.length];
        List<Layer> layers = new ArrayList<>();
        bars.forEach((label, values) -> {
            double[] base = new double[x.length];
            for (int t = 0; t < x.length; t++) {
                double[] end = ends[values[t] < 0 ? 1 : 0];
                base[t] = end[t];
                end[t] += Double.isFinite(values[t]) ? values[t] : 0;
            }
            layers.add(new Layer.Bars(
                    label,
                    label.equals("Other") ? Ink.PLAIN.tinted(0.3) : Ink.palette(layers.size()),
                    x,
                    0.85,
                    values,
                    false,
                    base));
        });
        return layers;
    }
}
