package fairweather.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Earlier versions of the model's text. Typing and the builders' edits share this one history. */
public final class TextHistory {
    private static final int MOST_VERSIONS = 200;
    private static final long MOST_CHARACTERS = 30_000_000;

    private final StringProperty text = new SimpleStringProperty("");
    private final Deque<String> earlier = new ArrayDeque<>();
    private final Deque<String> later = new ArrayDeque<>();

    public ObservableValue<String> text() {
        return text;
    }

    void reset(String content) {
        earlier.clear();
        later.clear();
        text.set(content);
    }

    /** Runs something that opens the same text afresh, and would otherwise end its history. */
    @API(status = API.Status.INTERNAL)
    public void keptThrough(Runnable reopening) {
        List<String> before = List.copyOf(earlier);
        List<String> after = List.copyOf(later);
        reopening.run();
        earlier.addAll(before);
        later.addAll(after);
    }

    /** A change that continues the one before, as the letters of a word do, is undone with it. */
    public void change(String content, boolean continues) {
        if (content.equals(text.get())) {
            return;
        }
        if (!continues || earlier.isEmpty()) {
            earlier.push(text.get());
        }
        while (earlier.size() > Math.max(2, Math.min(MOST_VERSIONS, MOST_CHARACTERS / (content.length() + 1)))) {
            earlier.removeLast();
        }
        later.clear();
        text.set(content);
    }

    public void undo() {
        move(earlier, later);
    }

    public void redo() {
        move(later, earlier);
    }

    private void move(Deque<String> from, Deque<String> to) {
        if (!from.isEmpty()) {
            to.push(text.get());
            text.set(from.pop());
        }
    }
}
