package fairweather.report.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How the user has put a briefing together.
 *
 * @param title if empty, the model's
 * @param logo a PNG in Base64, or empty
 * @param parts in their order; if there are none, the usual ones
 * @param modelText whether it ends with the model's text
 */
@API(status = INTERNAL)
public record Composition(String title, String author, String logo, List<Part> parts, boolean modelText) {
    public static final Composition USUAL = new Composition("", "", "", List.of(), false);

    /**
     * A chart, a table, or a paragraph of the user's own.
     *
     * @param item such as {@code probabilities/chart/fan-u}; empty for a paragraph
     */
    public record Part(String item, String text, boolean included) {
        public boolean isParagraph() {
            return item.isEmpty();
        }
    }

    public Composition {
        parts = List.copyOf(parts);
    }

    public Composition withTitle(String other) {
        return new Composition(other, author, logo, parts, modelText);
    }

    public Composition withAuthor(String other) {
        return new Composition(title, other, logo, parts, modelText);
    }

    public Composition withLogo(String other) {
        return new Composition(title, author, other, parts, modelText);
    }

    public Composition withParts(List<Part> others) {
        return new Composition(title, author, logo, others, modelText);
    }

    public Composition withModelText(boolean wanted) {
        return new Composition(title, author, logo, parts, wanted);
    }
}
