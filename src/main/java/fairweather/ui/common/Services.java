package fairweather.ui.common;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.SafeWriter;
import fairweather.report.Caption;
import fairweather.report.design.Design;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * What view models and views share, and what they need from outside, so that tests can supply their own.
 *
 * @param captions the user's titles for the open project's charts, by the charts' names
 * @param design the open project's house style, edits to charts, and briefing
 */
public record Services(
        TaskRunner tasks,
        Dialogs dialogs,
        Preferences preferences,
        Banner banner,
        ObjectProperty<Map<String, Caption>> captions,
        ObjectProperty<Design> design) {
    /** With no house style and no edits yet. */
    public Services(
            TaskRunner tasks,
            Dialogs dialogs,
            Preferences preferences,
            Banner banner,
            ObjectProperty<Map<String, Caption>> captions) {
        this(tasks, dialogs, preferences, banner, captions, new SimpleObjectProperty<>(Design.USUAL));
    }

    public Services(TaskRunner tasks, Dialogs dialogs, Preferences preferences) {
        this(tasks, dialogs, preferences, new Banner(), new SimpleObjectProperty<>(Map.of()));
    }

    /** Asks where, writes the file in the background, and says how that went. */
    public void export(String title, String name, Dialogs.FileKind kind, SafeWriter.Content content) {
        export(title, name, kind, content, List::of);
    }

    /** Likewise, with any warnings about the file in place of the word that it was written. */
    public void export(
            String title,
            String name,
            Dialogs.FileKind kind,
            SafeWriter.Content content,
            Supplier<List<Diagnostic>> warnings) {
        dialogs.chooseTarget(title, name, kind)
                .ifPresent(file -> tasks.inBackground(() -> {
                    try {
                        SafeWriter.write(file, content);
                        List<Diagnostic> found = warnings.get();
                        tasks.inForeground(() -> banner.sayExported(file, found));
                    } catch (RuntimeException | Error failure) {
                        tasks.inForeground(() -> banner.report(failure));
                    }
                }));
    }
}
