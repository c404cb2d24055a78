package fairweather.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Files that belong together, such as a report's tables and charts: either all of them are written, or none is. Each is
 * drafted beside its target, and they take their places only once every draft is whole. Any thread may add to it.
 */
@API(status = INTERNAL)
public final class FileSet {
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();

    /** Those that had to be made, the outer ones first. */
    private final List<Path> newFolders = new ArrayList<>();

    private boolean closed;

    private FileSet() {}

    /**
     * Writes the files that the argument adds.
     *
     * @throws BadInputException if one cannot be written, which leaves the old ones as they were
     */
    public static void write(Consumer<FileSet> files) {
        FileSet set = new FileSet();
        try {
            files.accept(set);
            set.commit();
        } finally {
            set.close();
        }
    }

    /** In UTF-8. */
    public void addText(Path file, SafeWriter.Text text) {
        add(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.writeTo(writer);
            writer.flush();
        });
    }

    /** Folders are made as needed. A file that is replaced keeps its permissions, and a read-only one is refused. */
    public void add(Path file, SafeWriter.Content content) {
        try {
            Draft draft = new Draft(file);
            draft.write(open(draft), content);
        } catch (IOException failure) {
            throw Draft.cannotWrite(file, failure);
        }
    }

    private synchronized FileOutputStream open(Draft draft) throws IOException {
        if (closed) {
            throw new CancellationException();
        }
        int known = newFolders.size();
        for (Path folder = draft.folder(); folder != null && Files.notExists(folder); folder = folder.getParent()) {
            newFolders.add(known, folder);
        }
        Files.createDirectories(draft.folder());
        Draft earlier = drafts.put(draft.target, draft);
        if (earlier != null) {
            earlier.discard();
        }
        return draft.open();
    }

    /** A move can still be refused, as when Windows has the file open in Word. The earlier ones are then taken back. */
    private synchronized void commit() {
        List<Draft> placed = new ArrayList<>();
        for (Draft draft : drafts.values()) {
            try {
                draft.place(placed.size() + 1 < drafts.size());
                placed.add(draft);
            } catch (IOException failure) {
                placed.forEach(Draft::takeBack);
                throw Draft.cannotWrite(draft.named, failure);
            }
        }
        placed.stream().map(Draft::folder).distinct().forEach(Draft::sync);
        newFolders.clear();
    }

    private synchronized void close() {
        closed = true;
        drafts.values().forEach(Draft::discard);
        // A folder goes only if it is empty.
        for (int i = newFolders.size() - 1; i >= 0; i--) {
            newFolders.get(i).toFile().delete();
        }
    }
}
