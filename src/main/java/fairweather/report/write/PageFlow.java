package fairweather.report.write;

import fairweather.diagnostics.Wording;
import fairweather.report.Look;
import fairweather.report.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs lines of text down A4 pages, each of which has a footer and a number. */
final class PageFlow {
    static final double PAGE_WIDTH = 793.7;
    static final double PAGE_HEIGHT = 1122.5;
    static final double MARGIN = 72;
    static final double WIDTH = PAGE_WIDTH - 2 * MARGIN;
    static final double LEADING = 1.38;

    private static final int LONGEST_LINE = 300;

    final Look look;
    private final PagedBriefing.Pages pages;
    private final String footer;
    Graphics2D page;
    double top = MARGIN;
    int number = 1;

    PageFlow(PagedBriefing.Pages pages, Look look, String footer) throws IOException {
        this.pages = pages;
        this.look = look;
        this.footer = footer;
        this.page = pages.next(PAGE_WIDTH, PAGE_HEIGHT);
    }

    void newPage() throws IOException {
        finishPage();
        page = pages.next(PAGE_WIDTH, PAGE_HEIGHT);
        number++;
        top = MARGIN;
    }

    void finishPage() {
        top = PAGE_HEIGHT - MARGIN * 0.7;
        Font font = look.font(Typeface.REGULAR, 10, footer);
        draw(lines(footer, font, WIDTH - 60).get(0), font, look.mutedText(), MARGIN);
        drawUpTo(Integer.toString(number), font, look.mutedText(), MARGIN + WIDTH);
    }

    double room() {
        return PAGE_HEIGHT - MARGIN - top;
    }

    /** Starts a new page unless this one has so much room. */
    void need(double height) throws IOException {
        if (height > room() && top > MARGIN) {
            newPage();
        }
    }

    /** From a left edge to the right margin. */
    void write(String text, Font font, Color colour, double left) throws IOException {
        for (String line : lines(text, font, MARGIN + WIDTH - left)) {
            need(LEADING * font.getSize2D());
            draw(line, font, colour, left);
            top += LEADING * font.getSize2D();
        }
    }

    static double height(String text, Font font, double room) {
        return lines(text, font, room).size() * LEADING * font.getSize2D();
    }

    /** There is at least one. A word is broken only if it is longer than a line. */
    static List<String> lines(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : Wording.printable(text.replace("\t", "    ")).split("\n", -1)) {
            String rest = paragraph;
            do {
                int end = fitting(rest, font, room);
                end = end < rest.length()
                                && !rest.substring(0, Math.max(0, rest.lastIndexOf(' ', end)))
                                        .isBlank()
                        ? rest.lastIndexOf(' ', end) + 1
                        : end;
                lines.add(rest.substring(0, end).stripTrailing());
                rest = rest.substring(end);
            } while (!rest.isEmpty());
        }
        return lines;
    }

    /** How many of the first characters fit, which is at least one if there are any. */
    private static int fitting(String text, Font font, double room) {
        int low = Math.min(1, text.length());
        for (int high = Math.min(text.length(), LONGEST_LINE); low < high; ) {
            int middle = (low + high + 1) / 2;
            if (Look.width(text.substring(0, middle), font) <= room) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low < text.length() && Character.isLowSurrogate(text.charAt(low)) ? low + 1 : low;
    }

    /** On the current line, which does not advance. */
    void draw(String text, Font font, Color colour, double left) {
        if (!text.isBlank()) {
            page.setFont(font);
            page.setColor(colour);
            page.drawString(text, (float) left, (float) (top + 1.05 * font.getSize2D()));
        }
    }

    void drawUpTo(String text, Font font, Color colour, double right) {
        draw(text, font, colour, right - Look.width(text, font));
    }

    void fill(double left, double width, double height, Color colour) {
        page.setColor(colour);
        page.fill(new Rectangle2D.Double(left, top, width, height));
    }
}
