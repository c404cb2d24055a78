package fairweather.files.project;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Copies of unsaved work, one for each running program, which are left behind only by a crash. */
public final class Recovery {
    private final Path folder;
    private final Path own;

    public Recovery(Path folder) {
        this.folder = folder;
        this.own = folder.resolve(
                ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + "." + ProjectFile.EXTENSION);
    }

    public void keep(Project project) {
        ProjectFile.write(project, own);
    }

    public void discard() {
        discard(own);
    }

    public void discard(Path copy) {
        copy.toFile().delete();
    }

    /** Those whose program is no longer running, the latest first. */
    public List<Path> leftBehind() {
        File[] copies = folder.toFile()
                .listFiles((unused, name) ->
                        name.matches("\\d{1,18}-\\d{1,18}\\." + ProjectFile.EXTENSION) && !isInUse(name));
        return copies == null
                ? List.of()
                : Arrays.stream(copies)
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .map(File::toPath)
                        .toList();
    }

    /** A process that began after the copy's name was chosen merely has the same number. */
    private static boolean isInUse(String name) {
        String[] parts = name.split("[-.]", -1);
        return ProcessHandle.of(Long.parseLong(parts[0]))
                .flatMap(process -> process.info().startInstant())
                .filter(start -> start.toEpochMilli() <= Long.parseLong(parts[1]) + 2000)
                .isPresent();
    }
}
