package fairweather.ui.project;

import fairweather.files.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Notices when another program changes the files that are open. */
final class DiskWatch {
    private record Stamp(long modified, long size) {
        static Stamp of(Path file) {
            return new Stamp(file.toFile().lastModified(), file.toFile().length());
        }
    }

    private final Map<Path, Stamp> read = new LinkedHashMap<>();
    private final Map<Path, Stamp> reported = new HashMap<>();

    void clear() {
        read.clear();
        reported.clear();
    }

    /** Those that are already watched keep the state that they were first read in. */
    void add(List<Location> files) {
        for (Location file : files) {
            if (file instanceof Location.OnDisk own) {
                read.computeIfAbsent(own.path(), Stamp::of);
            }
        }
    }

    /** For a change of our own. */
    void accept(Path file) {
        read.put(file, Stamp.of(file));
    }

    boolean hasChanged(Path file) {
        return read.containsKey(file) && Files.exists(file) && !Stamp.of(file).equals(read.get(file));
    }

    /** Each change is told once. */
    Optional<Path> takeChanged() {
        return read.keySet().stream()
                .filter(this::hasChanged)
                .filter(file -> !Stamp.of(file).equals(reported.put(file, Stamp.of(file))))
                .findFirst();
    }
}
