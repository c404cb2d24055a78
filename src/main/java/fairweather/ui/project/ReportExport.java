package fairweather.ui.project;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.SafeWriter;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;

/** Writes one PDF of everything that the project has set up. It runs each analysis anew, so none is partial or stale. */
public final class ReportExport {
    private final Workspace workspace;
    private final Services services;
    private final Job<Path> job;

    public ReportExport(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        this.job = new Job<>(services.tasks());
        Watch.value(job.problems(), services.banner()::show);
        Watch.value(
                job.result(),
                written -> written.ifPresent(file -> services.banner().say("exported " + file.getFileName())));
    }

    public void export() {
        Project project = workspace.snapshot().getValue();
        Loaded loaded = workspace.current().getValue().orElse(null);
        if (loaded == null) {
            services.banner().say("there is nothing to report yet; open a model, and let it load");
            return;
        }
        services.dialogs()
                .chooseTarget("Export the report", "report", Dialogs.FileKind.of("PDF", "pdf"))
                .ifPresent(file -> {
                    job.clear();
                    services.banner()
                            .offer(
                                    Diagnostic.note("running each analysis for " + file.getFileName()),
                                    "Cancel",
                                    job::cancel);
                    job.start((listener, cancel) -> {
                        SafeWriter.write(
                                file, loaded.pdf(project.reports(loaded, cancel).values())::write);
                        return file;
                    });
                });
    }
}
