package fairweather.ui;

import fairweather.ui.accuracy.ForecastTestView;
import fairweather.ui.common.Services;
import fairweather.ui.common.Widgets;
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
import fairweather.ui.track.OwnRecordView;
import fairweather.ui.track.TrackView;
import javafx.scene.Node;

/** The pages of the window, in the order of the navigation. */
enum Screen {
    START(Section.START, "Start"),
    DATA(Section.DATA, "Data"),
    MODEL(Section.MODEL, "Equations"),
    EXPLORE(Section.MODEL, "Explore"),
    ESTIMATES(Section.MODEL, "Estimates"),
    STATE_SPACE(Section.MODEL, "States"),
    PROBABILITIES(Section.PROBABILITIES, "Probabilities"),
    TRACK_RECORD(Section.TRACK_RECORD, "Scores"),
    FORECAST_TESTS(Section.TRACK_RECORD, "Forecast tests"),
    ROUNDS(Section.TRACK_RECORD, "Rounds"),
    PREDICTABILITY(Section.PREDICTABILITY, "Horizons"),
    PROPAGATION(Section.PREDICTABILITY, "Propagation");

    final Section section;
    final String title;

    Screen(Section section, String title) {
        this.section = section;
        this.title = title;
    }

    /** Its part of the manual. */
    String help() {
        return "workbench#" + Widgets.idOf(title);
    }

    Node build(MainViewModel main) {
        Services services = main.services;
        return switch (this) {
            case START ->
                StartView.create(
                        main.opening,
                        services.preferences(),
                        owner -> DownloadView.show(owner, main.download, services));
            case DATA ->
                DataView.create(main.data, services, DownloadView.controls(main.download, main.update, services));
            case MODEL -> ModelView.create(main.editor, services);
            case EXPLORE -> ModelView.explorer(main.editor, services);
            case ESTIMATES -> EstimatesView.create(main.estimates, services);
            case STATE_SPACE -> StateSpaceView.create(main.stateSpace, services);
            case PROBABILITIES ->
                ProbabilitiesView.create(main.probabilities, services, UpdateView.age(main.update, services));
            case TRACK_RECORD -> TrackView.create(main.track, services);
            case FORECAST_TESTS -> ForecastTestView.create(main.forecastTests, services);
            case ROUNDS -> OwnRecordView.create(main.rounds, services);
            case PREDICTABILITY -> PredictabilityView.create(main.predictability, services);
            case PROPAGATION -> PropagationView.create(main.propagation, services);
        };
    }
}
