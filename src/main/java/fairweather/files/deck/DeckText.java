package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A cursor over one file, which gives it up as commands or as lines. */
final class DeckText {
    private static final char END_OF_FILE = 0x1A;

    private final String source;
    private final List<String> lines;
    private int line;
    private int column;

    DeckText(String source, String text) {
        int end = text.indexOf(END_OF_FILE);
        this.source = source;
        this.lines = (end < 0 ? text : text.substring(0, end)).lines().toList();
    }

    /** The text up to the next semicolon, over as many lines as it takes. */
    Optional<Command> nextCommand() {
        List<Place> pieces = new ArrayList<>();
        while (skipToText()) {
            String text = lines.get(line);
            int semicolon = text.indexOf(';', column);
            int end = semicolon < 0 ? text.length() : semicolon;
            if (end > column) {
                pieces.add(new Place(source, line + 1, column + 1, end - column, text));
            }
            column = end + 1;
            if (semicolon >= 0 && !pieces.isEmpty()) {
                return Optional.of(new Command(pieces));
            }
        }
        if (!pieces.isEmpty()) {
            throw new BadInputException(pieces.get(0), "this command has no `;` to end it");
        }
        return Optional.empty();
    }

    /** The rest of this line, or else the next that is not blank or a comment. */
    Optional<Command> nextLine() {
        if (!skipToText()) {
            return Optional.empty();
        }
        String text = lines.get(line);
        Place rest = new Place(source, line + 1, column + 1, text.length() - column, text);
        column = text.length();
        return Optional.of(new Command(List.of(rest)));
    }

    /** The next line as it stands, even if it is blank. */
    String title() {
        line += column > 0 ? 1 : 0;
        column = 0;
        return line < lines.size() ? lines.get(line++).strip() : "";
    }

    /** Hands back the end of the latest line, from an offset in it. */
    void unread(Command latest, int offset) {
        column = latest.place(offset, 0).column() - 1;
    }

    private boolean skipToText() {
        for (; line < lines.size(); line++, column = 0) {
            String text = lines.get(line);
            while (column < text.length()
                    && (text.charAt(column) <= ' ' || Character.isSpaceChar(text.charAt(column)))) {
                column++;
            }
            if (column < text.length() && text.charAt(column) != '@') {
                return true;
            }
        }
        return false;
    }
}
