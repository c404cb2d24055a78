package fairweather.ui;

import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Sheets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file choosers, and questions that are asked within the window. */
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
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("All files", everyFile(System.getProperty("os.name", ""))));
        List<File> files = showing(chooser::showOpenMultipleDialog).orElse(List.of());
        return files.stream().map(this::remembered).toList();
    }

    @Override
    public Optional<Path> chooseTarget(String title, String name, FileKind kind) {
        String extension = "." + kind.extensions().get(0);
        FileChooser chooser = chooser(title, List.of(kind));
        chooser.setInitialFileName(name + extension);
        return showing(chooser::showSaveDialog).map(this::remembered).flatMap(file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                return Optional.of(file);
            }
            // The system asked about replacing the name as typed, not this one.
            Path whole = file.resolveSibling(file.getFileName() + extension);
            return Files.exists(whole)
                    ? ask(whole.getFileName() + " already exists.", "Do you want to replace it?", List.of("Replace"))
                            .map(unused -> whole)
                    : Optional.of(whole);
        });
    }

    @Override
    public Optional<String> ask(String question, String detail, List<String> answers) {
        return Sheets.ask(owner.getScene().getRoot(), question, detail, answers);
    }

    /** On Linux, JavaFX un-maximises the window that owns a chooser. So there it has no owner, and the window waits. */
    private <T> Optional<T> showing(Function<@Nullable Window, @Nullable T> chooser) {
        if (!System.getProperty("os.name").startsWith("Linux")) {
            return Optional.ofNullable(chooser.apply(owner));
        }
        Node window = owner.getScene().getRoot();
        Optional<Node> focused = Optional.ofNullable(owner.getScene().getFocusOwner());
        window.setDisable(true);
        try {
            return Optional.ofNullable(chooser.apply(null));
        } finally {
            window.setDisable(false);
            focused.ifPresent(Node::requestFocus);
        }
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

    /** macOS lifts its filter only for an extension that is a star, while on Linux that would hide files that have no dot. */
    static String everyFile(String system) {
        return system.startsWith("Linux") ? "*" : "*.*";
    }
}
