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
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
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

    /** Writes beside the target, and moves the finished file into place. Folders are made as needed. A file that is replaced keeps its permissions, and a read-only one is refused. */
    public static void write(Path file, Content content) {
        Path draft = null;
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            requireReplaceable(target);
            Path folder = Files.createDirectories(requireNonNull(target.getParent()));
            draft = target.resolveSibling(".fairweather-" + UUID.randomUUID() + ".tmp");
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                // First, so that nothing private is ever open to others.
                if (Files.exists(target)) {
                    copyAccess(target, draft);
                }
                BufferedOutputStream buffered = new BufferedOutputStream(out);
                content.writeTo(buffered);
                buffered.flush();
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
        } catch (IOException failure) {
            throw new BadInputException(Place.of(file.toString()), "the file cannot be written: " + reason(failure));
        } finally {
            if (draft != null) {
                draft.toFile().delete();
            }
        }
    }

    /** A move would replace anything, so it must be asked what an ordinary write would refuse. */
    private static void requireReplaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        // The administrator may write anything, so the file's own marks are read too.
        if (!Files.isWritable(target)
                || (posix != null
                        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                                .contains("w"))) {
            throw new IOException("it is read-only; save under another name");
        }
    }

    private static void copyAccess(Path old, Path draft) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(draft, AclFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
            ifAllowed(() -> posix.setGroup(before.group()));
            ifAllowed(() -> posix.setPermissions(before.permissions()));
            ifAllowed(() -> posix.setOwner(before.owner()));
        } else if (acl != null) {
            ifAllowed(() -> acl.setAcl(
                    Files.getFileAttributeView(old, AclFileAttributeView.class).getAcl()));
        }
    }

    /** Until its folder is synced, a power cut can undo the move. */
    private static void sync(Path folder) {
        ifAllowed(() -> {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        });
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void ifAllowed(Step step) {
        try {
            step.run();
        } catch (IOException refused) {
            // Few users may give a file away, a FAT drive has no permissions, and Windows cannot sync a folder. The
            // save stands.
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
