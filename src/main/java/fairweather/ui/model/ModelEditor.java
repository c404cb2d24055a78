package fairweather.ui.model;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.TextHistory;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.util.UndoUtils;

/** The text editor. It colours only the lines in view, so that a model of any size stays quick. */
final class ModelEditor extends CodeArea {
    private final TextHistory history;
    private final ObservableValue<List<Diagnostic>> marks;
    private boolean following;
    private boolean colouringDue;
    private int typedUpTo = -1;

    ModelEditor(ModelViewModel model) {
        history = model.workspace.history();
        marks = model.marks();
        setId("editor");
        setAccessibleText("The model's text");
        setUndoManager(UndoUtils.noOpUndoManager());
        setParagraphGraphicFactory(LineNumberFactory.get(this));
        Watch.value(history.text(), this::follow);
        plainTextChanges().filter(unused -> !following).subscribe(change -> {
            boolean letter =
                    change.getInserted().matches("\\S") && change.getRemoved().isEmpty();
            history.change(getText(), letter && change.getPosition() == typedUpTo);
            typedUpTo = letter ? change.getInsertionEnd() : -1;
        });
        Watch.changes(this::colourSoon, history.text(), marks, estimatedScrollYProperty(), heightProperty());
        Watch.changes(() -> moveTo(0), model.workspace.openings());
        Watch.value(model.workspace.revealed(), this::reveal);
        addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        Completer.attach(this, model);
    }

    /** Replaces only what differs, so that the view and the caret stay where they are. */
    private void follow(String text) {
        String old = getText();
        int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
        if (start < 0) {
            return;
        }
        int kept = 0;
        while (kept < Math.min(old.length(), text.length()) - start
                && old.charAt(old.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
            kept++;
        }
        following = true;
        replaceText(start, old.length() - kept, text.substring(start, text.length() - kept));
        moveTo(start);
        requestFollowCaret();
        following = false;
        typedUpTo = -1;
    }

    private void handleKey(KeyEvent event) {
        // On Windows, AltGr arrives as Ctrl and Alt, and types a letter.
        if (event.isShortcutDown()
                && !event.isAltDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            event.consume();
            if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                history.undo();
            } else {
                history.redo();
            }
        }
    }

    private void reveal(Place place) {
        if (place.line() > 0 && place.line() <= getParagraphs().size()) {
            int line = place.line() - 1;
            int from = Math.max(0, Math.min(place.column() - 1, getParagraphLength(line)));
            selectRange(line, from, line, Math.min(from + place.length(), getParagraphLength(line)));
            showParagraphAtTop(Math.max(0, line - 5));
            Platform.runLater(this::requestFocus);
        }
    }

    private void colourSoon() {
        if (!colouringDue) {
            colouringDue = true;
            Platform.runLater(this::colour);
        }
    }

    private void colour() {
        colouringDue = false;
        if (getScene() == null || getVisibleParagraphs().isEmpty()) {
            return;
        }
        int last = Math.min(getParagraphs().size() - 1, lastVisibleParToAllParIndex() + 10);
        for (int line = Math.max(0, firstVisibleParToAllParIndex() - 10); line <= last; line++) {
            int number = line + 1;
            if (getParagraphLength(line) > 0) {
                StyleSpans<Collection<String>> styles = Highlighting.of(
                        getText(line),
                        marks.getValue().stream()
                                .filter(mark -> mark.place().line() == number)
                                .toList());
                if (!styles.equals(getStyleSpans(line))) {
                    setStyleSpans(line, 0, styles);
                }
            }
        }
    }
}
