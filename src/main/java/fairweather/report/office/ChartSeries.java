package fairweather.report.office;

import fairweather.report.Chart;
import fairweather.report.ChartData;
import fairweather.report.Layer;
import fairweather.report.Look;
import fairweather.report.Scale;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A chart's layers as the series of a native one. Office has no bands, so a fan is a stack of areas on an invisible base. */
final class ChartSeries {
    /** The kinds of series, in the order in which Office draws them and lists them in its legend. */
    enum Kind {
        AREA,
        BAR,
        LINE,
        SHADING
    }

    /** The markup after a series' number, and whether it belongs in the legend. */
    record Entry(String markup, boolean listed) {}

    final Map<Kind, List<Entry>> entries = new EnumMap<>(Kind.class);

    private final Chart chart;
    private final ChartData data;
    private final ChartSheet sheet;
    private final Look look;
    private final String categories;

    ChartSeries(Chart chart, ChartData data, ChartSheet sheet, Look look) {
        this.chart = chart;
        this.data = data;
        this.sheet = sheet;
        this.look = look;
        this.categories = data.isAligned()
                ? Xml.element(
                        "c:cat",
                        sheet.texts(
                                        data.heading(),
                                        Arrays.stream(data.places)
                                                .mapToObj(chart.x()::format)
                                                .toList())
                                .values())
                : "";
        List<Integer> bands = new ArrayList<>(IntStream.range(0, chart.layers().size())
                .filter(i -> data.isAligned() && chart.layers().get(i) instanceof Layer.Band)
                .boxed()
                .toList());
        // Only nested bands can be stacked. One beneath them, such as an earlier round's, is drawn by its edges.
        while (!areNested(bands)) {
            bands.remove(0);
        }
        IntStream.range(0, chart.layers().size())
                .filter(i -> !bands.contains(i))
                .forEach(this::add);
        if (!bands.isEmpty()) {
            addFan(bands);
        }
    }

    private double[] edge(int layer, int side) {
        return data.aligned(
                chart.layers().get(layer), data.columns(layer).get(side).values());
    }

    private boolean areNested(List<Integer> bands) {
        return IntStream.range(1, bands.size()).allMatch(i -> {
            double[] outerLow = edge(bands.get(i - 1), 0);
            double[] outerHigh = edge(bands.get(i - 1), 1);
            double[] low = edge(bands.get(i), 0);
            double[] high = edge(bands.get(i), 1);
            return IntStream.range(0, low.length)
                    .noneMatch(row -> low[row] < outerLow[row]
                            || high[row] > outerHigh[row]
                            || Double.isNaN(low[row]) != Double.isNaN(outerLow[row]));
        });
    }

    private void put(Kind kind, boolean listed, ChartSheet.Column column, String look, String places, String after) {
        String values = Xml.element(data.isAligned() ? "c:val" : "c:yVal", column.values());
        entries.computeIfAbsent(kind, unused -> new ArrayList<>())
                .add(new Entry(Xml.element("c:tx", column.name()) + look + places + values + after, listed));
    }

    private static String solid(String fill) {
        return Xml.element("c:spPr", fill, "<a:ln><a:noFill/></a:ln>");
    }

    private void add(int index) {
        Layer layer = chart.layers().get(index);
        String places = data.isAligned()
                ? categories
                : Xml.element(
                        "c:xVal",
                        sheet.numbers(data.heading(), data.positions(layer)).values());
        boolean listed = !layer.label().isEmpty();
        for (ChartData.Values own : data.columns(index)) {
            ChartSheet.Column column =
                    sheet.numbers(own.name(), data.isAligned() ? data.aligned(layer, own.values()) : own.values());
            Color colour = look.colour(layer.ink());
            if (layer instanceof Layer.Bars bars) {
                put(
                        Kind.BAR,
                        listed,
                        column,
                        solid(layer.ink().strength() > 0 ? Xml.fill(colour) : "<a:noFill/>")
                                + Xml.settings("invertIfNegative", 0)
                                + (bars.annotated() ? valueLabels() : ""),
                        places,
                        "");
            } else if (layer instanceof Layer.Shading) {
                // It is drawn in front, so it is clear rather than pale.
                put(
                        Kind.SHADING,
                        listed,
                        column,
                        solid(
                                "<a:solidFill><a:srgbClr val=\"000000\"><a:alpha val=\"12000\"/></a:srgbClr></a:solidFill>"),
                        places,
                        "");
            } else if (layer instanceof Layer.Line line) {
                put(
                        Kind.LINE,
                        listed,
                        column,
                        stroke(
                                Arrays.stream(line.y()).filter(Double::isFinite).count() == 1
                                        ? Layer.Style.POINTS
                                        : line.style(),
                                colour),
                        places,
                        Xml.settings("smooth", 0));
            } else {
                put(
                        Kind.LINE,
                        listed,
                        column,
                        stroke(Layer.Style.THIN, look.colour(layer.ink().tinted(0.5))),
                        places,
                        Xml.settings("smooth", 0));
            }
        }
    }

