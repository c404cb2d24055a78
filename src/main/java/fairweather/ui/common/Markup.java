package fairweather.ui.common;

/** Adapts messages that were worded for a terminal. */
final class Markup {
    private Markup() {}

    /** With curly quotes for backticks, and without any option that is named in brackets. */
    public static String plain(String message) {
        return message.replaceAll("`([^`]*)`", "‘$1’").replaceAll(" \\(--[a-z-]+\\)", "");
    }
}
