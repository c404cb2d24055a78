package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes a file so that a failure, or a kill midway, leaves the old one whole. */
public final class SafeWriter {
    /** What goes in the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** What goes in a text file. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private SafeWriter() {}

    /** In UTF-8. */
    public static void writeText(Path file, Text text) {
        FileSet.write(set -> set.addText(file, text));
    }

    /**
     * Writes beside the target, and moves the finished file into place. Folders are made as needed. A file that is
     * replaced keeps its permissions, and a read-only one is refused.
     */
    public static void write(Path file, Content content) {
        FileSet.write(set -> set.add(file, content));
    }

    /** For a file that the user did not name, and so has not agreed to replace. */
    public static void requireNewOrSame(Path file, byte[] content, String cure) {
        if (Files.exists(file)
                && (file.toFile().length() != content.length
                        || !Arrays.equals(Location.of(file).read(content.length), content))) {
            throw new BadInputException(Place.of(file.toString()), "this file exists and differs; " + cure);
        }
    }
}
