package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.estimation.History;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Shown;
import fairweather.language.Threshold;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.EventDetail;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The charts that look behind an event's probability. */
@API(status = INTERNAL)
public final class EventCharts {
    private static final int PATHS = 15;
    private static final int BINS = 24;

    private EventCharts() {}

    static List<Chart> all(EventDetail detail, SimulationResult result) {
        int series = detail.kept().forecast().seriesOf(detail.event());
        return List.of(timing(detail, result), statistic(detail), paths(detail, series), fan(detail, series));
    }

    /** When in the window the event is complete. */
    public static Chart timing(EventDetail detail) {
        return timing(detail, Arrays.stream(detail.timing()).sum());
    }

    /** The detail has only the first trials, so if it is of this result it is scaled to end at the probability from them all. */
    public static Chart timing(EventDetail detail, SimulationResult result) {
        if (!detail.kept().forecast().equals(result.forecast())) {
            return timing(detail);
        }
        return timing(
                detail,
                result.fullest()
                        .probabilities()
                        .get(result.forecast().events().indexOf(detail.event()))
                        .value());
    }

    private static Chart timing(EventDetail detail, double probability) {
        double kept = Arrays.stream(detail.timing()).sum();
        double[] shares = Vectors.scaled(detail.timing(), kept > 0 ? probability / kept : 0);
        Span window = detail.kept().forecast().window();
        double[] cumulative = shares.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        Ink ink = ink(detail);
        return new Chart(
                name("timing", detail),
                label(detail) + ": the chance by " + window.frequency().unit(),
                "Percent of trials in which it has come about",
                source(detail),
                new Scale.Calendar(window.frequency()),
                new Scale.Share("", false),
                List.of(
                        new Layer.Bars(
                                "In that " + window.frequency().unit(),
                                ink.tinted(0.5),
                                Layer.indices(window),
                                0.7,
                                shares,
                                false),
                        new Layer.Line("By then", ink, Layer.Style.SOLID, Layer.indices(window), cumulative)));
    }

