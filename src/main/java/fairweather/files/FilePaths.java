package fairweather.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apiguardian.api.API;

/** Paths that pass through linked folders, where {@code link/..} is not the folder that holds the link. */
@API(status = API.Status.INTERNAL)
public final class FilePaths {
    private FilePaths() {}

    /** Absolute and free of dots, naming the file that the system would open. Links stay in it where they can. */
    public static Path absolute(Path path) {
        Path whole = path.toAbsolutePath();
        Path walked = Objects.requireNonNull(whole.getRoot());
        for (Path name : whole) {
            walked = (name.toString().equals("..") && Files.isSymbolicLink(walked) ? real(walked) : walked)
                    .resolve(name)
                    .normalize();
        }
        return walked;
    }

    /** With every link followed, as far as the path exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path parent = path.toAbsolutePath().getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }

    /** How one file should name another, with forward slashes. A file on another drive can only be named in full. */
    public static String relative(Path from, Path to) {
        Path plain = between(absolute(from), absolute(to));
        return (real(real(from).resolveSibling(plain)).equals(real(to)) ? plain : between(real(from), real(to)))
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static Path between(Path from, Path to) {
        return Objects.equals(from.getRoot(), to.getRoot())
                ? from.resolveSibling("").relativize(to)
                : to;
    }
}
