package fairweather.files;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One file of a {@link FileSet}, written under a passing name beside the one that it is to replace. */
final class Draft {
    /** As the user gave it. */
    final Path named;

    /** With links followed. */
    final Path target;

    private final Path written;

    /** The file that it replaced, for as long as that may have to be put back. */
    private final Path replaced;

    /** Keeps the first failure to itself, since libraries wrap one in their own exceptions, log it, or swallow it. */
    private static final class Guard extends FilterOutputStream {
        private @Nullable IOException failure;

        Guard(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                if (failure == null) {
                    out.write(bytes, offset, length);
                }
            } catch (IOException refused) {
                failure = refused;
            }
        }

        /** The file stays open until it has been synced. */
        @Override
        public void close() {}
    }

    Draft(Path file) throws IOException {
        this.named = file;
        this.target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        requireReplaceable(target);
        String passing = ".fairweather-" + UUID.randomUUID();
        this.written = target.resolveSibling(passing + ".tmp");
        this.replaced = target.resolveSibling(passing + ".old");
    }

    Path folder() {
        return requireNonNull(target.getParent());
    }

    FileOutputStream open() throws IOException {
        return new FileOutputStream(written.toFile());
    }

    /** Fills the stream that {@link #open} gave, and closes it. */
    void write(FileOutputStream file, SafeWriter.Content content) throws IOException {
        try (file) {
            // First, so that nothing private is ever open to others.
            if (Files.exists(target)) {
                copyAccess(target, written);
            }
            Guard guard = new Guard(file);
            BufferedOutputStream buffered = new BufferedOutputStream(guard);
            content.writeTo(buffered);
            buffered.flush();
            if (guard.failure != null) {
                throw guard.failure;
            }
            file.getFD().sync();
        }
    }

    /** Moves it into place, in one step. If it may be taken back, the old file is first given a second name. */
    void place(boolean revocably) throws IOException {
        if (revocably && Files.exists(target)) {
            try {
                Files.createLink(replaced, target);
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.copy(target, replaced, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    }

    void takeBack() {
        ifAllowed(() -> {
            if (Files.exists(replaced)) {
                Files.move(replaced, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(target);
            }
        });
    }

    /** Removes whatever still has a passing name. */
    void discard() {
        written.toFile().delete();
        replaced.toFile().delete();
    }

    static BadInputException cannotWrite(Path file, IOException failure) {
        return new BadInputException(Place.of(file.toString()), "the file cannot be written: " + reason(failure));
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
    static void sync(Path folder) {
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
