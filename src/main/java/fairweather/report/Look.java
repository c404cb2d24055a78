package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A theme in a house style: what each ink and each text is drawn with. */
@API(status = INTERNAL)
public record Look(ChartTheme theme, HouseStyle style) {
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
    private static final List<Integer> GREYS = List.of(0x3a3a3a, 0x8c8c8c, 0x101010, 0x636363, 0xb0b0b0, 0x505050);

    /** On white. */
    public static Look onPaper(HouseStyle style) {
        return new Look(ChartTheme.LIGHT, style);
    }

    /** The width of a line of text, in the font's units. */
    public static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURE).getWidth();
    }

    public Color colour(Ink ink) {
        if (ink.hue() < 0
                || (!style.greyscale()
                        && ink.hue() % GREYS.size() >= style.colours().size())) {
            return plain(theme.colour(ink));
        }
        Color own = style.greyscale()
                ? new Color(GREYS.get(ink.hue() % GREYS.size()))
                : Color.decode(style.colours().get(ink.hue() % GREYS.size()));
        // House colours are chosen for paper, and most would sink into the dark theme.
        return plain(mixed(
                theme.background(), theme == ChartTheme.DARK ? mixed(own, Color.WHITE, 0.4) : own, ink.strength()));
    }

    public Color text() {
        return plain(theme.text());
    }

    public Color mutedText() {
        return plain(theme.mutedText());
    }

    public Color grid() {
        return plain(theme.grid());
    }

    private Color plain(Color colour) {
        int grey = (int) Math.round(0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue());
        return style.greyscale() ? new Color(grey, grey, grey) : colour;
    }

    private static Color mixed(Color from, Color to, double share) {
        float[] parts = from.getRGBColorComponents(null);
        float[] target = to.getRGBColorComponents(null);
        IntStream.range(0, parts.length)
                .forEach(i -> parts[i] = (float) Math.max(0, Math.min(1, parts[i] + share * (target[i] - parts[i]))));
        return new Color(parts[0], parts[1], parts[2]);
    }

    /** Six hexadecimal digits. */
    public static String hex(Color colour) {
        return "%06x".formatted(colour.getRGB() & 0xffffff);
    }

    /** The usual typeface stands in if the house's is not installed, or lacks a character of the text. */
    public Font font(Typeface weight, float size, String text) {
        if (!style.typeface().isEmpty()) {
            Font own = new Font(style.typeface(), weight == Typeface.BOLD ? Font.BOLD : Font.PLAIN, 1);
            if (!own.getFamily(Locale.ROOT).equals(Font.DIALOG) && own.canDisplayUpTo(text) < 0) {
                return own.deriveFont(size);
            }
        }
        return weight.font(size, text);
    }

    /** The families that this machine has. */
    public static List<String> typefaces() {
        return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT));
    }
}
