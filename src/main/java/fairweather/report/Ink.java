package fairweather.report;

/**
 * A colour by its role; the {@link ChartTheme} says what it looks like.
 *
 * @param hue 0 and up for the palette, or one of the neutral hues
 * @param strength from 0, the background, to 1, the full colour
 */
public record Ink(int hue, double strength) {
    /** The colour of text, for what actually happened. */
    static final Ink PLAIN = new Ink(-1, 1);

    static Ink palette(int hue) {
        return new Ink(hue, 1);
    }

    Ink tinted(double otherStrength) {
        return new Ink(hue, otherStrength);
    }
}
