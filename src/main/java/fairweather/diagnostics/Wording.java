package fairweather.diagnostics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Phrases that many messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 8;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private Wording() {}

    /** The user's own text in backticks, cut short if it is long. */
    public static String quote(Object text) {
        String whole = CONTROL.matcher(text.toString()).replaceAll("?");
        return "`" + (whole.length() > LONGEST_QUOTE ? whole.substring(0, LONGEST_QUOTE) + "..." : whole) + "`";
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "1 trial", "1,000 trials". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String singular, String plural) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
    }

    /** "a, b and c"; a long list ends in "and 12 more". */
    public static String list(Collection<String> items) {
        List<String> all = new ArrayList<>(items);
        if (all.size() > LONGEST_LIST) {
            all = new ArrayList<>(all.subList(0, LONGEST_LIST - 1));
            all.add((items.size() - all.size()) + " more");
        }
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    public static String quotedList(Collection<?> items) {
        return list(items.stream().map(Wording::quote).toList());
    }

    /** "; did you mean `gdp`?" if a candidate is a slip of the fingers away. */
    public static Optional<String> didYouMean(String typed, Collection<String> candidates) {
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        String best = null;
        for (String candidate : new TreeSet<>(candidates)) {
            if (typed.length() <= LONGEST_QUOTE && Math.abs(candidate.length() - typed.length()) <= allowed) {
                int distance = editDistance(typed, candidate);
                if (distance <= allowed) {
                    best = candidate;
                    allowed = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best).map(name -> "; did you mean " + quote(name) + "?");
    }

    /** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
    private static int editDistance(String a, String b) {
        int[][] distance = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int substitution = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                distance[i][j] = Math.min(substitution, 1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
                }
            }
        }
        return distance[a.length()][b.length()];
    }

    /** With a space for each character that no file may hold as text, except for line breaks. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ");
    }

    /** A message as a reader of the window or a report sees it: with curly quotes for backticks, and without any option that is named in brackets. */
    public static String forReaders(String message) {
        return message.replaceAll("`([^`]*)`", "‘$1’").replaceAll(" \\(--[a-z-]+\\)", "");
    }
}
