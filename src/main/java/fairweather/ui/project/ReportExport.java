package fairweather.ui.project;

import fairweather.application.ProjectReport;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.SafeWriter;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.progress.CancelSignal;
import fairweather.report.HouseStyle;
import fairweather.report.briefing.Briefing;
import fairweather.report.briefing.Material;
import fairweather.report.design.Composition;
import fairweather.report.design.Design;
import fairweather.report.write.BriefingFormat;
import fairweather.report.write.MissingGlyphs;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Writes a briefing of the analyses that the user has chosen. It runs each anew, so none is partial or stale. */
public final class ReportExport {
    private record Written(Path file, List<Diagnostic> faults) {}

    /** The material, with the project and the data that gave it. */
    record Results(Project project, ProjectReport report, Material material) {}

    final Workspace workspace;
    private final Services services;
    private final Job<Written> job;
    private final ObjectProperty<BriefingFormat> format = new SimpleObjectProperty<>(BriefingFormat.PDF);

    /** The latest results, which serve until anything but the briefing's own design changes. */
    private volatile Optional<Results> latest = Optional.empty();

    public ReportExport(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        this.job = new Job<>(services.tasks());
        Watch.changes(() -> latest = Optional.empty(), workspace.openings());
        Watch.value(job.problems(), services.banner()::show);
        Watch.value(
                job.result(),
                written -> written.ifPresent(done -> services.banner().sayExported(done.file, done.faults)));
    }

    /** Whether something is open and has loaded. If not, it tells the user so. */
    boolean isReady() {
        boolean ready = workspace.current().getValue().isPresent();
        if (!ready) {
            services.banner().say("there is nothing to report yet; open a model, and let it load");
        }
        return ready;
    }

    /** The names of the analyses that the report could hold. */
    ObservableValue<List<String>> contents() {
        return Watch.computed(
                () -> ProjectReport.possible(workspace.snapshot().getValue()).stream()
                        .map(Analysis::name)
                        .toList(),
                workspace.snapshot());
    }

    /** The estimates come with the model, and so can only be left out. */
    boolean isRemovable(String analysis) {
        return workspace.snapshot().getValue().analyses().containsKey(analysis);
    }

    /** Asks where to write the report, and writes it in the background. */
    public void export() {
        Project project = workspace.snapshot().getValue();
        List<Analysis<?, ?>> chosen = ProjectReport.chosen(project);
        if (!isReady()) {
            return;
        }
        if (chosen.isEmpty()) {
            throw new BadInputException("tick at least one part for the report");
        }
        Loaded loaded = workspace.current().getValue().orElseThrow();
        BriefingFormat kind = format.get();
        services.dialogs()
                .chooseTarget("Export the report", "report", Dialogs.FileKind.of(kind.description(), kind.extension()))
                .ifPresent(file -> {
                    job.clear();
                    services.banner()
                            .offer(
                                    Diagnostic.note("running each analysis for " + file.getFileName()),
                                    "Cancel",
                                    job::cancel);
                    job.start((listener, cancel) ->
                            write(results(project, loaded, cancel), project.design(), kind, file));
                });
    }

    Setting<BriefingFormat> format() {
        return Setting.of(format);
    }

    /** The part of a project that its results depend on. */
    static Project basis(Project project) {
        return project.withDesign(project.design().withStyle(HouseStyle.USUAL).withBriefing(Composition.USUAL));
    }

    @SuppressWarnings("ReferenceEquality") // Data that were read again are another object.
    Results results(Project project, Loaded loaded, CancelSignal cancel) {
        Results found = latest.filter(kept -> kept.project.equals(basis(project)) && kept.report.loaded() == loaded)
                .orElseGet(() -> {
                    ProjectReport report = ProjectReport.run(project, ProjectReport.chosen(project), loaded, cancel)
                            .withPartsMade();
                    if (report.reports().isEmpty()) {
                        throw new BadInputException(report.omissions());
                    }
                    return new Results(basis(project), report, report.material());
                });
        latest = Optional.of(found);
        return found;
    }

    private static Written write(Results results, Design design, BriefingFormat kind, Path file) {
        Briefing briefing = results.material.briefing(design);
        SafeWriter.write(file, out -> kind.write(briefing, out));
        return new Written(
                file,
                Stream.concat(
                                results.report.omissions().stream(),
                                new MissingGlyphs(design.style()).in(briefing, kind).warnings().stream())
                        .toList());
    }
}
