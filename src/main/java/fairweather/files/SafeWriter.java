package fairweather.files;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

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
        write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.writeTo(writer);
            writer.flush();
        });
    }

    /** Writes beside the target, and moves the finished file into place. Folders are made as needed. */
    public static void write(Path file, Content content) {
        Path draft = null;
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Files.createDirectories(requireNonNull(target.getParent()));
            draft = target.resolveSibling(".fairweather-" + UUID.randomUUID() + ".tmp");
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                BufferedOutputStream buffered = new BufferedOutputStream(out);
                content.writeTo(buffered);
                buffered.flush();
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new BadInputException(Place.of(file.toString()), "the file cannot be written: " + reason(failure));
        } finally {
            if (draft != null) {
                draft.toFile().delete();
            }
        }
    }

    /** For a file that the user did not name, and so has not agreed to replace. */
    public static void requireNewOrSame(Path file, byte[] content, String cure) {
        if (Files.exists(file)
                && (file.toFile().length() != content.length
                        || !Arrays.equals(Location.of(file).read(content.length), content))) {
            throw new BadInputException(Place.of(file.toString()), "this file exists and differs; " + cure);
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        if (failure instanceof FileSystemException system) {
            return Objects.requireNonNullElse(system.getReason(), "you may not write there");
        }
        return String.valueOf(failure.getMessage()).replaceAll(".*\\.tmp \\((.*)\\)", "$1");
    }
}