    private String valueLabels() {
        return Xml.element(
                "c:dLbls",
                "<c:numFmt formatCode=\"" + (chart.y() instanceof Scale.Share ? "0.0%" : "0.00")
                        + "\" sourceLinked=\"0\"/>",
                Xml.settings(
                        "showLegendKey",
                        0,
                        "showVal",
                        1,
                        "showCatName",
                        0,
                        "showSerName",
                        0,
                        "showPercent",
                        0,
                        "showBubbleSize",
                        0));
    }

    private static String stroke(Layer.Style style, Color colour) {
        if (style == Layer.Style.POINTS) {
            return Xml.element("c:spPr", Xml.fill(colour), "<a:ln><a:noFill/></a:ln>")
                    + Xml.element("c:marker", Xml.settings("symbol", "circle", "size", 8), solid(Xml.fill(colour)));
        }
        String dash = switch (style) {
            case DASHED -> "dash";
            case DOTTED -> "sysDot";
            case DASH_DOTTED -> "dashDot";
            default -> "solid";
        };
        return Xml.element(
                        "c:spPr",
                        "<a:ln w=\"%s\">%s<a:prstDash val=\"%s\"/></a:ln>"
                                .formatted(style == Layer.Style.THIN ? "12700" : "28575", Xml.fill(colour), dash))
                + Xml.element("c:marker", Xml.settings("symbol", "none"));
    }

    /** The edges go in the sheet as they are. What is stacked is the lowest of them, and then each one's distance from the one beneath. */
    private void addFan(List<Integer> bands) {
        List<double[]> edges = new ArrayList<>();
        List<String> letters = new ArrayList<>();
        for (int i = 0; i < 2 * bands.size(); i++) {
            int band = bands.get(Math.min(i, 2 * bands.size() - 1 - i));
            edges.add(edge(band, i / bands.size()));
            letters.add(sheet.numbers(data.columns(band).get(i / bands.size()).name(), edges.get(i))
                    .letters());
        }
        double[] lowest = edges.get(0);
        IntPredicate known = row -> Double.isFinite(lowest[row - 2]);
        put(
                Kind.AREA,
                false,
                sheet.formulas(
                        "Base of the bands",
                        base(lowest, edges.get(edges.size() - 1)),
                        row -> Optional.of(letters.get(0) + row).filter(unused -> known.test(row))),
                solid("<a:noFill/>"),
                categories,
                "");
        for (int i = 1; i < edges.size(); i++) {
            int upper = i;
            int band = bands.get(Math.min(i - 1, edges.size() - 1 - i));
            double[] heights = IntStream.range(0, lowest.length)
                    .mapToDouble(row -> edges.get(upper)[row] - edges.get(upper - 1)[row])
                    .map(height -> Double.isFinite(height) ? height : 0)
                    .toArray();
            Layer layer = chart.layers().get(band);
            put(
                    Kind.AREA,
                    i <= bands.size() && !layer.label().isEmpty(),
                    sheet.formulas(
                            data.name(band),
                            heights,
                            row -> Optional.of(letters.get(upper) + row + "-" + letters.get(upper - 1) + row)
                                    .filter(unused -> known.test(row))),
                    solid(Xml.fill(look.colour(layer.ink()))),
                    categories,
                    "");
        }
    }

    /** Where there is no band it stays at the middle of the nearest, so that the stack does not dive to zero. */
    private static double[] base(double[] low, double[] high) {
        int[] known = IntStream.range(0, low.length)
                .filter(row -> Double.isFinite(low[row] + high[row]))
                .toArray();
        return IntStream.range(0, low.length)
                .mapToDouble(row -> Double.isFinite(low[row]) || known.length == 0
                        ? low[row]
                        : Arrays.stream(known)
                                .boxed()
                                .min(Comparator.comparingInt(other -> Math.abs(other - row)))
                                .map(nearest -> (low[nearest] + high[nearest]) / 2)
                                .orElseThrow())
                .toArray();
    }
}
