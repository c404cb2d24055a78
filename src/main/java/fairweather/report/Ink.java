package fairweather.report;

/**
 * A colour by its role; the {@link ChartTheme} says what it looks like.
 *
 * @param hue 0 and up for the palette, or one of the neutral hues
 * @param strength from 0, the background, to 1, the full colour
 */
public record Ink(int hue, double strength) {
    /** The colour of text, for what actually happened. */
    public static final Ink PLAIN = new Ink(-1, 1);

    /** The full colour of one of the palette's hues, counted from 0. */
    public static Ink palette(int hue) {
        return new Ink(hue, 1);
    }

    /** This hue at another strength, from 0 to 1. */
    public Ink tinted(double otherStrength) {
        return new Ink(hue, otherStrength);
    }
}
