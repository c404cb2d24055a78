package fairweather.report.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.report.Chart;
import fairweather.report.ChartExtent;
import fairweather.report.Interval;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The user's changes to one chart. Whatever they leave alone follows the results.
 *
 * @param texts in place of the chart's own
 * @param labels each series' new label, by its own
 * @param hidden the lines and bands that are left out, by their own labels
 */
@API(status = INTERNAL)
public record ChartEdit(
        Map<Text, String> texts, Map<String, String> labels, List<String> hidden, boolean legend, Axes axes) {
    public static final ChartEdit NONE = new ChartEdit(
            Map.of(), Map.of(), List.of(), true, new Axes(Optional.empty(), Optional.empty(), Optional.empty(), ""));

    /** The texts around a chart. */
    public enum Text {
        TITLE,
        SUBTITLE,
        NOTES,
        SOURCE;

        public String of(Chart chart) {
            return switch (this) {
                case TITLE -> chart.title();
                case SUBTITLE -> chart.subtitle();
                case NOTES -> "";
                case SOURCE -> chart.source();
            };
        }
    }

    /**
     * What the axes cover.
     *
     * @param from the first period shown
     * @param recessions as {@link Recessions} reads them
     */
    public record Axes(Optional<Period> from, Optional<Double> low, Optional<Double> high, String recessions) {
        public Axes {
            Recessions.parse(recessions);
            if (low.orElse(Double.NEGATIVE_INFINITY) >= high.orElse(Double.POSITIVE_INFINITY)
                    || Stream.concat(low.stream(), high.stream()).anyMatch(end -> !(Math.abs(end) < 1e100))) {
                throw new BadInputException("the axis must run from a lower number to a higher");
            }
        }
    }

    public String text(Text which, Chart chart) {
        return texts.getOrDefault(which, which.of(chart));
    }

    /** The chart's own text is not kept, so that it still follows the results. */
    public ChartEdit withText(Text which, String text, Chart chart) {
        return new ChartEdit(put(texts, which, text, which.of(chart)), labels, hidden, legend, axes);
    }

    public ChartEdit withLabel(String own, String label) {
        return new ChartEdit(texts, put(labels, own, label, own), hidden, legend, axes);
    }

    private static <K> Map<K, String> put(Map<K, String> map, K key, String value, String usual) {
        Map<K, String> all = new TreeMap<>(map);
        all.put(key, value);
        all.remove(key, usual);
        return all;
    }

    public ChartEdit showing(String own, boolean shown) {
        return new ChartEdit(
                texts,
                labels,
                Stream.concat(
                                hidden.stream().filter(label -> !label.equals(own)),
                                Stream.of(own).filter(unused -> !shown))
                        .sorted()
                        .toList(),
                legend,
                axes);
    }

    public ChartEdit withLegend(boolean shown) {
        return new ChartEdit(texts, labels, hidden, shown, axes);
    }

    public ChartEdit withAxes(Axes others) {
        return new ChartEdit(texts, labels, hidden, legend, others);
    }

    public Chart applyTo(Chart chart) {
        if (equals(NONE)) {
            return chart;
        }
        List<Layer> layers = new ArrayList<>();
        boolean shown = true;
        for (Layer layer : chart.layers()) {
            // An unlabelled line, such as the other edge of an interval, goes with the one before it.
            shown = layer.label().isEmpty() ? shown : !hidden.contains(layer.label());
            if (shown) {
                layers.add(cut(layer, chart));
            }
        }
        Chart plain = new Chart(
                chart.name(),
                text(Text.TITLE, chart),
                text(Text.SUBTITLE, chart),
                (text(Text.NOTES, chart) + "\n" + text(Text.SOURCE, chart)).strip(),
                chart.x(),
                chart.y(),
                layers,
                chart.shown(),
                chart.range(),
                chart.history(),
                legend);
        if (chart.x() instanceof Scale.Calendar calendar) {
            Recessions.shading(axes.recessions, calendar.frequency(), ChartExtent.horizontal(plain))
                    .ifPresent(strips -> layers.add(0, strips));
        }
        layers.replaceAll(layer -> Layers.part(layer, labels.getOrDefault(layer.label(), layer.label()), x -> true));
        return axes.low.isEmpty() && axes.high.isEmpty()
                ? plain
                : plain.withRange(Optional.of(range(
                        ChartExtent.vertical(plain, plain.shown().orElseGet(() -> ChartExtent.horizontal(plain))))));
    }

    private Interval range(Interval fitted) {
        double low = axes.low.orElse(axes.high
                .filter(high -> high <= fitted.low())
                .map(high -> high - fitted.length())
                .orElse(fitted.low()));
        return new Interval(low, axes.high.orElse(fitted.high() > low ? fitted.high() : low + fitted.length()));
    }

    /** From the period asked for, which may take more of the chart's history in. A period after the chart's end is passed over. */
    private Layer cut(Layer layer, Chart chart) {
        if (!(chart.x() instanceof Scale.Calendar calendar) || axes.from.isEmpty()) {
            return layer;
        }
        int first = (int)
                Math.floor(axes.from.orElseThrow().time() * calendar.frequency().periodsPerYear() + 1e-9);
        if (first + 1 >= ChartExtent.horizontal(chart).high()) {
            return layer;
        }
        Layer whole = layer;
        if (layer instanceof Layer.Line line
                && line.label().equals(Chart.ACTUAL)
                && chart.history()
                        .flatMap(Series::observed)
                        .filter(known -> known.first().index() < line.x()[0])
                        .isPresent()) {
            Series history = chart.history().orElseThrow();
            whole = Layer.Line.of(
                    line.label(),
                    line.ink(),
                    line.style(),
                    history,
                    new Span(history.observed().orElseThrow().first(), new Period(calendar.frequency(), (int)
                            line.x()[line.x().length - 1])));
        }
        return Layers.part(whole, whole.label(), x -> x >= first);
    }
}
