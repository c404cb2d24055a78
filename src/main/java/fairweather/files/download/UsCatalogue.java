package fairweather.files.download;

import fairweather.files.data.DataFiles;
import fairweather.series.Dataset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The FRED series that come with the program. FRED cannot be searched without a key, and tells no labels, so these stand in. */
final class UsCatalogue {
    private static final Dataset DATA = DataFiles.bundledUs();

    private UsCatalogue() {}

    /** Without the base year, which changes whenever a series is rebased. It is empty for any other code. */
    static String label(String code) {
        return DATA.has(code)
                ? DATA.label(code.toLowerCase(Locale.ROOT))
                        .replaceFirst("Chn\\. \\d{4} ", "chained ")
                        .replaceFirst("[-\\d]{4,9}=100", "index")
                : "";
    }

    static List<Hit> search(String words) {
        return DATA.names().stream()
                .filter(name -> Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+", -1))
                        .allMatch((name + " " + label(name)).toLowerCase(Locale.ROOT)::contains))
                .map(name -> new Hit("fred:" + name.toUpperCase(Locale.ROOT), label(name), false))
                .toList();
    }
}
