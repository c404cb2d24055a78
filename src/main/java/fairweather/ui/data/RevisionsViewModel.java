package fairweather.ui.data;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.project.Loaded;
import fairweather.language.Shown;
import fairweather.report.Chart;
import fairweather.report.present.RevisionReport;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Vintages;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.events.Transform;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How the series that have vintages were revised. */
final class RevisionsViewModel {

    private record Subject(Shown shown, Vintages vintages) {}

    final Selection series;

    /** A level's revisions are mostly changes of base, so one that only grows starts out as its growth. */
    private final ObjectProperty<Optional<Transform>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Optional<Period>> period = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;

    private final ObservableValue<Optional<RevisionReport>> report;

    RevisionsViewModel(Workspace workspace, TaskRunner tasks) {
        this.workspace = workspace;
        this.series = new Selection(workspace.listFromLoaded(loaded -> List.copyOf(all().keySet())));
        Watch.changes(
                () -> {
                    chosen.set(Optional.empty());
                    period.set(Optional.empty());
                },
                series.label());
        this.report = Derived.from(
                tasks,
                workspace.fromLoaded(this::subject, series.label(), chosen),
                subject -> Optional.of(new RevisionReport(subject.shown, subject.vintages)));
    }

    private Optional<RealTimeData> archive() {
        return workspace.latest().flatMap(loaded -> loaded.files().data()).flatMap(Dataset::realTime);
    }

    private Map<String, Vintages> all() {
        return archive().map(RealTimeData::vintages).orElse(Map.of());
    }

    private Optional<Subject> subject(Loaded loaded) {
        String name = series.label().getValue();
        return Optional.ofNullable(all().get(name)).map(whole -> {
            Shown plain = Shown.of(transformNow().of(name, whole.latest().span().frequency()), Place.NOWHERE);
            String label = Wording.capitalised(transformNow().label()) + " "
                    + loaded.requireData().label(name);
            return new Subject(
                    new Shown(plain.value(), plain.text(), label, plain.units(), plain.place()),
                    archive().flatMap(RealTimeData::day).map(whole::until).orElse(whole));
        });
    }

    private Transform transformNow() {
        boolean grows = Optional.ofNullable(all().get(series.label().getValue()))
                .map(own -> own.latest().values())
                .filter(values -> values[0] > 0 && values[values.length - 1] > 2 * values[0])
                .isPresent();
        return chosen.get().orElse(grows ? Transform.GROWTH : Transform.LEVEL);
    }

    Setting<Transform> transform() {
        return new Setting<>(
                Watch.computed(this::transformNow, chosen, series.label()), other -> chosen.set(Optional.of(other)));
    }

    void follow(String text) {
        period.set(Period.tryParse(text));
    }

    <T> ObservableValue<Optional<T>> of(Function<RevisionReport, T> derive) {
        return Watch.computed(() -> report.getValue().map(derive), report);
    }

    ObservableValue<Optional<Chart>> ofPeriod() {
        return Watch.computed(() -> report.getValue().map(found -> found.ofPeriod(period.get())), report, period);
    }
}
