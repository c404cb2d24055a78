package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.importing.PastedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A cursor over one file, which gives it up as commands or as lines.
 *
 * <p>As in the program, the lines that belong to a command start on the next line, and any further commands on its own
 * line wait until they have been read.
 */
final class DeckText {
    /** The program reads commands as punched cards. */
    static final int COLUMNS = 80;

    private final String source;
    private final List<String> lines;
    private final List<Diagnostic> notes;
    private final boolean asCards;
    private int unread;
    private int line;
    private int column;
    private int limit;
    private int wholeLine = -1;
    private boolean warnedOfCut;

    /** A file of a deck. */
    DeckText(String source, String text, List<Diagnostic> notes) {
        this(source, text, notes, true);
    }

    /** A data file without its deck, where lines may be long and comments indented. */
    DeckText(String source, String text) {
        this(source, text, new ArrayList<>(), false);
    }

    private DeckText(String source, String text, List<Diagnostic> notes, boolean asCards) {

        this.source = source;
        this.lines = PastedText.plain(text).lines().toList();
        this.notes = notes;
        this.asCards = asCards;
    }

    /** The text up to the next semicolon, over as many lines as it takes. */
    Optional<Command> nextCommand() {
        List<Place> pieces = new ArrayList<>();
        while (skipToText()) {
            String text = lines.get(line);
            int semicolon = text.indexOf(';', column);
            if (limit > COLUMNS && asCards && (semicolon < 0 || semicolon >= COLUMNS)) {
                passMargin(semicolon >= 0 && (column < COLUMNS || !pieces.isEmpty() || line == wholeLine));
            }
            boolean ends = semicolon >= 0 && semicolon < limit;
            int end = ends ? semicolon : limit;
            if (end > column) {
                pieces.add(new Place(source, line + 1, column + 1, end - column, text));
            }
            column = end + 1;
            if (ends && !pieces.isEmpty()) {
                if (!isComment(pieces)) {
                    return Optional.of(new Command(pieces));
                }
                if (pieces.get(0).line() <= line) {
                    warn(
                            pieces.get(0),
                            "only an `@` in column 1 ends with its line, so this comment runs to the `;` on line "
                                    + (line + 1) + ", and the command there is lost");
                }
                pieces.clear();
            }
        }
        if (!pieces.isEmpty() && !isComment(pieces)) {
            throw new BadInputException(pieces.get(0), "this command has no `;` to end it");
        }
        return Optional.empty();
    }

    private static boolean isComment(List<Place> pieces) {
        return pieces.get(0).lineText().charAt(pieces.get(0).column() - 1) == '@';
    }

    /** A command whose semicolon is past the margin would only fail in the program, so that one is read whole. */
    private void passMargin(boolean endsCommand) {
        String text = lines.get(line);
        Place tail = new Place(source, line + 1, COLUMNS + 1, text.length() - COLUMNS, text);
        if (endsCommand) {
            wholeLine = line;
            warn(tail, "this is read here, but the Fair-Parke program stops at column 80; break the line");
            return;
        }
        limit = COLUMNS;
        if (!warnedOfCut && !text.substring(COLUMNS).isBlank()) {
            warnedOfCut = true;
            warn(tail, "text past column 80 is left out, here and below, as in the Fair-Parke program");
        }
    }

    /** The next line as it stands, even if it is blank. */
    Optional<Command> rawLine() {
        if (unread == lines.size()) {
            return Optional.empty();
        }
        String text = lines.get(unread++);
        return Optional.of(new Command(List.of(new Place(source, unread, 1, text.length(), text))));
    }

    /** The next line that is not blank or a comment, from its first character. */
    Optional<Command> nextLine() {
        while (unread < lines.size()) {
            String text = lines.get(unread++);
            int start = firstText(text, 0);
            if (start < text.length() && text.charAt(start) != '@') {
                return Optional.of(
                        new Command(List.of(new Place(source, unread, start + 1, text.length() - start, text))));
            }
        }
        return Optional.empty();
    }

    String title() {
        return rawLine().map(title -> title.text().strip()).orElse("");
    }

    /** What follows the latest command on its line, without taking it. */
    Optional<Command> rest() {
        int start = column < limit ? firstText(lines.get(line), column) : limit;
        return start >= limit
                        || (asCards && start >= COLUMNS)
                        || lines.get(line).charAt(start) == ';'
                ? Optional.empty()
                : Optional.of(
                        new Command(List.of(new Place(source, line + 1, start + 1, limit - start, lines.get(line)))));
    }

    void dropRest() {
        column = limit;
    }

    /** Hands back the end of the latest line, from an offset in it, to be read as commands. */
    void unread(Command latest, int offset) {
        Place place = latest.place(offset, 0);
        line = place.line() - 1;
        column = place.column() - 1;
        limit = place.lineText().length();
    }

    void warn(Place place, String message) {
        notes.add(Diagnostic.warning(place, message));
    }

    private boolean skipToText() {
        while (true) {
            column = column < limit ? firstText(lines.get(line), column) : limit;
            if (column < limit && (lines.get(line).charAt(column) != '@' || (asCards && column > 0))) {
                return true;
            }
            if (unread == lines.size()) {
                return false;
            }
            line = unread++;
            column = 0;
            limit = lines.get(line).length();
        }
    }

    private static int firstText(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at;
    }
}
