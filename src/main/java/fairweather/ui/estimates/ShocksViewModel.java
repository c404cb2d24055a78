package fairweather.ui.estimates;

import fairweather.files.project.Loaded;
import fairweather.language.ModelEdits;
import fairweather.report.Chart;
import fairweather.report.Table;
import fairweather.report.present.ShockReport;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Impulses;
import fairweather.simulation.ShockHistory;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.Selection;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the model's shocks do to one of its variables. */
final class ShocksViewModel {

    /** The most responses on show at once. */
    private static final int MOST_SHOWN = 12;

    final FollowUp<Impulses> impulses;
    final FollowUp<ShockHistory> history;
    final Selection variable;
    final ObjectProperty<Integer> periods = new SimpleObjectProperty<>(Impulses.Settings.USUAL.periods());
    private final Workspace workspace;

    ShocksViewModel(Workspace workspace, TaskRunner tasks) {
        this.workspace = workspace;
        this.impulses = new FollowUp<>(
                tasks,
                workspace.loading(),
                loaded -> loaded.estimated().map(estimated -> {
                    int count = periods.get();
                    return (listener, cancel) -> Impulses.of(
                            estimated,
                            new Impulses.Settings(ForecastSettings.DEFAULT, count, Impulses.Settings.USUAL.trials()),
                            listener,
                            cancel);
                }),
                periods);
        this.history = new FollowUp<>(
                tasks,
                workspace.loading(),
                loaded ->
                        loaded.estimated().map(estimated -> (listener, cancel) -> ShockHistory.of(estimated, cancel)));
        this.variable = new Selection(workspace.listFromLoaded(loaded -> loaded.estimated().stream()
                .flatMap(estimated -> Impulses.variables(estimated).stream())
                .map(SeriesEntries::of)
                .toList()));
    }

    ObservableValue<List<Chart>> responses() {
        return impulses.of(
                        all -> {
                            int index = variable.indexIn(all.variables());
                            return ShockReport.largest(all, index, MOST_SHOWN).stream()
                                    .map(shock -> ShockReport.response(all, index, shock))
                                    .toList();
                        },
                        variable.label())
                .map(found -> found.orElse(List.of()));
    }

    ObservableValue<Optional<Chart>> shares() {
        return impulses.of(all -> ShockReport.shares(all, variable.indexIn(all.variables())), variable.label());
    }

    ObservableValue<Optional<Table>> table() {
        return impulses.of(all -> ShockReport.table(all, variable.indexIn(all.variables())), variable.label());
    }

    ObservableValue<Optional<Chart>> past() {
        return history.of(past -> ShockReport.history(past, variable.indexIn(past.variables())), variable.label());
    }

    /** The variables of every VAR, each VAR in its order. */
    ObservableValue<List<String>> order() {
        return workspace.listFromLoaded(loaded -> loaded.model().stream()
                .flatMap(model -> model.vars().stream())
                .flatMap(block -> block.order().stream())
                .toList());
    }

    /** Puts one variable in another's place, if they are of the same VAR. */
    void move(String moved, String target) {
        workspace
                .latest()
                .flatMap(Loaded::model)
                .flatMap(model -> model.varOf(moved))
                .filter(block -> block.order().contains(target) && !moved.equals(target))
                .ifPresent(block -> {
                    List<String> order = new ArrayList<>(block.order());
                    int place = order.indexOf(target);
                    order.remove(moved);
                    order.add(place, moved);
                    workspace.edit(text -> ModelEdits.putOrder(text, block.place(), order));
                });
    }
}
