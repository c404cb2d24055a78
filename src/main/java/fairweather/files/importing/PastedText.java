package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Undoes what a web page, a PDF, a terminal or DOS does to another program's text. */
@API(status = INTERNAL)
public final class PastedText {
    private static final char END_OF_FILE = 0x1A;
    private static final char ESCAPE = 0x1B;

    private PastedText() {}

    /** With plain spaces and signs, no colour codes, and nothing after a Ctrl+Z. Every line keeps its number. */
    public static String plain(String text) {
        int end = text.indexOf(END_OF_FILE);
        String kept = end < 0 ? text : text.substring(0, end);
        return (kept.indexOf(ESCAPE) < 0 ? kept : kept.replaceAll("\\e\\[[\\d;]*+m", ""))
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('−', '-')
                .replace('∗', '*')
                .replace('×', '*');
    }
}
