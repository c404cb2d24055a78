package fairweather.cli;

import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.TrackSettings;
import fairweather.files.project.Analysis;
import fairweather.report.Report;
import fairweather.series.Period;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Simulate from every starting period, and score the probabilities against what happened.")
final class BacktestCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    ForecastOptions window = new ForecastOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(names = "--to", paramLabel = "PERIOD", description = "The last start, as --from is the first.")
    @Nullable
    Period to;

    @Option(
            names = "--benchmark",
            paramLabel = "SERIES",
            description = "Also score an autoregression in the log of this series.")
    @Nullable
    String benchmark;

    @Override
    Report report() {
        BacktestSettings settings = new BacktestSettings(
                window.settings(),
                Optional.ofNullable(to),
                trials.settings(BacktestSettings.DEFAULT.trials()),
                Optional.ofNullable(benchmark),
                window.reestimation);
        warnOfAny("a backtest, which scores events", "--show");
        return run(
                Analysis.TRACK_RECORD,
                TrackSettings.DEFAULT.withBacktest(settings),
                model.load(trials::applyTo),
                "window");
    }
}
