package fairweather.report.write;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import fairweather.report.Typeface;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes text into a PDF. Roboto is embedded, and plain code is in Courier. Anything else is drawn as outlines, over invisible text that says what they are. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private final Map<Typeface, PDFont> fonts;
    private final PDFont courier = new PDType1Font(Standard14Fonts.FontName.COURIER);

    PdfText(Map<Typeface, PDFont> fonts) {
        this.fonts = fonts;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator characters, IFontTextDrawerEnv environment) {
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv environment) {
        return environment.getCalculationGraphics().getFontMetrics(font);
    }

    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv environment) throws IOException {
        StringBuilder builder = new StringBuilder();
        for (char next = characters.first(); next != CharacterIterator.DONE; next = characters.next()) {
            builder.append(next);
        }
        String text = builder.toString().replaceAll("[\\p{Cntrl}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
        Font font = environment.getFont();
        PDPageContentStream page = environment.getContentStream();
        environment.applyPaint(environment.getPaint(), null);
        Optional<PDFont> own = Typeface.of(font)
                .map(fonts::get)
                .or(() -> Optional.of(courier)
                        .filter(unused -> font.getName().equals(Font.MONOSPACED) && text.matches("[ -~]*")));
        if (own.isPresent()) {
            show(page, own.get(), font.getSize2D(), text);
        } else if (!text.isBlank()) {
            TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
            fill(page, layout.getOutline(null));
            COSDictionary meaning = new COSDictionary();
            meaning.setString(COSName.ACTUAL_TEXT, text);
            page.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(meaning));
            page.setRenderingMode(RenderingMode.NEITHER);
            String stand = text.replaceAll("[^ -~]", "?");
            page.setHorizontalScaling(100 * layout.getAdvance() / (0.6f * font.getSize2D() * stand.length()));
            show(page, courier, font.getSize2D(), stand);
            page.endMarkedContent();
        }
    }

    /** The page is upside down here, as Java's graphics are. */
    private static void show(PDPageContentStream page, PDFont font, float size, String text) throws IOException {
        page.beginText();
        page.setFont(font, size);
        page.setTextMatrix(Matrix.getScaleInstance(1, -1));
        page.showText(text);
        page.endText();
    }

    private static void fill(PDPageContentStream page, Shape outline) throws IOException {
        float[] to = new float[6];
        float[] from = new float[2];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (from[0] + 2 * to[0]) / 3,
                            (from[1] + 2 * to[1]) / 3,
                            (to[2] + 2 * to[0]) / 3,
                            (to[3] + 2 * to[1]) / 3,
                            to[2],
                            to[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
                default -> page.closePath();
            }
            System.arraycopy(
                    to, kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0, from, 0, 2);
        }
        if (!outline.getPathIterator(null).isDone()) {
            page.fill();
        }
    }
}
