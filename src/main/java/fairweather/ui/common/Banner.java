package fairweather.ui.common;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The one message that floats over the window, without stopping the user's work. */
public final class Banner {
    /** Something that the user may do about a message. */
    public record Offer(String label, Runnable action) {}

    /** One that is only a note, with nothing to offer, goes away by itself. */
    public record Message(List<Diagnostic> notices, Optional<Offer> offer) {
        public boolean isPassing() {
            return offer.isEmpty()
                    && notices.stream().allMatch(notice -> notice.severity() == Diagnostic.Severity.NOTE);
        }
    }

    private final ObjectProperty<Optional<Message>> message = new SimpleObjectProperty<>(Optional.empty());

    public ObservableValue<Optional<Message>> message() {
        return message;
    }

    public void say(String note) {
        show(List.of(Diagnostic.note(note)));
    }

    /** Says that a file was written, with whatever is wrong in it. */
    public void sayExported(Path file, List<Diagnostic> faults) {
        String exported = "exported " + file.getFileName();
        if (faults.isEmpty()) {
            say(exported);
        } else {
            show(faults.stream()
                    .map(fault -> Diagnostic.warning(fault.place(), exported + ", but " + fault.message()))
                    .toList());
        }
    }

    public void report(Throwable failure) {
        show(ProblemException.explain(failure));
    }

    public void show(List<Diagnostic> notices) {
        if (!notices.isEmpty()) {
            message.set(Optional.of(new Message(notices, Optional.empty())));
        }
    }

    public void offer(Diagnostic notice, String label, Runnable action) {
        message.set(Optional.of(new Message(List.of(notice), Optional.of(new Offer(label, action)))));
    }

    public void dismiss() {
        message.set(Optional.empty());
    }

    /** Runs the action, and shows why if it is refused. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (ProblemException problem) {
            report(problem);
            return false;
        }
    }
}
