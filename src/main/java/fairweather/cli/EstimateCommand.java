package fairweather.cli;

import fairweather.application.Overrides;
import fairweather.application.UnsavedAnalyses;
import fairweather.estimation.ReportCard;
import fairweather.report.Report;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "estimate", description = "Estimate a model's equations.")
final class EstimateCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--breaks",
            paramLabel = "SPAN",
            description = "Where the stability test looks for a break. Default: the middle 70%% of each sample.")
    @Nullable
    Span breaks;

    @Option(
            names = "--end-from",
            paramLabel = "PERIOD",
            description = "Where the end-of-sample test starts. Default: the last two years.")
    @Nullable
    Period endFrom;

    @Option(names = "--wald", paramLabel = "TEXT", description = "Test restrictions, as in \"c: a1 + a2 = 1, a3 = 0\".")
    List<String> wald = new ArrayList<>();

    @Option(
            names = "--tests",
            description = "Print each equation's report card, which `--table tests` has for scripts.")
    boolean tests;

    @Override
    Report report() {
        ReportCard.Settings settings =
                new ReportCard.Settings(Optional.ofNullable(breaks), Optional.ofNullable(endFrom));
        return run(
                UnsavedAnalyses.ESTIMATES,
                new UnsavedAnalyses.EstimateSettings(settings, tests || breaks != null || endFrom != null, wald),
                model.load(Overrides.NONE),
                "step");
    }
}
