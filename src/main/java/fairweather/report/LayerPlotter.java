package fairweather.report;

import fairweather.diagnostics.Wording;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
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

    private final XYPlot plot;
    private final Look look;
    private final Scale vertical;
    private final Interval heights;
    private int added;

    public LayerPlotter(XYPlot plot, Look look, Scale vertical, Interval heights) {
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
        for (int i = 0; i < bars.x().length; i++) {
            double x = bars.x()[i];
            double y = bars.y()[i];
            if (Double.isFinite(y)) {
                series.add(
                        x,
                        x - bars.width() / 2,
                        x + bars.width() / 2,
                        y,
                        bars.base()[i] + Math.min(0, y),
                        bars.base()[i] + Math.max(0, y));
                if (bars.annotated()) {
                    annotate(x, y);
                }
            }
        }
        addRectangles(series, colour);
    }

    private void annotate(double x, double y) {
        XYTextAnnotation value = new XYTextAnnotation(vertical.format(y), x, Math.max(0, y) + heights.length() / 100);
        value.setFont(look.font(Typeface.REGULAR, 11, ""));
        value.setPaint(look.text());
        value.setTextAnchor(TextAnchor.BOTTOM_CENTER);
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
