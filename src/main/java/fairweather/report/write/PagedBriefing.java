package fairweather.report.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.ChartPainter;
import fairweather.report.Ink;
import fairweather.report.Look;
import fairweather.report.Table;
import fairweather.report.Typeface;
import fairweather.report.briefing.Block;
import fairweather.report.briefing.Briefing;
import fairweather.report.briefing.TableParts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Lays a briefing out on pages, for a PDF or its preview. */
@API(status = INTERNAL)
public final class PagedBriefing {
    /** Gives each page in turn. */
    @FunctionalInterface
    public interface Pages {
        Graphics2D next(double width, double height) throws IOException;
    }

    private static final double LEFT = PageFlow.MARGIN;
    private static final double WIDTH = PageFlow.WIDTH;
    private static final float BODY = 12.5f;
    private static final float SMALL = 10.5f;
    private static final float CELL = 11;
    private static final double ANSWER_INDENT = 92;
    private static final double CHART_HEIGHT = 270;
    private static final double LEAST_CHART_HEIGHT = 190;
    private static final double LOGO_HEIGHT = 42;

    private final Briefing briefing;
    private final Look look;
    private final PageFlow flow;
    private final IntPredicate painted;
    private final List<Integer> starts = new ArrayList<>();

    private PagedBriefing(Briefing briefing, Pages pages, IntPredicate painted) throws IOException {
        this.briefing = briefing;
        this.look = Look.onPaper(briefing.style());
        this.flow = new PageFlow(pages, look, briefing.title());
        this.painted = painted;
    }

    static void draw(Briefing briefing, Pages pages) throws IOException {
        new PagedBriefing(briefing, pages, page -> true).layOut(sectionStarts(briefing));
    }

    /** A picture of one page, and how many there are. */
    public record Preview(BufferedImage page, int pages) {}

