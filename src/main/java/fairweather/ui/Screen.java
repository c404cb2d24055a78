package fairweather.ui;

import org.kordamp.ikonli.feather.Feather;

/** The screens, in the order of the navigation. */
enum Screen {
    START("Start", Feather.HOME),
    DATA("Data", Feather.DATABASE),
    MODEL("Model", Feather.EDIT_3),
    ESTIMATES("Estimates", Feather.SLIDERS),
    PROBABILITIES("Probabilities", Feather.PERCENT),
    TRACK_RECORD("Track record", Feather.TARGET),
    FORECAST_TESTS("Forecast tests", Feather.CHECK_SQUARE),
    STATE_SPACE("State space", Feather.LAYERS),
    PREDICTABILITY("Predictability", Feather.TRENDING_DOWN),
    PROPAGATION("Propagation", Feather.ACTIVITY);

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

    /** Its page of the manual. */
    String page() {
        return switch (this) {
            case START -> "tour";
            case DATA -> "data";
            case MODEL -> "language";
            case ESTIMATES -> "methods";
            case PROBABILITIES -> "workbench";
            case TRACK_RECORD -> "track-record";
            case FORECAST_TESTS -> "forecast-tests";
            case STATE_SPACE -> "state-space";
            case PREDICTABILITY, PROPAGATION -> "predictability";
        };
    }
}
