package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.ui.common.Dialogs;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Answers each question with what the test has lined up. */
final class ScriptedDialogs implements Dialogs {
    final Deque<List<Path>> files = new ConcurrentLinkedDeque<>();
    final Deque<Path> targets = new ConcurrentLinkedDeque<>();
    final Deque<String> answers = new ConcurrentLinkedDeque<>();
    final Deque<String> asked = new ConcurrentLinkedDeque<>();

    @Override
    public List<Path> chooseFiles(String title, List<FileKind> kinds) {
        return files.remove();
    }

    @Override
    public Optional<Path> chooseTarget(String title, String name, FileKind kind) {
        return Optional.of(targets.remove());
    }

    /** With nothing lined up, the user cancels. */
    @Override
    public Optional<String> ask(String question, String detail, List<String> offered) {
        asked.add(question);
        Optional<String> answer = Optional.ofNullable(answers.poll());
        answer.ifPresent(given -> assertThat(offered).contains(given));
        return answer;
    }
}
