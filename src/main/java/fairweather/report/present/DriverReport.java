package fairweather.report.present;

import fairweather.diagnostics.Wording;
import fairweather.estimation.ForwardModel;
import fairweather.language.Event;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Drivers;
import fairweather.simulation.Forecast;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Which equations' errors, and which exogenous series, produce an event. */
@API(status = API.Status.INTERNAL)
public final class DriverReport {
    private static final int MOST_CHARTED = 6;
    private static final int MOST_SAID = 3;

    /** A driver with less than this share of all the contributions' sizes is grouped with the rest. */
    private static final double SMALL = 0.03;

    /** A named driver, or a group. The phrase is for the middle of a sentence. */
    private record Part(String label, String phrase, double[] values) {
        double size() {
            return Arrays.stream(values).map(Math::abs).sum();
        }
    }

    private DriverReport() {}

    public static Table forScripts(List<List<Cell>> rows) {
        return Table.forScripts("drivers", "sources,event,series,period,driver,contribution", rows);
    }

    public static List<List<Cell>> rows(Drivers drivers) {
        Forecast forecast = drivers.forecast();
        List<List<Cell>> rows = new ArrayList<>();
        for (Drivers.OfEvent event : drivers.events()) {
            for (int cell = 0;
                    event.hits() > 0
                            && cell
                                    < forecast.series().size()
                                            * forecast.window().length();
                    cell++) {
                int series = cell / forecast.window().length();
                int step = cell % forecast.window().length();
                BiConsumer<String, Double> add = (driver, value) -> rows.add(Cell.row(
                        drivers.sources(),
                        event.event().name(),
                        forecast.series().get(series).shown().text(),
                        forecast.window().get(step),
                        driver,
                        value));
                event.contributions().forEach((driver, values) -> add.accept(driver.name(), values[series][step]));
                add.accept("other", event.other(series, step));
            }
        }
        return rows;
    }

    /** The largest first, with the months of a series as one. */
    private static List<Part> large(Drivers drivers, Drivers.OfEvent event, int series) {
        Dataset data = drivers.forecast().estimated().history().given();
        Map<Drivers.Driver, double[]> bySeries = new LinkedHashMap<>();
        event.contributions()
                .forEach((driver, values) -> Vectors.addScaled(
                        bySeries.computeIfAbsent(
                                new Drivers.Driver(data.monthlySeriesOf(driver.name()), driver.exogenous()),
                                unused -> new double[values[series].length]),
                        1,
                        values[series]));
        List<Part> all = bySeries.entrySet().stream()
                .map(entry -> {
                    String label = drivers.forecast()
                            .estimated()
                            .seriesWords()
                            .label(entry.getKey().name());
                    return entry.getKey().exogenous()
                            ? new Part(
                                    Wording.capitalised(label) + " (exogenous)",
                                    "the exogenous “" + label + "”",
                                    entry.getValue())
                            : new Part(Wording.capitalised(label), "errors in “" + label + "”", entry.getValue());
                })
                .sorted(Comparator.comparingDouble(Part::size).reversed())
                .toList();
        double total = all.stream().mapToDouble(Part::size).sum();
        return all.stream()
                .filter(part -> part.size() > SMALL * total)
                .limit(MOST_CHARTED)
                .toList();
    }

    /** The phrase for what contributes most, if the event is neither certain nor impossible. */
    static Optional<String> largest(Drivers drivers, int index, int series) {
        Drivers.OfEvent event = drivers.events().get(index);
        return event.hits() == 0 || event.hits() == drivers.trials()
                ? Optional.empty()
                : large(drivers, event, series).stream().findFirst().map(Part::phrase);
    }

