package fairweather.files;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Guesses the code page of text that is not Unicode, from the language that each would make of it. */
final class CodePages {
    /** What Windows saves in western Europe and the Americas. */
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int BYTES_SAMPLED = 30_000;
    private static final String SIGNS = "\u00a0\u00ad€£¥¢°ºª§©®™±µ·×÷–—‘’“”„…•‰«»´¼½¾†‡";
    private static final Pattern RUN = Pattern.compile("[^\\x00-\\x7f\u00a0…–—]++");

    /** Signs in the western code page that are letters in others, so they only count as signs at the edge of a word. */
    private static final Pattern EDGE_SIGNS = Pattern.compile("[¹²³](?!\\p{L})|(?<!\\p{L})[¿¡]");

    private static final Pattern CAPITAL_WITHIN = Pattern.compile("[\\p{Ll}&&[^a-z]]\\p{Lu}");

    private record Alphabet(String codePage, String letters) {}

    /** The first that has every letter of the text wins. */
    private static final List<Alphabet> LATIN = List.of(
            new Alphabet("windows-1252", "àáâãäåæçèéêëíîïñóôõöúüß"),
            new Alphabet("windows-1252", "àâæçèéêëîïôœùûüÿäöß"),
            new Alphabet("windows-1252", "àçèéìíïòóùúü"),
            new Alphabet("windows-1252", "åæøäöéüôçã"),
            new Alphabet("windows-1252", "áæðéíóöúýþ"),
            new Alphabet("windows-1252", "äõöüšž"),
            new Alphabet("windows-1250", "ąćęłńóśźż"),
            new Alphabet("windows-1250", "áäčďéěíĺľňóôŕřšťúůýž"),
            new Alphabet("windows-1250", "áéíóöőúüű"),
            new Alphabet("windows-1250", "čćđšž"),
            new Alphabet("windows-1254", "âçğıîöşûüi"),
            new Alphabet("windows-1250", "ăâîşţ"),
            new Alphabet("windows-1257", "ąčęėįšųūžāēģīķļņ"),
            new Alphabet("x-MacRoman", "àáâãäçèéêíîñóôöúüß"),
            new Alphabet("IBM850", "àáâãäçèéêíîñóôöúüß"));

    /** The commonest letters of each script, which make three quarters of its text. */
    private static final List<Alphabet> SCRIPTS = List.of(
            new Alphabet("windows-1251", "оеаинтсрвлкмдпыі"),
            new Alphabet("KOI8-R", "оеаинтсрвлкмдпы"),
            new Alphabet("IBM866", "оеаинтсрвлкмдпы"),
            new Alphabet("windows-1253", "αοιετσνηυρπκμςάέίόή"),
            new Alphabet("windows-1256", "اليمونرتبةعدسف"),
            new Alphabet("windows-1255", "יוהלמרתבאשנםד"),
            new Alphabet("x-windows-874", "านรอกเงมยลวดทสตะป\u0e48\u0e49\u0e31\u0e35\u0e34"));

    /**
     * A two-byte code page keeps its everyday characters together.
     *
     * @param leads the first and last lead byte of each range of them, punctuation included
     * @param lowestTrail beneath which lie the rare characters that were added later
     */
    private record Ideographs(String codePage, int lowestTrail, List<Integer> leads) {
        double fit(byte[] sample) {
            Charset charset = Charset.forName(codePage);
            String text = new String(sample, charset);
            return share(text, character -> {
                        byte[] code = Character.toString(character).getBytes(charset);
                        return code.length == 2
                                && (code[1] & 0xff) >= lowestTrail
                                && IntStream.range(0, leads.size() / 2)
                                        .anyMatch(i -> (code[0] & 0xff) >= leads.get(2 * i)
                                                && (code[0] & 0xff) <= leads.get(2 * i + 1));
                    })
                    - 3 * share(text, character -> character == '\uFFFD');
        }
    }

