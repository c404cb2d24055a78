package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes a text file, however it was saved. */
public final class TextFile {
    /** What Windows saves in western Europe and the Americas. It only matters for names and labels. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextFile() {}

    public static String read(Location location, long mostBytes) {
        return decode(location.read(mostBytes), Place.of(location.toString()));
    }

    public static String decode(byte[] bytes, Place place) {
        Charset wide = wideCharset(bytes);
        String text = wide != null ? new String(bytes, wide) : narrow(bytes);
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(place, "this is not a text file");
        }
        if (text.isBlank()) {
            throw new BadInputException(place, "the file is empty");
        }
        return text;
    }

    /** UTF-16 shows in a byte-order mark, or else in the zero half of each Latin letter. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = bytes[0] & 0xff;
        int second = bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static String narrow(byte[] bytes) {
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        if (lenient.indexOf('\uFFFD') < 0) {
            return lenient;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, LEGACY);
        }
    }
}
