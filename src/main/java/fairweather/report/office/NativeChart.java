package fairweather.report.office;

import fairweather.report.Chart;
import fairweather.report.ChartData;
import fairweather.report.ChartExtent;
import fairweather.report.Interval;
import fairweather.report.Layer;
import fairweather.report.Look;
import fairweather.report.Scale;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

/** Fills one of Office's own charts, with its numbers in a worksheet inside it. */
final class NativeChart {
    private static final int MOST_TICKS = 9;

    private final Chart chart;
    private final ChartData data;
    private final Look look;
    private final ChartSeries series;
    private final StringBuilder unlisted = new StringBuilder();
    /** In hundredths of a point. */
    private final int typeSize;

    private int count;

    private NativeChart(Chart chart, Look look, ChartSheet sheet, int typeSize) {
        this.typeSize = 100 * typeSize;
        this.chart = chart;
        this.look = look;
        this.data = new ChartData(chart);
        this.series = new ChartSeries(chart, data, sheet, look);
    }

    /** The type's size is in points. */
    static void fill(XDDFChart target, Chart chart, Look look, int typeSize) throws IOException {
        try {
            XSSFWorkbook workbook = target.getWorkbook();
            target.getCTChartSpace()
                    .set(ChartSpaceDocument.Factory.parse(
                                    new NativeChart(chart, look, new ChartSheet(workbook), typeSize).markup())
                            .getChartSpace());
        } catch (XmlException | InvalidFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private boolean has(ChartSeries.Kind kind) {
        return series.entries.containsKey(kind);
    }

    private String markup() {
        boolean stacked = chart.layers().stream()
                .anyMatch(layer -> layer instanceof Layer.Bars bars
                        && Arrays.stream(bars.base()).anyMatch(base -> base != 0));
        boolean beside = chart.x() instanceof Scale.Categories && !stacked;
        String main = Xml.settings("axId", 1, "axId", 2);
        String groups = group(ChartSeries.Kind.AREA, "areaChart", Xml.settings("grouping", "stacked"), main)
                + group(
                        ChartSeries.Kind.BAR,
                        "barChart",
                        Xml.settings("barDir", "col", "grouping", stacked ? "stacked" : "clustered"),
                        Xml.settings("gapWidth", 45, "overlap", beside ? 0 : 100) + main)
                + (data.isAligned()
                        ? group(
                                ChartSeries.Kind.LINE,
                                "lineChart",
                                Xml.settings("grouping", "standard"),
                                Xml.settings("marker", 1) + main)
                        : group(
                                ChartSeries.Kind.LINE,
                                "scatterChart",
                                Xml.settings("scatterStyle", "lineMarker"),
                                main))
                + group(
                        ChartSeries.Kind.SHADING,
                        "barChart",
                        Xml.settings("barDir", "col", "grouping", "clustered"),
                        Xml.settings("gapWidth", 0, "axId", 3, "axId", 4));
        String legend = chart.legend()
                ? Xml.element(
                        "c:legend", Xml.settings("legendPos", "b"), unlisted.toString(), Xml.settings("overlay", 0))
                : "";
        return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\" xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">"
                + Xml.settings("roundedCorners", 0)
                + Xml.element(
                        "c:chart",
                        Xml.settings("autoTitleDeleted", 1),
                        Xml.element("c:plotArea", "<c:layout/>", groups, axes()),
                        legend,
                        Xml.settings("plotVisOnly", 1, "dispBlanksAs", "gap"))
                + "<c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>"
                + Xml.element(
                        "c:txPr",
                        "<a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr sz=\"" + typeSize + "\">",
                        Xml.fill(look.text()),
                        "<a:latin typeface=\"" + Xml.escaped(look.style().officeTypeface())
                                + "\"/></a:defRPr></a:pPr></a:p>")
                + "</c:chartSpace>";
    }

    private String group(ChartSeries.Kind kind, String name, String before, String after) {
        StringBuilder all = new StringBuilder();
        for (ChartSeries.Entry entry : series.entries.getOrDefault(kind, List.of())) {
            unlisted.append(
                    entry.listed() ? "" : Xml.element("c:legendEntry", Xml.settings("idx", count, "delete", 1)));
            all.append(Xml.element("c:ser", Xml.settings("idx", count, "order", count++), entry.markup()));
        }
        return all.isEmpty()
                ? ""
                : Xml.element("c:" + name, before, Xml.settings("varyColors", 0), all.toString(), after);
    }

    private String axes() {
        Interval across = chart.shown().orElseGet(() -> ChartExtent.horizontal(chart));
        Interval up = chart.range().orElseGet(() -> ChartExtent.vertical(chart, across));
        String crossing = Xml.settings(
                "crossBetween", has(ChartSeries.Kind.BAR) || has(ChartSeries.Kind.SHADING) ? "between" : "midCat");
        String line = Xml.element("c:spPr", Xml.element("a:ln", Xml.fill(look.mutedText())));
        String horizontal = data.isAligned()
                ? axis(
                        "catAx",
                        1,
                        "",
                        Xml.settings("delete", 0, "axPos", "b")
                                + title(chart.x())
                                + ticks("none")
                                + line
                                + (skip() > 1 ? "" : "<c:txPr><a:bodyPr rot=\"0\"/><a:p/></c:txPr>"),
                        Xml.settings("auto", 0, "tickLblSkip", skip(), "noMultiLvlLbl", 1))
                : axis(
                        "valAx",
                        1,
                        chart.x() instanceof Scale.Counts ? Xml.settings("logBase", 10) : limits(across),
                        Xml.settings("delete", 0, "axPos", "b")
                                + title(chart.x())
                                + format(chart.x(), across)
                                + ticks("out")
                                + line,
                        crossing);
        String vertical = axis(
                "valAx",
                2,
                limits(up),
                Xml.settings("delete", 0, "axPos", "l")
                        + Xml.element(
                                "c:majorGridlines", Xml.element("c:spPr", Xml.element("a:ln", Xml.fill(look.grid()))))
                        + title(chart.y()) + format(chart.y(), up) + ticks("none")
                        + "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>",
                crossing);
        return horizontal
                + vertical
                + (has(ChartSeries.Kind.SHADING)
                        ? axis("catAx", 3, "", Xml.settings("delete", 1, "axPos", "b"), "")
                                + axis(
                                        "valAx",
                                        4,
                                        limits(new Interval(0, 1)),
                                        Xml.settings(
                                                        "delete",
                                                        0,
                                                        "axPos",
                                                        "r",
                                                        "majorTickMark",
                                                        "none",
                                                        "minorTickMark",
                                                        "none",
                                                        "tickLblPos",
                                                        "none")
                                                + "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>",
                                        crossing)
                        : "");
    }

    /** Axes come in pairs, 1 with 2 and 3 with 4. */
    private static String axis(String kind, int id, String scaling, String body, String end) {
        return Xml.element(
                "c:" + kind,
                Xml.settings("axId", id),
                Xml.element("c:scaling", scaling),
                body,
                Xml.settings("crossAx", id % 2 == 1 ? id + 1 : id - 1, "crosses", id == 4 ? "max" : "autoZero"),
                end);
    }

    private static String limits(Interval range) {
        return Xml.settings("max", range.high(), "min", range.low());
    }

    private static String ticks(String marks) {
        return Xml.settings("majorTickMark", marks, "minorTickMark", "none", "tickLblPos", "low");
    }

    private String title(Scale scale) {
        return scale.label().isEmpty()
                ? ""
                : Xml.element(
                        "c:title",
                        Xml.element(
                                "c:tx",
                                Xml.element(
                                        "c:rich",
                                        "<a:bodyPr/><a:p><a:r><a:rPr b=\"0\" sz=\"" + typeSize + "\"/>",
                                        Xml.element("a:t", Xml.escaped(scale.label())),
                                        "</a:r></a:p>")),
                        Xml.settings("overlay", 0));
    }

    private static String format(Scale scale, Interval range) {
        return "<c:numFmt formatCode=\""
                + (scale instanceof Scale.Share
                        ? range.length() < 0.1 ? "0.0%" : "0%"
                        : scale instanceof Scale.Counts || range.length() > 5000 ? "#,##0" : "General")
                + "\" sourceLinked=\"0\"/>";
    }

    /** Whole years apart, once there are many periods. */
    private int skip() {
        int least = chart.x() instanceof Scale.Categories ? 1 : data.places.length / MOST_TICKS + 1;
        int year = chart.x() instanceof Scale.Calendar calendar && least > 2
                ? calendar.frequency().periodsPerYear()
                : 1;
        return (least + year - 1) / year * year;
    }
}
