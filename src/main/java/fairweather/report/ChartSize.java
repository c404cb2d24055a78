package fairweather.report;

import fairweather.diagnostics.BadInputException;

/** How large an exported chart is on paper, and how fine if it is made of pixels. */
public record ChartSize(double widthInCm, double heightInCm, int dpi) {
    /** Fills the width of a page's text. */
    public static final ChartSize DEFAULT = new ChartSize(16, 10, 300);

    private static final double CM_PER_INCH = 2.54;
    private static final double MOST_PIXELS = 30e6;

    /** Charts are laid out in these units, whatever their resolution. */
    public static final double UNITS_PER_INCH = 96;

    public ChartSize {
        if (!(Math.min(widthInCm, heightInCm) >= 5 && Math.max(widthInCm, heightInCm) <= 100)) {
            throw new BadInputException("a chart's sides are from 5 to 100 cm");
        }
        if (dpi < 50 || widthInCm * heightInCm * Math.pow(dpi / CM_PER_INCH, 2) > MOST_PIXELS) {
            throw new BadInputException("a chart needs at least 50 dpi, and may have at most 30 million pixels");
        }
    }

    public double width() {
        return widthInCm / CM_PER_INCH * UNITS_PER_INCH;
    }

    public double height() {
        return heightInCm / CM_PER_INCH * UNITS_PER_INCH;
    }

    public double pixelsPerUnit() {
        return dpi / UNITS_PER_INCH;
    }
}
