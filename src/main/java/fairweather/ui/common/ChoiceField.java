package fairweather.ui.common;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;

/** A drop-down that follows a value and a list of choices, and reports only what the user picks. */
public final class ChoiceField<T> extends ComboBox<T> {
    private static final long TYPING_PAUSE = TimeUnit.SECONDS.toNanos(1);

    private boolean following;
    private String typed = "";
    private long typedAt;

    public ChoiceField(ObservableValue<T> value, ObservableValue<List<T>> choices, Function<T, String> naming) {
        setVisibleRowCount(14);
        setConverter(new Naming<>(naming));
        Runnable follow = () -> {
            following = true;
            if (!getItems().equals(choices.getValue())) {
                // Or a choice that keeps its value would keep its old words too.
                setValue(null);
                getItems().setAll(choices.getValue());
            }
            setValue(value.getValue());
            following = false;
        };
        addEventHandler(KeyEvent.KEY_TYPED, event -> jumpTo(event.getCharacter(), naming));
        Watch.changes(follow, value, choices);
        follow.run();
    }

    public static <T> ChoiceField<T> of(
            Setting<T> setting, ObservableValue<List<T>> choices, Function<T, String> naming) {
        ChoiceField<T> field = new ChoiceField<>(setting.value(), choices, naming);
        field.setOnChosen(() -> setting.set(field.getValue()));
        return field;
    }

    /** For the row above some results. */
    public static Node of(String name, Selection selection) {
        ChoiceField<String> field = of(selection.setting(), selection.labels(), label -> label);
        field.setAccessibleText(name);
        field.setId("shown-" + Widgets.idOf(name));
        field.getStyleClass().add("chart-choice");
        return Widgets.shownWhen(
                selection.labels().map(labels -> labels.size() > 1), Widgets.explained(field, name + " on show"));
    }

    /** Typing the start of a choice picks it. */
    private void jumpTo(String character, Function<T, String> naming) {
        typed = (System.nanoTime() - typedAt < TYPING_PAUSE ? typed : "") + character;
        typedAt = System.nanoTime();
        getItems().stream()
                .filter(choice ->
                        !typed.isBlank() && naming.apply(choice).regionMatches(true, 0, typed, 0, typed.length()))
                .findFirst()
                .ifPresent(this::setValue);
    }

    void setOnChosen(Runnable action) {
        Watch.changes(
                () -> {
                    if (!following && getValue() != null) {
                        action.run();
                    }
                },
                valueProperty());
    }
}
