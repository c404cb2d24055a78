package fairweather.ui;

import org.kordamp.ikonli.feather.Feather;

/** The six places of the window, in the order of the work. Each holds one or more {@link Screen}s. */
enum Section {
    START("Start", Feather.HOME),
    DATA("Data", Feather.DATABASE),
    MODEL("Model", Feather.EDIT_3),
    PROBABILITIES("Probabilities", Feather.PERCENT),
    TRACK_RECORD("Track record", Feather.TARGET),
    PREDICTABILITY("Predictability", Feather.TRENDING_DOWN);

    final String title;
    final Feather icon;

    Section(String title, Feather icon) {
        this.title = title;
        this.icon = icon;
    }
}
