package fairweather.cli;

import fairweather.application.Overrides;
import fairweather.application.UnsavedAnalyses;
import fairweather.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "estimate", description = "Estimate a model's equations.")
final class EstimateCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    Report report() {
        return run(UnsavedAnalyses.ESTIMATES, model.load(Overrides.NONE));
    }
}
