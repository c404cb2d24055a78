package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Interval;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.SourceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The charts of a stochastic simulation. */
@API(status = INTERNAL)
public final class SimulationCharts {
    /** The first few trials swing so widely that they would flatten the rest of the convergence chart. */
    private static final int FIRST_PLOTTED = 50;

    private static final int LONGEST_IN_LEGEND = 36;

    private SimulationCharts() {}

    /** A shown series' history, the bands that hold 50, 70 and 90 percent of the trials, and their mean. */
    public static Chart fan(SimulationResult result, int index) {
        SolvedSeries series = result.forecast().series().get(index);
        SourceResult drawn = result.fullest();
        return new Chart(
                        "fan-" + PathFormat.slugs(result.forecast().series()).get(index),
                        series.shown().label(),
                        PathFormat.unitsAnd(
                                series.shown(), "drawing " + result.drawn().inWords()),
                        PathFormat.source(result),
                        new Scale.Calendar(result.forecast().window().frequency()),
                        new Scale.Linear(""),
                        Stream.concat(
                                        fanLayers(series, drawn.distributions().get(index), Ink.palette(0)).stream(),
                                        marks(result, index))
                                .toList())
                .withHistory(series.actual());
    }

    /** A dot for each period in which the series is taken as given. */
    private static Stream<Layer> marks(SimulationResult result, int index) {
        Map<Period, Boolean> given = result.forecast().assumed(index);
        Period first = result.forecast().window().first();
        return Stream.of(true, false).filter(given::containsValue).map(known -> {
            List<Period> periods = given.keySet().stream()
                    .filter(period -> known.equals(given.get(period)))
                    .toList();
            return new Layer.Line(
                    known ? "Already known" : "Assumed",
                    known ? Ink.PLAIN : Ink.palette(3),
                    Layer.Style.POINTS,
                    periods.stream().mapToDouble(Period::index).toArray(),
                    periods.stream()
                            .mapToDouble(period -> result.fullest()
                                    .distributions()
                                    .get(index)
                                    .get(period.since(first))
                                    .mean())
                            .toArray());
        });
    }

