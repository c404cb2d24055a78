package fairweather.ui;

import fairweather.ui.common.Dialogs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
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

    @Override
    public Optional<Path> chooseTarget(String title, String name, FileKind kind) {
        String extension = "." + kind.extensions().get(0);
        FileChooser chooser = chooser(title, List.of(kind));
        chooser.setInitialFileName(name + extension);
        return Optional.ofNullable(chooser.showSaveDialog(owner))
                .map(this::remembered)
                .flatMap(file -> {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                        return Optional.of(file);
                    }
                    // The system asked about replacing the name as typed, not this one.
                    Path whole = file.resolveSibling(file.getFileName() + extension);
                    return Files.exists(whole)
                            ? ask(
                                            whole.getFileName() + " already exists.",
                                            "Do you want to replace it?",
                                            List.of("Replace"))
                                    .map(unused -> whole)
                            : Optional.of(whole);
                });
    }

    @Override
    public Optional<String> ask(String question, String detail, List<String> answers) {
        Alert alert = new Alert(Alert.AlertType.NONE, detail);
        alert.initOwner(owner);
        alert.setTitle("Fairweather");
        alert.setHeaderText(question);
        answers.forEach(answer -> alert.getButtonTypes()
                .add(new ButtonType(
                        answer,
                        alert.getButtonTypes().isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO)));
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return alert.showAndWait().map(ButtonType::getText).filter(answers::contains);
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
