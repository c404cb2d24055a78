package fairweather.builder;

import fairweather.series.Dataset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A series' name and label, as plain lower-case words in which clues can be looked for. */
record Heading(String name, String words) {
    static Heading of(String name, Dataset data) {
        String label = data.label(name);
        boolean madeFromLabel = letters(label).startsWith(letters(name));
        return new Heading(name, plain(madeFromLabel ? label : name + " " + label));
    }

    private static String letters(String text) {
        return plain(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Accents and punctuation go, and words part where the case or the script changes, as in {@code RealGDP}. */
    private static String plain(String text) {
        String unaccented = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("(?<=\\p{IsLatin})\\p{M}+", "");
        return Normalizer.normalize(unaccented, Normalizer.Form.NFC)
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})", " ")
                .replaceAll("[^\\p{ASCII}]+|[%=$]", " $0 ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}%=$€£¥]+", " ")
                .strip();
    }

    /** A clue matches whole Latin words, and Japanese ones anywhere. The alternatives are set off by bars. */
    static Pattern clue(String... alternatives) {
        return Pattern.compile("(?<![a-z0-9])(?:" + String.join("|", alternatives) + ")(?![a-z0-9])");
    }

    boolean says(Pattern clue) {
        return clue.matcher(words).find();
    }

    List<String> tokens() {
        return List.of(words.split(" "));
    }
}
