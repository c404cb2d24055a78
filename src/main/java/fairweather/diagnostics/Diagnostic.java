package fairweather.diagnostics;

import java.util.Locale;

/** Something the user should know, with the place that it concerns. */
public record Diagnostic(Severity severity, Place place, String message) {
    /** How much it matters. */
    public enum Severity {
        NOTE,
        WARNING,
        ERROR
    }

    public static Diagnostic error(Place place, String message) {
        return new Diagnostic(Severity.ERROR, place, message);
    }

    public static Diagnostic warning(Place place, String message) {
        return new Diagnostic(Severity.WARNING, place, message);
    }

    public static Diagnostic warning(String message) {
        return warning(Place.NOWHERE, message);
    }

    public static Diagnostic note(Place place, String message) {
        return new Diagnostic(Severity.NOTE, place, message);
    }

    public static Diagnostic note(String message) {
        return note(Place.NOWHERE, message);
    }

    /** The message as a sentence, after its place if it has one, for showing in a window. */
    public String sentence() {
        String text = Wording.capitalised(message) + (message.endsWith("?") ? "" : ".");
        String file = place.source().replaceAll(".*[/\\\\]", "");
        return file.isEmpty() ? text : file + (place.line() > 0 ? ", line " + place.line() : "") + ": " + text;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The compiler convention, {@code file:line:column: error: message}; an error also quotes its line. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(place.source().isEmpty() ? "" : place + ": ");
        text.append(severity.name().toLowerCase(Locale.ROOT)).append(": ").append(message);
        if (isError()) {
            place.excerpt().forEach(line -> text.append("\n    ").append(line));
        }
        return text.toString();
    }
}
