package fairweather.language;

import fairweather.diagnostics.Place;

/**
 * A word, number or symbol of the text.
 *
 * @param text a word in lower case, a symbol in its plain form, a string without its quotes, or for
 *     a fault the message
 */
record Token(Kind kind, String text, Place place) {
    enum Kind {
        WORD,
        NUMBER,
        PERIOD,
        STRING,
        SYMBOL,
        FAULT,
        END
    }

    boolean is(String wordOrSymbol) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(wordOrSymbol);
    }

    /** As it stands in the line. */
    String typed() {
        return place.lineText().substring(place.column() - 1, place.column() - 1 + place.length());
    }

    boolean startsLine() {
        return place.lineText().substring(0, place.column() - 1).chars().allMatch(Lexer::isSpace);
    }
}
