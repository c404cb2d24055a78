package fairweather.ui;

import org.kordamp.ikonli.feather.Feather;

/** The screens, in the order of the navigation. */
enum Screen {
    START("Start", Feather.HOME),
    PROBABILITIES("Probabilities", Feather.PERCENT);

    private final String title;
    private final Feather icon;

    Screen(String title, Feather icon) {
        this.title = title;
        this.icon = icon;
    }

    String title() {
        return title;
    }

    Feather icon() {
        return icon;
    }
}
