package fairweather.files.dynare;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.importing.Word;
import fairweather.language.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands Dynare's macro language, and takes out the comments. Each line keeps the number that it has in its file. */
final class Macros {

    static final int MOST_LINES = 200_000;
    private static final int MOST_CHARACTERS = 20_000_000;
    private static final int MOST_FILES = 50;
    private static final int DEEPEST = 32;
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*@#\\s*(\\w+)(.*)");
    private static final Pattern INSERTED = Pattern.compile("@\\{([^}]*)}");

    /** The file itself, then those that it includes. */
    final List<Location> files = new ArrayList<>();

    /** Each as a place that covers it whole. */
    final List<Place> lines = new ArrayList<>();

    /** What stopped the expansion, if anything did. It matters only if the lines before it are not enough. */
    Optional<BadInputException> fault = Optional.empty();

    private final Map<String, MacroValue> values = new HashMap<>();
    private int steps;
    private long characters;

    Macros(Location location, byte[] content) {
        try {
            expand(read(location, content), location, 0);
        } catch (BadInputException stopped) {
            fault = Optional.of(stopped);
        }
    }

    private List<Place> read(Location location, byte[] content) {
        files.add(location);
        List<Place> all = new ArrayList<>();
        String continued = "";
        int number = 0;
        for (String line : withoutComments(TextFile.decode(content, Place.of(location.toString())))
                .lines()
                .toList()) {
            String whole = continued + line;
            number++;
            continued = whole.stripTrailing().endsWith("\\\\")
                            && whole.stripLeading().startsWith("@#")
                    ? whole.substring(0, whole.lastIndexOf("\\\\"))
                    : "";
            if (continued.isEmpty()) {
                all.add(Word.piece(location.toString(), number, whole, 0, whole.length()));
            }
        }
        return all;
    }

    /** Text in quotes and LaTeX names stay. A quote that follows a value is MATLAB's transpose. */
    static String withoutComments(String text) {
        return Pattern.compile(
                        "(?<![\\w)\\].'])'[^'\\n]*+'|\"[^\"\\n]*+\"|\\$[^$\\n]*+\\$|(/\\*(?s:.*?)(?:\\*/|\\z)|(?://|%)[^\\n]*+)")
                .matcher(text.replaceAll("\\r\\n?", "\n"))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? found.group() : found.group().replaceAll("[^\\n]", " ")));
    }

    private void expand(List<Place> source, Location file, int depth) {
        for (int i = 0; i < source.size(); i++) {
            Place line = source.get(i);
            count(line, depth);
            Matcher directive = DIRECTIVE.matcher(line.lineText());
            if (!directive.matches()) {
                String text = INSERTED.matcher(line.lineText())
                        .replaceAll(found -> Matcher.quoteReplacement(
                                value(found.group(1), line).toString()));
                characters += text.length();
                lines.add(Word.piece(line.source(), line.line(), text, 0, text.length()));
                continue;
            }
            String rest = directive.group(2).strip();
            switch (directive.group(1)) {
                case "define" -> define(rest, line);
                case "if", "ifdef", "ifndef" -> i = choose(source, i, file, depth);
                case "for" -> i = repeat(source, i, rest, file, depth);
                case "include" -> include(value(rest, line).toString(), line, file, depth);
                case "echo", "echomacrovars" -> {}
                case "error" -> throw new BadInputException(line, "the file stops here with the message " + rest);
                default ->
                    throw new BadInputException(
                            line,
                            Wording.quote("@#" + directive.group(1))
                                    + " is not supported here, or has nothing to close");
            }
        }
    }

    private void count(Place line, int depth) {
        if (++steps > MOST_LINES || characters > MOST_CHARACTERS || depth > DEEPEST) {
            throw new BadInputException(
                    line,
                    "macros may expand to %s and 20 MB, and nest %s deep"
                            .formatted(Wording.count(MOST_LINES, "line"), DEEPEST));
        }
    }

    private MacroValue value(String text, Place line) {
        return new MacroFormula(text, line, values).whole();
    }

    private void define(String text, Place line) {
        Matcher parts = Pattern.compile("(\\w+)\\s*(?:=(.*))?").matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(line, "`@#define` takes a name and a value; macro functions are not supported");
        }
        values.put(parts.group(1), value(Objects.requireNonNullElse(parts.group(2), "1"), line));
    }

    /** The line that opens a block, those that divide it, and the one that closes it. */
    private static List<Integer> marks(List<Place> source, int first) {
        List<Integer> marks = new ArrayList<>();
        int open = 0;
        for (int i = first; i < source.size(); i++) {
            Matcher directive = DIRECTIVE.matcher(source.get(i).lineText());
            String word = directive.matches() ? directive.group(1) : "";
            open += word.matches("if|ifn?def|for") ? 1 : 0;
            if (i == first || (open == 1 && word.matches("else|elseif|endif|endfor"))) {
                marks.add(i);
            }
            open -= word.matches("endif|endfor") ? 1 : 0;
            if (open == 0) {
                return marks;
            }
        }
        throw new BadInputException(source.get(first), "this is never closed by its `@#endif` or `@#endfor`");
    }

    private int choose(List<Place> source, int first, Location file, int depth) {
        List<Integer> marks = marks(source, first);
        for (int k = 0; k < marks.size() - 1; k++) {
            Place line = source.get(marks.get(k));
            MatchResult directive =
                    DIRECTIVE.matcher(line.lineText()).results().findFirst().orElseThrow();
            String rest = directive.group(2).strip();
            boolean holds = switch (directive.group(1)) {
                case "ifdef" -> values.containsKey(rest);
                case "ifndef" -> !values.containsKey(rest);
                case "else" -> true;
                default -> value(rest, line).number(line) != 0;
            };
            if (holds) {
                expand(source.subList(marks.get(k) + 1, marks.get(k + 1)), file, depth + 1);
                break;
            }
        }
        return marks.get(marks.size() - 1);
    }

    private int repeat(List<Place> source, int first, String head, Location file, int depth) {
        Place line = source.get(first);
        Matcher parts =
                Pattern.compile("(\\w+)\\s+in\\b(.*?)(?:\\bwhen\\b(.*))?").matcher(head);
        if (!parts.matches()) {
            throw new BadInputException(line, "a loop is written `@#for i in 1:3`");
        }
        int last = Collections.max(marks(source, first));
        for (MacroValue item : value(parts.group(2), line).items(line)) {
            count(line, depth);
            values.put(parts.group(1), item);
            if (parts.group(3) == null || value(parts.group(3), line).number(line) != 0) {
                expand(source.subList(first + 1, last), file, depth + 1);
            }
        }
        return last;
    }

    private void include(String name, Place line, Location file, int depth) {
        if (files.size() >= MOST_FILES
                || !name.matches("(?i)[^:]*\\.(mod|inc|dyn|txt|m)")
                || name.startsWith("/")
                || name.startsWith("\\")) {
            throw new BadInputException(
                    line,
                    "a file may include " + MOST_FILES
                            + " others, by relative names that end in .mod, .inc, .dyn, .txt or .m");
        }
        Location other = file.sibling(name.replace('\\', '/'));
        if (other.isMissing()) {
            throw new BadInputException(line, "there is no file " + Wording.quote(other) + " to include");
        }
        expand(read(other, other.read(Limits.TEXT_BYTES)), other, depth + 1);
    }
}
