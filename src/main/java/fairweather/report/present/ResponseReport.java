package fairweather.report.present;

import fairweather.language.Shown;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.simulation.Comparison;
import fairweather.simulation.Distribution;
import fairweather.simulation.Response;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** How a scenario moves each series from the baseline, on the same draws. */
@API(status = API.Status.INTERNAL)
public final class ResponseReport {
    private ResponseReport() {}

    public static Table forScripts(SimulationResult result, Comparison comparison) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int series = 0; series < comparison.responses().size(); series++) {
            for (int step = 0; step < result.forecast().window().length(); step++) {
                Distribution change =
                        comparison.responses().get(series).get(step).difference();
                double baseline = comparison
                        .result()
                        .distributions()
                        .get(series)
                        .get(step)
                        .mean();
                rows.add(Cell.row(
                        result.forecast().series().get(series).shown().text(),
                        result.forecast().window().get(step),
                        baseline,
                        result.fullest().distributions().get(series).get(step).mean(),
                        change.mean(),
                        100 * change.mean() / baseline,
                        comparison.result().sources(),
                        change.quantile(0.05),
                        change.quantile(0.95)));
            }
        }
        return Table.forScripts("responses", "series,period,baseline,scenario,change,percent,sources,q05,q95", rows);
    }

    public static Table table(SimulationResult result, Comparison comparison) {
        List<SolvedSeries> series = result.forecast().series();
        return Table.forPeople(
                "mean-responses",
                "Mean change from the baseline",
                PathFormat.columns(result.forecast().window(), Table.Column.of("Series"), Table.Column.of("Units")),
                IntStream.range(0, comparison.responses().size())
                        .mapToObj(i -> PathFormat.row(
                                series.get(i).shown().label(),
                                series.get(i).shown().units(),
                                path(comparison, i, false, Distribution::mean),
                                PathFormat.places(series.get(i))))
                        .toList(),
                "");
    }

    /** In percent only if that is asked for and means something, which it does not for a series whose baseline may be zero. */
    public static Chart chart(SimulationResult result, Comparison comparison, int series, boolean wantsPercent) {
        boolean percent = wantsPercent && isClearOfZero(comparison, series);
        double[] x = Layer.indices(result.forecast().window().reachingBack(1));
        DoubleFunction<double[]> quantile =
                level -> withLeadingZero(path(comparison, series, percent, spread -> spread.quantile(level)));
        Ink ink = Ink.palette(0);
        return chart(
                "response-",
                result,
                series,
                percent,
                PathFormat.source(result),
                List.of(
                        new Layer.Band(
                                "90% of trials", ink.tinted(0.16), x, quantile.apply(0.05), quantile.apply(0.95)),
                        new Layer.Band("50%", ink.tinted(0.40), x, quantile.apply(0.25), quantile.apply(0.75)),
                        new Layer.Line(
                                "Mean",
                                ink,
                                Layer.Style.SOLID,
                                x,
                                withLeadingZero(path(comparison, series, percent, Distribution::mean)))));
    }

    static Chart chart(
            String prefix, SimulationResult result, int series, boolean percent, String source, List<Layer> layers) {
        Shown shown = result.forecast().series().get(series).shown();
        return new Chart(
                prefix
                        + (percent ? "percent-" : "")
                        + PathFormat.slugs(result.forecast().series()).get(series),
                shown.label(),
                percent ? "Percent above the baseline" : PathFormat.unitsAnd(shown, "less the baseline"),
                source,
                new Scale.Calendar(result.forecast().window().frequency()),
                new Scale.Linear(""),
                layers);
    }

    static boolean isClearOfZero(Comparison comparison, int series) {
        return comparison.result().distributions().get(series).stream()
                .allMatch(spread -> spread.quantile(0.025) * spread.quantile(0.975) > 0);
    }

    static double[] path(Comparison comparison, int series, boolean percent, ToDoubleFunction<Distribution> statistic) {
        return comparison.responses().get(series).stream()
                .map(percent ? Response::percent : Response::difference)
                .mapToDouble(statistic)
                .toArray();
    }

    /** Prepends a zero for the period before the window, in which scenario and baseline still agree. */
    static double[] withLeadingZero(double[] values) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    }
}
