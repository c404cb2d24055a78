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
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis whose ticks suit its {@link Scale}: calendar dates, round numbers, powers of ten or names. */
final class ScaleAxis extends NumberAxis {

    private static final int[] YEAR_STEPS = {1, 2, 5, 10, 20, 50, 100, 500, 1000, 10_000};
    private static final double HORIZONTAL_GAP = 22;
    private static final double VERTICAL_SPACING = 30;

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
        double step = step(spacing * unitsPerPixel);
        List<NumberTick> ticks = new ArrayList<>();
        for (double n = Math.ceil(getLowerBound() / step - 1e-9);
                n * step <= getUpperBound() + 1e-9 * step && ticks.size() < 500;
                n++) {
            String label = Wording.printable(label(n * step + 0.0, step));
            while (scale instanceof Scale.Categories
                    && label.length() > 2
                    && metrics.stringWidth(label) + 6 > 1 / unitsPerPixel) {
                label = label.substring(0, label.offsetByCodePoints(label.length(), -2)) + "…";
            }
            ticks.add(new NumberTick(
                    n * step,
                    label,
                    horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                    TextAnchor.CENTER,
                    0));
        }
        return ticks;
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
