package fairweather.cli;

import fairweather.estimation.Estimation;
import fairweather.files.project.ModelFile;
import fairweather.report.CheckReport;
import fairweather.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Check a model and its data, and show its block structure.")
final class CheckCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    Report report() {
        ModelFile file = model.file();
        return model.data(file)
                .map(data -> CheckReport.of(Estimation.run(file.text().check(data), data)))
                .orElseGet(() -> CheckReport.of(file.text().checkWithoutData()));
    }
}
