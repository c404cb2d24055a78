package fairweather.report;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Adds a chart's layers to a JFreeChart plot, each with its own data set, renderer and legend entry. */
final class LayerPlotter {
    private static final Shape SWATCH = new Rectangle2D.Double(-5, -4.5, 10, 9);
    private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);
    private static final Shape DASH = new Line2D.Double(-9, 0, 9, 0);

    private static final float LABEL_SIZE = 11;

    private final XYPlot plot;
    private final Look look;
    private final Scale vertical;
    private final Interval heights;
    private final double pixelsAcrossOneUnit;
    private int added;

    public LayerPlotter(XYPlot plot, Look look, Scale vertical, Interval heights, double pixelsAcrossOneUnit) {
        this.pixelsAcrossOneUnit = pixelsAcrossOneUnit;
        this.plot = plot;
        this.look = look;
        this.vertical = vertical;
        this.heights = heights;
    }

    public void add(Layer layer) {
        Color colour = look.colour(layer.ink());
        if (layer instanceof Layer.Line line) {
            addLine(line, colour);
        } else if (layer instanceof Layer.Band band) {
            addBand(band, colour);
        } else if (layer instanceof Layer.Bars bars) {
            addBars(bars, colour);
        } else {
            addShading((Layer.Shading) layer, colour);
        }
    }

    public LegendItem legendItem(Layer layer) {
        Color colour = look.colour(layer.ink());
        if (layer instanceof Layer.Line line && line.style() != Layer.Style.POINTS) {
            return new LegendItem(
                    Wording.printable(layer.label()), null, null, null, DASH, stroke(line.style()), colour);
        }
        return new LegendItem(
                Wording.printable(layer.label()), null, null, null, layer instanceof Layer.Line ? DOT : SWATCH, colour);
    }

    private void addLine(Layer.Line line, Color colour) {
        double[] y = Arrays.stream(line.y())
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {line.x(), y});
        boolean points = line.style() == Layer.Style.POINTS
                || Arrays.stream(y).filter(Double::isFinite).count() == 1;
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(!points, points);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesShape(0, DOT);
        renderer.setSeriesStroke(0, stroke(line.style()));
        add(data, renderer, colour);
    }

    private void addBand(Layer.Band band, Color colour) {
        int[] known = IntStream.range(0, band.x().length)
                .filter(i -> Double.isFinite(band.low()[i] + band.high()[i]))
                .toArray();
        YIntervalSeries series = new YIntervalSeries("");
        for (int i : known) {
            // A band of one point would have no width.
            for (double x : known.length == 1
                    ? new double[] {band.x()[i] - 0.1, band.x()[i] + 0.1}
                    : new double[] {band.x()[i]}) {
                series.add(x, band.low()[i], band.low()[i], band.high()[i]);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setAlpha(1);
        renderer.setSeriesFillPaint(0, colour);
        add(data, renderer, colour);
    }

    private void addBars(Layer.Bars bars, Color colour) {
        XYIntervalSeries series = new XYIntervalSeries("");
        Optional<DoubleFunction<String>> format = bars.annotated() ? formatThatFits(bars) : Optional.empty();
        for (int i = 0; i < bars.x().length; i++) {
            double x = bars.x()[i];
            double y = bars.y()[i];
            // Bars with no ink only lift others, as in a waterfall.
            if (Double.isFinite(y) && bars.ink().strength() > 0) {
                series.add(
                        x,
                        x - bars.width() / 2,
                        x + bars.width() / 2,
                        y,
                        bars.base()[i] + Math.min(0, y),
                        bars.base()[i] + Math.max(0, y));
                format.ifPresent(fitting -> annotate(fitting.apply(y), x, y, bars.ink()));
            }
        }
        addRectangles(series, colour);
    }

    /** Narrow bars get whole percentages, and the narrowest nothing, so that no label runs into its neighbour. */
    private Optional<DoubleFunction<String>> formatThatFits(Layer.Bars bars) {
        double room = bars.width() * pixelsAcrossOneUnit;
        Font font = look.font(Typeface.REGULAR, LABEL_SIZE, "");
        if (Look.width("100.0%", font) <= room) {
            return Optional.of(vertical::format);
        }
        if (vertical instanceof Scale.Share && Look.width("100%", font) <= room) {
            return Optional.of(share -> Decimals.percent(share, 0));
        }
        return Optional.empty();
    }

    /** Above its bar, or inside one that leaves no room there. */
    private void annotate(String text, double x, double y, Ink ink) {
        boolean inside = y > heights.high() - 0.08 * heights.length();
        XYTextAnnotation value =
                new XYTextAnnotation(text, x, Math.max(0, y) + (inside ? -1 : 1) * heights.length() / 100);
        value.setFont(look.font(Typeface.REGULAR, LABEL_SIZE, ""));
        value.setPaint(inside && ink.strength() > 0.6 ? look.theme().background() : look.text());
        value.setTextAnchor(inside ? TextAnchor.TOP_CENTER : TextAnchor.BOTTOM_CENTER);
        plot.addAnnotation(value);
    }

    /** Neighbouring strips are joined, since a seam would show between them. */
    private void addShading(Layer.Shading shading, Color colour) {
        double[] x = shading.x();
        double half = shading.width() / 2;
        int start = 0;
        for (int i = 1; i <= x.length; i++) {
            if (i == x.length || x[i] - x[i - 1] > 1.001 * shading.width()) {
                IntervalMarker strip = new IntervalMarker(x[start] - half, x[i - 1] + half, colour);
                strip.setAlpha(1);
                strip.setOutlinePaint(null);
                plot.addDomainMarker(strip, org.jfree.chart.ui.Layer.BACKGROUND);
                start = i;
            }
        }
    }

    private void addRectangles(XYIntervalSeries series, Color colour) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        add(data, renderer, colour);
    }

    private void add(XYDataset data, XYItemRenderer renderer, Color colour) {
        renderer.setSeriesPaint(0, colour);
        plot.setDataset(added, data);
        plot.setRenderer(added++, renderer);
    }

    private static Stroke stroke(Layer.Style style) {
        float[] dashes = switch (style) {
            case DASHED -> new float[] {5, 4.5f};
            case DOTTED -> new float[] {0.5f, 4};
            case DASH_DOTTED -> new float[] {7, 4, 0.5f, 4};
            default -> null;
        };
        return new BasicStroke(
                style == Layer.Style.THIN ? 1 : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
