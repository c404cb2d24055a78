package fairweather.ui.project;

import fairweather.application.NewModel;
import fairweather.application.NewerFiles;
import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.Round;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Importers;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.files.project.RoundFile;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Building;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Opens samples, files and projects, wherever the request comes from: a click, a menu, a drop or the command line. */
public final class Opening {
    public static final Dialogs.FileKind MODELS = new Dialogs.FileKind(
            "Models, ours and other programs'",
            Stream.concat(
                            Stream.of("model"),
                            Importers.ALL.stream().flatMap(importer -> importer.extensions().stream()))
                    .distinct()
                    .toList());
    public static final Dialogs.FileKind DATA =
            Dialogs.FileKind.of("Data", "csv", "tsv", "txt", "xlsx", "xls", "dat", "prn", "wf1", "wf2", "dta", "gdt");

    private final Workspace workspace;
    private final Services services;
    private final Saving saving;
    private final Job<Runnable> reading;
    private final IntegerProperty dataAdded = new SimpleIntegerProperty();

    public Opening(Workspace workspace, Services services, Saving saving) {
        this.workspace = workspace;
        this.services = services;
        this.saving = saving;
        this.reading = new Job<>(services.tasks());
        Watch.value(reading.problems(), services.banner()::show);
    }

    /** Reads in the background, and then takes the step that the reading gives. */
    private void read(Supplier<Runnable> reader) {
        services.banner().dismiss();
        reading.start((listener, cancel) -> {
            Runnable next = reader.get();
            cancel.throwIfCancelled();
            services.tasks().inForeground(next);
            return next;
        });
    }

    public ObservableValue<Boolean> busy() {
        return reading.state().map(state -> state == Job.State.RUNNING);
    }

    /** Changes each time data files are added. */
    public ObservableValue<Number> dataAdded() {
        return dataAdded;
    }

    public void open(BundledSample sample) {
        if (saving.mayClose()) {
            open(Project.of(sample), Optional.empty(), true, () -> {});
        }
    }

    /** A path or a sample, as the command line gives it. */
    public void openNamed(String name) {
        services.banner()
                .attempt(() -> BundledSample.parse(name)
                        .ifPresentOrElse(this::open, () -> open(List.of(Location.parse(name)))));
    }

    public void choose() {
        open(services
                .dialogs()
                .chooseFiles("Open a project, or a model with its data", List.of(Saving.PROJECTS, MODELS, DATA))
                .stream()
                .map(Location::of)
                .toList());
    }

    public void chooseData() {
        List<Location> files = services.dialogs().chooseFiles("Add data", List.of(DATA)).stream()
                .map(Location::of)
                .toList();
        if (!files.isEmpty() && files.stream().allMatch(file -> file.fileName().matches("(?i).*\\.wf2"))) {
            addData(files);
        } else {
            open(files, this::addData);
        }
    }

    /** Leaves nothing open, unless the user would rather keep unsaved work. Tells whether it did. */
    @API(status = API.Status.INTERNAL)
    public boolean close() {
        if (!saving.mayClose()) {
            return false;
        }
        reading.abandon();
        services.banner().dismiss();
        saving.adopt(Project.EMPTY, Optional.empty(), Optional.empty(), true);
        return true;
    }

    /** Opens a round as it was, from a copy in the program's own folder. */
    @API(status = API.Status.INTERNAL)
    public void openRound(Round round) {
        services.banner().attempt(() -> {
            Path copy = services.preferences()
                    .folder()
                    .resolve("rounds")
                    .resolve(Long.toString(System.currentTimeMillis()))
                    .resolve(RoundFile.fileName(round) + "." + RoundFile.EXTENSION);
            RoundFile.write(round, copy);
            open(List.of(Location.of(copy)));
        });
    }

