package fairweather.ui.model;

import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.fxmisc.richtext.CodeArea;

/** Offers to finish the word at the caret, after two letters or on Ctrl+Space. Tab takes the offer. */
final class Completer {
    private static final Pattern WORD_AT_END = Pattern.compile("(?<![\\p{L}\\w])(?:[\\p{L}_][\\p{L}\\w]*+)?$");

    private final CodeArea editor;
    private final ModelViewModel model;
    private final Popup popup = new Popup();
    private final VBox rows = new VBox();
    private List<ModelViewModel.Completion> offers = List.of();
    private String typed = "";
    private int chosen;

    private Completer(CodeArea editor, ModelViewModel model) {
        this.editor = editor;
        this.model = model;
        rows.getStyleClass().add("completions");
        popup.getContent().add(rows);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
    }

    static void attach(CodeArea editor, ModelViewModel model) {
        Completer completer = new Completer(editor, model);
        editor.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if ((!event.isShortcutDown() || event.isAltDown())
                    && !event.getCharacter().isBlank()) {
                Platform.runLater(() -> completer.offer(2));
            }
        });
        editor.addEventFilter(KeyEvent.KEY_PRESSED, completer::handleKey);
    }

    private void offer(int leastLetters) {
        String before = editor.getText(editor.getCurrentParagraph()).substring(0, editor.getCaretColumn());
        Matcher word = WORD_AT_END.matcher(before);
        boolean inCode =
                !before.contains("#") && before.chars().filter(c -> c == '"').count() % 2 == 0;
        typed = word.find() ? word.group() : "";
        offers = inCode && typed.length() >= leastLetters
                ? model.completions(typed, before.strip().equals(typed))
                : List.of();
        chosen = 0;
        popup.hide();
        if (offers.stream().anyMatch(offer -> !offer.word().equalsIgnoreCase(typed))) {
            show();
            editor.getCaretBounds().ifPresent(caret -> popup.show(editor, caret.getMinX(), caret.getMaxY() + 2));
        }
    }

    private void show() {
        rows.getChildren().clear();
        for (ModelViewModel.Completion offer : offers) {
            HBox row = Widgets.row(new Label(offer.word()), Widgets.label(offer.hint(), "footnote"));
            row.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("current"), rows.getChildren().size() == chosen);
            row.setOnMouseClicked(event -> take(offer));
            rows.getChildren().add(row);
        }
    }

    private void take(ModelViewModel.Completion offer) {
        popup.hide();
        editor.replaceText(editor.getCaretPosition() - typed.length(), editor.getCaretPosition(), offer.word());
    }

    private void handleKey(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isControlDown() && !event.isAltDown() && key == KeyCode.SPACE) {
            offer(0);
        } else if (popup.isShowing() && (key == KeyCode.DOWN || key == KeyCode.UP)) {
            chosen = Math.floorMod(chosen + (key == KeyCode.DOWN ? 1 : -1), offers.size());
            show();
        } else if (popup.isShowing() && (key == KeyCode.TAB || (key == KeyCode.ENTER && chosen > 0))) {
            take(offers.get(chosen));
        } else {
            popup.hide();
            return;
        }
        event.consume();
    }
}
