package fairweather.ui.common;

import java.nio.file.Path;
import java.util.List;

/** The questions that view models put to the user. */
public interface Dialogs {
    /** A kind of file, with its extensions such as {@code csv}. */
    record FileKind(String description, List<String> extensions) {}

    /** Empty if the user cancels. */
    List<Path> chooseFiles(String title, List<FileKind> kinds);
}
