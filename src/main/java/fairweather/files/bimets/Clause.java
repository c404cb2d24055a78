package fairweather.files.bimets;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.importing.PastedText;
import fairweather.files.importing.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A keyword, such as {@code EQ}, with the lines up to the next. */
record Clause(String keyword, Place place, List<Place> lines) {
    private static final Pattern START = Pattern.compile(
            "(?i)\\s*+(?:(BEHAVIORAL|EQUATION|IDENTITY|EQ|COEFF|ERROR|RESTRICT|PDL|IF|IV|STORE|COMMENT)\\s*+>|(TSRANGE)\\b|(MODEL|END)\\s*+$|(\\$))");
    private static final Pattern RANGE = Pattern.compile("(?i)\\bTSRANGE\\b");
    private static final Map<String, String> COMPARISONS =
            Map.of(".GT.", " >  ", ".GE.", " >= ", ".LT.", " <  ", ".LE.", " <= ", ".EQ.", " == ", ".NE.", " != ");

    /** A comment is one line, and does not end the clause that it interrupts. */
    static List<Clause> of(String source, String text) {
        List<Clause> clauses = new ArrayList<>();
        Clause open = new Clause("", Place.of(source), new ArrayList<>());
        int number = 0;
        for (String written : PastedText.plain(text).lines().toList()) {
            String line = COMPARISONS.entrySet().stream()
                    .reduce(
                            written,
                            (own, form) -> own.replace(form.getKey(), form.getValue()),
                            (first, second) -> first);
            Matcher start = START.matcher(line);
            number++;
            if (start.lookingAt()) {
                String keyword = start.group(4) != null
                        ? "COMMENT"
                        : start.group()
                                .replace(">", "")
                                .strip()
                                .toUpperCase(Locale.ROOT)
                                .replace("EQUATION", "BEHAVIORAL");
                Matcher range = RANGE.matcher(line);
                boolean ranged = keyword.equals("BEHAVIORAL") && range.find();
                clauses.add(starting(
                        keyword,
                        Word.piece(source, number, line, start.end(), ranged ? range.start() : line.length())));
                if (ranged) {
                    clauses.add(starting("TSRANGE", Word.piece(source, number, line, range.end(), line.length())));
                }
                open = keyword.equals("COMMENT") ? open : clauses.get(clauses.size() - 1);
            } else if (!line.isBlank()) {
                open.lines.add(Word.piece(source, number, line, 0, line.length()));
            }
        }
        return clauses;
    }

    private static Clause starting(String keyword, Place rest) {
        return new Clause(
                keyword,
                new Place(rest.source(), rest.line(), 1, rest.column() - 1, rest.lineText()),
                new ArrayList<>(List.of(rest)));
    }

    /** Its text as semicolons divide it, each part in the pieces that its lines give. */
    List<List<Place>> parts() {
        List<List<Place>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Place line : lines) {
            int from = line.column() - 1;
            for (String piece :
                    line.lineText().substring(from, from + line.length()).split(";", -1)) {
                if (from >= line.column()) {
                    parts.add(new ArrayList<>());
                }
                if (!piece.isBlank()) {
                    parts.get(parts.size() - 1)
                            .add(Word.piece(line.source(), line.line(), line.lineText(), from, from + piece.length()));
                }
                from += piece.length() + 1;
            }
        }
        parts.removeIf(List::isEmpty);
        return parts;
    }

    /** What follows the keyword on its line. */
    String text() {
        return place.lineText().substring(place.length()).strip();
    }

    BadInputException fault(String message) {
        return new BadInputException(place, message);
    }
}
