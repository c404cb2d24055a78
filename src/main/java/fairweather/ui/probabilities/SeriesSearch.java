package fairweather.ui.probabilities;

import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelEdits;
import fairweather.language.Shown;
import fairweather.language.Statement;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Finds any variable or expression to chart. One that the model does not show yet gets a {@code show} statement. */
final class SeriesSearch {
    private final ProbabilitiesViewModel owner;
    private final Workspace workspace;

    /** The variables that are not shown, by their entries in the list. */
    private final ObservableValue<Map<String, String>> others;

    /** The expression to turn to, once a result has it. */
    private Optional<String> awaited = Optional.empty();

    SeriesSearch(ProbabilitiesViewModel owner, Workspace workspace) {
        this.owner = owner;
        this.workspace = workspace;
        this.others = Watch.computed(
                this::findOthers, owner.series().labels(), workspace.loading().result());
        Watch.changes(this::turnToAwaited, owner.job().result());
        Watch.changes(() -> awaited = Optional.empty(), workspace.openings());
    }

    private List<String> shownExpressions() {
        return owner.job().result().getValue().stream()
                .flatMap(result -> result.forecast().series().stream())
                .map(series -> series.shown().value().toString())
                .toList();
    }

    private Map<String, String> findOthers() {
        Set<String> shown = Set.copyOf(shownExpressions());
        Map<String, String> entries = new LinkedHashMap<>();
        workspace
                .latestEstimates()
                .ifPresent(estimated -> Stream.concat(
                                estimated.model().endogenous().stream().sorted(),
                                estimated.model().exogenous().stream())
                        .filter(name -> !shown.contains(name))
                        .forEach(name -> entries.put(SeriesEntries.of(name, estimated), name)));
        return entries;
    }

    /** Those that are shown, and then every other variable. */
    ObservableValue<List<String>> entries() {
        return Watch.computed(
                () -> Stream.concat(owner.series().labels().getValue().stream(), others.getValue().keySet().stream())
                        .distinct()
                        .toList(),
                owner.series().labels(),
                others);
    }

    /** It takes an entry of the list, or else an expression, which it refuses if that is at fault. */
    Setting<String> charted() {
        return new Setting<>(owner.series().label(), entry -> {
            if (owner.series().labels().getValue().contains(entry)) {
                owner.series().setting().set(entry);
            } else {
                workspace
                        .latestEstimates()
                        .ifPresent(estimated -> show(others.getValue().getOrDefault(entry, entry), estimated));
            }
        });
    }

    private void show(String typed, EstimatedModel estimated) {
        Shown wanted = estimated.model().parseShown("", typed);
        awaited = Optional.of(wanted.value().toString());
        if (shownExpressions().contains(wanted.value().toString())) {
            turnToAwaited();
            return;
        }
        String label =
                wanted.isLabelled() ? wanted.label() : estimated.seriesWords().title(wanted.value());
        workspace.edit(text -> ModelEdits.add(
                text,
                new Statement.Show(
                        wanted.value(),
                        wanted.text(),
                        Optional.of(label).filter(words -> !words.equals(wanted.text())),
                        Optional.empty(),
                        Place.NOWHERE)));
    }

    private void turnToAwaited() {
        int index = awaited.map(shownExpressions()::indexOf).orElse(-1);
        if (index >= 0) {
            awaited = Optional.empty();
            owner.series().select(index);
        }
    }
}
