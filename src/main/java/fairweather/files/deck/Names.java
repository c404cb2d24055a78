package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The variables that a deck has mentioned, each with a name of its own in the model language. */
final class Names {
    /** The program keeps so many characters of a name. */
    static final int LENGTH = 8;

    private static final Pattern NAME = Pattern.compile("[^\\s=(),;*/+'\"@-]++");
    private static final Pattern NUMBER = Pattern.compile("[\\d.]++");
    private static final Pattern FOREIGN = Pattern.compile("\\W");
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "given");

    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> taken = new LinkedHashSet<>();
    private final int length;

    /** Only the first {@code length} characters of a name count. */
    Names(int length) {
        this.length = length;
    }

    private String key(String text) {
        return text.substring(0, Math.min(length, text.length())).toLowerCase(Locale.ROOT);
    }

    Optional<String> find(String text) {
        return Optional.ofNullable(byKey.get(key(text)));
    }

    int count() {
        return taken.size();
    }

    /** The name of a variable that may be new. */
    String declare(String text, Place place) {
        if (!NAME.matcher(text).matches() || NUMBER.matcher(text).matches()) {
            throw new BadInputException(place, Wording.quote(text) + " is not the name of a variable");
        }
        return byKey.computeIfAbsent(key(text), key -> {
            String plain = (Character.isDigit(key.charAt(0)) ? "_" : "")
                    + FOREIGN.matcher(key).replaceAll("_");
            String name = UniqueNames.first(
                    number -> plain + "_".repeat(number - 1),
                    other -> RESERVED.contains(other) || taken.contains(other));
            taken.add(name);
            return name;
        });
    }

    /** The name of a variable that must exist already. */
    String known(String text, Place place) {
        return find(text)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "no series " + Wording.quote(text.toLowerCase(Locale.ROOT))
                                + " has been loaded or created before this line"
                                + Wording.didYouMean(key(text), taken).orElse("")));
    }

    /** In a list, the program fails on a long name, where in a formula it cuts it short. */
    String listed(String text, Place place) {
        if (text.length() > length) {
            throw new BadInputException(
                    place,
                    "a name has at most " + length + " characters here; write "
                            + Wording.quote(text.substring(0, length)));
        }
        return text;
    }
}
