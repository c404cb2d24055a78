package fairweather.ui.download;

import fairweather.application.Analyses;
import fairweather.application.DataUpdate;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.data.Provenance;
import fairweather.files.data.Reading;
import fairweather.files.download.DownloadedFile;
import fairweather.files.project.Loaded;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Saving;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Brings the open data up to today, and can put the previous ones back. */
@API(status = API.Status.INTERNAL)
public final class UpdateViewModel {
    /** Most series have had a new release by then. */
    private static final int STALE_DAYS = 31;

    private final Workspace workspace;
    private final Services services;
    private final Saving saving;
    final Transfer<DataUpdate> transfer;

    public UpdateViewModel(Workspace workspace, Services services, Saving saving) {
        this.workspace = workspace;
        this.services = services;
        this.saving = saving;
        this.transfer = new Transfer<>(services.tasks());
        Watch.changes(transfer.job::clear, workspace.openings());
    }

    private List<Reading> updatable() {
        return workspace.latest().map(DataUpdate::updatable).orElse(List.of());
    }

    public ObservableValue<Boolean> possible() {
        return workspace.loading().result().map(unused -> !updatable().isEmpty());
    }

    /** How old the data are, if that is old enough to matter; or else nothing. */
    public ObservableValue<String> age() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return workspace
                .fromLoaded(loaded -> updatable().stream()
                        .filter(reading -> workspace.asOf().get().isEmpty())
                        .flatMap(reading -> age(reading, loaded, today).stream())
                        .findFirst())
                .map(text -> text.orElse(""));
    }

    private static Optional<String> age(Reading reading, Loaded loaded, LocalDate today) {
        if (reading.source().location() instanceof Location.Bundled) {
            return loaded.measured().map(data -> data.span().last()).map(last -> {
                long years = (long) (today.getYear()
                        + today.getDayOfYear() / 366.0
                        - last.plus(1).time());
                return "This sample's data end in " + last
                        + (years < 1
                                ? "."
                                : ", " + Wording.count(years, "year") + " ago, so this is not today's outlook.");
            });
        }
        return reading.provenance().stream()
                .map(Provenance::retrieved)
                .filter(day -> day.matches("\\d{4}-\\d\\d-\\d\\d")
                        && day.compareTo(today.minusDays(STALE_DAYS).toString()) < 0)
                .findFirst()
                .map(day -> "These data were downloaded on " + day + ".");
    }

    public void start() {
        Setting<ProbabilitySettings> settings = workspace.settings(Analyses.PROBABILITIES);
        ProbabilitySettings before = settings.get();
        Path folder = services.preferences().folder().resolveSibling("Fairweather data");
        Number opening = workspace.openings().getValue();
        workspace
                .latest()
                .filter(unused -> !updatable().isEmpty())
                .ifPresent(loaded -> transfer.start(
                        (listener, cancel) -> DataUpdate.run(loaded, before, folder, listener, cancel), update -> {
                            if (opening.equals(workspace.openings().getValue())) {
                                workspace.announceNewData();
                                workspace.asOf().set(Optional.empty());
                                settings.set(update.settings());
                                reread(update.sources(), update.written());
                            }
                        }));
    }

    private void reread(List<DataSource> sources, List<Path> changed) {
        changed.forEach(saving::acceptChange);
        if (!sources.equals(workspace.sources())) {
            workspace.setSources(sources);
        }
        workspace.rereadData();
    }

    public ObservableValue<Optional<DataUpdate>> result() {
        return transfer.job.result();
    }

    /** What stopped it, or else the notes on its result. */
    public ObservableValue<List<Diagnostic>> notices() {
        return Watch.computed(
                () -> result().getValue()
                        .map(DataUpdate::notes)
                        .orElse(transfer.job.problems().getValue()),
                result(),
                transfer.job.problems());
    }

    public void cancel() {
        transfer.job.cancel();
    }

    private List<Path> withPrevious() {
        return updatable().stream()
                .flatMap(reading -> reading.source().location() instanceof Location.OnDisk own
                        ? Stream.of(own.path())
                        : Stream.empty())
                .filter(file -> Files.exists(DownloadedFile.previous(file)))
                .toList();
    }

    private List<Location> bundled() {
        return workspace
                .modelFile()
                .map(file -> BundledSample.dataToUpdate(file.location()))
                .orElse(List.of());
    }

    private boolean replacesBundled() {
        return !bundled().isEmpty()
                && updatable().size() >= bundled().size()
                && workspace.sources().stream().map(DataSource::location).noneMatch(bundled()::contains);
    }

    public ObservableValue<Boolean> restorable() {
        return workspace.loading().result().map(unused -> !withPrevious().isEmpty() || replacesBundled());
    }

    /** Each file changes places with its previous one. A sample that has none goes back to the bundled data. */
    public void restore() {
        services.banner().attempt(() -> {
            List<Path> files = withPrevious();
            files.forEach(DownloadedFile::restore);
            List<DataSource> successors = updatable().stream()
                    .map(Reading::source)
                    .limit(files.isEmpty() ? bundled().size() : 0)
                    .toList();
            reread(
                    workspace.sources().stream()
                            .map(source -> successors.contains(source)
                                    ? new DataSource(bundled().get(successors.indexOf(source)), source.options())
                                    : source)
                            .toList(),
                    files);
            services.banner().say("restored the previous data");
        });
    }
}
