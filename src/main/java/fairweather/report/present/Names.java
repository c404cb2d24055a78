package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.UniqueNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** What tables and charts are called as files. */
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
            taken.add(UniqueNames.numbered(slug.isEmpty() ? "series" : slug, "-%d", taken::contains));
        }
        return List.copyOf(taken);
    }
}
