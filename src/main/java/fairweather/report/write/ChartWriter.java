package fairweather.report.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Decimals;
import fairweather.report.Chart;
import fairweather.report.ChartFormat;
import fairweather.report.ChartPainter;
import fairweather.report.ChartSize;
import fairweather.report.HouseStyle;
import fairweather.report.Look;
import fairweather.report.Typeface;
import fairweather.report.office.SlideWriter;
import fairweather.report.office.WordWriter;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apiguardian.api.API;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes one chart as a file, on white and in a house style. */
@API(status = INTERNAL)
public final class ChartWriter {
    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";

    /** A new image for each of a report's charts would have the JVM grow its heap by a third. */
    private static final ThreadLocal<WeakReference<BufferedImage>> SPENT =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    private ChartWriter() {}

    public static void write(ChartFormat format, Chart chart, ChartSize size, HouseStyle style, OutputStream out)
            throws IOException {
        ChartPainter painter = new ChartPainter(chart, Look.onPaper(style));
        switch (format) {
            case PNG -> {
                BufferedImage image = painter.picture(
                                size.width(),
                                size.height(),
                                size.pixelsPerUnit(),
                                Optional.ofNullable(SPENT.get().get()))
                        .image();
                PngWriter.write(image, size.dpi(), out);
                SPENT.set(new WeakReference<>(image));
            }
            case SVG -> writeSvg(painter, size, style, out);
            case DOCX -> WordWriter.write(chart, size, style, out);
            case PPTX -> SlideWriter.write(chart, style, out);
            case PDF -> {
                try (PdfPages pages = new PdfPages(chart.title())) {
                    painter.paint(pages.next(size.width(), size.height()), size.width(), size.height());
                    pages.save(out);
                }
            }
        }
    }

    private static void writeSvg(ChartPainter painter, ChartSize size, HouseStyle style, OutputStream out)
            throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
        context.setComment(null);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false) {
            /** The bold face is a font of its own, which does not say that it is bold. */
            @Override
            public void setFont(Font font) {
                super.setFont(Typeface.of(font).equals(Optional.of(Typeface.BOLD)) ? font.deriveFont(Font.BOLD) : font);
            }
        };
        painter.paint(graphics, size.width(), size.height());
        Element root = graphics.getRoot();
        root.setAttribute("width", Decimals.exact(size.widthInCm()) + "cm");
        root.setAttribute("height", Decimals.exact(size.heightInCm()) + "cm");
        root.setAttribute("viewBox", "0 0 " + Decimals.brief(size.width()) + " " + Decimals.brief(size.height()));
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0; i < elements.getLength(); i++) {
            // Readers without Roboto get a font of nearly the same widths.
            ((Element) elements.item(i)).removeAttribute("font-family");
        }
        root.setAttribute(
                "font-family",
                (style.typeface().isEmpty() ? "" : "'" + style.typeface().replace("'", "") + "', ")
                        + "Roboto, Helvetica, Arial, sans-serif");
        StringWriter text = new StringWriter();
        // Escaping would write a character beyond the first plane as two halves, which is not XML.
        graphics.stream(root, text, false, false);
        // Some readers would go to the network for the document type.
        out.write(text.toString()
                .replaceFirst("(?s)<\\?xml.*?<!DOCTYPE.*?>\\s*", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVG_NAMESPACE, "svg", null);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
