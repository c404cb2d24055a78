package fairweather.report.office;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.report.Chart;
import fairweather.report.HouseStyle;
import fairweather.report.Ink;
import fairweather.report.Look;
import fairweather.report.Table;
import fairweather.report.briefing.Block;
import fairweather.report.briefing.Briefing;
import fairweather.report.briefing.Item;
import fairweather.report.briefing.Logo;
import fairweather.report.briefing.TableParts;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.sl.usermodel.TableCell;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.util.Units;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFSimpleShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apiguardian.api.API;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTableCell;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;

/** Writes a briefing as wide slides, with native charts and tables. Sizes are in points. */
@API(status = INTERNAL)
public final class SlideWriter {
    private static final int SLIDE_WIDTH = 960;
    private static final int SLIDE_HEIGHT = 540;
    private static final double LEFT = 48;
    private static final double WIDTH = SLIDE_WIDTH - 2 * LEFT;
    private static final double TOP = 92;
    private static final double BODY_HEIGHT = 400;

    private static final double TEXT_SIZE = 16;

    private static final int FEW_ROWS = 8;

    private final XMLSlideShow show;
    private final Look look;
    private final Optional<BufferedImage> logo;
    private final List<Block> waiting = new ArrayList<>();
    private String heading = "";
    /** What is to be said over the next slide. */
    private final List<String> comments = new ArrayList<>();

    private SlideWriter(XMLSlideShow show, HouseStyle style, Optional<BufferedImage> logo) {
        this.show = show;
        this.logo = logo;
        this.look = Look.onPaper(style);
        XSLFSlideMaster master = show.getSlideMasters().get(0);
        double stretch = SLIDE_WIDTH / show.getPageSize().getWidth();
        Map<XSLFSimpleShape, Rectangle2D> anchors = new LinkedHashMap<>();
        Stream.concat(Stream.of(master), Arrays.stream(master.getSlideLayouts()))
                .flatMap(sheet -> Arrays.stream(sheet.getPlaceholders()))
                .filter(shape -> shape.getAnchor() != null)
                .forEach(shape -> anchors.put(shape, shape.getAnchor()));
        anchors.forEach((shape, old) -> shape.setAnchor(
                new Rectangle2D.Double(stretch * old.getX(), old.getY(), stretch * old.getWidth(), old.getHeight())));
        show.setPageSize(new Dimension(SLIDE_WIDTH, SLIDE_HEIGHT));
        show.getProperties().getCoreProperties().setCreator("Fairweather");
    }

    /** One slide. */
    public static void write(Chart chart, HouseStyle style, OutputStream out) throws IOException {
        try (XMLSlideShow show = new XMLSlideShow()) {
            new SlideWriter(show, style, Optional.empty()).chart(chart, chart.title());
            show.write(out);
        }
    }

    public static void write(Briefing briefing, OutputStream out) throws IOException {
        try (XMLSlideShow show = new XMLSlideShow()) {
            show.getProperties().getCoreProperties().setTitle(Wording.printable(briefing.title()));
            SlideWriter writer = new SlideWriter(show, briefing.style(), briefing.logo());
            writer.cover(briefing);
            writer.front(briefing);
            for (Briefing.Section section : briefing.sections()) {
                if (section.onSlides()) {
                    writer.blocks(section.title(), section.blocks());
                }
            }
            writer.closing(briefing.front());
            show.write(out);
        }
    }

    private XSLFTextRun run(XSLFTextParagraph paragraph, String text, double size, Color colour) {
        XSLFTextRun run = paragraph.addNewTextRun();
        run.setText(Wording.printable(text).replace('\n', ' '));
        run.setFontSize(size);
        run.setFontFamily(look.style().officeTypeface());
        run.setFontColor(colour);
        return run;
    }

    private static XSLFTextParagraph paragraph(XSLFTextShape shape) {
        XSLFTextParagraph paragraph = shape.addNewTextParagraph();
        paragraph.setTextAlign(TextParagraph.TextAlign.LEFT);
        paragraph.setBullet(false);
        paragraph.setLeftMargin(0.0);
        paragraph.setIndent(0.0);
        return paragraph;
    }

    private XSLFTextRun set(XSLFTextShape shape, double top, double height, String text, double size, Color colour) {
        shape.setAnchor(new Rectangle2D.Double(LEFT, top, WIDTH, height));
        shape.clearText();
        return run(paragraph(shape), text, size, colour);
    }

    private Color accent() {
        return look.colour(Ink.palette(0));
    }

    private void cover(Briefing briefing) {
        XSLFSlide slide = show.createSlide(show.getSlideMasters().get(0).getLayout(SlideLayout.TITLE));
        set(slide.getPlaceholder(0), 150, 120, briefing.title(), 40, accent()).setBold(true);
        set(slide.getPlaceholder(1), 275, 110, briefing.subtitle(), 24, look.text());
        run(paragraph(slide.getPlaceholder(1)), briefing.byline(), 16, look.mutedText());
        addLogo(slide, LEFT + 7, 60, 60);
    }

