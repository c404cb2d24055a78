package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.UniqueNames;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Model;
import fairweather.language.Shown;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** What series are called in charts, and what tables and charts are called as files. */
@API(status = INTERNAL)
public final class Names {
    private static final int LONGEST = 40;

    /** What follows the name in "GNP deflator, 2012 = 1". */
    private static final String UNITS = "(?i), [^,]*(\\d|percent|%|illions|[bm]il\\.|thous|dollars|index).*";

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

    /** The model's description of a series, or else the label that it is shown under, or that in its data file, or else its name. */
    public static String label(String series, EstimatedModel estimated) {
        Model model = estimated.model();
        return model.description(series)
                .or(() -> model.shown().stream()
                        .filter(shown -> shown.value().toString().equals(series)
                                && !shown.label().equals(shown.text()))
                        .map(Shown::label)
                        .findFirst())
                .or(() -> Optional.of(estimated.history().data().label(series)).filter(label -> !label.isBlank()))
                .map(label -> label.replaceFirst(UNITS, ""))
                .orElse(series);
    }
}
