package fairweather.report;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled font, Roboto, in the weights that screens and charts use. */
public enum Typeface {
    REGULAR("Roboto-Regular.ttf"),
    BOLD("Roboto-Bold.ttf");

    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() {
        return requireNonNull(Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + file), file);
    }

    /** The system's own font stands in if Roboto lacks a character of the text. */
    public Font font(float size, String text) {
        Font roboto = LOADED.computeIfAbsent(this, Typeface::load);
        Font font = roboto.canDisplayUpTo(text) < 0
                ? roboto
                : new Font(Font.SANS_SERIF, this == BOLD ? Font.BOLD : Font.PLAIN, 1);
        return font.deriveFont(size);
    }

    private Font load() {
        try (InputStream stream = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, stream);
        } catch (IOException | java.awt.FontFormatException unusable) {
            return new Font(Font.SANS_SERIF, this == BOLD ? Font.BOLD : Font.PLAIN, 1);
        }
    }

    /** The weight of a font that {@link #font} gave, unless it is the stand-in. */
    public static Optional<Typeface> of(Font font) {
        return Arrays.stream(values())
                .filter(typeface -> typeface.font(1, "").getPSName().equals(font.getPSName())
                        && font.getPSName().startsWith("Roboto"))
                .findFirst();
    }
}
