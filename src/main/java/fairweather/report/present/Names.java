package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Names for tables and charts that are safe as file names. */
@API(status = INTERNAL)
public final class Names {
    private static final int LONGEST = 40;

    private Names() {}

    /** A distinct name for each text: {@code growth(y)} gives {@code growth-y}. */
    public static List<String> slugs(List<String> texts) {
        Set<String> taken = new LinkedHashSet<>();
        for (String text : texts) {
            String slug = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
            slug = slug.substring(0, Math.min(LONGEST, slug.length())).replaceAll("^-|-$", "");
            String name = slug.isEmpty() ? "series" : slug;
            for (int n = 2; !taken.add(name); n++) {
                name = (slug.isEmpty() ? "series" : slug) + "-" + n;
            }
        }
        return List.copyOf(taken);
    }
}
