package fairweather.ui.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.Round;
import fairweather.files.project.RoundFile;
import fairweather.report.present.RoundsReport;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The project's rounds: their record, and what can be done with one. */
@API(status = INTERNAL)
public final class OwnRecordViewModel {

    private final Workspace workspace;

    private final Services services;

    private final Opening opening;

    final Selection chosen;

    public OwnRecordViewModel(Workspace workspace, Services services, Opening opening) {
        this.workspace = workspace;
        this.services = services;
        this.opening = opening;
        this.chosen = new Selection(workspace
                .rounds()
                .value()
                .map(rounds -> rounds.byDate().stream().map(Round::name).toList()));
    }

    public <T> ObservableValue<Optional<T>> of(Function<RoundsReport, T> derive) {
        return Watch.computed(
                () -> Optional.of(workspace.rounds().get())
                        .filter(rounds -> !rounds.all().isEmpty())
                        .map(rounds -> derive.apply(new RoundsReport(rounds, workspace.latestEstimates()))),
                workspace.rounds().value(),
                workspace.loading().result());
    }

    private Optional<Round> round() {
        return workspace.rounds().get().named(chosen.label().getValue());
    }

    public void open() {
        round().ifPresent(opening::openRound);
    }

    void export() {
        round().ifPresent(round -> services.dialogs()
                .chooseTarget(
                        "Save the round", RoundFile.fileName(round), Dialogs.FileKind.of("Rounds", RoundFile.EXTENSION))
                .ifPresent(file -> services.banner().attempt(() -> {
                    RoundFile.write(round, file);
                    services.banner().say("saved " + file.getFileName());
                })));
    }

    void remove() {
        round().filter(round -> services.dialogs()
                        .ask(
                                "Remove the round “" + round.name() + "”?",
                                "Once the project is saved, it cannot be brought back.",
                                List.of("Remove"))
                        .isPresent())
                .ifPresent(
                        round -> workspace.rounds().set(workspace.rounds().get().without(round.name())));
    }
}
