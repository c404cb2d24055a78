package fairweather.files.data;

import fairweather.diagnostics.UniqueNames;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Names that a model can use, for whatever a file calls its series. */
final class SeriesNames {
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");
    private static final int LONGEST = 60;

    private SeriesNames() {}

    /** Lower case, with one underscore for each run of other characters: {@code S&P 500} gives {@code s_p_500}. */
    static String of(String label) {
        String name = Normalizer.normalize(label, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("^[^\\p{L}\\p{N}_]+|[^\\p{L}\\p{M}\\p{N}_]+$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "_");
        name = name.substring(0, Math.min(LONGEST, name.length()));
        return name.isEmpty() || !(Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')
                ? "x" + name
                : RESERVED.contains(name) ? name + "_" : name;
    }

    /** With {@code _2}, {@code _3} and so on if it is taken. It is then taken too. */
    static String distinct(String name, Set<String> taken) {
        String free = UniqueNames.numbered(name, "_%d", taken::contains);
        taken.add(free);
        return free;
    }
}
