package fairweather.report.office;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.report.Chart;
import fairweather.report.ChartSize;
import fairweather.report.HouseStyle;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Look;
import fairweather.report.Table;
import fairweather.report.briefing.Block;
import fairweather.report.briefing.Briefing;
import fairweather.report.briefing.Logo;
import fairweather.report.briefing.TableParts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apiguardian.api.API;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/** Writes a briefing as an A4 Word file, with real headings, captions, tables and contents. A chart is a native one, between its title and its source, which are text. */
@API(status = INTERNAL)
public final class WordWriter {
    /** In twentieths of a point, as are the page's sides and margins. */
    static final int TEXT_WIDTH = 9746;

    private static final int MARGIN = 1080;
    private static final int PAGE_HEIGHT = 16838;
    private static final int TWIPS_PER_POINT = 20;
    private static final int MOST_ROWS_TOGETHER = 26;
    private static final ChartSize FIGURE = new ChartSize(17.1, 5.9, 240);

    /** In points. */
    private static final int CHART_TYPE = 8;

    /** POI numbers the pictures from zero, and gives every chart one number. */
    private static final int FIRST_CHART_ID = 100;

    private final XWPFDocument document;
    private final Look look;

    private WordWriter(XWPFDocument document, HouseStyle style) {
        this.document = document;
        this.look = Look.onPaper(style);
        WordStyles.addTo(document, look);
        document.getProperties().getCoreProperties().setCreator("Fairweather");
    }

