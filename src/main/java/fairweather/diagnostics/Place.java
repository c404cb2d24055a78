package fairweather.diagnostics;

import java.util.List;

/**
 * A stretch of one line of some input.
 *
 * @param source the file or option that the text came from; empty if there is none
 * @param line counted from 1; 0 means the source as a whole
 * @param column counted from 1; 0 means the line as a whole
 * @param length the number of characters at fault
 * @param lineText the whole line, for quoting
 */
public record Place(String source, int line, int column, int length, String lineText) {
    public static final Place NOWHERE = of("");

    private static final int EXCERPT_MARGIN = 60;

    /** A whole file or option. */
    public static Place of(String source) {
        return new Place(source, 0, 0, 0, "");
    }

    /** From here to the end of {@code other}, or just here if that is on another line. */
    public Place through(Place other) {
        return other.line == line && other.column >= column
                ? new Place(source, line, column, other.column + other.length - column, lineText)
                : this;
    }

    /** The line with carets under the text at fault, or nothing if there is no line to quote. */
    List<String> excerpt() {
        if (column == 0 || lineText.isBlank()) {
            return List.of();
        }
        int at = Math.min(column - 1, lineText.length());
        int from = Math.max(0, at - EXCERPT_MARGIN);
        int to = Math.min(lineText.length(), at + EXCERPT_MARGIN);
        String before = from > 0 ? "..." : "";
        String text = lineText.substring(from, to).replaceAll("\\p{Cntrl}", " ");
        return List.of(
                before + text + (to < lineText.length() ? "..." : ""),
                " ".repeat(before.length() + at - from) + "^".repeat(Math.max(1, Math.min(length, to - at))));
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
