package fairweather.ui.probabilities;

import fairweather.application.UnsavedAnalyses;
import fairweather.evaluation.ProbabilityCurve;
import fairweather.evaluation.ScenarioSize;
import fairweather.evaluation.SideBySide;
import fairweather.files.project.Analysis;
import fairweather.report.Chart;
import fairweather.report.present.ResponseReport;
import fairweather.report.present.SideBySideReport;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.Job;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The pages that set scenarios against the baseline and each other. */
final class ScenariosViewModel {
    private final ProbabilitiesViewModel owner;
    private final Workspace workspace;
    private final ObjectProperty<Optional<Double>> from = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Double>> to = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty onShow = new SimpleBooleanProperty();
    final BooleanProperty inPercent = new SimpleBooleanProperty();
    final FollowUp<SideBySide> sideBySide;
    final FollowUp<ProbabilityCurve> curve;

    ScenariosViewModel(ProbabilitiesViewModel owner, Workspace workspace, TaskRunner tasks) {
        this.owner = owner;
        this.workspace = workspace;
        Watch.changes(
                () -> {
                    from.set(Optional.empty());
                    to.set(Optional.empty());
                },
                owner.scenario().value());
        sideBySide = new FollowUp<>(
                tasks,
                owner.job(),
                result -> work(
                        UnsavedAnalyses.SIDE_BY_SIDE,
                        new SideBySide.Settings(owner.settings().get(), List.of())));
        curve = new FollowUp<>(
                tasks,
                owner.job(),
                result -> work(
                        UnsavedAnalyses.CURVE,
                        new ProbabilityCurve.Settings(owner.settings().get(), from.get(), to.get())),
                from,
                to);
    }

    private <S, R> Optional<Job.Work<R>> work(Analysis<S, R> analysis, S settings) {
        return workspace
                .current()
                .getValue()
                .map(loaded -> (listener, cancel) -> analysis.run(loaded, settings, listener, cancel));
    }

    /** The size that the curve starts at. */
    Setting<Double> from() {
        return Setting.of(from).part(own -> own.orElse(0.0), (old, size) -> Optional.of(size));
    }

    Setting<Double> to() {
        return Setting.of(to)
                .part(
                        own -> own.orElseGet(() -> 2
                                * workspace.orElse(
                                        estimated -> ScenarioSize.of(
                                                        estimated
                                                                .model()
                                                                .scenario(owner.scenario()
                                                                        .get()),
                                                        estimated.model())
                                                .written(),
                                        100.0)),
                        (old, size) -> Optional.of(size),
                        owner.job().state());
    }

    ObservableValue<List<Chart>> responses() {
        return owner.multiples(
                (result, series) -> result.comparison()
                        .map(comparison -> ResponseReport.chart(result, comparison, series, inPercent.get())),
                inPercent);
    }

    ObservableValue<Optional<Chart>> responsesSideBySide() {
        return sideBySide.of(
                all -> SideBySideReport.responses(
                        all,
                        owner.series().indexIn(all.results().get(0).forecast().series()),
                        inPercent.get()),
                owner.series().label(),
                inPercent);
    }
}
