package fairweather.files.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits text into cells, at whichever delimiter divides its lines most evenly. */
final class DelimitedText {
    /** In order of preference, since a file with semicolons may have as many decimal commas. */
    private static final String DELIMITERS = "\t;|,";

    private static final int LINES_SAMPLED = 300;
    private static final int LONG_LINES_SAMPLED = 30;
    private static final int CHARACTERS_SAMPLED = 100_000;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R");

    private static final Pattern LOOSE_COMMA = Pattern.compile("\\D,|,\\D");

    private DelimitedText() {}

    static Sheet read(String source, String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        char delimiter = hint.lookingAt() && DELIMITERS.contains(hint.group(1))
                ? hint.group(1).charAt(0)
                : sniff(text);
        if (delimiter == ' ') {
            return AlignedText.read(source, text);
        }
        Sheet.Builder sheet = new Sheet.Builder(source);
        int line = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(1_000_000)), new StringReader(text))) {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                String last = record.getField(record.getFieldCount() - 1);
                if (last.indexOf(delimiter) >= 0 && last.lines().count() > 1 && text.endsWith(last)) {
                    throw new BadInputException(
                            new Place(source, line, 0, 0, ""),
                            "a quote opens in row " + line + ", column " + record.getFieldCount()
                                    + " and is never closed");
                }
                sheet.add(
                        line,
                        record.getFields().stream().map(DelimitedText::unquoted).toList());
            }
        } catch (CsvParseException | IOException unreadable) {
            throw new BadInputException(
                    new Place(source, line + 1, 0, 0, ""), "this row is too long to read; is a quote left open?");
        }
        return sheet.build(delimiter);
    }

    /** Quotes after a space, and Excel's {@code ="text"}, survive the splitting. */
    private static String unquoted(String field) {
        return field.endsWith("\"") && field.matches("[\\s=]+\"[^\"]*\"")
                ? field.substring(field.indexOf('"') + 1, field.length() - 1)
                : field;
    }

    private static List<String> sample(String text) {
        List<String> lines = new ArrayList<>();
        int characters = 0;
        for (Iterator<String> all = text.lines().filter(line -> !line.isBlank()).iterator();
                all.hasNext()
                        && lines.size() < (characters < CHARACTERS_SAMPLED ? LINES_SAMPLED : LONG_LINES_SAMPLED); ) {
            lines.add(all.next());
            characters += lines.get(lines.size() - 1).length();
        }
        return lines;
    }

    private static char sniff(String text) {
        List<String> lines = sample(text);
        char best = ' ';
        long most = 0;
        for (int at = 0; at < DELIMITERS.length(); at++) {
            char delimiter = DELIMITERS.charAt(at);
            long even = evenLines(lines, line -> count(line, delimiter));
            // Prose and decimal commas can be as even as the data, so a later delimiter must do clearly better.
            if (even > 1.5 * most) {
                best = delimiter;
                most = even;
            }
        }
        // Columns set apart by spaces may have decimal commas, but then their names have no commas at all.
        boolean spaced = best == ','
                && lines.stream().allMatch(line -> !LOOSE_COMMA.matcher(line).find())
                && lines.get(lines.size() / 2).matches(".*\\d\\s++-?\\d++,.*");
        return spaced || isAligned(lines, best) ? ' ' : best;
    }

    /** The delimiter may be only the punctuation of notes, or of thousands, in a table that spaces set out. */
    private static boolean isAligned(List<String> lines, char delimiter) {
        Pattern split = Pattern.compile(Pattern.quote(Character.toString(delimiter)));
        Map<Boolean, List<String>> aligned =
                lines.stream().collect(Collectors.partitioningBy(AlignedText::isRowOfValues));
        int rows = aligned.getOrDefault(true, List.of()).size();
        return rows > 1
                && rows
                        > aligned.getOrDefault(false, List.of()).stream()
                                .filter(line -> line.indexOf(delimiter) >= 0
                                        && split.splitAsStream(line)
                                                .limit(50)
                                                .anyMatch(field -> Numbers.isNumber(
                                                        field.replace('"', ' ').strip())))
                                .count();
    }

    /** How many lines share the commonest count above zero. */
    private static long evenLines(List<String> lines, ToIntFunction<String> count) {
        return lines.stream()
                .mapToInt(count)
                .filter(found -> found > 0)
                .boxed()
                .collect(Collectors.groupingBy(found -> found, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
    }

    private static int count(String line, char delimiter) {
        int count = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            count += line.charAt(i) == delimiter && !quoted ? 1 : 0;
        }
        return count;
    }
}