    /** Opens the builder on the data that are open, or else asks for some first. */
    public void newModel() {
        if (workspace.sources().isEmpty()) {
            List<Location> files =
                    services.dialogs().chooseFiles("Choose the data for the new model", List.of(DATA)).stream()
                            .map(Location::of)
                            .toList();
            if (files.isEmpty() || !saving.mayClose()) {
                return;
            }
            saving.adopt(
                    Project.EMPTY.withData(files.stream().map(DataSource::of).toList()),
                    Optional.empty(),
                    Optional.empty(),
                    false);
        }
        workspace.build(Building.MODEL);
    }

    /** Opens a model that has no file yet, on the data that are open. The last step sets up its analyses. */
    public void openNew(String text, UnaryOperator<Project> analyses) {
        if (!workspace.hasModel() || saving.mayClose()) {
            Project base =
                    workspace.hasModel() ? Project.EMPTY : workspace.snapshot().getValue();
            Project project = analyses.apply(
                    base.withModel(NewModel.UNTITLED, Optional.of(text)).withData(workspace.sources()));
            saving.adopt(
                    project,
                    ModelFile.of(project),
                    saving.file().getValue().filter(unused -> !workspace.hasModel()),
                    false);
        }
    }

    /** A project or model among them replaces what is open, and the rest are its data. For data alone, it asks where they belong. */
    public void open(List<Location> files) {
        open(files, data -> placeData(data, Optional.empty()));
    }

    private void placeData(List<Location> files, Optional<List<DataSource>> updated) {
        DataPlacement.ask(files, updated, workspace, services.dialogs()).ifPresent(placement -> {
            if (placement instanceof DataPlacement.Updating updating) {
                workspace.announceNewData();
                workspace.asOf().set(Optional.empty());
                workspace.setSources(updating.sources());
            } else if (placement instanceof DataPlacement.Replacing replacing) {
                workspace.announceNewData();
                workspace.setSources(replacing.in(workspace.sources(), files));
                dataAdded.set(dataAdded.get() + 1);
            } else if (placement instanceof DataPlacement.Adding || close()) {
                addData(files);
            }
        });
    }

    private void open(List<Location> files, Consumer<List<Location>> takeData) {
        Optional<Location> project =
                files.stream().filter(ProjectFile::isProject).findFirst();
        if (project.isPresent()) {
            if (saving.mayClose()) {
                openProject(project.get(), false);
            }
        } else if (!files.isEmpty()) {
            List<DataSource> open = workspace.hasModel() ? List.of() : workspace.sources();
            Optional<Loaded> loaded =
                    workspace.current().getValue().filter(own -> own.estimated().isPresent());
            read(() -> files.stream()
                    .filter(ModelFile::isModel)
                    .findFirst()
                    .map(model -> choosing(model, files, open))
                    .or(() -> loaded.flatMap(own -> NewerFiles.updating(own, files))
                            .map(updated -> () -> placeData(files, Optional.of(updated))))
                    .orElse(() -> takeData.accept(files)));
        }
    }

    /** A workfile may hold several models. */
    private Runnable choosing(Location model, List<Location> files, List<DataSource> open) {
        List<String> names = ModelFile.models(model);
        return names.size() < 2
                ? adopting(model, Optional.empty(), files, open)
                : () -> services.dialogs()
                        .ask(
                                "Which model?",
                                model.fileName() + " holds " + names.size() + ". The first is the largest.",
                                names)
                        .ifPresent(name -> read(() -> adopting(model, Optional.of(name), files, open)));
    }

    /** The other files are its data. With none, a model that has no data of its own takes those that are open. */
    private Runnable adopting(Location location, Optional<String> name, List<Location> files, List<DataSource> open) {
        List<DataSource> given = files.stream()
                .filter(file -> !file.isSame(location))
                .map(DataSource::of)
                .toList();
        ModelFile model = ModelFile.read(location, name, given.isEmpty() ? open : given);
        boolean takesOpen = given.isEmpty()
                && model.namedData().isEmpty()
                && (model.ownData().isEmpty()
                        || open.stream().anyMatch(source -> model.files().contains(source.location())));
        List<DataSource> sources = takesOpen
                ? open
                : given.stream()
                        .filter(source ->
                                model.deck().isEmpty() || model.files().stream().noneMatch(source.location()::isSame))
                        .toList();
        return () -> {
            if (!workspace.hasModel() || saving.mayClose()) {
                saving.adopt(
                        Project.of(model).withModelName(name).withData(sources),
                        Optional.of(model),
                        Optional.empty(),
                        !takesOpen || sources.isEmpty());
                if (location instanceof Location.OnDisk own && sources.isEmpty()) {
                    services.preferences().remember(own.path());
                }
            }
        };
    }

