package fairweather.report.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import fairweather.report.ChartSize;
import fairweather.report.Typeface;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A PDF whose pages are drawn like any other graphics. All its text can be searched. */
@API(status = INTERNAL)
public final class PdfPages implements AutoCloseable {
    private static final double POINTS_PER_UNIT = 72 / ChartSize.UNITS_PER_INCH;

    private final PDDocument document = new PDDocument();
    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
    private @Nullable PdfBoxGraphics2D open;

    public PdfPages(String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Fairweather");
        for (Typeface typeface : Typeface.values()) {
            try (InputStream file = typeface.open()) {
                fonts.put(typeface, PDType0Font.load(document, file));
            }
        }
    }

    /** Starts a page, measured in the units of a chart. */
    public Graphics2D next(double width, double height) throws IOException {
        finishPage();
        PDRectangle size = new PDRectangle((float) (width * POINTS_PER_UNIT), (float) (height * POINTS_PER_UNIT));
        document.addPage(new PDPage(size));
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
        graphics.setFontTextDrawer(new PdfText(fonts));
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(POINTS_PER_UNIT, POINTS_PER_UNIT);
        open = graphics;
        return graphics;
    }

    public int count() {
        return document.getNumberOfPages();
    }

    private void finishPage() throws IOException {
        if (open != null) {
            open.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(count() - 1))) {
                content.drawForm(open.getXFormObject());
            }
            open = null;
        }
    }

    public void save(OutputStream out) throws IOException {
        finishPage();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        bytes.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
