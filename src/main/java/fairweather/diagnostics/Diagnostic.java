package fairweather.diagnostics;

import java.util.Locale;

/** Something the user should know, with the place that it concerns. */
public record Diagnostic(Severity severity, Place place, String message, Topic topic) {
    /** What it is about, for code that must pick some out. The message is for people, and is never read back. */
    public enum Topic {
        GENERAL,
        /** What a forecast starts from: a date in history, or values that are already published. */
        START,
        /** Which path a forecast's exogenous series follow. */
        EXOGENOUS_PATH,
        /** What the baseline scenario changes. */
        BASELINE,
        /** What becomes of a scenario's clause that does not simply apply. */
        CLAUSE,
        /** A row of a data file that ends early. */
        SHORT_ROW,
        /** A column of a data file that is left out for a fault in it. */
        SPOILT_COLUMN
    }

    /** On no particular topic. */
    public Diagnostic(Severity severity, Place place, String message) {
        this(severity, place, message, Topic.GENERAL);
    }

    /** The same words, on a topic. */
    public Diagnostic about(Topic other) {
        return new Diagnostic(severity, place, message, other);
    }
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