    public static void write(Chart chart, ChartSize size, HouseStyle style, OutputStream out) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            WordWriter writer = new WordWriter(document, style);
            writer.figure(new Block.Figure(1, chart, ""), size);
            writer.setPage();
            document.write(out);
        }
    }

    public static void write(Briefing briefing, OutputStream out) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            new WordWriter(document, briefing.style()).whole(briefing);
            document.write(out);
        }
    }

    private void whole(Briefing briefing) throws IOException {
        document.getProperties().getCoreProperties().setTitle(Wording.printable(briefing.title()));
        if (briefing.logo().isPresent()) {
            BufferedImage logo = briefing.logo().orElseThrow();
            double scale = Math.min(32.0 / logo.getHeight(), 160.0 / logo.getWidth());
            picture(paragraph("Normal", ""), Logo.png(logo), "Logo", scale * logo.getWidth(), scale * logo.getHeight());
        }
        paragraph("Title", briefing.title());
        if (!briefing.subtitle().isEmpty()) {
            paragraph("Subtitle", briefing.subtitle());
        }
        paragraph("Byline", briefing.byline());
        blocks(briefing.front());
        List<String> headings = briefing.headings();
        if (briefing.hasContents()) {
            contents(headings);
        }
        for (int i = 0; i < headings.size(); i++) {
            XWPFParagraph heading = paragraph("Heading1", "");
            heading.setPageBreak(i > 0
                    && briefing.sections().get(i).appendix()
                    && !briefing.sections().get(i - 1).appendix());
            CTBookmark mark = heading.getCTP().addNewBookmarkStart();
            mark.setId(BigInteger.valueOf(i));
            mark.setName(bookmark(i));
            heading.createRun().setText(headings.get(i));
            heading.getCTP().addNewBookmarkEnd().setId(mark.getId());
            blocks(briefing.sections().get(i).blocks());
        }
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle("Footer");
        footer.createRun().setText(Wording.printable(briefing.title()));
        footer.createRun().addTab();
        field(footer, "PAGE", "1");
        setPage();
    }

    private static String bookmark(int section) {
        return "_Toc" + (1000 + section);
    }

    /** Links, with no page numbers: only the word processor knows those, and asking it to fill them in makes Word open with a warning. */
    private void contents(List<String> headings) {
        paragraph("TOCHeading", "Contents");
        for (int i = 0; i < headings.size(); i++) {
            CTHyperlink link = paragraph("TOC1", "").getCTP().addNewHyperlink();
            link.setAnchor(bookmark(i));
            link.addNewR().addNewT().setStringValue(headings.get(i));
        }
    }

    private static void mark(XWPFParagraph paragraph, STFldCharType.Enum type) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(type);
    }

    private static void field(XWPFParagraph paragraph, String instruction, String shown) {
        mark(paragraph, STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(instruction);
        mark(paragraph, STFldCharType.SEPARATE);
        paragraph.createRun().setText(shown);
        mark(paragraph, STFldCharType.END);
    }

    private void setPage() {
        CTBody body = document.getDocument().getBody();
        CTSectPr section = body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(TEXT_WIDTH + 2L * MARGIN));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setTop, margins::setBottom, margins::setLeft, margins::setRight)
                .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
        Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
                .forEach(edge -> edge.accept(BigInteger.valueOf(MARGIN / 2)));
        margins.setGutter(BigInteger.ZERO);
    }

    private XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        if (!text.isEmpty()) {
            paragraph.createRun().setText(Wording.printable(text).replace('\n', ' '));
        }
        return paragraph;
    }

    private void blocks(List<Block> blocks) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                paragraph("Heading2", heading.text());
            } else if (block instanceof Block.Paragraph text) {
                paragraph(
                        switch (text.tone()) {
                            case LEAD -> "Lead";
                            case PLAIN -> "Normal";
                            case WARNING -> "Warning";
                            case SMALL -> "Note";
                        },
                        text.text());
            } else if (block instanceof Block.Comment comment) {
                paragraph("Normal", comment.text()).setKeepNext(true);
            } else if (block instanceof Block.Answer answer) {
                XWPFParagraph line = paragraph("Answer", answer.probability() + "  ");
                line.getRuns().get(0).setFontSize(18);
                line.getRuns().get(0).setColor(Look.hex(look.colour(Ink.palette(0))));
                line.createRun().setText(Wording.printable(answer.label()));
                paragraph("Normal", answer.text());
            } else if (block instanceof Block.Figure figure) {
                figure(figure, FIGURE);
            } else if (block instanceof Block.Tabulation tabulation) {
                table(tabulation);
            } else {
                ((Block.Code) block).text().replace("\t", "    ").lines().forEach(line -> paragraph("Code", line));
            }
        }
    }

    private void caption(String kind, int number, String title) {
        XWPFParagraph caption = paragraph("Caption", kind + " ");
        field(caption, "SEQ " + kind + " \\* ARABIC", Integer.toString(number));
        caption.createRun().setText(". " + Wording.printable(title));
    }

    private void figure(Block.Figure figure, ChartSize size) throws IOException {
        Chart chart = figure.chart();
        caption("Figure", figure.number(), chart.title());
        paragraph("Units", chart.subtitle());
        double points = Math.min(72 / ChartSize.UNITS_PER_INCH, (double) TEXT_WIDTH / TWIPS_PER_POINT / size.width());
        XWPFRun run = paragraph("Figure", "").createRun();
        try {
            NativeChart.fill(
                    document.createChart(run, Units.toEMU(points * size.width()), Units.toEMU(points * size.height())),
                    chart,
                    look,
                    CHART_TYPE);
        } catch (InvalidFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
        CTNonVisualDrawingProps about =
                run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr();
        about.setId(FIRST_CHART_ID + (long) figure.number());
        about.setDescr(Wording.printable(chart.title() + ": "
                + Wording.list(chart.layers().stream()
                        .map(Layer::label)
                        .filter(label -> !label.isEmpty())
                        .toList())));
        paragraph("Note", chart.source());
    }

    /** The description is what a screen reader says, and the sides are in points. */
    private static void picture(XWPFParagraph paragraph, byte[] png, String description, double width, double height)
            throws IOException {
        XWPFRun run = paragraph.createRun();
        try {
            run.addPicture(
                    new ByteArrayInputStream(png),
                    PictureType.PNG,
                    "picture.png",
                    Units.toEMU(width),
                    Units.toEMU(height));
        } catch (InvalidFormatException impossible) {
            throw new IllegalStateException(impossible);
        }
        run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(Wording.printable(description));
    }

    private void table(Block.Tabulation tabulation) {
        Table table = tabulation.table();
        caption("Table", tabulation.number(), table.title());
        List<List<String>> rows = TableParts.texts(table);
        List<TableParts.Part> parts = TableParts.of(table, 8.6, (double) TEXT_WIDTH / TWIPS_PER_POINT, look);
        for (TableParts.Part part : parts) {
            XWPFTable grid = document.createTable(rows.size(), part.columns().size());
            grid.removeBorders();
            grid.setTopBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, Look.hex(look.mutedText()));
            grid.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, Look.hex(look.mutedText()));
            grid.setWidth((int) (TWIPS_PER_POINT * part.total()));
            CTTblGrid columns =
                    Objects.requireNonNullElseGet(grid.getCTTbl().getTblGrid(), grid.getCTTbl()::addNewTblGrid);
            columns.getGridColList().clear();
            part.widths()
                    .forEach(width ->
                            columns.addNewGridCol().setW(BigInteger.valueOf((long) (TWIPS_PER_POINT * width))));
            grid.getRow(0).setRepeatHeader(true);
            List<Boolean> numeric =
                    part.columns().stream().map(table::isNumeric).toList();
            for (int row = 0; row < rows.size(); row++) {
                for (int i = 0; i < part.columns().size(); i++) {
                    XWPFTableCell cell = grid.getRow(row).getCell(i);
                    cell.setWidth(Long.toString(
                            (long) (TWIPS_PER_POINT * part.widths().get(i))));
                    fill(cell, rows.get(row).get(part.columns().get(i)), row == 0, numeric.get(i))
                            .setKeepNext(row == 0 || rows.size() <= MOST_ROWS_TOGETHER);
                }
            }
            paragraph("Note", part.equals(parts.get(parts.size() - 1)) ? table.footnote() : "");
        }
    }

    private XWPFParagraph fill(XWPFTableCell cell, String text, boolean header, boolean numeric) {
        XWPFParagraph paragraph = cell.getParagraphArray(0);
        paragraph.setStyle("TableText");
        paragraph.setAlignment(numeric ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
        XWPFRun run = paragraph.createRun();
        run.setText(text);
        if (header) {
            run.setBold(true);
            cell.setColor(Look.hex(look.colour(Ink.palette(0).tinted(0.1))));
        }
        return paragraph;
    }
}
