package fairweather.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Seeded damage to a text, of the kinds that typing, pasting and broken files do. */
public final class Mutations {
    private static final Pattern TOKEN = Pattern.compile("\\w+(\\.\\d+)?|\\s+|.");
    private static final List<String> AWKWARD = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "400",
            "9999",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e308",
            "1e999",
            "1e-320",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "(",
            ")",
            "(-1)",
            "(1)",
            "\"",
            ",",
            ";",
            ":",
            "=",
            "..",
            "^",
            "/0",
            "*",
            "-",
            "#",
            "@",
            "\n",
            "\n ",
            "\t",
            "\0",
            "\u001a",
            "é",
            "İ",
            "٣",
            "𝛼",
            "%s",
            "\\",
            "1990Q5",
            "0000Q1",
            "9999Q4",
            "1990M1",
            "1990",
            "1990.4",
            "time",
            "log(",
            "if",
            "not ");

    private Mutations() {}

    public static String of(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            String awkward = AWKWARD.get(random.nextInt(AWKWARD.size()));
            List<String> stretch = tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(12)));
            switch (random.nextInt(12)) {
                case 0 -> stretch.clear();
                case 1 -> tokens.addAll(random.nextInt(tokens.size()), List.copyOf(stretch));
                case 2 -> tokens.add(at, awkward);
                case 3 -> tokens.set(at, String.join("", stretch).repeat(random.nextBoolean() ? 2 : 3000));
                case 4 -> tokens.subList(at, tokens.size()).clear();
                case 5 -> tokens.set(at, awkward);
                case 6, 7, 8 -> tokens.set(find(tokens, at, "[\\d.]+"), AWKWARD.get(random.nextInt(15)));
                default ->
                    tokens.set(
                            find(tokens, at, "[a-zA-Z]\\w*"),
                            tokens.get(find(tokens, random.nextInt(tokens.size()), "[a-zA-Z]\\w*")));
            }
        }
        return String.join("", tokens);
    }

    /** The next token of a kind, since a like-for-like change gets past the parser to what lies behind it. */
    private static int find(List<String> tokens, int from, String kind) {
        return IntStream.range(from, tokens.size())
                .filter(i -> tokens.get(i).matches(kind))
                .findFirst()
                .orElse(from);
    }
}
