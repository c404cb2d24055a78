package fairweather.ui;

import fairweather.ui.common.Dialogs;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Answers each question with what the test has lined up. */
final class ScriptedDialogs implements Dialogs {
    final Deque<List<Path>> files = new ConcurrentLinkedDeque<>();

    @Override
    public List<Path> chooseFiles(String title, List<FileKind> kinds) {
        return files.remove();
    }
}
