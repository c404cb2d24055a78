package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The numbers behind a chart, as a table. */
@API(status = INTERNAL)
public final class ChartData {
    /** One column of numbers, by the chart's places. */
    public record Values(String name, double[] values) {}

    private final Chart chart;

    /** The places on the horizontal axis that any layer has. */
    public final double[] places;

    public ChartData(Chart chart) {
        this.chart = chart;
        this.places = chart.layers().stream()
                .filter(layer ->
                        !(layer instanceof Layer.Shading) || chart.layers().size() == 1)
                .flatMapToDouble(layer -> Arrays.stream(layer.x()))
                .filter(Double::isFinite)
                .map(this::place)
                .filter(x -> chart.shown().map(shown -> shown.contains(x)).orElse(true))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Whether the layers share their places. Curves such as the ROC have their own, and may double back. */
    public boolean isAligned() {
        return !(chart.x() instanceof Scale.Linear
                        || chart.x() instanceof Scale.Share
                        || chart.x() instanceof Scale.Counts)
                || chart.layers().stream().anyMatch(Layer.Bars.class::isInstance);
    }

    /** Bars of a group stand either side of their place. */
    private double place(double x) {
        return chart.x() instanceof Scale.Calendar || chart.x() instanceof Scale.Categories ? Math.rint(x) + 0.0 : x;
    }

    /** A layer's values at the shared places, with NaN where it has none. */
    public double[] aligned(Layer layer, double[] values) {
        double[] all = Vectors.filled(places.length, Double.NaN);
        for (int i = 0; i < values.length; i++) {
            int row = Arrays.binarySearch(places, place(layer.x()[i]));
            if (row >= 0) {
                all[row] = values[i];
            }
        }
        return all;
    }

    /** An unlabelled layer goes by its position. */
    public String name(int index) {
        return chart.layers().get(index).label().isEmpty()
                ? "Series " + (index + 1)
                : chart.layers().get(index).label();
    }

    /** Its own values: two columns for a band, and one for anything else. */
    public List<Values> columns(int index) {
        Layer layer = chart.layers().get(index);
        if (layer instanceof Layer.Band band) {
            return List.of(
                    new Values(name(index) + ", low", band.low()), new Values(name(index) + ", high", band.high()));
        }
        return List.of(new Values(
                name(index),
                layer instanceof Layer.Line line
                        ? line.y()
                        : layer instanceof Layer.Bars bars ? bars.y() : Vectors.filled(layer.x().length, 1)));
    }

    /** A count is drawn by its logarithm. */
    public double[] positions(Layer layer) {
        return Arrays.stream(layer.x())
                .map(x -> chart.x() instanceof Scale.Counts ? Math.rint(Math.pow(10, x)) : x)
                .toArray();
    }

    public String heading() {
        return chart.x() instanceof Scale.Calendar ? "Period" : chart.x().label();
    }

    public static Table table(Chart chart) {
        ChartData data = new ChartData(chart);
        List<Values> columns = new ArrayList<>();
        for (int i = 0; i < chart.layers().size(); i++) {
            Layer layer = chart.layers().get(i);
            if (!data.isAligned()) {
                columns.add(new Values(data.name(i) + ": " + data.heading(), data.positions(layer)));
            }
            data.columns(i)
                    .forEach(own -> columns.add(
                            data.isAligned() ? new Values(own.name, data.aligned(layer, own.values)) : own));
        }
        boolean named = data.isAligned();
        return Table.forPeople(
                chart.name(),
                chart.title(),
                Stream.concat(
                                Stream.of(data.heading()).filter(unused -> named),
                                columns.stream().map(Values::name))
                        .map(Table.Column::of)
                        .toList(),
                IntStream.range(
                                0,
                                columns.stream()
                                        .mapToInt(column -> column.values.length)
                                        .max()
                                        .orElse(0))
                        .mapToObj(row -> Stream.concat(
                                        named
                                                ? Stream.of(Cell.words(chart.x().format(data.places[row])))
                                                : Stream.<Cell>empty(),
                                        columns.stream()
                                                .map(column -> Cell.number(
                                                        row < column.values.length ? column.values[row] : Double.NaN)))
                                .toList())
                        .toList(),
                "");
    }
}
