package fairweather.ui;

import fairweather.ui.common.Dialogs;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own dialogs. */
final class WindowDialogs implements Dialogs {
    private final Window owner;
    private @Nullable File folder;

    WindowDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> chooseFiles(String title, List<FileKind> kinds) {
        FileKind any = new FileKind(
                "All that can be opened",
                kinds.stream()
                        .flatMap(kind -> kind.extensions().stream())
                        .distinct()
                        .toList());
        FileChooser chooser = chooser(
                title,
                kinds.size() > 1 ? Stream.concat(Stream.of(any), kinds.stream()).toList() : kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        List<File> files = chooser.showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(this::remembered).toList();
    }

    private FileChooser chooser(String title, List<FileKind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        for (FileKind kind : kinds) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            kind.description(),
                            kind.extensions().stream()
                                    .flatMap(extension ->
                                            Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                                    .toList()));
        }
        return chooser;
    }

    private Path remembered(File file) {
        folder = file.getParentFile();
        return file.toPath();
    }
}
