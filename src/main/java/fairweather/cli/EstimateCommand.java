package fairweather.cli;

import fairweather.report.EstimationReport;
import fairweather.report.Report;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "estimate", description = "Estimate a model's equations.")
final class EstimateCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    Report report() {
        return EstimationReport.of(model.estimate(UnaryOperator.identity()));
    }
}
