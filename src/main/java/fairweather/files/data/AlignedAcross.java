package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Text set out with spaces whose periods run across the top, so that each row is a name of any length and then values.
 *
 * @param line that of the periods, counted from 1
 */
record AlignedAcross(String source, int line, List<MatchResult> periods) {
    private static final Pattern WORD = Pattern.compile("\\S++");

    /** The first line that ends in several numbers or periods must end in periods. */
    static Optional<AlignedAcross> find(String source, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            List<MatchResult> ending = ending(
                    lines.get(i),
                    word -> Numbers.isNumber(word) || Stamps.parse(word).isPresent());
            if (ending.size() > 1) {
                List<Stamp> stamps = ending.stream()
                        .flatMap(word -> Stamps.parse(word.group()).stream())
                        .toList();
                boolean periods = stamps.size() == ending.size()
                        && IntStream.range(1, stamps.size())
                                .allMatch(at ->
                                        stamps.get(at).kind() == stamps.get(0).kind()
                                                && (!stamps.get(at).kind().isNumber()
                                                        || stamps.get(at).isNextTo(stamps.get(at - 1))));
                return periods ? Optional.of(new AlignedAcross(source, i + 1, ending)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static List<MatchResult> ending(String text, Predicate<String> test) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        int from = words.size();
        while (from > 0 && test.test(words.get(from - 1).group())) {
            from--;
        }
        return words.subList(from, words.size());
    }

    /** Where a row has too few values, each must stand beneath its period. */
    List<String> cells(int number, String text) {
        List<MatchResult> all =
                number == line ? periods : ending(text, word -> Numbers.isValue(word) || word.matches("\\W*\\d.*"));
        List<MatchResult> values = all.subList(Math.max(0, all.size() - periods.size()), all.size());
        boolean full = values.size() == periods.size();
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        if (number > line
                && !full
                && 2 * words.stream().filter(Numbers::isNumber).count() >= Math.max(words.size() - 1, 2)
                && words.stream().filter(Numbers::isNumber).count() > values.size()) {
            throw new BadInputException(
                    new Place(source, number, 0, 0, ""),
                    "row " + number + " has text among its numbers; mend it, or write NA if it is missing");
        }
        if (number < line
                || values.isEmpty()
                || (!full && !AlignedText.isRowOfValues(text) && words.size() - values.size() > 1)) {
            return List.of(text);
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(periods.size() + 1, ""));
        cells.set(0, text.substring(0, values.get(0).start()).replace("\"", ""));
        for (int i = 0; i < values.size(); i++) {
            MatchResult value = values.get(i);
            int[] under = full
                    ? new int[] {i}
                    : IntStream.range(0, periods.size())
                            .filter(at -> value.start() < periods.get(at).end()
                                    && value.end() > periods.get(at).start())
                            .toArray();
            if (under.length != 1 || !cells.get(under[0] + 1).isEmpty()) {
                throw new BadInputException(
                        new Place(source, number, 0, 0, ""),
                        "row " + number + " has fewer values than there are periods, and "
                                + Wording.quote(value.group())
                                + " stands beneath no one period; write NA for each that is missing");
            }
            cells.set(under[0] + 1, value.group());
        }
        return cells;
    }
}
