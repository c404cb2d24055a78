package fairweather.ui;

import fairweather.files.Location;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.probabilities.ProbabilitiesViewModel;
import fairweather.ui.start.StartViewModel;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.Workspace;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The whole window: the workspace, each screen's view model, and which screen is on show. */
final class MainViewModel {
    final Services services;
    final Workspace workspace;
    final StartViewModel start;
    final ProbabilitiesViewModel probabilities;
    final ObjectProperty<Screen> screen = new SimpleObjectProperty<>(Screen.START);
    private final Map<Screen, AnalysisViewModel<?>> analyses = new EnumMap<>(Screen.class);

    MainViewModel(Services services) {
        this.services = services;
        workspace = new Workspace(services.tasks());
        start = new StartViewModel(workspace, services);
        probabilities = new ProbabilitiesViewModel(workspace, services);
        analyses.put(Screen.PROBABILITIES, probabilities);
        Watch.value(screen, shown -> analyses.forEach((own, analysis) -> analysis.setShown(own == shown)));
        Watch.value(workspace.location(), where -> where.ifPresent(unused -> screen.set(Screen.PROBABILITIES)));
    }

    /** The one on show, if the screen has one. */
    Optional<AnalysisViewModel<?>> analysis() {
        return Optional.ofNullable(analyses.get(screen.get()));
    }

    /** "US model · 1947Q1–2022Q3". */
    ObservableValue<String> caption() {
        return Watch.computed(
                () -> workspace
                        .latestEstimates()
                        .map(estimated -> estimated.model().title() + " · "
                                + estimated.history().data().span().label())
                        .or(() -> workspace.location().getValue().map(Location::fileName))
                        .orElse(""),
                workspace.loading().result(),
                workspace.location());
    }

    void close() {
        analyses.values().forEach(AnalysisViewModel::cancel);
    }
}
