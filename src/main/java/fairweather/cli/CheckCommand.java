package fairweather.cli;

import fairweather.application.Overrides;
import fairweather.application.UnsavedAnalyses;
import fairweather.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Check a model and its data, show its block structure, and run the health check.")
final class CheckCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    Report report() {
        return run(UnsavedAnalyses.CHECK, model.loadAsFarAsPossible(Overrides.NONE));
    }
}
