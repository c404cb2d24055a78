package fairweather.report;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis whose ticks suit its {@link Scale}: calendar dates, round numbers, powers of ten or names. */
final class ScaleAxis extends NumberAxis {

    private static final int[] YEAR_STEPS = {1, 2, 5, 10, 20, 50, 100, 500, 1000, 10_000};
    private static final double HORIZONTAL_GAP = 22;
    private static final double VERTICAL_SPACING = 30;

    private static final int MOST_LINES = 5;

    private final transient Scale scale;

    public ScaleAxis(Scale scale) {
        super(scale.label().isEmpty() ? null : scale.label());
        this.scale = scale;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        double unitsPerPixel = getRange().getLength() / Math.max(1, horizontal ? area.getWidth() : area.getHeight());
        double spacing = horizontal ? metrics.stringWidth(widestLabel()) + HORIZONTAL_GAP : VERTICAL_SPACING;
        // A single tick would give no sense of scale.
        double step = step(spacing * unitsPerPixel);
        while (!horizontal
                && step > getRange().getLength() / 20
                && Math.floor(getUpperBound() / step + 1e-9) - Math.ceil(getLowerBound() / step - 1e-9) < 1) {
            step = Decimals.roundStep(step / 2.6);
        }
        List<NumberTick> ticks = new ArrayList<>();
        for (double n = Math.ceil(getLowerBound() / step - 1e-9);
                n * step <= getUpperBound() + 1e-9 * step && ticks.size() < 500;
                n++) {
            String label = scale instanceof Scale.Categories ? "" : Wording.printable(label(n * step + 0.0, step));
            ticks.add(new NumberTick(
                    n * step,
                    label,
                    horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                    TextAnchor.CENTER,
                    0));
        }
        return ticks;
    }

    /** JFreeChart gives a tick one line, and an event's name may need several, so names are drawn here. */
    @Override
    protected AxisState drawTickMarksAndLabels(
            Graphics2D graphics, double cursor, Rectangle2D plotArea, Rectangle2D dataArea, RectangleEdge edge) {
        List<List<String>> names = wrappedNames(graphics, dataArea);
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        graphics.setFont(getTickLabelFont());
        graphics.setPaint(getTickLabelPaint());
        for (int i = 0; i < names.size(); i++) {
            for (int line = 0; line < names.get(i).size() && getRange().contains(i); line++) {
                TextUtils.drawAlignedString(
                        names.get(i).get(line),
                        graphics,
                        (float) valueToJava2D(i, dataArea, edge),
                        (float) (cursor + getTickLabelInsets().getTop() + line * metrics.getHeight()),
                        TextAnchor.TOP_CENTER);
            }
        }
        return super.drawTickMarksAndLabels(graphics, cursor, plotArea, dataArea, edge);
    }

    @Override
    @SuppressWarnings("rawtypes") // As JFreeChart declares it.
    protected double findMaximumTickLabelHeight(List ticks, Graphics2D graphics, Rectangle2D area, boolean vertical) {
        // The vertical axis has yet to take its part of this area.
        Rectangle2D narrower = new Rectangle2D.Double(0, 0, area.getWidth() - 50, area.getHeight());
        int lines = wrappedNames(graphics, narrower).stream()
                .mapToInt(List::size)
                .max()
                .orElse(1);
        return super.findMaximumTickLabelHeight(ticks, graphics, area, vertical)
                + (lines - 1) * graphics.getFontMetrics(getTickLabelFont()).getHeight();
    }

    private List<List<String>> wrappedNames(Graphics2D graphics, Rectangle2D area) {
        if (!(scale instanceof Scale.Categories categories)) {
            return List.of();
        }
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        double room = area.getWidth() / getRange().getLength() - 6;
        return categories.names().stream()
                .map(name -> wrapped(Wording.printable(name), text -> metrics.stringWidth(text) <= room))
                .toList();
    }

    private static List<String> wrapped(String name, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        for (String word : name.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && (lines.size() == MOST_LINES || fits.test(lines.get(last) + " " + word))) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        lines.replaceAll(line -> {
            String cut = line;
            while (cut.length() > 2 && !fits.test(cut)) {
                cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -2)) + "…";
            }
            return cut;
        });
        return lines;
    }

    private String widestLabel() {
        return scale instanceof Scale.Linear || scale instanceof Scale.Share ? "00000" : scale.format(getUpperBound());
    }

    /** The shortest natural step that is at least so long. */
    private double step(double least) {
        if (scale instanceof Scale.Calendar calendar) {
            int perYear = calendar.frequency().periodsPerYear();
            return IntStream.concat(
                            IntStream.of(1, 2, 3, 6).filter(periods -> perYear % periods == 0),
                            Arrays.stream(YEAR_STEPS).map(years -> years * perYear))
                    .filter(periods -> periods >= least)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
        }
        if (scale instanceof Scale.Categories) {
            return 1;
        }
        return scale instanceof Scale.Counts
                ? Math.ceil(least * 0.8)
                : Decimals.roundStep(scale instanceof Scale.Whole ? Math.max(1, least) : least);
    }

    private String label(double value, double step) {
        if (scale instanceof Scale.Calendar calendar
                && step > calendar.frequency().periodsPerYear()) {
            return Integer.toString(new Period(calendar.frequency(), (int) Math.round(value)).year());
        }
        if (scale instanceof Scale.Share) {
            return rounded(100 * value, 100 * step) + "%";
        }
        return scale instanceof Scale.Linear ? rounded(value, step) : scale.format(value);
    }

    private String rounded(double value, double step) {
        int places = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        double largest = Math.max(Math.abs(getLowerBound()), Math.abs(getUpperBound()));
        String text = largest >= 1e4 && largest < 1e15 && places == 0
                ? String.format(Locale.ROOT, "%,.0f", value)
                : Decimals.fixed(value, places);
        return text.replace('-', '−');
    }
}
