package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Chooses the stretch of each axis that a chart shows. */
@API(status = INTERNAL)
public final class ChartExtent {
    private ChartExtent() {}

    public static Interval horizontal(Chart chart) {
        if (chart.x() instanceof Scale.Categories categories) {
            return new Interval(-0.5, Math.max(1, categories.names().size()) - 0.5);
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Layer layer : chart.layers()) {
            double half = layer instanceof Layer.Bars bars ? bars.width() / 2 : 0;
            Arrays.stream(layer.x()).filter(Double::isFinite).forEach(x -> {
                range.accept(x - half);
                range.accept(x + half);
            });
        }
        if (chart.x() instanceof Scale.Counts counts) {
            range.accept(Math.log10((double) counts.highest()));
        }
        if (chart.x() instanceof Scale.Share) {
            return new Interval(0, 1);
        }
        Interval tight = widened(range);
        double margin = chart.x() instanceof Scale.Calendar ? 0.01 * tight.length() : 0;
        return new Interval(tight.low() - margin, tight.high() + margin);
    }

    /** Ends on round numbers, so that it stays still while a live chart's values tremble. */
    public static Interval vertical(Chart chart, Interval shown) {
        if (chart.y() instanceof Scale.Share scale && scale.whole()) {
            return new Interval(0, 1);
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Layer layer : chart.layers()) {
            for (double[] values : heights(layer)) {
                IntStream.range(0, values.length)
                        .filter(i -> shown.contains(layer.x()[i]) && Double.isFinite(values[i]))
                        .forEach(i -> range.accept(values[i]));
            }
        }
        boolean share = chart.y() instanceof Scale.Share;
        if (share || chart.layers().stream().anyMatch(Layer.Bars.class::isInstance)) {
            range.accept(0);
        }
        Interval tight = share && range.getMax() == 0 ? new Interval(range.getMin(), 0.01) : widened(range);
        boolean annotated =
                chart.layers().stream().anyMatch(layer -> layer instanceof Layer.Bars bars && bars.annotated());
        double step = Decimals.roundStep(tight.length() / 9);
        double high = step * Math.ceil((tight.high() + (annotated ? 0.1 * tight.length() : 0)) / step - 1e-9);
        return new Interval(step * Math.floor(tight.low() / step + 1e-9), share ? Math.min(1, high) : high);
    }

    private static List<double[]> heights(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return List.of(line.y());
        }
        if (layer instanceof Layer.Band band) {
            return List.of(band.low(), band.high());
        }
        return layer instanceof Layer.Bars bars ? List.of(bars.ends()) : List.of();
    }

    /** An axis needs some length, even for no values or a single one. */
    private static Interval widened(DoubleSummaryStatistics range) {
        if (range.getCount() == 0) {
            return new Interval(0, 1);
        }
        double low = Math.max(range.getMin(), -1e300);
        double high = Math.min(range.getMax(), 1e300);
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > 1e-9 * size + 1e-200 ? 0 : Math.max(1, 1e-4 * size);
        return new Interval(low - margin, high + margin);
    }
}
