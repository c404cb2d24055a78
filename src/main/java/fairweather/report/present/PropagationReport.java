package fairweather.report.present;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.predictability.Bootstrap;
import fairweather.predictability.Propagation;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Frequency;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Hansen's model, with figures 13 to 18 of Diebold and Kilian (1997). */
@API(status = INTERNAL)
public final class PropagationReport {
    private static final String SHOCK = "technology";

    private PropagationReport() {}

    public static Report of(Propagation result) {
        int near = result.settings().measure().near();
        List<Table> tables = List.of(
                Table.forScripts(
                        "decision-rules",
                        "variable,steady_state,on_capital,on_technology",
                        rules(result).rows()),
                Table.forScripts(
                        "predictability",
                        "series,filter,horizon,predictability",
                        result.model().stream()
                                .flatMap(curve -> IntStream.range(0, near)
                                        .mapToObj(j -> Cell.row(
                                                curve.series(), curve.filter(), j + 1, curve.predictability()[j])))
                                .toList()),
                Table.forScripts(
                        "us-data",
                        "series,filter,horizon,predictability,low,high",
                        result.data().stream()
                                .flatMap(one -> IntStream.range(0, near)
                                        .mapToObj(j -> Cell.row(
                                                one.series(),
                                                one.filter(),
                                                j + 1,
                                                one.profile().predictability()[j],
                                                one.profile().low()[j],
                                                one.profile().high()[j])))
                                .toList()),
                rules(result),
                summary(result));
        if (result.subject().isPresent()) {
            return new Report(
                    Method.PREDICTABILITY,
                    result.subject().get().title(),
                    List.of(describe(result) + "."),
                    tables.stream()
                            .filter(table -> !table.name().endsWith("rules"))
                            .toList(),
                    againstTheShock(result),
                    result.notes());
        }
        List<Chart> charts = Stream.of(
                        againstTheShock(result),
                        hpArtefact(result),
                        againstData(result, Propagation.Filter.LOG_HP),
                        againstData(result, Propagation.Filter.LOG_TREND))
                .flatMap(List::stream)
                .toList();
        return new Report(
                Method.PROPAGATION,
                "Hansen's indivisible-labour model",
                List.of(describe(result) + "."),
                tables,
                charts,
                result.notes());
    }

    public static String describe(Propagation result) {
        Bootstrap bootstrap = result.settings().bootstrap();
        if (result.subject().isPresent()) {
            return "%s of the errors, and %s for each series in the data, with seed %s"
                    .formatted(
                            Wording.count(result.settings().length(), "trial"),
                            Wording.count(bootstrap.replications(), "replication"),
                            bootstrap.seed());
        }
        return "A run of %s, and %s for each US series, with seed %s"
                .formatted(
                        Wording.count(result.settings().length(), "quarter"),
                        Wording.count(bootstrap.replications(), "replication"),
                        bootstrap.seed());
    }

    public static Table rules(Propagation result) {
        return Table.forPeople(
                "rules",
                "Linear decision rules",
                List.of(
                        Table.Column.of("Variable"),
                        Table.Column.of("Steady state"),
                        new Table.Column("On capital", "The response to a unit more of this period's capital."),
                        new Table.Column(
                                "On technology", "The response to a unit more of technology, whose mean is 1.")),
                result.settings().economy().rules().stream()
                        .map(rule ->
                                Cell.row(rule.variable(), rule.steadyState(), rule.onCapital(), rule.onTechnology()))
                        .toList(),
                "The rule for capital gives next period's.");
    }

    public static Table summary(Propagation result) {
        return Table.forPeople(
                "summary",
                "Predictability in the model",
                Stream.concat(
                                Stream.of(Table.Column.of("Series"), Table.Column.of("Filter")),
                                PredictabilityReport.horizonColumns(
                                        result.settings().measure().near()))
                        .toList(),
                Stream.of(Propagation.Filter.NONE, Propagation.Filter.LOG_HP)
                        .flatMap(filter -> result.model().stream().filter(curve -> curve.filter() == filter))
                        .map(curve -> Stream.concat(
                                        Cell.row(curve.series(), curve.filter()).stream(),
                                        PredictabilityReport.atHorizons(curve.predictability()))
                                .toList())
                        .toList(),
                "");
    }

    private static Stream<Layer> line(
            Propagation result, String series, Propagation.Filter filter, String label, Ink ink, Layer.Style style) {
        return result.curve(series, filter).stream()
                .map(curve -> new Layer.Line(
                        label, ink, style, Layer.counting(curve.predictability().length), curve.predictability()));
    }

    private static Chart chart(Propagation result, String name, String title, String detail, Stream<Layer> layers) {
        return PredictabilityReport.chart(
                name,
                title,
                detail,
                "Source: " + result.subject().map(Propagation.Subject::title).orElse("Hansen's model") + ".",
                result.settings().measure(),
                result.subject().map(Propagation.Subject::frequency).orElse(Frequency.QUARTERLY),
                layers.toList());
    }

