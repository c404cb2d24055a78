package fairweather.ui.common;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The user's choices that belong to no one model. */
public final class Preferences {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty autoRun = new SimpleBooleanProperty(true);
    private final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.FULL);

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether a change runs the analysis again by itself. */
    public BooleanProperty autoRun() {
        return autoRun;
    }

    public ObjectProperty<Pace> pace() {
        return pace;
    }
}
