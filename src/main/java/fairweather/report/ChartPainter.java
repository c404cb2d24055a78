package fairweather.report;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;

/** Draws charts with JFreeChart, in the manner of a policy report. It may be used on any thread. */
public final class ChartPainter {
    /** Where a drawn chart put its plot, and what the plot's edges stand for. */
    public record Frame(double left, double top, double width, double height, Interval x, Interval y) {
        public Frame scaled(double factor) {
            return new Frame(factor * left, factor * top, factor * width, factor * height, x, y);
        }

        public Frame moved(double right, double down) {
            return new Frame(left + right, top + down, width, height, x, y);
        }

        public double xAt(double pixel) {
            return x.low() + (pixel - left) / width * x.length();
        }

        public double yAt(double pixel) {
            return y.high() - (pixel - top) / height * y.length();
        }

        public double pixelOfX(double value) {
            return left + (value - x.low()) / x.length() * width;
        }

        public double pixelOfY(double value) {
            return top + (y.high() - value) / y.length() * height;
        }

        public boolean contains(double across, double down) {
            return across >= left && across <= left + width && down >= top && down <= top + height;
        }
    }

    /** A chart as pixels. The frame is in the units that the size was given in. */
    public record Picture(BufferedImage image, Frame frame) {}

    /** The title leaves room for the window's buttons. */
    private static final double TOOL_ROOM = 44;

    /** About how much of the width the padding and the vertical axis take. */
    private static final double MARGINS = 60;

    private final Chart chart;
    private final Look look;
    private final Interval horizontal;
    private final Interval vertical;

    public ChartPainter(Chart chart, ChartTheme theme) {
        this(chart, new Look(theme, HouseStyle.USUAL));
    }

    /** A painter in a house style. */
    @API(status = INTERNAL)
    public ChartPainter(Chart chart, Look look) {

        this.chart = chart;
        this.look = look;
        this.horizontal = chart.shown().orElseGet(() -> ChartExtent.horizontal(chart));
        this.vertical = chart.range().orElseGet(() -> ChartExtent.vertical(chart, horizontal));
    }

    /** Lays the chart out in the size given, with so many pixels to each unit of that. */
    public Picture picture(double width, double height, double pixelsPerUnit) {
        return picture(width, height, pixelsPerUnit, Optional.empty());
    }

    /** Likewise, over an earlier picture's image if that has the same size. */
    @API(status = INTERNAL)
    public Picture picture(double width, double height, double pixelsPerUnit, Optional<BufferedImage> spent) {
        int columns = (int) Math.max(1, Math.round(width * pixelsPerUnit));
        int rows = (int) Math.max(1, Math.round(height * pixelsPerUnit));
        BufferedImage image = spent.filter(own -> own.getWidth() == columns && own.getHeight() == rows)
                .orElseGet(() -> new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE));
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(look.theme().background());
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(pixelsPerUnit, pixelsPerUnit);
            return new Picture(image, paint(graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }

    /** Draws the chart in the size given, from the origin, and tells where its plot went. */
    public Frame paint(Graphics2D graphics, double width, double height) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        build(width).draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        Rectangle2D area = info.getPlotInfo().getDataArea();
        return new Frame(area.getX(), area.getY(), area.getWidth(), area.getHeight(), horizontal, vertical);
    }

    private JFreeChart build(double width) {
        XYPlot plot = plot(width);
        JFreeChart drawn = new JFreeChart(null, null, plot, false);
        drawn.setBackgroundPaint(look.theme().background());
        drawn.setPadding(new RectangleInsets(10, 12, 6, 12));
        drawn.getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        drawn.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        addText(drawn, chart.title(), look.font(Typeface.BOLD, 14.5f, chart.title()), look.text(), RectangleEdge.TOP);
        addText(
                drawn,
                chart.subtitle(),
                look.font(Typeface.REGULAR, 12, chart.subtitle()),
                look.mutedText(),
                RectangleEdge.TOP);
        addText(
                drawn,
                chart.source(),
                look.font(Typeface.REGULAR, 10, chart.source()),
                look.mutedText(),
                RectangleEdge.BOTTOM);
        LegendTitle legend = new LegendTitle(
                plot,
                new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 4, 0),
                new ColumnArrangement());
        legend.setItemFont(look.font(
                Typeface.REGULAR,
                11.5f,
                chart.layers().stream().map(Layer::label).collect(joining())));
        legend.setItemPaint(look.text());
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 5));
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setMargin(0, 0, 2, 0);
        if (chart.legend()) {
            drawn.addLegend(legend);
        }
        return drawn;
    }

    private XYPlot plot(double width) {
        XYPlot plot = new XYPlot(null, axis(chart.x(), horizontal, true), axis(chart.y(), vertical, false), null);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(12, 0, 4, chart.x() instanceof Scale.Categories ? 0 : 18));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(look.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        LayerPlotter plotter =
                new LayerPlotter(plot, look, chart.y(), vertical, (width - MARGINS) / horizontal.length());
        chart.layers().forEach(plotter::add);
        if (vertical.low() < 0 && vertical.high() > 0) {
            plot.addRangeMarker(new ValueMarker(0, look.mutedText(), new BasicStroke(0.8f)));
        }
        LegendItemCollection items = new LegendItemCollection();
        chart.layers().stream()
                .filter(layer -> !layer.label().isEmpty())
                .sorted(Comparator.comparing(layer -> !(layer instanceof Layer.Line)))
                .forEach(layer -> items.add(plotter.legendItem(layer)));
        plot.setFixedLegendItems(items);
        return plot;
    }

    private ScaleAxis axis(Scale scale, Interval shown, boolean baseline) {
        ScaleAxis axis = new ScaleAxis(scale);
        axis.setRange(shown.low(), shown.high());
        axis.setAxisLineVisible(baseline);
        axis.setAxisLinePaint(look.mutedText());
        axis.setTickMarksVisible(baseline && !(scale instanceof Scale.Categories));
        axis.setTickMarkPaint(look.mutedText());
        axis.setTickMarkOutsideLength(4);
        axis.setTickLabelInsets(new RectangleInsets(5, 2, 2, 6));
        axis.setTickLabelFont(look.font(
                Typeface.REGULAR,
                11.5f,
                scale instanceof Scale.Categories categories ? String.join("", categories.names()) : ""));
        axis.setTickLabelPaint(look.mutedText());
        axis.setLabelFont(look.font(Typeface.REGULAR, 11.5f, scale.label()));
        axis.setLabelPaint(look.mutedText());
        axis.setLabelInsets(new RectangleInsets(2, 2, 0, 2));
        return axis;
    }

    private static void addText(JFreeChart drawn, String text, Font font, Color colour, RectangleEdge edge) {
        if (!text.isBlank()) {
            TextTitle title = new TextTitle(
                    Wording.printable(text),
                    font,
                    colour,
                    edge,
                    HorizontalAlignment.LEFT,
                    VerticalAlignment.CENTER,
                    new RectangleInsets(0, 0, 2, font.getSize() > 12 ? TOOL_ROOM : 0));
            title.setTextAlignment(HorizontalAlignment.LEFT);
            title.setMaximumLinesToDisplay(edge.equals(RectangleEdge.BOTTOM) ? 6 : 3);
            drawn.addSubtitle(title);
        }
    }
}
