package fairweather.ui.project;

import fairweather.application.NewModel;
import fairweather.application.ProjectWindows;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.Round;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.files.importing.ImportedModel;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.files.project.Recovery;
import fairweather.language.ModelEdits;
import fairweather.report.design.Design;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Saves the project and the model, and knows whether anything would be lost by closing them. */
public final class Saving {
    static final Dialogs.FileKind PROJECTS = Dialogs.FileKind.of("Fairweather projects", ProjectFile.EXTENSION);

    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't save";

    private final Workspace workspace;
    private final Services services;
    private final ObservableValue<Project> snapshot;
    private final ObjectProperty<Project> saved = new SimpleObjectProperty<>(Project.EMPTY);
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final DiskWatch disk = new DiskWatch();
    private final Recovery recovery;
    private volatile Project kept = Project.EMPTY;

    /** What the model's own file holds, as far as is known. */
    private String textOnDisk = "";

    public Saving(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        this.snapshot = workspace.snapshot();
        this.recovery = new Recovery(services.preferences().folder().resolve("recovery"));
        Watch.value(
                workspace.current(),
                loaded -> loaded.ifPresent(found -> {
                    disk.add(found.locations());
                    found.file().ifPresent(model -> disk.add(model.files()));
                }));
        Watch.changes(() -> workspace.kept().getValue().ifPresent(this::secure), workspace.kept());
        // The workspace does the same, and that is no change of the user's.
        Watch.value(
                workspace.current(),
                loaded -> loaded.flatMap(Loaded::estimated)
                        .ifPresent(estimated -> saved.set(ProjectWindows.keptCurrent(saved.get(), estimated))));
    }

    /** A round goes into the project's file at once, without the other unsaved changes. Failing that, it is in the copy for recovery. */
    private void secure(Round round) {
        boolean written = file.get().isPresent()
                && services.banner().attempt(() -> {
                    ProjectFile.addRound(file.get().orElseThrow(), round);
                    saved.set(saved.get().withRounds(saved.get().rounds().with(round)));
                });
        if (written || file.get().isEmpty()) {
            services.banner()
                    .say("kept the round “" + round.name() + "”"
                            + (written
                                    ? " in " + file.get().orElseThrow().getFileName()
                                    : "; save the project to hold on to it"));
        }
        tick();
    }

    /** A command may have added rounds to the file since it was opened here, and saving must not lose them. */
    private void takeRoundsFrom(Path target) {
        try {
            for (Round round : ProjectFile.read(Location.of(target)).rounds().all()) {
                KeptRounds own = workspace.rounds().get();
                if (saved.get().rounds().all().stream().noneMatch(round::repeats)
                        && own.all().stream().noneMatch(round::repeats)) {
                    workspace.rounds().set(own.with(round));
                }
            }
        } catch (BadInputException unreadable) { // Saving then replaces a file that nothing could open.
        }
    }

    /** Puts a project in the workspace. Unless it is recovered work, it counts as saved. */
    void adopt(Project project, Optional<ModelFile> model, Optional<Path> from, boolean unchanged) {
        disk.clear();
        disk.add(model.map(ModelFile::files).orElse(List.of()));
        textOnDisk = model.map(own -> own.text().text()).orElse("");
        // A saved project has its own style, and anything else starts in the house's.
        workspace.open(
                from.isEmpty() && project.design().equals(Design.USUAL)
                        ? project.withDesign(Design.USUAL.withStyle(
                                services.preferences().houseStyle().get()))
                        : project,
                model);
        file.set(from);
        saved.set(unchanged ? snapshot.getValue() : Project.EMPTY);
    }

    public ObservableValue<Optional<Path>> file() {
        return file;
    }

    /** Whether the project has unsaved changes. Opening a screen with its default settings is not a change. */
    public ObservableValue<Boolean> unsaved() {
        return Watch.computed(this::isUnsaved, snapshot, saved);
    }

    private boolean isUnsaved() {
        return !snapshot.getValue().withoutDefaults().equals(saved.get().withoutDefaults());
    }

    /** Whether it was saved. */
    public boolean save() {
        return file.get().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        String name = snapshot.getValue().files().stream()
                .findFirst()
                .map(Location::baseName)
                .orElse("project");
        return services.dialogs()
                .chooseTarget("Save the project", name, PROJECTS)
                .map(this::saveTo)
                .orElse(false);
    }

    /** A model with a file of its own is saved there. The text of a sample or an edited import goes in the project. */
    private boolean saveTo(Path target) {
        file.get().filter(target::equals).ifPresent(this::takeRoundsFrom);
        Project whole = snapshot.getValue();
        Optional<ModelFile> model = workspace.modelFile();
        Optional<Path> own = model.flatMap(ModelFile::ownFile);
        boolean edited = !workspace.text().getValue().equals(textOnDisk);
        if (edited
                && own.filter(disk::hasChanged).isPresent()
                && services.dialogs()
                        .ask(
                                own.get().getFileName() + " has changed on disk.",
                                "Saving replaces those changes with the text that is open here.",
                                List.of("Replace"))
                        .isEmpty()) {
            return false;
        }
        return services.banner().attempt(() -> {
            Optional<Path> modelTarget = own.filter(unused -> edited);
            boolean inProject = own.isEmpty()
                    && (edited || model.flatMap(ModelFile::imported).isEmpty());
            FileSet.write(set -> {
                modelTarget.ifPresent(path -> model.orElseThrow().addTo(set, path));
                ProjectFile.addTo(
                        set,
                        whole.model()
                                .map(location ->
                                        whole.withModel(location, whole.text().filter(unused -> inProject)))
                                .orElse(whole),
                        target);
            });
            modelTarget.ifPresent(path -> {
                textOnDisk = model.orElseThrow().text().text();
                disk.accept(path);
            });
            file.set(Optional.of(target));
            saved.set(whole);
            services.banner().say("saved " + target.getFileName());
            services.preferences().remember(target);
        });
    }

