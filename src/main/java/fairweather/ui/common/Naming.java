package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How a drop-down shows its choices. None is ever typed in, so no text is turned back into one. */
@API(status = INTERNAL)
public final class Naming<T> extends StringConverter<T> {
    private final Function<T, String> name;

    public Naming(Function<T, String> name) {
        this.name = name;
    }

    @Override
    public String toString(@Nullable T choice) {
        return choice == null ? "" : name.apply(choice);
    }

    @Override
    public @Nullable T fromString(String text) {
        return null;
    }
}