    /** The page is counted from 1, and one past the end gives the last. */
    public static Preview preview(Briefing briefing, int wanted, double pixelsPerUnit) {
        try {
            PagedBriefing dry = new PagedBriefing(briefing, (width, height) -> scrap(), page -> false);
            dry.layOut(List.of());
            int shown = Math.min(wanted, dry.flow.number);
            BufferedImage image = new BufferedImage(
                    (int) (PageFlow.PAGE_WIDTH * pixelsPerUnit),
                    (int) (PageFlow.PAGE_HEIGHT * pixelsPerUnit),
                    BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D paper = image.createGraphics();
            paper.setBackground(Color.WHITE);
            paper.clearRect(0, 0, image.getWidth(), image.getHeight());
            paper.scale(pixelsPerUnit, pixelsPerUnit);
            paper.addRenderingHints(Map.of(
                    RenderingHints.KEY_ANTIALIASING,
                    RenderingHints.VALUE_ANTIALIAS_ON,
                    RenderingHints.KEY_FRACTIONALMETRICS,
                    RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                    RenderingHints.KEY_INTERPOLATION,
                    RenderingHints.VALUE_INTERPOLATION_BILINEAR));
            AtomicInteger count = new AtomicInteger();
            new PagedBriefing(
                            briefing,
                            (width, height) -> count.incrementAndGet() == shown ? paper : scrap(),
                            page -> page == shown)
                    .layOut(dry.starts);
            return new Preview(image, dry.flow.number);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Graphics2D scrap() {
        return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    }

    /** The contents need the page numbers, so it is first laid out on scrap. */
    private static List<Integer> sectionStarts(Briefing briefing) throws IOException {
        PagedBriefing dry = new PagedBriefing(briefing, (width, height) -> scrap(), page -> false);
        dry.layOut(List.of());
        return dry.starts;
    }

    private Font regular(float size, String text) {
        return look.font(Typeface.REGULAR, size, text);
    }

    private Font bold(float size, String text) {
        return look.font(Typeface.BOLD, size, text);
    }

    private Color accent() {
        return look.colour(Ink.palette(0));
    }

    private void layOut(List<Integer> known) throws IOException {
        masthead();
        blocks(briefing.front(), true);
        if (flow.number == 1) {
            flow.newPage();
        }
        List<String> titles = briefing.headings();
        if (briefing.hasContents()) {
            heading("Contents", 19);
        }
        for (int i = 0; briefing.hasContents() && i < titles.size(); i++) {
            flow.need(2 * BODY);
            flow.drawUpTo(
                    i < known.size() ? known.get(i).toString() : "", regular(BODY, ""), look.text(), LEFT + WIDTH);
            flow.write(titles.get(i), regular(BODY, titles.get(i)), look.text(), LEFT);
            flow.top += 2;
            flow.fill(LEFT, WIDTH, 0.5, look.grid());
            flow.top += 3;
        }
        for (int i = 0; i < titles.size(); i++) {
            boolean firstAppendix = briefing.sections().get(i).appendix()
                    && i > 0
                    && !briefing.sections().get(i - 1).appendix();
            flow.need(firstAppendix ? PageFlow.PAGE_HEIGHT : 240);
            starts.add(flow.number);
            heading(titles.get(i), 19);
            blocks(briefing.sections().get(i).blocks(), false);
        }
        flow.finishPage();
    }

    private void masthead() throws IOException {
        flow.top -= 16;
        briefing.logo().ifPresent(logo -> {
            double scale = Math.min(LOGO_HEIGHT / logo.getHeight(), WIDTH / 3 / logo.getWidth());
            flow.page.drawImage(logo, new AffineTransform(scale, 0, 0, scale, LEFT, flow.top - 12), null);
            flow.top += scale * logo.getHeight() - 6;
        });
        flow.write(briefing.title(), bold(26, briefing.title()), accent(), LEFT);
        if (!briefing.subtitle().isEmpty()) {
            flow.write(briefing.subtitle(), regular(16, briefing.subtitle()), look.text(), LEFT);
        }
        flow.write(briefing.byline(), regular(11, briefing.byline()), look.mutedText(), LEFT);
        flow.top += 6;
        flow.fill(LEFT, WIDTH, 1.5, accent());
        flow.top += 12;
    }

    private void heading(String text, float size) throws IOException {
        flow.top += flow.top > PageFlow.MARGIN ? 0.7 * size : 0;
        flow.need(size + 4 * BODY);
        flow.write(text, bold(size, text), size > 15 ? accent() : look.text(), LEFT);
        flow.top += size / 5;
    }

    /** On the first page, a chart gives up height so that what follows it fits too. */
    private void blocks(List<Block> blocks, boolean onePage) throws IOException {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Heading heading) {
                heading(heading.text(), 13.5f);
            } else if (block instanceof Block.Paragraph paragraph) {
                paragraph(paragraph);
            } else if (block instanceof Block.Comment comment) {
                flow.need(LEAST_CHART_HEIGHT + 80 + height(Block.Paragraph.of(comment.text())));
                flow.top += 6;
                paragraph(Block.Paragraph.of(comment.text()));
            } else if (block instanceof Block.Answer answer) {
                answer(answer);
            } else if (block instanceof Block.Figure figure) {
                figure(
                        figure,
                        onePage
                                ? Math.min(
                                        1.2 * CHART_HEIGHT,
                                        flow.room()
                                                - 56
                                                - blocks.stream()
                                                        .skip(i + 1L)
                                                        .mapToDouble(this::height)
                                                        .sum())
                                : flow.room() > LEAST_CHART_HEIGHT + 70
                                        ? Math.min(CHART_HEIGHT, flow.room() - 50)
                                        : CHART_HEIGHT);
            } else if (block instanceof Block.Tabulation tabulation) {
                table(tabulation);
            } else {
                flow.write(((Block.Code) block).text(), new Font(Font.MONOSPACED, Font.PLAIN, 10), look.text(), LEFT);
            }
        }
    }

    private double height(Block block) {
        return block instanceof Block.Paragraph paragraph
                ? PageFlow.height(paragraph.text(), regular(BODY, paragraph.text()), WIDTH) + 6
                : 32;
    }

    private void paragraph(Block.Paragraph paragraph) throws IOException {
        String text = paragraph.text();
        boolean warning = paragraph.tone() == Block.Tone.WARNING;
        Font font = switch (paragraph.tone()) {
            case LEAD -> bold(15, text);
            case PLAIN -> regular(BODY, text);
            case WARNING -> regular(11.5f, text);
            case SMALL -> regular(SMALL, text);
        };
        double height = PageFlow.height(text, font, WIDTH - (warning ? 12 : 0));
        flow.need(Math.min(height, 4 * BODY));
        if (warning) {
            flow.fill(LEFT, 3, Math.min(height, flow.room()), look.colour(Ink.palette(1)));
        }
        flow.write(
                text,
                font,
                paragraph.tone() == Block.Tone.SMALL ? look.mutedText() : look.text(),
                LEFT + (warning ? 12 : 0));
        flow.top += 6;
    }

    private void answer(Block.Answer answer) throws IOException {
        Font font = regular(12, answer.text());
        flow.need(20 + PageFlow.height(answer.text(), font, WIDTH - ANSWER_INDENT));
        flow.drawUpTo(answer.probability(), bold(28, answer.probability()), accent(), LEFT + ANSWER_INDENT - 16);
        flow.write(answer.label(), bold(14, answer.label()), look.text(), LEFT + ANSWER_INDENT);
        flow.write(answer.text(), font, look.text(), LEFT + ANSWER_INDENT);
        flow.top += 9;
    }

    private void caption(String text, double following) throws IOException {
        flow.top += flow.top > PageFlow.MARGIN ? 10 : 0;
        flow.need(following + PageFlow.height(text, bold(13, text), WIDTH));
        flow.write(text, bold(13, text), look.text(), LEFT);
    }

    private void figure(Block.Figure figure, double wanted) throws IOException {
        double height = Math.max(LEAST_CHART_HEIGHT, wanted);
        caption(figure.caption(), height);
        if (painted.test(flow.number)) {
            Graphics2D area = (Graphics2D) flow.page.create();
            area.translate(LEFT - 12, flow.top - 9);
            area.clip(new Rectangle2D.Double(0, 9, WIDTH + 24, height));
            new ChartPainter(figure.chart().withTitles("", figure.chart().source()), look)
                    .paint(area, WIDTH + 24, height + 9);
            area.dispose();
        }
        flow.top += height + 4;
    }

    private void table(Block.Tabulation tabulation) throws IOException {
        Table table = tabulation.table();
        List<List<String>> rows = TableParts.texts(table);
        List<Boolean> numeric = IntStream.range(0, table.columns().size())
                .mapToObj(table::isNumeric)
                .toList();
        caption(tabulation.caption(), (rows.size() <= 26 ? rows.size() + 2 : 8) * 17.5);
        for (TableParts.Part part : TableParts.of(table, CELL, WIDTH, look)) {
            for (int i = 1; i < rows.size(); i++) {
                flow.need((i == 1 ? 6 : 2) * CELL + rowHeight(rows.get(i), part, Typeface.REGULAR));
                if (i == 1 || flow.top == PageFlow.MARGIN) {
                    rule(part);
                    row(rows.get(0), part, Typeface.BOLD, numeric);
                    rule(part);
                }
                row(rows.get(i), part, Typeface.REGULAR, numeric);
            }
            rule(part);
        }
        paragraph(new Block.Paragraph(table.footnote(), Block.Tone.SMALL));
    }

    private double rowHeight(List<String> texts, TableParts.Part part, Typeface weight) {
        return 2
                + IntStream.range(0, part.columns().size())
                        .mapToDouble(i -> PageFlow.height(
                                texts.get(part.columns().get(i)),
                                look.font(weight, CELL, texts.get(part.columns().get(i))),
                                part.widths().get(i) - CELL))
                        .max()
                        .orElse(0);
    }

    private void row(List<String> texts, TableParts.Part part, Typeface weight, List<Boolean> numeric) {
        double top = flow.top;
        double left = LEFT;
        for (int i = 0; i < part.columns().size(); i++) {
            int column = part.columns().get(i);
            Font font = look.font(weight, CELL, texts.get(column));
            flow.top = top;
            for (String line :
                    PageFlow.lines(texts.get(column), font, part.widths().get(i) - CELL)) {
                flow.draw(
                        line,
                        font,
                        look.text(),
                        numeric.get(column)
                                ? left + part.widths().get(i) - Look.width(line, font)
                                : left + (i == 0 ? 0 : CELL));
                flow.top += PageFlow.LEADING * CELL;
            }
            left += part.widths().get(i);
        }
        flow.top = top + rowHeight(texts, part, weight);
    }

    private void rule(TableParts.Part part) {
        flow.top += 1;
        flow.fill(LEFT, part.total(), 0.6, look.mutedText());
        flow.top += 3;
    }
}
