package fairweather.report.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.ChartPainter;
import fairweather.report.ChartTheme;
import fairweather.report.Ink;
import fairweather.report.Table;
import fairweather.report.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Runs text, tables and charts down A4 pages. */
@API(status = INTERNAL)
public final class PageFlow {
    private static final double PAGE_WIDTH = 793.7;
    private static final double PAGE_HEIGHT = 1122.5;
    private static final double MARGIN = 72;
    private static final double WIDTH = PAGE_WIDTH - 2 * MARGIN;
    private static final double CHART_HEIGHT = 300;
    private static final double ROW_HEIGHT = 17;
    private static final double COLUMN_GAP = 14;
    private static final float CELL_SIZE = 11;
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
    private static final ChartTheme THEME = ChartTheme.LIGHT;

    private final PdfPages pages;
    private Graphics2D page;
    private double top = MARGIN;

    public PageFlow(PdfPages pages) throws IOException {
        this.pages = pages;
        this.page = numbered(pages);
    }

    private static Graphics2D numbered(PdfPages pages) throws IOException {
        Graphics2D page = pages.next(PAGE_WIDTH, PAGE_HEIGHT);
        page.setFont(Typeface.REGULAR.font(10, ""));
        page.setColor(THEME.mutedText());
        page.drawString(Integer.toString(pages.count()), (float) (PAGE_WIDTH / 2), (float) (PAGE_HEIGHT - MARGIN / 2));
        return page;
    }

    /** Starts a new page unless this one has so much room. */
    private void need(double height) throws IOException {
        if (top + height > PAGE_HEIGHT - MARGIN && top > MARGIN) {
            page = numbered(pages);
            top = MARGIN;
        }
    }

    /** It stays with the start of what follows. */
    public void heading(String text, float size) throws IOException {
        top += top > MARGIN ? size : 0;
        need(8 * size);
        write(text, Typeface.BOLD.font(size, text), size > 15 ? THEME.colour(Ink.palette(0)) : THEME.text());
        top += size / 3;
    }

    public void paragraph(String text) throws IOException {
        write(text, Typeface.REGULAR.font(12.5f, text), THEME.text());
        top += 5;
    }

    public void smallPrint(String text) throws IOException {
        write(text, Typeface.REGULAR.font(10.5f, text), THEME.text());
    }

    private void write(String text, Font font, Color colour) throws IOException {
        String rest = text.replace("\t", "    ").replaceAll("\\p{Cntrl}", " ");
        do {
            int end = fitting(rest, font, WIDTH);
            end = end < rest.length() && rest.lastIndexOf(' ', end) > 0 ? rest.lastIndexOf(' ', end) + 1 : end;
            need(1.4 * font.getSize2D());
            draw(rest.substring(0, end), font, colour, MARGIN);
            top += 1.4 * font.getSize2D();
            rest = rest.substring(end);
        } while (!rest.isEmpty());
    }

    /** How many of the first characters fit, which is at least one if there are any. */
    private static int fitting(String text, Font font, double room) {
        int end = Math.min(text.length(), 300);
        while (end > 1 && width(text.substring(0, end), font) > room) {
            end--;
        }
        return end;
    }

    private static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURE).getWidth();
    }

    private void draw(String text, Font font, Color colour, double left) {
        if (!text.isBlank()) {
            page.setFont(font);
            page.setColor(colour);
            page.drawString(text, (float) left, (float) (top + 1.1 * font.getSize2D()));
        }
    }

    public void chart(Chart chart) throws IOException {
        need(CHART_HEIGHT + 12);
        Graphics2D area = (Graphics2D) page.create();
        area.translate(MARGIN - 12, top + 12);
        new ChartPainter(chart, THEME).paint(area, WIDTH + 24, CHART_HEIGHT);
        area.dispose();
        top += CHART_HEIGHT + 12;
    }

    /** One that is too wide goes in several parts, each with the first column. */
    public void table(Table table) throws IOException {
        need(Math.min(table.rows().size() + 4, 16) * ROW_HEIGHT);
        heading(table.title(), 14);
        List<String> headings =
                table.columns().stream().map(Table.Column::heading).toList();
        double[] widths = new double[headings.size()];
        Arrays.setAll(
                widths,
                column -> COLUMN_GAP
                        + Math.min(
                                WIDTH / 2 - COLUMN_GAP,
                                Stream.concat(
                                                Stream.of(headings.get(column)),
                                                table.rows().stream()
                                                        .map(row ->
                                                                row.get(column).text()))
                                        .mapToDouble(text -> width(text, Typeface.BOLD.font(CELL_SIZE, text)))
                                        .max()
                                        .orElseThrow()));
        int next = 1;
        do {
            List<Integer> part = new ArrayList<>(List.of(0));
            double used = widths[0];
            for (; next < widths.length && used + widths[next] <= WIDTH + 1; next++) {
                used += widths[next];
                part.add(next);
            }
            double stretch = Math.min(1.5, WIDTH / used);
            rows(table, part, Vectors.scaled(widths, stretch), used * stretch);
        } while (next < widths.length);
        if (!table.footnote().isEmpty()) {
            smallPrint(table.footnote());
        }
    }

    private void rows(Table table, List<Integer> part, double[] widths, double total) throws IOException {
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        for (int i = 0; i < table.rows().size(); i++) {
            need((i == 0 ? 4 : 1) * ROW_HEIGHT);
            if (i == 0 || top == MARGIN) {
                row(table.columns().stream().map(Table.Column::heading).toList(), Typeface.BOLD, part, widths, numeric);
                rule(total);
            }
            row(table.rows().get(i).stream().map(Cell::text).toList(), Typeface.REGULAR, part, widths, numeric);
        }
        rule(total);
        top += 4;
    }

    private void row(
            List<String> texts, Typeface typeface, List<Integer> part, double[] widths, List<Boolean> numeric) {
        double left = MARGIN;
        for (int column : part) {
            String text = texts.get(column);
            Font font = typeface.font(CELL_SIZE, text);
            int end = fitting(text, font, widths[column] - COLUMN_GAP + 1);
            text = end < text.length() ? text.substring(0, end - 1) + "…" : text;
            draw(
                    text,
                    font,
                    THEME.text(),
                    numeric.get(column) ? left + widths[column] - COLUMN_GAP - width(text, font) : left);
            left += widths[column];
        }
        top += ROW_HEIGHT;
    }

    private void rule(double length) {
        page.setColor(THEME.mutedText());
        page.fill(new Rectangle2D.Double(MARGIN, top, length, 0.6));
        top += 2;
    }
}
