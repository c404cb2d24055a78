package fairweather.report;

import java.awt.Color;
import java.util.List;

/**
 * The colours of a chart. The hues follow Okabe and Ito's palette for colour blindness, with their
 * lightness spread so that neighbours also differ in grey.
 */
public enum ChartTheme {
    LIGHT(0xffffff, 0x1f2328, 0x59636e, 0xe3e6ea, List.of(0x0b5394, 0xd55e00, 0x009e73, 0x8c3f8f, 0xc99400, 0x3fa0d8)),
    DARK(0x0d1117, 0xe6edf3, 0x9aa4af, 0x272e37, List.of(0x6cb6ff, 0xff9d52, 0x3fd0a4, 0xdb9be0, 0xf0d653, 0xb4e2ff));

    private final int background;
    private final int text;
    private final int mutedText;
    private final int grid;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Integer> palette;

    ChartTheme(int background, int text, int mutedText, int grid, List<Integer> palette) {
        this.background = background;
        this.text = text;
        this.mutedText = mutedText;
        this.grid = grid;
        this.palette = palette;
    }

    public Color background() {
        return new Color(background);
    }

    public Color text() {
        return new Color(text);
    }

    public Color mutedText() {
        return new Color(mutedText);
    }

    public Color grid() {
        return new Color(grid);
    }

    /** A tint is opaque, mixed with the background, so that it prints as it shows. */
    public Color colour(Ink ink) {
        Color full = ink.hue() < 0 ? text() : new Color(palette.get(ink.hue() % palette.size()));
        float[] mixed = background().getRGBColorComponents(null);
        float[] own = full.getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = Math.max(0, Math.min(1, mixed[i] + (float) ink.strength() * (own[i] - mixed[i])));
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }
}