    private static List<String> shocks(Propagation result) {
        return result.subject().map(Propagation.Subject::shocks).orElse(List.of(SHOCK));
    }

    /** The data with their interval, the model, and each of its driving processes. */
    private static Chart ofModel(Propagation result, String series) {
        List<String> shocks = shocks(result);
        return chart(
                result,
                "propagation-"
                        + Names.slugs(outputs(result)).get(outputs(result).indexOf(series)),
                series,
                "unfiltered",
                Stream.of(
                                result.data().stream()
                                        .filter(one -> one.series().equals(series))
                                        .flatMap(one ->
                                                PredictabilityReport.layers(one.profile(), "Data", Ink.palette(0))
                                                        .stream()),
                                line(
                                        result,
                                        series,
                                        Propagation.Filter.NONE,
                                        "Model",
                                        Ink.palette(1),
                                        Layer.Style.DASHED),
                                shocks.stream()
                                        .flatMap(shock -> line(
                                                result,
                                                shock,
                                                Propagation.Filter.NONE,
                                                shocks.indexOf(shock) > 0
                                                        ? ""
                                                        : shocks.size() == 1 ? "Shock" : "Shocks",
                                                Ink.PLAIN,
                                                Layer.Style.DOTTED)))
                        .flatMap(layers -> layers));
    }

    private static List<String> outputs(Propagation result) {
        return result.model().stream()
                .map(Propagation.Curve::series)
                .distinct()
                .filter(series -> !shocks(result).contains(series))
                .toList();
    }

    /** Figure 13: a series that differs from the shock shows the model's own propagation. */
    public static List<Chart> againstTheShock(Propagation result) {
        return outputs(result).stream()
                .map(series -> result.subject().isPresent()
                        ? ofModel(result, series)
                        : chart(
                                result,
                                "propagation-" + series,
                                Wording.capitalised(series),
                                "unfiltered",
                                Stream.concat(
                                        line(
                                                result,
                                                series,
                                                Propagation.Filter.NONE,
                                                Wording.capitalised(series),
                                                Ink.palette(0),
                                                Layer.Style.SOLID),
                                        line(
                                                result,
                                                SHOCK,
                                                Propagation.Filter.NONE,
                                                "Shock",
                                                Ink.PLAIN,
                                                Layer.Style.DOTTED))))
                .toList();
    }

    /** Figures 14 and 15: after the HP filter everything looks alike, even the shock alone. */
    public static List<Chart> hpArtefact(Propagation result) {
        List<String> outputs = outputs(result);
        List<Double> gammas = List.copyOf(result.persistence().keySet());
        return List.of(
                chart(
                        result,
                        "hp-outputs",
                        "The model's series, logged and HP-filtered",
                        "the filter makes them alike",
                        Stream.concat(
                                IntStream.range(0, outputs.size())
                                        .boxed()
                                        .flatMap(i -> line(
                                                result,
                                                outputs.get(i),
                                                Propagation.Filter.LOG_HP,
                                                Wording.capitalised(outputs.get(i)),
                                                Ink.palette(i),
                                                Layer.Style.nth(i))),
                                line(
                                        result,
                                        SHOCK,
                                        Propagation.Filter.NONE,
                                        "Shock, unfiltered",
                                        Ink.PLAIN,
                                        Layer.Style.THIN))),
                chart(
                        result,
                        "hp-shock",
                        "The shock alone, logged and HP-filtered",
                        "by its persistence",
                        IntStream.range(0, gammas.size())
                                .mapToObj(i -> new Layer.Line(
                                        "γ = " + Decimals.exact(gammas.get(i)),
                                        Ink.palette(i),
                                        Layer.Style.nth(i),
                                        Layer.counting(
                                                result.settings().measure().near()),
                                        requireNonNull(result.persistence().get(gammas.get(i)))))));
    }

    /** Figure 16, or figures 17 and 18 together. */
    public static List<Chart> againstData(Propagation result, Propagation.Filter filter) {
        boolean trend = filter == Propagation.Filter.LOG_TREND;
        return result.data().stream()
                .filter(one -> one.filter() == filter)
                .map(one -> {
                    Chart chart = chart(
                            result,
                            "us-" + filter + "-" + one.series(),
                            Wording.capitalised(one.series()),
                            trend ? "logs less a trend" : "HP-filtered logs",
                            Stream.of(
                                            PredictabilityReport.layers(one.profile(), "US", Ink.palette(0)).stream(),
                                            line(
                                                    result,
                                                    one.series(),
                                                    filter,
                                                    "Model",
                                                    Ink.palette(1),
                                                    Layer.Style.DASHED),
                                            line(
                                                            result,
                                                            one.series(),
                                                            Propagation.Filter.LOG,
                                                            "Model, no trend",
                                                            Ink.PLAIN,
                                                            Layer.Style.THIN)
                                                    .filter(unused -> trend))
                                    .flatMap(layers -> layers));
                    return chart.withTitles(
                            chart.title(),
                            "Source: Hansen's model; " + one.profile().series() + ", "
                                    + one.profile().sample().label() + ".");
                })
                .toList();
    }
}
