package fairweather.ui.project;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.SafeWriter;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectReport;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** Writes one PDF of the analyses that the user has chosen. It runs each anew, so none is partial or stale. */
public final class ReportExport {
    private record Written(Path file, List<Diagnostic> omissions) {}

    final Workspace workspace;
    private final Services services;
    private final Job<Written> job;

    public ReportExport(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        this.job = new Job<>(services.tasks());
        Watch.value(job.problems(), services.banner()::show);
        Watch.value(job.result(), written -> written.ifPresent(this::announce));
    }

    private void announce(Written written) {
        String exported = "exported " + written.file.getFileName();
        if (written.omissions.isEmpty()) {
            services.banner().say(exported);
        } else {
            services.banner()
                    .show(written.omissions.stream()
                            .map(omission ->
                                    Diagnostic.warning(omission.place(), exported + ", but " + omission.message()))
                            .toList());
        }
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
        services.dialogs()
                .chooseTarget("Export the report", "report", Dialogs.FileKind.of("PDF", "pdf"))
                .ifPresent(file -> {
                    job.clear();
                    services.banner()
                            .offer(
                                    Diagnostic.note("running each analysis for " + file.getFileName()),
                                    "Cancel",
                                    job::cancel);
                    job.start((listener, cancel) -> write(ProjectReport.run(project, chosen, loaded, cancel), file));
                });
    }

    private static Written write(ProjectReport report, Path file) {
        if (report.reports().isEmpty()) {
            throw new BadInputException(report.omissions());
        }
        SafeWriter.write(file, report.pdf()::write);
        return new Written(file, report.omissions());
    }
}
