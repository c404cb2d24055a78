package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The lists that follow a command, with an item to a line. */
final class Lists {
    private static final Pattern NO_POINT = Pattern.compile("[-+]?\\d++[EeDd+-].*");
    /** These list equations by number, up to a 0 or a blank line. */
    private static final Set<String> NUMBERED = Set.of("FILEEQ", "FILEFIXED", "FILEZEROS");

    private Lists() {}

    static Command line(Command owner, DeckText text) {
        return text.rawLine().orElseThrow(() -> owner.fault("the list after this has no line with a `;` to end it"));
    }

    /** Whether the line is the semicolon that ends a list. */
    static boolean ends(Command line, DeckText text) {
        List<String> words = line.fields();
        boolean ends = !words.isEmpty() && words.get(0).startsWith(";");
        if (ends && words.get(0).length() > 1) {
            throw new BadInputException(
                    line.place(0, line.text().length()), "the `;` that ends a list must stand alone");
        }
        if (ends && words.size() > 1) {
            text.warn(
                    line.place(0, line.text().length()),
                    "what follows the `;` that ends a list is left out, as in the Fair-Parke program");
        }
        return ends;
    }

    /** So many numbers, each the first thing on its line. A blank line makes all the rest zero. */
    static double[] numbers(int count, Command owner, DeckText text) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            Command line = text.rawLine()
                    .filter(next ->
                            next.fields().isEmpty() || next.fields().get(0).matches("[-+.\\d].*"))
                    .orElseThrow(() ->
                            owner.fault("this needs " + Wording.count(count, "number") + " after it, one to a line"));
            List<String> words = line.fields();
            if (words.isEmpty()) {
                break;
            }
            String word = words.get(0);
            Place place = line.place(line.text().indexOf(word), word.length());
            values[i] = Notation.number(word, () -> place);
            if (NO_POINT.matcher(word).matches()) {
                throw new BadInputException(
                        place, "the Fair-Parke program needs a decimal point before an exponent here, as in 1.E3");
            }
            if (words.size() > 1 && words.get(1).matches("[-+]?\\.?\\d.*")) {
                text.warn(place, "only the first number on this line is read, as in the Fair-Parke program");
            }
        }
        return values;
    }

    /** Names up to a semicolon; a list of plots may instead be the one word ALL. */
    static List<String> names(Command owner, DeckText text, boolean plots) {
        List<String> names = new ArrayList<>();
        for (Command line = line(owner, text); !ends(line, text); line = line(owner, text)) {
            List<String> words = line.fields();
            if (words.isEmpty() || words.get(0).startsWith("@")) {
                continue;
            }
            if (line.text().contains(";")) {
                throw new BadInputException(
                        line.place(line.text().indexOf(';'), 1),
                        "the list that " + Wording.quote(owner.name())
                                + " reads ends only at a `;` on a line of its own");
            }
            if (plots && words.get(0).equalsIgnoreCase("ALL")) {
                break;
            }
            names.add(words.get(0));
        }
        return names;
    }

    /** Reads every list that a command takes from the deck itself, and returns that of FILEVAR. */
    static List<String> after(Command command, DeckText text) {
        boolean plots = command.name().equals("PLOTVAR");
        if (command.name().equals("AUTOREG") || (plots && !command.has("FILEVAR"))) {
            return names(command, text, plots);
        }
        List<String> printed = List.of();
        for (String key : command.options().stream()
                .filter(option -> option.value().equalsIgnoreCase("KEYBOARD"))
                .map(Command.Option::key)
                .sorted(Comparator.comparingInt(Lists::turn))
                .toList()) {
            if (NUMBERED.contains(key)) {
                skipNumbers(command, text);
            } else {
                List<String> names = names(command, text, plots || key.equals("FILEVARPLOT"));
                printed = key.equals("FILEVAR") ? names : printed;
            }
        }
        return printed;
    }

    /** The order in which the program reads lists, whatever the order of the options. */
    private static int turn(String key) {
        return List.of("FILEVAR", "FILEVARPLOT", "FILEFIXED").indexOf(key);
    }

    private static void skipNumbers(Command owner, DeckText text) {
        List<String> words;
        do {
            words = text.rawLine()
                    .map(Command::fields)
                    .filter(next -> next.isEmpty() || next.get(0).matches("\\d+\\.?"))
                    .orElseThrow(
                            () -> owner.fault("the equations listed after this have no 0 or blank line to end them"));
        } while (!words.isEmpty() && !words.get(0).matches("0+\\.?"));
    }
}