    /** Stacked bars that add up to the gap between the trials that meet the event and the deterministic path. */
    public static Chart chart(Drivers drivers, int index, int series) {
        Forecast forecast = drivers.forecast();
        Drivers.OfEvent event = drivers.events().get(index);
        double[] x = Layer.indices(forecast.window());
        double[] gap = event.gap()[series];
        double[] other = IntStream.range(0, x.length)
                .mapToDouble(step -> event.other(series, step))
                .toArray();
        double[] rest = gap.clone();
        Vectors.addScaled(rest, -1, other);
        List<Layer> layers = new ArrayList<>();
        for (Part part : large(drivers, event, series)) {
            layers.add(stacked(part.label, Ink.palette(layers.size()), x, part.values, layers));
            Vectors.addScaled(rest, -1, part.values);
        }
        double visible = 1e-6 * Vectors.sumOfSquares(gap);
        if (Vectors.sumOfSquares(rest) > visible) {
            layers.add(stacked("Smaller drivers", Ink.PLAIN.tinted(0.45), x, rest, layers));
        }
        if (Vectors.sumOfSquares(other) > visible) {
            layers.add(stacked(
                    ForwardModel.of(drivers.forecast().estimated())
                                    .flatMap(ForwardModel::filter)
                                    .isPresent()
                            ? "The starting state, and the rest"
                            : drivers.sources().has(Source.COEFFICIENTS)
                                    ? "Coefficients and nonlinearity"
                                    : "Nonlinearity",
                    Ink.PLAIN.tinted(0.2),
                    x,
                    other,
                    layers));
        }
        layers.add(new Layer.Line("Total", Ink.PLAIN, Layer.Style.SOLID, x, gap));
        Shown shown = forecast.series().get(series).shown();
        return new Chart(
                "drivers-"
                        + Names.slugs(forecast.events().stream()
                                        .map(Event::name)
                                        .toList())
                                .get(index) + "-"
                        + PathFormat.slugs(forecast.series()).get(series),
                drivers.forecast().nameOf(event.event()) + ": what drives it",
                shown.label() + " in the trials that meet the event, less the deterministic path"
                        + (shown.units().isEmpty() ? "" : ". " + shown.units()),
                "Source: %s; %s of %s, drawing %s."
                        .formatted(
                                forecast.title() + PathFormat.scenario(forecast),
                                Cell.count(event.hits()).text(),
                                Wording.count(drivers.trials(), "trial"),
                                drivers.sources().within(drivers.forecast()).inWords()),
                new Scale.Calendar(forecast.window().frequency()),
                new Scale.Linear(""),
                layers);
    }

    /** Rises stack upwards from zero, and falls downwards. */
    private static Layer.Bars stacked(String label, Ink ink, double[] x, double[] values, List<Layer> beneath) {
        double[] base = IntStream.range(0, x.length)
                .mapToDouble(step -> beneath.stream()
                        .mapToDouble(layer -> ((Layer.Bars) layer).y()[step])
                        .filter(value -> value * values[step] > 0)
                        .sum())
                .toArray();
        return new Layer.Bars(label, ink, x, 0.7, values, false, base);
    }

    /** It speaks of the window's average, or of the widest gap if the gaps largely cancel. */
    public static String sentence(Drivers drivers, int index, int series) {
        Drivers.OfEvent event = drivers.events().get(index);
        String name = "“" + drivers.forecast().nameOf(event.event()) + "”";
        if (event.hits() == 0 || event.hits() == drivers.trials()) {
            return (event.hits() == 0 ? "No" : "Every") + " trial meets " + name
                    + ", so there is nothing to explain it by.";
        }
        SolvedSeries solved = drivers.forecast().series().get(series);
        Span whole = drivers.forecast().window();
        Span window = drivers.forecast().windowOf(event.event()).overlap(whole).orElse(whole);
        UnaryOperator<double[]> within =
                values -> Series.of(whole.first(), values).values(window);
        double[] gap = within.apply(event.gap()[series]);
        boolean steady = 2 * Math.abs(Arrays.stream(gap).sum())
                >= Arrays.stream(gap).map(Math::abs).sum();
        int widest = IntStream.range(0, gap.length)
                .boxed()
                .max(Comparator.comparingDouble(step -> Math.abs(gap[step])))
                .orElseThrow();
        ToDoubleFunction<double[]> measure =
                values -> steady ? Vectors.mean(within.apply(values)) : within.apply(values)[widest];
        double total = measure.applyAsDouble(event.gap()[series]);
        DoubleFunction<String> size = value -> Decimals.fixed(Math.abs(value), PathFormat.places(solved));
        String lead = "In the %s with %s, “%s” "
                .formatted(
                        Wording.count(event.hits(), "trial"),
                        name,
                        solved.shown().label());
        if (!Double.isFinite(total) || size.apply(total).equals(size.apply(0))) {
            return lead
                    + (Double.isFinite(total) ? "stays on its deterministic path." : "does not always have a value.");
        }
        List<Part> said = large(drivers, event, series).stream()
                .filter(part -> Math.abs(measure.applyAsDouble(part.values)) >= 0.05 * Math.abs(total))
                .sorted(Comparator.comparingDouble(part -> -Math.abs(measure.applyAsDouble(part.values))))
                .limit(MOST_SAID)
                .toList();
        Function<Boolean, List<String>> amounts = along -> said.stream()
                .filter(part -> along == (measure.applyAsDouble(part.values) * total > 0))
                .map(part -> size.apply(measure.applyAsDouble(part.values)) + " from " + part.phrase)
                .toList();
        return lead
                + "averages %s %s its deterministic path %s."
                        .formatted(
                                size.apply(total),
                                total < 0 ? "below" : "above",
                                steady && gap.length > 1 ? "over " + window.label() : "in " + window.get(widest))
                + (amounts.apply(true).isEmpty()
                        ? " No one equation or exogenous series accounts for much of that."
                        : " That includes " + Wording.list(amounts.apply(true)) + ".")
                + (amounts.apply(false).isEmpty() ? "" : " Against it is " + Wording.list(amounts.apply(false)) + ".");
    }
}
