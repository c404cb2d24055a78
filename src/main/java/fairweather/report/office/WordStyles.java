package fairweather.report.office;

import fairweather.report.Ink;
import fairweather.report.Look;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** The named styles of a Word file, so that its user can restyle it whole. */
final class WordStyles {
    private WordStyles() {}

    static void addTo(XWPFDocument document, Look look) {
        String accent = Look.hex(look.colour(Ink.palette(0)));
        String muted = Look.hex(look.mutedText());
        String rule = "<w:%s w:val=\"single\" w:sz=\"%s\" w:space=\"6\" w:color=\"%s\"/>";
        String styles = "<w:docDefaults><w:rPrDefault><w:rPr>"
                + font(look.style().officeTypeface())
                + "<w:sz w:val=\"19\"/><w:lang w:val=\"en-GB\"/></w:rPr></w:rPrDefault></w:docDefaults>"
                + "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:pPr>"
                + spacing(0, 100) + "</w:pPr></w:style>"
                + style("Title", "Title", spacing(0, 40), type(true, accent, 40))
                + style("Subtitle", "Subtitle", spacing(0, 40), type(false, "auto", 24))
                + style(
                        "Byline",
                        "Byline",
                        Xml.element("w:pBdr", rule.formatted("bottom", "12", accent)) + spacing(0, 160),
                        type(false, muted, 17))
                + style(
                        "Heading1",
                        "heading 1",
                        "<w:keepNext/>" + spacing(320, 100) + "<w:outlineLvl w:val=\"0\"/>",
                        type(true, accent, 29))
                + style(
                        "Heading2",
                        "heading 2",
                        "<w:keepNext/>" + spacing(160, 50) + "<w:outlineLvl w:val=\"1\"/>",
                        type(true, "auto", 21))
                + style("TOCHeading", "TOC Heading", "<w:keepNext/>" + spacing(320, 100), type(true, accent, 29))
                + style("TOC1", "toc 1", spacing(0, 60), "")
                + style("Lead", "Lead", spacing(0, 120), type(true, "auto", 23))
                + style("Caption", "caption", "<w:keepNext/>" + spacing(180, 30), type(true, "auto", 20))
                + style("Units", "Units", "<w:keepNext/>" + spacing(0, 0), type(false, muted, 18))
                + style("Figure", "Figure", "<w:keepNext/>" + spacing(0, 0), "")
                + style("Note", "Note", spacing(40, 120), type(false, muted, 15))
                + style(
                        "Warning",
                        "Warning",
                        Xml.element("w:pBdr", rule.formatted("left", "18", Look.hex(look.colour(Ink.palette(1)))))
                                + "<w:ind w:left=\"160\"/>",
                        type(false, "auto", 17))
                + style("Answer", "Answer", "<w:keepNext/>" + spacing(60, 0), type(true, "auto", 22))
                + style("TableText", "Table Text", spacing(25, 25), type(false, "auto", 16))
                + style("Code", "Code", spacing(0, 0), font("Courier New") + "<w:noProof/><w:sz w:val=\"15\"/>")
                + style(
                        "Footer",
                        "footer",
                        "<w:tabs><w:tab w:val=\"right\" w:pos=\"" + WordWriter.TEXT_WIDTH + "\"/></w:tabs>",
                        type(false, muted, 15));
        try {
            document.createStyles()
                    .setStyles(StylesDocument.Factory.parse(
                                    "<w:styles xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\">"
                                            + styles + "</w:styles>")
                            .getStyles());
        } catch (XmlException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String style(String id, String name, String paragraph, String type) {
        return "<w:style w:type=\"paragraph\" w:styleId=\"%s\"><w:name w:val=\"%s\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>"
                .formatted(id, name, paragraph, type);
    }

    /** In twentieths of a point. */
    private static String spacing(int before, int after) {
        return "<w:spacing w:before=\"" + before + "\" w:after=\"" + after + "\"/>";
    }

    private static String type(boolean bold, String colour, int halfPoints) {
        return (bold ? "<w:b/>" : "") + "<w:color w:val=\"" + colour + "\"/><w:sz w:val=\"" + halfPoints + "\"/>";
    }

    private static String font(String family) {
        return "<w:rFonts w:ascii=\"%s\" w:hAnsi=\"%1$s\" w:cs=\"%1$s\"/>".formatted(Xml.escaped(family));
    }
}