    static List<Layer> fanLayers(SolvedSeries series, List<Distribution> spread, Ink ink) {
        double[] x = Layer.indices(series.solution().span().reachingBack(1));
        Function<ToDoubleFunction<Distribution>, double[]> path = statistic -> PathFormat.fromLastActual(
                series, spread.stream().mapToDouble(statistic).toArray());
        DoubleFunction<double[]> quantile = level -> path.apply(distribution -> distribution.quantile(level));

        return List.of(
                new Layer.Band("90% of trials", ink.tinted(0.16), x, quantile.apply(0.05), quantile.apply(0.95)),
                new Layer.Band("70%", ink.tinted(0.30), x, quantile.apply(0.15), quantile.apply(0.85)),
                new Layer.Band("50%", ink.tinted(0.46), x, quantile.apply(0.25), quantile.apply(0.75)),
                new Layer.Line("Mean", ink, Layer.Style.DASHED, x, path.apply(Distribution::mean)),
                Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.SOLID, series.actual(), PathFormat.withHistory(series)));
    }

    /** Each event's estimate and its 95% interval, as the trials mount up. */
    public static Chart convergence(SimulationResult result) {
        return convergence(
                result,
                IntStream.range(0, result.forecast().events().size()).toArray(),
                "convergence",
                "How the estimates settle",
                "Probability and 95% interval; drawing " + result.drawn().inWords());
    }

    /** One event's alone, with few enough words for a small chart. */
    public static Chart convergence(SimulationResult result, int event) {
        Chart chart = convergence(result, new int[] {event}, "settling", "How it settles", "");
        double estimate = result.fullest().probabilities().get(event).value();
        if (Double.isNaN(estimate)) {
            return chart;
        }
        // As wide as the interval of the first point, and on a grid so that the axis stays still during a run.
        double reach = Math.max(0.05, 2 * Math.sqrt(estimate * (1 - estimate) / FIRST_PLOTTED));
        return chart.withRange(Optional.of(new Interval(
                Math.max(0, Math.floor(10 * (estimate - reach)) / 10),
                Math.min(1, Math.ceil(10 * (estimate + reach)) / 10))));
    }

    private static Chart convergence(
            SimulationResult result, int[] events, String name, String title, String subtitle) {
        boolean small = subtitle.isEmpty();
        SourceResult drawn = result.fullest();
        List<Layer> bands = new ArrayList<>();
        List<Layer> lines = new ArrayList<>();
        for (int i : events) {
            long first = Math.min(FIRST_PLOTTED, result.settings().trials() / 10 + 1);
            List<Probability> trace = drawn.convergence().get(i).stream()
                    .filter(point -> point.solved() + point.failed() >= first)
                    .toList();
            Function<ToDoubleFunction<Probability>, double[]> values =
                    value -> trace.stream().mapToDouble(value).toArray();
            double[] x = values.apply(point -> Math.log10((double) (point.solved() + point.failed())));
            bands.add(new Layer.Band(
                    "",
                    Ink.palette(i).tinted(0.16),
                    x,
                    values.apply(Probability::low),
                    values.apply(Probability::high)));
            lines.add(new Layer.Line(
                    small
                            ? ""
                            : result.forecast()
                                    .nameOf(result.forecast().events().get(i)),
                    Ink.palette(i),
                    small ? Layer.Style.SOLID : Layer.Style.nth(i),
                    x,
                    values.apply(Probability::value)));
        }
        bands.addAll(lines);
        return new Chart(
                name,
                title,
                subtitle,
                PathFormat.source(result),
                new Scale.Counts(small ? "" : "Trials", result.settings().trials()),
                new Scale.Share("", false),
                bands);
    }

    /** A group of bars for each event, one for each set of sources. */
    public static Chart bySource(SimulationResult result) {
        List<SourceResult> sets = SourceReport.distinct(result);
        return bars(
                "probabilities",
                "Event probabilities, " + result.forecast().window().label(),
                "Percent of trials, by the sources of uncertainty drawn",
                result,
                sets.stream()
                        .map(one -> Wording.capitalised(
                                one.sources().within(result.forecast()).inWords()))
                        .toList(),
                sets);
    }

    static Chart bars(
            String name,
            String title,
            String subtitle,
            SimulationResult result,
            List<String> labels,
            List<SourceResult> runs) {
        List<Layer> bars = new ArrayList<>();
        int sets = runs.size();
        double width = 0.75 / sets;
        for (int i = 0; i < sets; i++) {
            List<Probability> probabilities = runs.get(i).probabilities();
            double offset = (i - (sets - 1) / 2.0) * width;
            bars.add(new Layer.Bars(
                    labels.get(i),
                    Ink.palette(0).tinted((i + 1.0) / sets),
                    IntStream.range(0, probabilities.size())
                            .mapToDouble(event -> event + offset)
                            .toArray(),
                    0.94 * width,
                    probabilities.stream().mapToDouble(Probability::value).toArray(),
                    true));
        }
        return new Chart(
                name,
                title,
                subtitle,
                PathFormat.source(result),
                new Scale.Categories(result.forecast().events().stream()
                        .map(result.forecast()::nameOf)
                        .toList()),
                new Scale.Share("", false),
                bars);
    }

    /** The fan chart with an event's threshold across it. */
    public static Chart fan(SimulationResult result, int index, int event, double threshold) {
        Span span = PathFormat.withHistory(result.forecast().series().get(index));
        String name = result.forecast().nameOf(result.forecast().events().get(event));
        return fan(result, index)
                .with(Layer.Line.of(
                        name.length() > LONGEST_IN_LEGEND ? "Threshold" : "Threshold: " + name,
                        Ink.palette(1),
                        Layer.Style.THIN,
                        Series.of(span, period -> threshold),
                        span));
    }
}
