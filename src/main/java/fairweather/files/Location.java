package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Where a model or data file is. It prints as messages should call it. */
public sealed interface Location {
    /**
     * The whole file.
     *
     * @throws BadInputException if it cannot be read, or is longer than the limit
     */
    byte[] read(long mostBytes);

    /** A file that this one names, which is looked for beside it, in another case if need be. */
    Location sibling(String name);

    /** The file's name with its extension, and without its folder. */
    String fileName();

    /** Whether this is a file on disk that does not exist. */
    default boolean isMissing() {
        return this instanceof OnDisk own && !Files.exists(own.path());
    }

    /** The file's name without its extension. */
    default String baseName() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Whether the two name one file, however their paths are written. */
    default boolean isSame(Location other) {
        return (this instanceof OnDisk one && other instanceof OnDisk two)
                ? FilePaths.real(one.path()).equals(FilePaths.real(two.path()))
                : equals(other);
    }

    /**
     * A path, or a bundled sample written like {@code sample:klein}. The file need not exist yet.
     *
     * @throws BadInputException if there is no such sample, or the text cannot be a path
     */
    static Location parse(String text) {
        try {
            return BundledSample.parse(text).map(BundledSample::location).orElseGet(() -> of(Path.of(text)));
        } catch (InvalidPathException invalid) {
            throw new BadInputException(Wording.quote(text) + " cannot be the name of a file here");
        }
    }

    /** A file on disk, which need not exist yet. */
    static Location of(Path path) {
        return new OnDisk(path);
    }

    /** A file on the user's disk. */
    record OnDisk(Path path) implements Location {
        @Override
        public byte[] read(long mostBytes) {
            if (Files.isDirectory(path)) {
                throw fault("this is a folder, not a file");
            }
            try (InputStream stream = Files.newInputStream(path)) {
                byte[] bytes = Files.size(path) > mostBytes ? null : stream.readNBytes((int) mostBytes + 1);
                if (bytes == null || bytes.length > mostBytes) {
                    throw fault("the file is larger than the limit of " + mostBytes / 1_000_000 + " MB");
                }
                return bytes;
            } catch (NoSuchFileException missing) {
                throw fault("there is no such file"
                        + Wording.didYouMean(fileName(), neighbours()).orElse(""));
            } catch (AccessDeniedException denied) {
                throw fault("you do not have permission to read the file");
            } catch (IOException other) {
                throw fault("the file cannot be read: " + other.getMessage());
            }
        }

        private List<String> neighbours() {
            String[] names = path.toAbsolutePath().resolveSibling(".").toFile().list();
            return names == null ? List.of() : List.of(names);
        }

        private BadInputException fault(String message) {
            return new BadInputException(Place.of(toString()), message);
        }

        @Override
        public Location sibling(String name) {
            try {
                OnDisk named = new OnDisk(path.resolveSibling(name));
                return Files.exists(named.path)
                        ? named
                        : named.neighbours().stream()
                                .filter(named.fileName()::equalsIgnoreCase)
                                .sorted()
                                .findFirst()
                                .map(found -> new OnDisk(named.path.resolveSibling(found)))
                                .orElse(named);
            } catch (InvalidPathException invalid) {
                throw fault(Wording.quote(name) + " cannot be the name of a file here");
            }
        }

        @Override
        public String fileName() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** Cells that were pasted from a spreadsheet, and live in the project. */
    record Pasted(String fileName, String text) implements Location {
        @Override
        public byte[] read(long mostBytes) {
            return text.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public Location sibling(String name) {
            return parse(name);
        }

        @Override
        public String toString() {
            return fileName;
        }
    }

    /** One of the files of {@code sample-data}, from the jar. */
    record Bundled(String fileName) implements Location {
        @Override
        public byte[] read(long mostBytes) {
            try (InputStream stream = Location.class.getResourceAsStream("/fairweather/samples/" + fileName)) {
                if (stream == null) {
                    throw new BadInputException(Place.of(fileName), "there is no such file among the samples");
                }
                return stream.readAllBytes();
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }

        @Override
        public Location sibling(String name) {
            return new Bundled(name);
        }

        @Override
        public String toString() {
            return fileName;
        }
    }
}
