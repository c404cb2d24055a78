package fairweather.ui;

import fairweather.files.project.Project;
import fairweather.language.Model;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.ui.accuracy.ForecastTestViewModel;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.data.DataViewModel;
import fairweather.ui.download.DownloadViewModel;
import fairweather.ui.download.UpdateViewModel;
import fairweather.ui.estimates.EstimatesViewModel;
import fairweather.ui.model.ModelViewModel;
import fairweather.ui.predictability.PredictabilityViewModel;
import fairweather.ui.predictability.PropagationViewModel;
import fairweather.ui.probabilities.ProbabilitiesViewModel;
import fairweather.ui.project.Opening;
import fairweather.ui.project.ReportExport;
import fairweather.ui.project.Saving;
import fairweather.ui.statespace.StateSpaceViewModel;
import fairweather.ui.track.OwnRecordViewModel;
import fairweather.ui.track.TrackViewModel;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.Workspace;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The whole window: the workspace, each screen's view model, and which screen is on show. */
final class MainViewModel {
    final Services services;
    final Workspace workspace;
    final Saving saving;
    final Opening opening;
    final ReportExport report;
    final DataViewModel data;
    final DownloadViewModel download;
    final UpdateViewModel update;
    final ModelViewModel editor;
    final EstimatesViewModel estimates;
    final ProbabilitiesViewModel probabilities;
    final TrackViewModel track;
    final OwnRecordViewModel rounds;

    final ForecastTestViewModel forecastTests;
    final StateSpaceViewModel stateSpace;
    final PredictabilityViewModel predictability;
    final PropagationViewModel propagation;
    final ObjectProperty<Screen> screen = new SimpleObjectProperty<>(Screen.START);
    final Navigation navigation;

    private final Map<Screen, AnalysisViewModel<?, ?>> analyses = new EnumMap<>(Screen.class);

    MainViewModel(Services services) {
        this.services = services;
        workspace = new Workspace(services);
        saving = new Saving(workspace, services);
        opening = new Opening(workspace, services, saving);
        report = new ReportExport(workspace, services);
        data = new DataViewModel(workspace, opening);
        download = new DownloadViewModel(workspace, services, opening, saving);
        update = new UpdateViewModel(workspace, services, saving);
        editor = new ModelViewModel(workspace, services);
        estimates = new EstimatesViewModel(workspace, services.tasks());
        probabilities = new ProbabilitiesViewModel(workspace, services);
        track = new TrackViewModel(workspace, services, () -> screen.set(Screen.PROBABILITIES));
        rounds = new OwnRecordViewModel(workspace, services, opening);
        stateSpace = new StateSpaceViewModel(workspace, services);
        forecastTests = new ForecastTestViewModel(workspace, services);
        predictability = new PredictabilityViewModel(workspace, services);
        propagation = new PropagationViewModel(workspace, services);
        analyses.putAll(Map.of(
                Screen.PROBABILITIES,
                probabilities,
                Screen.TRACK_RECORD,
                track,
                Screen.FORECAST_TESTS,
                forecastTests,
                Screen.STATE_SPACE,
                stateSpace,
                Screen.PREDICTABILITY,
                predictability,
                Screen.PROPAGATION,
                propagation));

        navigation = new Navigation(workspace, screen);
        probabilities.setOnTest(() -> {
            track.testOutOfSample();
            screen.set(Screen.TRACK_RECORD);
        });
        Watch.value(screen, shown -> {
            if (shown == Screen.TRACK_RECORD) {
                track.startFromChosenHorizon();
            }
            analyses.forEach((own, analysis) -> analysis.setShown(own == shown));
        });
        Watch.changes(() -> screen.set(firstScreen()), workspace.openings());
        Watch.changes(() -> screen.set(Screen.DATA), opening.dataAdded());
        Watch.changes(() -> screen.set(Screen.PROBABILITIES), probabilities.rolled());
        Watch.changes(() -> screen.set(Screen.MODEL), workspace.revealed());
    }

    /** That of the first analysis that the project has set up. */
    private Screen firstScreen() {
        Project project = workspace.snapshot().getValue();
        return analyses.entrySet().stream()
                .filter(entry -> project.has(entry.getValue().analysis()))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> workspace
                        .modelFile()
                        .map(file -> file.text().isStateSpace() ? Screen.STATE_SPACE : Screen.PROBABILITIES))
                .orElse(workspace.isEmpty() ? Screen.START : Screen.DATA);
    }

    /** Closes what is open, and turns to where an empty project gets its data. */
    void newProject() {
        if (opening.close()) {
            screen.set(Screen.DATA);
        }
    }

    /** The one on show, if the screen has one. */
    Optional<AnalysisViewModel<?, ?>> analysis() {
        return Optional.ofNullable(analyses.get(screen.get()));
    }

    /** "US model · 1947Q1–2022Q3". */
    ObservableValue<String> caption() {
        return workspace
                .fromLoaded(loaded -> Optional.of(loaded.title()
                        + loaded.measured()
                                .map(found -> " · "
                                        + loaded.model()
                                                .flatMap(Model::historyEnd)
                                                .filter(found.span()::contains)
                                                .map(last ->
                                                        new Span(found.span().first(), last))
                                                .orElseGet(() -> usualSpan(found))
                                                .label())
                                .orElse("")
                        + workspace.asOf().get().map(day -> " · as of " + day).orElse("")))
                .map(text -> text.orElse(""));
    }

    ObservableValue<String> title() {
        ObservableValue<Boolean> unsaved = saving.unsaved();
        return Watch.computed(
                () -> (unsaved.getValue() ? "• " : "")
                        + saving.file()
                                .getValue()
                                .map(file -> file.getFileName() + " – ")
                                .orElse("") + "Fairweather",
                unsaved,
                saving.file());
    }

    void close() {
        analyses.values().forEach(AnalysisViewModel::cancel);
        saving.close();
    }

    /** To where most series end, since a few, such as potential output, run years ahead. */
    private static Span usualSpan(Dataset data) {
        List<Period> ends = data.asMap().values().stream()
                .flatMap(series -> series.observed().stream())
                .map(Span::last)
                .sorted()
                .toList();
        return ends.isEmpty() ? data.span() : new Span(data.span().first(), ends.get((ends.size() - 1) * 3 / 4));
    }
}
