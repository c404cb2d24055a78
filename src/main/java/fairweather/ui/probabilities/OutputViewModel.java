package fairweather.ui.probabilities;

import fairweather.builder.UsualQuestions;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Asks a model that has no events which series is output, and writes the usual ones. */
final class OutputViewModel {
    private final Workspace workspace;
    private final ObservableValue<Optional<UsualQuestions>> questions;
    private final StringProperty picked = new SimpleStringProperty("");

    OutputViewModel(Workspace workspace) {
        this.workspace = workspace;
        this.questions = workspace.fromLoaded(loaded -> loaded.estimated()
                .filter(estimated -> estimated.model().events().isEmpty()
                        && estimated.stateSpace().isEmpty())
                .map(UsualQuestions::new));
        Watch.changes(() -> picked.set(""), workspace.openings());
    }

    ObservableValue<Boolean> asking() {
        return questions.map(Optional::isPresent);
    }

    ObservableValue<List<String>> candidates() {
        return questions.map(found -> found.map(UsualQuestions::candidates).orElse(List.of()));
    }

    Setting<String> output() {
        return new Setting<>(
                Watch.computed(
                        () -> questions
                                .getValue()
                                .map(own ->
                                        own.candidates().contains(picked.get()) ? picked.get() : own.likeliestOutput())
                                .orElse(""),
                        questions,
                        picked),
                picked::set);
    }

    String entry(String name) {
        return SeriesEntries.of(name, workspace);
    }

    void addEvents(String output) {
        questions
                .getValue()
                .ifPresent(own -> workspace.edit(text -> text.text().stripTrailing() + "\n" + own.about(output)));
    }
}