    /** Another program's model that had no data is translated again, since they say what its dates mean. */
    public void addData(List<Location> files) {
        boolean undated = workspace.sources().isEmpty()
                && workspace
                        .modelFile()
                        .flatMap(ModelFile::imported)
                        .filter(own -> own.data().isEmpty()
                                && own.model().text().equals(workspace.text().getValue()))
                        .isPresent();
        workspace.addData(files);
        if (undated) {
            Project project = workspace.snapshot().getValue();
            open(
                    project.withModel(project.model().orElseThrow(), Optional.empty()),
                    saving.file().getValue(),
                    false,
                    () -> {});
        } else {
            dataAdded.set(dataAdded.get() + 1);
        }
    }

    private void openProject(Location location, boolean recovered) {
        Path path = ((Location.OnDisk) location).path();
        read(() -> {
            Project stored = ProjectFile.read(location);
            return () -> located(stored)
                    .ifPresent(project -> open(
                            project,
                            Optional.of(path).filter(unused -> !recovered),
                            !recovered && project.equals(stored),
                            () -> {
                                if (recovered) {
                                    services.banner().attempt(() -> {
                                        saving.recovery().keep(project);
                                        saving.recovery().discard(path);
                                    });
                                } else {
                                    services.preferences().remember(path);
                                }
                            }));
        });
    }

    private void open(Project project, Optional<Path> from, boolean unchanged, Runnable then) {
        read(() -> {
            Optional<ModelFile> model = ModelFile.of(project);
            return () -> {
                saving.adopt(project, model, from, unchanged);
                then.run();
            };
        });
    }

    /** Asks where each missing file now is, unless it is beside one that was found. Empty if the user gives up. */
    private Optional<Project> located(Project stored) {
        Project project = stored;
        Optional<Location> found = Optional.empty();
        for (Location missing : stored.missingFiles()) {
            found = found.map(last -> last.sibling(missing.fileName()))
                    .filter(beside -> !beside.isMissing())
                    .or(() -> services.dialogs()
                            .ask(
                                    missing.fileName() + " cannot be found.",
                                    "The project expects it at " + missing + ".",
                                    List.of("Locate…"))
                            .flatMap(
                                    unused -> services
                                            .dialogs()
                                            .chooseFiles("Locate " + missing.fileName(), List.of(MODELS, DATA))
                                            .stream()
                                            .findFirst())
                            .map(Location::of));
            if (found.isEmpty()) {
                return Optional.empty();
            }
            project = project.relocating(missing, found.get());
        }
        return Optional.of(project);
    }

    /** Offers the latest unsaved work that a crash left behind. */
    public void offerRecovery() {
        saving.recovery().leftBehind().stream()
                .findFirst()
                .ifPresent(copy -> services.banner()
                        .offer(
                                Diagnostic.warning(
                                        "Fairweather did not close properly last time, and kept your unsaved work"),
                                "Recover…",
                                () -> services.dialogs()
                                        .ask(
                                                "Recover your unsaved work?",
                                                "It opens as a project that has not been saved.",
                                                List.of("Recover", "Delete it"))
                                        .ifPresent(answer -> {
                                            if (!answer.equals("Recover")) {
                                                saving.recovery().discard(copy);
                                            } else if (saving.mayClose()) {
                                                openProject(Location.of(copy), true);
                                            }
                                        })));
    }
}