    /** The project then uses the new file. Data that the model would no longer find are written beside it. */
    public void saveModelAs() {
        workspace
                .modelFile()
                .ifPresent(model -> services.dialogs()
                        .chooseTarget(
                                "Save the model", model.location().baseName(), Dialogs.FileKind.of("Models", "model"))
                        .ifPresent(target -> services.banner().attempt(() -> {
                            List<DataSource> sources = workspace.sources();
                            withDataNamed(model, sources, target).writeWithData(target);
                            ModelFile written = ModelFile.read(Location.of(target));
                            List<DataSource> data = model.imported()
                                            .flatMap(ImportedModel::data)
                                            .isEmpty()
                                    ? sources
                                    : Stream.concat(
                                                    written.namedData().stream().map(DataSource::of),
                                                    model.unread(sources).stream())
                                            .distinct()
                                            .toList();
                            adopt(
                                    snapshot.getValue()
                                            .withModel(written.location(), Optional.empty())
                                            .withData(data),
                                    Optional.of(written),
                                    file.get(),
                                    false);
                            services.banner().say("saved " + target.getFileName());
                        })));
    }

    /** A new model gets a {@code data} statement, so that its file runs by itself, unless the data need corrections. */
    private static ModelFile withDataNamed(ModelFile model, List<DataSource> sources, Path target) {
        boolean plain = sources.stream()
                .allMatch(source -> source.location() instanceof Location.OnDisk
                        && source.options().equals(ReadOptions.DEFAULT));
        if (!plain
                || !model.location().equals(NewModel.UNTITLED)
                || !model.namedData().isEmpty()) {
            return model;
        }
        ModelFile named = new ModelFile(Location.of(target), model.text(), model.lineEnd(), Optional.empty());
        for (DataSource source : sources) {
            named = named.withText(ModelEdits.addData(named.text(), NewModel.nameFrom(target, source.location())));
        }
        return named;
    }

    /** Asks first if there is unsaved work. */
    public boolean mayClose() {
        return !isUnsaved()
                || services.dialogs()
                        .ask(
                                "Save your changes?",
                                snapshot.getValue()
                                                .rounds()
                                                .all()
                                                .equals(saved.get().rounds().all())
                                        ? "The model's text, its data files or the settings have changed."
                                        : "The rounds have changed, and any new one is lost unless you save.",
                                List.of(SAVE, DISCARD))
                        .map(answer -> answer.equals(DISCARD) || save())
                        .orElse(false);
    }

    /** To be called every few seconds: keeps a copy of unsaved work, and looks for files that have changed. */
    public void tick() {
        Project wanted = isUnsaved() ? snapshot.getValue() : Project.EMPTY;
        if (!wanted.equals(kept)) {
            kept = wanted;
            services.tasks().inBackground(this::updateRecovery);
        }
        disk.takeChanged()
                .ifPresent(changed -> services.banner()
                        .offer(
                                Diagnostic.warning("the file " + changed.getFileName() + " has changed on disk"),
                                "Reload",
                                () -> reload(changed)));
    }

    private synchronized void updateRecovery() {
        try {
            if (kept.equals(Project.EMPTY)) {
                recovery.discard();
            } else {
                recovery.keep(kept);
            }
        } catch (BadInputException failure) {
            services.tasks().inForeground(() -> services.banner().report(failure));
        }
    }

    /** Edits to the text stay, unless its own file is what changed; Undo then brings them back. */
    private void reload(Path changed) {
        if (workspace.sources().stream().anyMatch(source -> source.location().isSame(Location.of(changed)))) {
            workspace.announceNewData();
        }
        services.banner().attempt(() -> {
            Project before = snapshot.getValue();
            boolean unchanged = !isUnsaved();
            Optional<ModelFile> model = ModelFile.of(before);
            String text = model.map(own -> own.text().text())
                    .filter(now -> !now.equals(textOnDisk) && !now.isEmpty())
                    .orElse(workspace.text().getValue());
            workspace.history().keptThrough(() -> adopt(before, model, file.get(), false));
            workspace.history().change(text, false);
            saved.set(unchanged ? snapshot.getValue() : Project.EMPTY);
        });
    }

    /** For a file that the program itself has changed, which need not be reported. */
    @API(status = API.Status.INTERNAL)
    public void acceptChange(Path changed) {
        disk.accept(changed);
    }

    Recovery recovery() {
        return recovery;
    }

    /** On leaving in good order. */
    public void close() {
        kept = Project.EMPTY;
        updateRecovery();
    }
}