    /** The distribution of the number that the event turns on. */
    public static Chart statistic(EventDetail detail) {
        double[] all = DoubleStream.concat(Arrays.stream(detail.whenMet()), Arrays.stream(detail.whenMissed()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean counts = Arrays.stream(all).allMatch(value -> value == Math.rint(value) && Math.abs(value) <= 100);
        double low = all.length == 0 ? 0 : Vectors.quantileOfSorted(all, counts ? 0 : 0.002);
        double high = all.length == 0 ? 0 : Vectors.quantileOfSorted(all, counts ? 1 : 0.998);
        double width = counts || !(high > low) ? 1 : Decimals.roundStep((high - low) / BINS);
        double start = counts ? low - 0.5 : width * Math.floor(low / width);
        double[] x = IntStream.rangeClosed(0, (int) ((high - start) / width))
                .mapToDouble(bin -> start + (bin + 0.5) * width)
                .toArray();
        double[] met = shares(detail.whenMet(), start, width, x.length, detail.basis());
        double[] total = shares(all, start, width, x.length, detail.basis());
        return new Chart(
                name("statistic", detail),
                label(detail) + ": what it turns on",
                "Percent of trials",
                source(detail),
                counts ? new Scale.Whole(axis(detail)) : new Scale.Linear(axis(detail)),
                new Scale.Share("", false),
                List.of(
                        new Layer.Bars("All trials", Ink.PLAIN.tinted(0.22), x, 0.88 * width, total, false),
                        new Layer.Bars("Those that meet the event", ink(detail), x, 0.88 * width, met, false)));
    }

    /** The end bins take in the tails. */
    private static double[] shares(double[] values, double start, double width, int bins, int basis) {
        double[] shares = new double[bins];
        Arrays.stream(values)
                .filter(Double::isFinite)
                .forEach(value -> shares[Math.max(0, Math.min(bins - 1, (int) Math.floor((value - start) / width)))] +=
                        1.0 / basis);
        return shares;
    }

    /** The first few trials that meet the event. */
    public static Chart paths(EventDetail detail, int index) {
        SolvedSeries series = detail.kept().forecast().series().get(index);
        double[] x = Layer.indices(series.solution().span().reachingBack(1));
        List<Layer> layers = new ArrayList<>();
        Arrays.stream(detail.hits())
                .limit(PATHS)
                .forEach(trial -> layers.add(new Layer.Line(
                        layers.isEmpty() ? "A trial that meets it" : "",
                        ink(detail).tinted(0.6),
                        Layer.Style.THIN,
                        x,
                        PathFormat.fromLastActual(series, detail.kept().path(index, trial)))));
        String subtitle = Wording.count(layers.size(), "sample path");
        layers.add(
                Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.SOLID, series.actual(), PathFormat.withHistory(series)));
        return chart("sample-paths", detail, series, subtitle, layers);
    }

    /** The fan chart of just the trials that meet the event. */
    public static Chart fan(EventDetail detail, int index) {
        SolvedSeries series = detail.kept().forecast().series().get(index);
        return chart(
                "fan-given",
                detail,
                series,
                Wording.count(detail.hits().length, "trial"),
                SimulationCharts.fanLayers(series, detail.kept().distributions(index, detail.hits()), ink(detail)));
    }

    private static Chart chart(
            String kind, EventDetail detail, SolvedSeries series, String subtitle, List<Layer> layers) {
        return new Chart(
                        name(kind, detail) + "-"
                                + Names.slugs(List.of(series.shown().text())).get(0),
                        series.shown().label(),
                        PathFormat.unitsAnd(series.shown(), subtitle + " with “" + label(detail) + "”"),
                        source(detail),
                        new Scale.Calendar(series.solution().span().frequency()),
                        new Scale.Linear(""),
                        layers)
                .withHistory(series.actual());
    }

    /** Where in history the event happened, behind the series that it tests. */
    public static Chart history(History history, Event event, int horizon, Function<Expr, String> naming) {
        Span data = history.data().span();
        Shown shown = Shown.of(event.measures().stream().findFirst().orElse(Exprs.ZERO), event.place());
        Series values = history.actual().series(shown.value(), data);
        Series outcomes = history.outcomes(event, data, horizon);
        Span span = values.observed().orElse(data);
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Shading.where("Windows in which it happened, by their start", outcomes, span),
                Layer.Line.of(naming.apply(shown.value()), Ink.palette(0), Layer.Style.THIN, values, span)));
        Threshold.find(event.condition(), shown.value())
                .ifPresent(threshold -> layers.add(Layer.Line.of(
                        "Threshold",
                        Ink.palette(1),
                        Layer.Style.DASHED,
                        Series.of(span, period -> threshold.level()),
                        span)));
        DoubleSummaryStatistics record =
                Arrays.stream(outcomes.values()).filter(Double::isFinite).summaryStatistics();
        String title = "It happened in %s of %s of %s"
                .formatted(
                        Math.round(record.getSum()),
                        Wording.count(record.getCount(), "past window"),
                        Wording.count(horizon, data.frequency().unit()));
        return new Chart(
                "event-history",
                title,
                shown.units(),
                "",
                new Scale.Calendar(data.frequency()),
                new Scale.Linear(""),
                layers);
    }

    private static String label(EventDetail detail) {
        return detail.kept().forecast().nameOf(detail.event());
    }

    /** The length of a run or a count is called so, since the event's own words say what is counted. */
    private static String axis(EventDetail detail) {
        Forecast forecast = detail.kept().forecast();
        if (detail.statistic() instanceof Expr.Call call && call.function().countsPeriods()) {
            String periods = forecast.window().frequency().unit() + "s";
            return call.function() == Builtin.COUNT ? "Number of such " + periods : "Longest run of such " + periods;
        }
        return forecast.estimated().seriesWords().title(detail.statistic());
    }

    private static Ink ink(EventDetail detail) {
        return Ink.palette(detail.kept().forecast().events().indexOf(detail.event()));
    }

    private static String name(String kind, EventDetail detail) {
        List<Event> events = detail.kept().forecast().events();
        return kind + "-"
                + Names.slugs(events.stream().map(Event::name).toList()).get(events.indexOf(detail.event()));
    }

    private static String source(EventDetail detail) {
        Forecast forecast = detail.kept().forecast();
        return "Source: %s; the first %s, drawing %s."
                .formatted(
                        forecast.title() + PathFormat.scenario(forecast),
                        Wording.count(detail.kept().size(), "trial"),
                        detail.kept().sources().within(detail.kept().forecast()).inWords());
    }
}
