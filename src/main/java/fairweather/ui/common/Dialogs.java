package fairweather.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that view models put to the user. */
public interface Dialogs {
    /** A kind of file, with its extensions such as {@code csv}. */
    record FileKind(String description, List<String> extensions) {
        public static FileKind of(String description, String... extensions) {
            return new FileKind(description, List.of(extensions));
        }
    }

    /** Empty if the user cancels. */
    List<Path> chooseFiles(String title, List<FileKind> kinds);

    /** A file to write, with the kind's first extension. The name is a suggestion, and has none. */
    Optional<Path> chooseTarget(String title, String name, FileKind kind);

    /** One of the answers, the first being the default; empty if the user cancels. */
    Optional<String> ask(String question, String detail, List<String> answers);
}
