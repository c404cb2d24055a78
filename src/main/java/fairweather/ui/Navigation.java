package fairweather.ui;

import fairweather.files.project.Loaded;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which screens apply to what is open, and the one that each section was left on. */
final class Navigation {
    private final Workspace workspace;
    private final ObjectProperty<Screen> screen;
    private final ObservableValue<List<Screen>> available;
    private final Map<Section, Screen> leftOn = new EnumMap<>(Section.class);

    Navigation(Workspace workspace, ObjectProperty<Screen> screen) {
        this.workspace = workspace;
        this.screen = screen;
        this.available = Watch.computed(
                this::applicable,
                workspace.openings(),
                workspace.loading().result(),
                workspace.rounds().value(),
                workspace.snapshot().map(unused -> workspace.isEmpty()));
        Watch.changes(() -> leftOn.put(screen.get().section, screen.get()), screen);
        Watch.changes(this::startAfresh, workspace.openings());
        Watch.changes(this::leaveIfGone, available);
    }

    private List<Screen> applicable() {
        boolean hasStates = workspace
                .latest()
                .flatMap(Loaded::file)
                .or(workspace::modelFile)
                .filter(file -> file.text().isStateSpace())
                .isPresent();
        boolean hasOnlyIdentities = workspace
                .latestEstimates()
                .filter(estimated ->
                        estimated.equations().isEmpty() && estimated.errors().isEmpty())
                .isPresent();
        return Arrays.stream(Screen.values())
                .filter(page -> switch (page) {
                    case START, DATA -> true;
                    case MODEL, PROBABILITIES, TRACK_RECORD, PREDICTABILITY, PROPAGATION -> !workspace.isEmpty();
                    case EXPLORE, FORECAST_TESTS -> workspace.hasModel();
                    case ESTIMATES -> workspace.hasModel() && !hasStates && !hasOnlyIdentities;
                    case STATE_SPACE -> hasStates;
                    case ROUNDS -> !workspace.rounds().get().all().isEmpty();
                })
                .toList();
    }

    /** Somebody else's equations are better explored than read. */
    private void startAfresh() {
        leftOn.clear();
        leftOn.put(screen.get().section, screen.get());
        if (workspace
                .modelFile()
                .filter(file ->
                        file.imported().isPresent() || !file.includes().files().isEmpty())
                .isPresent()) {
            leftOn.put(Section.MODEL, Screen.EXPLORE);
        }
    }

    private void leaveIfGone() {
        if (!available.getValue().contains(screen.get())) {
            screen.set(pagesOf(screen.get().section).stream().findFirst().orElse(Screen.START));
        }
    }

    ObservableValue<List<Screen>> available() {
        return available;
    }

    List<Screen> pagesOf(Section section) {
        return available.getValue().stream()
                .filter(page -> page.section == section)
                .toList();
    }

    /** It does nothing if no page of the section applies. */
    void go(Section section) {
        List<Screen> pages = pagesOf(section);
        Screen last = leftOn.get(section);
        if (last != null && pages.contains(last)) {
            screen.set(last);
        } else if (!pages.isEmpty()) {
            screen.set(pages.get(0));
        }
    }
}
