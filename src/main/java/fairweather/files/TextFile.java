package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Decodes a text file, however it was saved. */
public final class TextFile {

    private TextFile() {}

    public static String read(Location location, long mostBytes) {
        return decode(location.read(mostBytes), Place.of(location.toString()));
    }

    public static String decode(byte[] bytes, Place place) {
        return decode(bytes, place, Optional.empty(), warning -> {});
    }

    /**
     * Text that is not Unicode is read in the code page given, or else in the likeliest, with a warning unless that is plainly the western one.
     *
     * @throws BadInputException if it is not text, or there is no such code page
     */
    @API(status = API.Status.INTERNAL)
    public static String decode(byte[] bytes, Place place, Optional<String> codePage, Consumer<Diagnostic> warnings) {
        Optional<Charset> told = codePage.map(name -> named(name, place));
        Charset wide = wideCharset(bytes);
        String text = wide != null
                ? new String(bytes, wide)
                : utf8(bytes).orElseGet(() -> new String(bytes, told.orElseGet(() -> guessed(bytes, place, warnings))));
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
        if (bytes.length >= 4
                && (ByteBuffer.wrap(bytes).getInt() == 0xfffe0000
                        || ByteBuffer.wrap(bytes).getInt() == 0xfeff)) {
            return Charset.forName("UTF-32");
        }
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? StandardCharsets.UTF_16BE : null;
    }
    /** What has a zero byte is no text in any code page, so none is sought. */
    private static Optional<String> utf8(byte[] bytes) {
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        if (lenient.indexOf('\uFFFD') < 0 || lenient.indexOf('\0') >= 0) {
            return Optional.of(lenient);
        }
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    private static Charset named(String codePage, Place place) {
        try {
            return Charset.forName(codePage);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    place,
                    "there is no encoding " + Wording.quote(codePage)
                            + "; give one such as Shift_JIS, GBK or windows-1251");
        }
    }

    private static Charset guessed(byte[] bytes, Place place, Consumer<Diagnostic> warnings) {
        Optional<Charset> guess = CodePages.guess(bytes);
        Charset charset = guess.orElse(CodePages.WESTERN);
        if (!guess.equals(Optional.of(CodePages.WESTERN))) {
            warnings.accept(Diagnostic.warning(
                    place,
                    "this is not Unicode, and is read as "
                            + charset.name().replace("x-", "").replace("windows-31j", "Shift_JIS")
                            + "; if the names look wrong, set the encoding (--encoding)"));
        }
        return charset;
    }
}
