package fairweather.report.design;

import fairweather.report.Layer;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Copies layers, in whole or in part. */
final class Layers {
    private Layers() {}

    /** Just the points whose place on the horizontal axis passes the test. */
    static Layer part(Layer layer, String label, DoublePredicate kept) {
        UnaryOperator<double[]> cut = values -> IntStream.range(0, values.length)
                .filter(i -> kept.test(layer.x()[i]))
                .mapToDouble(i -> values[i])
                .toArray();
        double[] x = cut.apply(layer.x());
        if (layer instanceof Layer.Line line) {
            return new Layer.Line(label, line.ink(), line.style(), x, cut.apply(line.y()));
        }
        if (layer instanceof Layer.Band band) {
            return new Layer.Band(label, band.ink(), x, cut.apply(band.low()), cut.apply(band.high()));
        }
        return layer instanceof Layer.Bars bars
                ? new Layer.Bars(
                        label,
                        bars.ink(),
                        x,
                        bars.width(),
                        cut.apply(bars.y()),
                        bars.annotated(),
                        cut.apply(bars.base()))
                : new Layer.Shading(label, layer.ink(), x, ((Layer.Shading) layer).width());
    }
}
