package fairweather.files.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text whose columns are set apart by spaces. Where they line up, a word's position says which column it is in. */
final class AlignedText {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|(\\S++)");
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");
    private static final Pattern DELIMITED = Pattern.compile("[\t;|]|,(?!\\d)| ,");
    private static final int LINES_MEASURED = 5000;
    private static final int LONGEST_LINE = 5000;

    /** For each column, its first position and the one after its last; none if they do not line up. */
    private final List<int[]> spans = new ArrayList<>();

    /** The most words in a row of values. */
    private int width;

    private AlignedText() {}

    static Sheet read(String source, String text) {
        List<String> sample = text.lines().limit(LINES_MEASURED).toList();
        List<String> rows = sample.stream()
                .filter(line -> isRowOfValues(line) && startsWithPeriod(words(line)))
                .toList();
        Optional<AlignedAcross> across = rows.size() > 1 ? Optional.empty() : AlignedAcross.find(source, sample);
        AlignedText table = new AlignedText();
        table.measure(rows);
        int first = rows.isEmpty() ? 0 : sample.indexOf(rows.get(0));
        int headings = paragraphBefore(sample, first);
        Sheet.Builder sheet = new Sheet.Builder(source);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
            String line = lines.next();
            boolean prose = number < headings && words(line).size() > table.width;
            sheet.add(
                    number + 1,
                    across.isPresent()
                            ? across.get().cells(number + 1, line)
                            : prose ? List.of(line) : table.cells(line, number >= first));
        }
        return sheet.build(' ');
    }

    /** Where the headings start. Any paragraph above them is a title or a note. */
    private static int paragraphBefore(List<String> lines, int first) {
        int start = first;
        while (start > 0 && lines.get(start - 1).isBlank()) {
            start--;
        }
        while (start > 0 && !lines.get(start - 1).isBlank()) {
            start--;
        }
        return start;
    }

    /** Whether it ends in numbers that follow a period, or a wide gap, and has no delimiter. */
    static boolean isRowOfValues(String line) {
        if (line.length() > LONGEST_LINE || DELIMITED.matcher(line).find()) {
            return false;
        }
        List<String> words = words(line);
        boolean wide = line.strip().contains("  ");
        return words.size() > 1
                && Numbers.isValue(words.get(words.size() - 1))
                && words.stream().skip(2).filter(Numbers::isValue).count() * 2 >= words.size() - 2
                && (wide || (line.indexOf(',') < 0 && Stamps.parse(words.get(0)).isPresent()));
    }

    private static boolean startsWithPeriod(List<String> words) {
        return Stamps.parse(words.get(0))
                .or(() -> Stamps.parse(words.get(0) + " " + words.get(1)))
                .isPresent();
    }

    private static List<String> words(String line) {
        return WORD.matcher(line).results().map(AlignedText::unquoted).toList();
    }

    private static String unquoted(MatchResult word) {
        return word.groupCount() > 0 ? Objects.requireNonNullElse(word.group(1), word.group()) : word.group();
    }

    /** The fullest rows give the columns. */
    private void measure(List<String> rows) {
        for (String row : rows) {
            List<MatchResult> words = WORD.matcher(row).results().toList();
            if (words.size() > spans.size()) {
                spans.clear();
                words.forEach(word -> spans.add(new int[] {word.start(), word.end()}));
            }
            for (int i = 0; words.size() == spans.size() && i < spans.size(); i++) {
                spans.get(i)[0] = Math.min(spans.get(i)[0], words.get(i).start());
                spans.get(i)[1] = Math.max(spans.get(i)[1], words.get(i).end());
            }
        }
        width = spans.size();
        if (IntStream.range(1, spans.size()).anyMatch(i -> spans.get(i)[0] < spans.get(i - 1)[1])) {
            spans.clear();
        }
    }

    /** A heading may have spaces within its names, a row may have blank cells, and a footnote is one cell. */
    private List<String> cells(String line, boolean begun) {
        List<String> words = words(line);
        if (words.size() == spans.size() || spans.isEmpty() || line.length() > LONGEST_LINE) {
            return words;
        }
        if (begun
                && words.size() > spans.size()
                && 3 * words.stream().filter(Numbers::isValue).count() < words.size()
                && !startsWithPeriod(words)) {
            return List.of(line);
        }
        if (!line.contains("  ") || line.indexOf('\t') >= 0) {
            return words;
        }
        return (begun
                        ? placed(WORD, line)
                        : placed(PHRASE, line)
                                .or(() -> placed(WORD, line))
                                .or(() -> Optional.of(PHRASE.matcher(line)
                                                .results()
                                                .map(MatchResult::group)
                                                .toList())
                                        .filter(names -> names.size() == width)))
                .orElse(words);
    }

    /** Empty unless each piece lies over one column, and has it to itself. */
    private Optional<List<String>> placed(Pattern piece, String line) {
        String[] cells = new String[spans.size()];
        Arrays.fill(cells, "");
        for (MatchResult found : piece.matcher(line).results().toList()) {
            int[] under = IntStream.range(0, cells.length)
                    .filter(i -> found.start() < spans.get(i)[1] && found.end() > spans.get(i)[0])
                    .toArray();
            if (under.length != 1 || !cells[under[0]].isEmpty()) {
                return Optional.empty();
            }
            cells[under[0]] = unquoted(found).replace("\"", "");
        }
        return Optional.of(List.of(cells));
    }
}