    private void addLogo(XSLFSlide slide, double left, double top, double height) {
        logo.ifPresent(image -> {
            double scale = Math.min(height / image.getHeight(), 4 * height / image.getWidth());
            slide.createPicture(show.addPicture(Logo.png(image), PictureData.PictureType.PNG))
                    .setAnchor(new Rectangle2D.Double(left, top, scale * image.getWidth(), scale * image.getHeight()));
        });
    }

    private XSLFSlide slide(SlideLayout layout, String title) {
        XSLFSlide slide = show.createSlide(show.getSlideMasters().get(0).getLayout(layout));
        set(slide.getPlaceholder(0), 22, 56, title.replaceFirst("\\.$", ""), title.length() > 60 ? 20 : 26, accent())
                .setBold(true);
        XSLFTextBox number = slide.createTextBox();
        set(number, 0, 0, Integer.toString(show.getSlides().size()), 11, look.mutedText());
        number.setAnchor(new Rectangle2D.Double(SLIDE_WIDTH - LEFT - 10, SLIDE_HEIGHT - 32, 44, 22));
        addLogo(slide, LEFT + 7, SLIDE_HEIGHT - 28, 18);
        if (!comments.isEmpty()) {
            Arrays.stream(show.getNotesSlide(slide).getPlaceholders())
                    .filter(shape -> shape.getTextType() == Placeholder.BODY)
                    .forEach(shape -> shape.setText(Wording.printable(String.join("\n", comments))));
            comments.clear();
        }
        return slide;
    }

