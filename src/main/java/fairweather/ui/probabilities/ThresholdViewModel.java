package fairweather.ui.probabilities;

import fairweather.language.Event;
import fairweather.language.ModelEdits;
import fairweather.language.Threshold;
import fairweather.simulation.EventDetail;
import fairweather.simulation.Forecast;
import fairweather.simulation.KeptTrials;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Derived;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The chosen event's threshold on the fan chart. While it is dragged, its probability comes at once from the
 * kept trials; letting go writes it into the model, which runs again in full.
 */
public final class ThresholdViewModel {
    /** An event with its threshold moved, and the trials to try it on. */
    public record Moved(KeptTrials kept, Event event, double level) {}

    /** Its probability on those trials. */
    public record Preview(Moved moved, Probability probability) {}

    private final ProbabilitiesViewModel owner;
    private final Workspace workspace;
    private final ObjectProperty<Optional<Moved>> moved = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Preview>> preview;
    private boolean dragging;

    ThresholdViewModel(ProbabilitiesViewModel owner, Workspace workspace, TaskRunner tasks) {
        this.owner = owner;
        this.workspace = workspace;
        this.preview = Derived.from(
                tasks,
                moved,
                own -> EventDetail.probability(own.kept, own.event).map(probability -> new Preview(own, probability)));
        Watch.changes(
                () -> moved.set(moved.get().filter(unused -> dragging)),
                owner.job().result());
    }

    Optional<Threshold> in(SimulationResult result) {
        Forecast forecast = result.forecast();
        return owner.event()
                .of(forecast.events())
                .flatMap(event -> owner.series()
                        .of(forecast.series())
                        .flatMap(series -> event.conditions().stream()
                                .flatMap(condition ->
                                        Threshold.find(condition, series.shown().value()).stream())
                                .findFirst()));
    }

    /** Empty if the event has none on the scale of the charted series. */
    public ObservableValue<Optional<Double>> level() {
        return owner.fromResult(
                result -> in(result)
                        .map(threshold -> moved.get().map(Moved::level).orElse(threshold.level())),
                moved,
                owner.event().label(),
                owner.series().label());
    }

    public ObservableValue<Optional<Preview>> preview() {
        return preview;
    }

    public void dragTo(double level) {
        dragging = true;
        moved.set(owner.job()
                .result()
                .getValue()
                .flatMap(result -> result.kept()
                        .flatMap(kept -> in(result)
                                .map(threshold -> new Moved(
                                        kept,
                                        threshold.moveIn(
                                                owner.event()
                                                        .of(result.forecast().events())
                                                        .orElseThrow(),
                                                level),
                                        level)))));
    }

    public void release() {
        dragging = false;
        String before = workspace.text().getValue();
        moved.get().ifPresent(own -> workspace.edit(text -> ModelEdits.putEvent(text, own.event.statement())));
        if (workspace.text().getValue().equals(before)) {
            moved.set(Optional.empty());
        }
    }
}
