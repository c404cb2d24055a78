package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A name, number, symbol or quoted text of another program's formula. The last of a formula is empty. */
@API(status = INTERNAL)
public record Word(String text, Place place) {
    private static final Pattern FORM = Pattern.compile(
            "\"[^\"]*+\"|\\d{4}(?:[qQmM]|:)\\d++|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|[@\\p{L}_][@\\p{L}\\p{N}_.]*+|<=|>=|<>|==|!=|\\*\\*|&&|\\|\\||[^\\s\\p{Z}]");

    /** A stretch of a line, which may be given in several pieces. */
    public static List<Word> of(List<Place> pieces) {
        List<Word> words = new ArrayList<>();
        Place end = Place.NOWHERE;
        for (Place piece : pieces) {
            Matcher found =
                    FORM.matcher(piece.lineText()).region(piece.column() - 1, piece.column() - 1 + piece.length());
            while (found.find()) {
                words.add(new Word(
                        found.group(),
                        new Place(
                                piece.source(),
                                piece.line(),
                                found.start() + 1,
                                found.group().length(),
                                piece.lineText())));
            }
            end = new Place(piece.source(), piece.line(), piece.column() + piece.length(), 0, piece.lineText());
        }
        words.add(new Word("", end));
        return words;
    }

    /** The part of a line between two offsets. */
    public static Place piece(String source, int number, String line, int from, int to) {
        return new Place(source, number, from + 1, to - from, line);
    }

    public String lower() {
        return text.toLowerCase(Locale.ROOT);
    }

    public boolean isName() {
        return !text.isEmpty()
                && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_' || text.charAt(0) == '@');
    }

    public boolean isNumber() {
        return text.matches("\\.?\\d[\\d.]*+([eE][-+]?\\d++)?");
    }

    public BadInputException fault(String message) {
        return new BadInputException(place, message);
    }
}
