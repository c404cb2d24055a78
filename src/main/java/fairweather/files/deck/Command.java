package fairweather.files.deck;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One command or line of a deck, which knows where each of its characters came from. */
final class Command {
    private static final Pattern NAME = Pattern.compile("[^\\s=(]*");
    private static final Pattern FIELD = Pattern.compile("[^\\s\\h,]++");
    private static final Pattern OPTION = Pattern.compile("([^\\s=,]++)(?:\\s*+=\\s*+(\\S*+))?");

    /** {@code KEY} or {@code KEY=value}; the key is in upper case. */
    record Option(String key, String value, Place place) {}

    private final List<Place> pieces;
    private final String text;
    private @Nullable List<Option> options;

    Command(List<Place> pieces) {
        this.pieces = pieces;
        this.text = pieces.size() == 1
                ? textOf(pieces.get(0))
                : pieces.stream().map(Command::textOf).collect(joining(" "));
    }

    private static String textOf(Place piece) {
        return piece.lineText().substring(piece.column() - 1, piece.column() - 1 + piece.length());
    }

    String text() {
        return text;
    }

    /** The first word, in upper case. */
    String name() {
        return text.substring(0, bodyStart()).toUpperCase(Locale.ROOT);
    }

    /** The offset of what follows the name. */
    int bodyStart() {
        Matcher name = NAME.matcher(text);
        return name.lookingAt() ? name.end() : 0;
    }

    Place place() {
        return place(0, bodyStart());
    }

    Place place(int offset, int length) {
        int index = 0;
        int rest = offset;
        while (index + 1 < pieces.size() && rest > pieces.get(index).length()) {
            rest -= pieces.get(index++).length() + 1;
        }
        Place piece = pieces.get(index);
        return new Place(piece.source(), piece.line(), piece.column() + rest, length, piece.lineText());
    }

    List<Option> options() {
        if (options == null) {
            options = parsedOptions();
        }
        return options;
    }

    private List<Option> parsedOptions() {
        return OPTION.matcher(text)
                .region(bodyStart(), text.length())
                .results()
                .map(found -> new Option(
                        found.group(1).toUpperCase(Locale.ROOT),
                        Objects.requireNonNullElse(found.group(2), ""),
                        place(found.start(), found.end() - found.start())))
                .toList();
    }

    Optional<Option> option(String key) {
        return options().stream().filter(option -> option.key().equals(key)).reduce((first, second) -> second);
    }

    boolean has(String key) {
        return option(key).isPresent();
    }

    /** A switch, after any {@code KEY} or {@code -KEY} here. */
    boolean switched(String key, boolean before) {
        return (before || has(key)) && !has("-" + key);
    }

    double number(String key, double usual) {
        return option(key).map(Notation::number).orElse(usual);
    }

    Option optionOr(String key, String usual) {
        return has(key) ? required(key) : new Option(key, usual, place());
    }

    /** The words of a line in a list, which spaces or commas part. */
    List<String> fields() {
        return FIELD.matcher(text)
                .region(0, Math.min(DeckText.COLUMNS, text.length()))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    Option required(String key) {
        return option(key)
                .filter(option -> !option.value().isEmpty())
                .orElseThrow(() -> fault(Wording.quote(name()) + " needs " + key + "=…"));
    }

    BadInputException fault(String message) {
        return new BadInputException(place(), message);
    }
}
