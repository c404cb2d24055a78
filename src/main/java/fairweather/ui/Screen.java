package fairweather.ui;

import fairweather.ui.accuracy.ForecastTestView;
import fairweather.ui.data.DataView;
import fairweather.ui.download.DownloadView;
import fairweather.ui.download.UpdateView;
import fairweather.ui.estimates.EstimatesView;
import fairweather.ui.model.ModelView;
import fairweather.ui.predictability.PredictabilityView;
import fairweather.ui.predictability.PropagationView;
import fairweather.ui.probabilities.ProbabilitiesView;
import fairweather.ui.start.StartView;
import fairweather.ui.statespace.StateSpaceView;
import fairweather.ui.track.TrackView;
import java.util.function.Function;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The screens, in the order of the navigation, each with its page of the manual and the way to build it. */
enum Screen {
    START(
            "Start",
            Feather.HOME,
            "tour",
            main -> StartView.create(
                    main.opening,
                    main.services.preferences(),
                    owner -> DownloadView.show(owner, main.download, main.services))),
    DATA(
            "Data",
            Feather.DATABASE,
            "data",
            main -> DataView.create(
                    main.data, main.services, DownloadView.controls(main.download, main.update, main.services))),
    MODEL("Model", Feather.EDIT_3, "language", main -> ModelView.create(main.editor, main.services)),
    ESTIMATES("Estimates", Feather.SLIDERS, "methods", main -> EstimatesView.create(main.estimates, main.services)),
    PROBABILITIES(
            "Probabilities",
            Feather.PERCENT,
            "workbench",
            main -> ProbabilitiesView.create(
                    main.probabilities, main.services, UpdateView.age(main.update, main.services))),
    TRACK_RECORD("Track record", Feather.TARGET, "track-record", main -> TrackView.create(main.track, main.services)),
    FORECAST_TESTS(
            "Forecast tests",
            Feather.CHECK_SQUARE,
            "forecast-tests",
            main -> ForecastTestView.create(main.forecastTests, main.services)),
    STATE_SPACE(
            "State space",
            Feather.LAYERS,
            "state-space",
            main -> StateSpaceView.create(main.stateSpace, main.services)),
    PREDICTABILITY(
            "Predictability",
            Feather.TRENDING_DOWN,
            "predictability",
            main -> PredictabilityView.create(main.predictability, main.services)),
    PROPAGATION(
            "Propagation",
            Feather.ACTIVITY,
            "predictability",
            main -> PropagationView.create(main.propagation, main.services));

    private final String title;
    private final Feather icon;
    private final String page;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    private final Function<MainViewModel, Node> builder;

    Screen(String title, Feather icon, String page, Function<MainViewModel, Node> builder) {
        this.title = title;
        this.icon = icon;
        this.page = page;
        this.builder = builder;
    }

    String title() {
        return title;
    }

    Feather icon() {
        return icon;
    }

    String page() {
        return page;
    }

    Node build(MainViewModel main) {
        return builder.apply(main);
    }
}
