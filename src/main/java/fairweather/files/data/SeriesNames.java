package fairweather.files.data;

import fairweather.diagnostics.UniqueNames;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Names that a model can use, for whatever a file calls its series. */
final class SeriesNames {
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");
    private static final int LONGEST = 60;

    private SeriesNames() {}

    /** Lower case, with one underscore for each run of other characters: {@code S&P 500} gives {@code s_p_500}. */
    static String of(String label) {
        String name = cut(words(label), LONGEST);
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

    private static String words(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("^[^\\p{L}\\p{N}_]+|[^\\p{L}\\p{M}\\p{N}_]+$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "_");
    }

    private static String cut(String name, int length) {
        return name.substring(0, Math.min(length, name.length()));
    }

    static boolean isCut(String name) {
        return name.length() >= LONGEST;
    }

    /** For labels that differ only past the length of a name: their common start, shortened, and the words that they do not all share. */
    static List<String> tellingApart(List<String> labels) {
        List<List<String>> all = labels.stream()
                .map(label -> List.of(words(label).split("_", -1)))
                .toList();
        return all.stream()
                .map(own -> {
                    String telling = cut(
                            own.stream()
                                    .filter(word -> !all.stream().allMatch(other -> other.contains(word)))
                                    .collect(Collectors.joining("_")),
                            2 * LONGEST / 3);
                    return of(cut(String.join("_", own), LONGEST - telling.length() - 1)
                                    .replaceFirst("_[^_]*$", "") + " " + telling);
                })
                .toList();
    }
}