    /** The opening sentence is the title over the answers, and the assumptions wait for the end. */
    private void front(Briefing briefing) throws IOException {
        List<Block> blocks = new ArrayList<>(briefing.front().stream()
                .takeWhile(block -> !(block instanceof Block.Heading))
                .toList());
        String title = briefing.subtitle().isEmpty() ? "In brief" : briefing.subtitle();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Paragraph opening && opening.tone() == Block.Tone.LEAD) {
                String[] sentences = opening.text().split("(?<=\\.) (?=\\p{Lu})", 2);
                title = sentences[0];
                blocks.set(i, Block.Paragraph.of(sentences.length > 1 ? sentences[1] : ""));
            }
        }
        blocks.removeIf(block -> block instanceof Block.Paragraph text
                && (text.text().isEmpty() || (isCaveat(text) && hasClosing(briefing.front()))));
        blocks(title, blocks);
    }

    private static boolean isCaveat(Block.Paragraph text) {
        return text.tone() == Block.Tone.SMALL || text.tone() == Block.Tone.WARNING;
    }

    private static boolean hasClosing(List<Block> front) {
        return front.stream().anyMatch(Block.Heading.class::isInstance);
    }

    private void closing(List<Block> front) throws IOException {
        if (hasClosing(front)) {
            blocks(
                    "These figures are only as good as the model and its assumptions",
                    Stream.concat(
                                    front.stream()
                                            .dropWhile(block -> !(block instanceof Block.Heading))
                                            .skip(1)
                                            .flatMap(block -> Arrays.stream(((Block.Paragraph) block)
                                                    .text()
                                                    .split("(?<=\\.) (?=\\p{Lu})", -1)))
                                            .<Block>map(Block.Paragraph::of),
                                    front.stream()
                                            .filter(block -> block instanceof Block.Paragraph text && isCaveat(text)))
                            .toList());
        }
    }

    /** Text and answers gather until a slide is full. A model's text is no matter for slides. */
    private void blocks(String title, List<Block> blocks) throws IOException {
        heading = title;
        for (Block block : blocks) {
            if (block instanceof Block.Figure figure) {
                flush();
                chart(figure.chart(), figure.point());
            } else if (block instanceof Block.Tabulation tabulation) {
                flush();
                table(tabulation.table(), tabulation.point());
            } else if (block instanceof Block.Comment comment) {
                comments.add(comment.text());
            } else if (!(block instanceof Block.Code)) {
                if (waiting.stream().mapToDouble(this::height).sum()
                                + height(block)
                                + (block instanceof Block.Heading ? 5 * TEXT_SIZE : 0)
                        > BODY_HEIGHT) {
                    flush();
                }
                waiting.add(block);
            }
        }
        flush();
    }

    /** An estimate, at half an em for each character. */
    private double height(Block block) {
        ToDoubleBiFunction<String, Double> wrapped =
                (text, size) -> 1.2 * size * Math.ceil(text.length() * 0.5 * size / WIDTH) + 8;
        return block instanceof Block.Answer answer
                ? 36 + wrapped.applyAsDouble(answer.text(), 15.0)
                : block instanceof Block.Paragraph paragraph
                        ? wrapped.applyAsDouble(paragraph.text(), size(paragraph))
                        : 1.2 * TEXT_SIZE + 12;
    }

    private double size(Block.Paragraph paragraph) {
        return paragraph.tone() == Block.Tone.PLAIN ? TEXT_SIZE : 13;
    }

    private void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        XSLFTextShape body = slide(SlideLayout.TITLE_AND_CONTENT, heading).getPlaceholder(1);
        body.setAnchor(new Rectangle2D.Double(LEFT, TOP - 6, WIDTH, BODY_HEIGHT + 16));
        body.clearText();
        for (Block block : waiting) {
            XSLFTextParagraph line = paragraph(body);
            line.setSpaceBefore(-8.0);
            if (block instanceof Block.Answer answer) {
                run(line, answer.probability() + "  ", 28, accent()).setBold(true);
                run(line, answer.label(), 20, look.text()).setBold(true);
                run(paragraph(body), answer.text(), 15, look.text());
            } else if (block instanceof Block.Paragraph text) {
                run(
                        line,
                        text.text(),
                        size(text),
                        switch (text.tone()) {
                            case LEAD, PLAIN -> look.text();
                            case SMALL -> look.mutedText();
                            case WARNING -> look.colour(Ink.palette(1)).darker();
                        });
            } else {
                run(line, ((Block.Heading) block).text(), TEXT_SIZE + 2, look.text())
                        .setBold(true);
            }
        }
        waiting.clear();
    }

    private void footnote(XSLFSlide slide, String text) {
        if (!text.isBlank()) {
            set(slide.createTextBox(), SLIDE_HEIGHT - 66, 36, text, 11, look.mutedText());
        }
    }

    private void chart(Chart chart, String point) throws IOException {
        XSLFSlide slide = slide(SlideLayout.TITLE_ONLY, point);
        set(
                slide.createTextBox(),
                70,
                26,
                point.equals(chart.title()) ? chart.subtitle() : chart.title() + " · " + chart.subtitle(),
                15,
                look.mutedText());
        XSLFChart target = show.createChart();
        NativeChart.fill(target, chart, look, 14);
        slide.addChart(
                target,
                new Rectangle2D.Double(
                        Units.toEMU(LEFT), Units.toEMU(TOP + 8), Units.toEMU(WIDTH), Units.toEMU(BODY_HEIGHT - 24)));
        footnote(slide, chart.source());
    }

    private void table(Table table, String point) {
        List<List<String>> rows = TableParts.texts(table);
        int slides = (rows.size() - 2) / Item.TABLE_ROWS + 1;
        int each = (rows.size() - 2) / slides + 1;
        double size = rows.size() <= FEW_ROWS && table.columns().size() <= 6 ? 18 : 13;
        for (TableParts.Part part : TableParts.of(table, size + 1, WIDTH - 14, look)) {
            for (int first = 1; first < rows.size(); first += each) {
                XSLFSlide slide = slide(SlideLayout.TITLE_ONLY, point + (first > 1 ? ", continued" : ""));
                XSLFTable grid = slide.createTable();
                List<List<String>> shown = Stream.concat(
                                Stream.of(rows.get(0)),
                                rows.stream().skip(first).limit(each))
                        .toList();
                double height = Math.min(2.6 * size, (BODY_HEIGHT - 30) / shown.size());
                shown.forEach(texts -> row(grid, texts, part, table, height, size));
                IntStream.range(0, part.columns().size())
                        .forEach(i -> grid.setColumnWidth(i, part.widths().get(i)));
                grid.setAnchor(new Rectangle2D.Double(LEFT + 7, TOP, part.total(), height * shown.size()));
                footnote(slide, table.footnote());
            }
        }
    }

    private void row(
            XSLFTable grid, List<String> texts, TableParts.Part part, Table table, double height, double size) {
        boolean header = grid.getNumberOfRows() == 0;
        XSLFTableRow row = grid.addRow();
        row.setHeight(height);
        for (int column : part.columns()) {
            XSLFTableCell cell = row.addCell();
            cell.clearText();
            XSLFTextParagraph paragraph = cell.addNewTextParagraph();
            // POI leaves out this element, without which PowerPoint asks to repair the file.
            CTTextBody body = ((CTTableCell) cell.getXmlObject()).getTxBody();
            if (body.getBodyPr() == null) {
                body.addNewBodyPr();
            }
            paragraph.setTextAlign(
                    table.isNumeric(column) ? TextParagraph.TextAlign.RIGHT : TextParagraph.TextAlign.LEFT);
            run(paragraph, texts.get(column).isEmpty() ? " " : texts.get(column), size, look.text())
                    .setBold(header);
            cell.setVerticalAlignment(VerticalAlignment.MIDDLE);
            cell.setBorderColor(TableCell.BorderEdge.bottom, header ? look.mutedText() : look.grid());
            cell.setBorderWidth(TableCell.BorderEdge.bottom, 0.75);
        }
    }
}