    /** Korean passes for Chinese but not the reverse, so it comes first. */
    private static final List<Ideographs> ASIAN = List.of(
            new Ideographs("windows-31j", 0x40, List.of(0x81, 0x83, 0x87, 0x98)),
            new Ideographs("x-windows-949", 0xa1, List.of(0xa1, 0xa3, 0xb0, 0xc8)),
            new Ideographs("GB18030", 0xa1, List.of(0xa1, 0xa3, 0xb0, 0xd7)),
            new Ideographs("EUC-JP", 0xa1, List.of(0xa1, 0xa5, 0xb0, 0xcf)),
            new Ideographs("x-windows-950", 0x40, List.of(0xa1, 0xc6)));

    private CodePages() {}

    /** Empty if none makes a language of it. */
    static Optional<Charset> guess(byte[] bytes) {
        byte[] sample = linesBeyondAscii(bytes);
        if (isLatin(new String(sample, WESTERN))) {
            return LATIN.stream()
                    .filter(alphabet -> Charset.isSupported(alphabet.codePage) && spells(alphabet, sample))
                    .findFirst()
                    .map(alphabet -> Charset.forName(alphabet.codePage));
        }
        Map<String, Double> fits = new LinkedHashMap<>();
        ASIAN.stream()
                .filter(page -> Charset.isSupported(page.codePage))
                .forEach(page -> fits.put(page.codePage, page.fit(sample)));
        SCRIPTS.stream().filter(script -> Charset.isSupported(script.codePage)).forEach(script -> {
            String text = new String(sample, Charset.forName(script.codePage));
            double common = share(text, letter -> script.letters.indexOf(Character.toLowerCase(letter)) >= 0);
            fits.put(
                    script.codePage,
                    Math.min(common / 0.8, 0.85 + common / 10)
                            - (CAPITAL_WITHIN.matcher(text).results().count()
                                            > text.chars()
                                                            .filter(letter -> letter >= 0x80)
                                                            .count()
                                                    / 10
                                    ? 0.3
                                    : 0));
        });
        return fits.entrySet().stream()
                .filter(fit -> fit.getValue() > 0.6)
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(best -> Charset.forName(best.getKey()));
    }

    private static byte[] linesBeyondAscii(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean beyond = false;
        for (int at = 0; at < bytes.length && sample.size() < BYTES_SAMPLED; at++) {
            beyond |= bytes[at] < 0;
            if (bytes[at] == '\n' || bytes[at] == '\r' || at == bytes.length - 1) {
                sample.write(bytes, start, beyond ? Math.min(BYTES_SAMPLED, at + 1 - start) : 0);
                start = at + 1;
                beyond = false;
            }
        }
        return sample.toByteArray();
    }

    /** Accents come singly or in pairs among plain letters, whereas another script fills whole words. */
    private static boolean isLatin(String text) {
        return RUN.matcher(text)
                        .results()
                        .mapToInt(run -> {
                            int length = run.end() - run.start();
                            boolean amongLetters =
                                    isPlainLetter(text, run.start() - 1) || isPlainLetter(text, run.end());
                            boolean signs = run.group().chars().allMatch(character -> SIGNS.indexOf(character) >= 0);
                            return length == 1
                                            || (length <= 3
                                                    && amongLetters
                                                    && run.group().chars().allMatch(Character::isLetter))
                                            || (length == 2 && (amongLetters || signs))
                                    ? length
                                    : -2 * length;
                        })
                        .sum()
                >= 0;
    }

    private static boolean isPlainLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) < 0x80 && Character.isLetter(text.charAt(at));
    }

    private static boolean spells(Alphabet alphabet, byte[] sample) {
        String text = EDGE_SIGNS
                .matcher(new String(sample, Charset.forName(alphabet.codePage)))
                .replaceAll("");
        return IntStream.range(0, text.length()).allMatch(at -> {
            char character = text.charAt(at);
            boolean afterSmall = at > 0 && Character.isLowerCase(text.charAt(at - 1));
            return character < 0x80
                    || (SIGNS.indexOf(character) >= 0
                            && !(afterSmall && "„”…†‡".indexOf(character) >= 0 && isPlainLetter(text, at + 1)))
                    || (alphabet.letters.indexOf(Character.toLowerCase(character)) >= 0
                            && !(afterSmall && Character.isUpperCase(character)));
        });
    }

    /** Among the characters beyond ASCII. */
    private static double share(String text, IntPredicate test) {
        return text.codePoints()
                .filter(character -> character >= 0x80)
                .map(character -> test.test(character) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
