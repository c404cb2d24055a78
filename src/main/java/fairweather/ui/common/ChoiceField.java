package fairweather.ui.common;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/** A drop-down that follows a value and a list of choices, and reports only what the user picks. */
public final class ChoiceField<T> extends ComboBox<T> {
    private boolean following;

    public ChoiceField(ObservableValue<T> value, ObservableValue<List<T>> choices, Function<T, String> naming) {
        setVisibleRowCount(14);
        setConverter(new javafx.util.StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : naming.apply(choice);
            }

            @Override
            public T fromString(String text) {
                return getValue();
            }
        });
        Runnable follow = () -> {
            following = true;
            if (!getItems().equals(choices.getValue())) {
                getItems().setAll(choices.getValue());
            }
            setValue(value.getValue());
            following = false;
        };
        Watch.changes(follow, value, choices);
        follow.run();
    }

    public static <T> ChoiceField<T> of(
            Setting<T> setting, ObservableValue<List<T>> choices, Function<T, String> naming) {
        ChoiceField<T> field = new ChoiceField<>(setting.value(), choices, naming);
        field.setOnChosen(() -> setting.set(field.getValue()));
        return field;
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
